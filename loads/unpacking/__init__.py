"""Turns workbooks and documents into grids of cells, as their sender sees them.

A file of a few kilobytes can make a library ask for gigabytes, so the importer runs this package as a program of its
own, under a cap. It imports nothing of the importer, and each library only for its own kind of file, to start quickly.
"""
