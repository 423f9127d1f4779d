"""Runs: starting and stopping them, the worker that solves them, and the socket that reports them."""
