"""What every method places pieces with: the job in whole steps, the rules, and the passes that finish a container."""
