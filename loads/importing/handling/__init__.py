"""Reads handling rules from yes-or-no cells, codes and words. What is not fully understood never loosens a rule."""
