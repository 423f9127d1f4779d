"""What holds a container's cargo on the trip. docs/engine.md has the method.

Nothing is imported here, since `engine.plan` imports `means` and the other modules import `engine.plan`.
"""
