"""A search over rows of stacks, as a forklift sets them down from the front wall to the door."""
