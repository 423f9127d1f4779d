"""Reads a table's rows: each becomes a line of cargo, or is skipped for a reason."""
