"""The Django application: what planners store, and the runs that plan it."""
