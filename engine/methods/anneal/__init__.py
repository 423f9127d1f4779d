"""Annealed search over the order of pieces with a space-partition placer, after Gumus (2026)."""
