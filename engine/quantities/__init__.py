"""Settles ranges, multiples and sets by solving jobs with fixed quantities."""
