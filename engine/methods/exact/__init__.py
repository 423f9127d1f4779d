"""Proves that a mix of containers cannot hold a small order.

Every proof is about a relaxation: sizes, orientations and weights count, pieces may float, and no other rule applies.
So it holds whatever else the job forbids.
"""
