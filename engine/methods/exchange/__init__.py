"""Ruin and recreate across containers: the search of `auto` for the fewest, or the cheapest mix."""
