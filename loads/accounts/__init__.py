"""Accounts and teams: the pages beside django-allauth's own, and what happens when someone signs up or in."""
