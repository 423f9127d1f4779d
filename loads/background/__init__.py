"""Sheets and other costly work on a plan: a worker does it within limits while the request waits, and caches it."""
