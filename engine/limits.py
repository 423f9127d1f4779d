"""The largest job that the engine takes. docs/limits.md states the same figures."""

PIECES = 200_000
ITEMS = 10_000
CONTAINER_TYPES = 200
PALLET_TYPES = 200
CARTONS_TO_COMPARE = 5_000  # on one pallet, for which patterns are offered
CARTONS = 1_000_000  # on the pallets of a plan that is read
OBSTACLES = 100
DECKS = 8
MEASURE = 1_000_000
LEAST_ABOVE_ZERO = 0.000001
AMOUNT = 10**12  # weights, costs and ratios
WHOLE_NUMBER = 1_000_000
SEED = 2**63 - 1
SECONDS = 3_600
TEXT = 500
PROBLEMS = 200  # reported at once
ORDERS = 5_000  # that are planned apart
SECONDS_PER_ORDER = 0.05  # allowed for each, where that comes to more than the time limit
STOCK_TYPES = 20
STOCK_PACKINGS = 6_000  # orders times types
