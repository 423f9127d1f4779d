"""Layers of identical pieces that only L-shaped cuts can lay out."""
