"""Trials of a whole installation. Each starts its own processes and databases, and talks to them over loopback only."""
