"""Nests, staggered rows and grooves. A search places each as one box, a `Bundle`."""
