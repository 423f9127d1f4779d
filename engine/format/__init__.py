"""The table of the job's and the plan's fields, and what follows from it. It needs neither Numba nor Django.

After a change to the table, `scripts/generate_format.py` rewrites static/format/ and the tables of docs/format.md.
"""
