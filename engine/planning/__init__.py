"""From one container to a whole plan: which containers, which cargo in each, and round after round of improvement."""
