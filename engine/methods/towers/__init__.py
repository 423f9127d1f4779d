"""A construction that takes about linear time under every rule, so that any job has a whole plan at once."""
