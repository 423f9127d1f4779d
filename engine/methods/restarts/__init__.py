"""Greedy packings with random restarts, of a small order into given cartons, under no rules but support and payload."""
