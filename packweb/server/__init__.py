"""The two processes behind `packweb serve`: the web server, and the worker that it supervises."""
