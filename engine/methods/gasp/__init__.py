"""Greedy adaptive search, after Perboli, Crainic and Tadei (2011)."""
