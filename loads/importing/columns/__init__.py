"""Settles what each column of a table is taken for, from its heading and its cells."""
