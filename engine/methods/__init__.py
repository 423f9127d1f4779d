"""The methods that fill one container. Each is a package with a class that follows `engine.placing.problem.Method`."""
