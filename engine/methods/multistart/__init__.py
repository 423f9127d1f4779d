"""Many starts of a randomized greedy construction, after Mateo Rodríguez, Dueñas López and Andión Jiménez."""
