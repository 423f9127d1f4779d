"""Cartons onto pallets, and pallets into containers. Each of the two levels is a plain job to the search."""
