"""How much one sheet prints. Its cost grows with the blocks that it draws and lists, so both are bounded."""

MOST_FIRST_PAGES = 200  # of containers and pallets that differ; the others are only listed
MOST_LEGEND_ROWS = 10_000  # on those pages together
MOST_BLOCKS_IN_VIEWS = 4_000  # on those pages together; beyond its share, a load is drawn as an outline
LEAST_BLOCKS_IN_VIEWS = 100  # the share of each
MOST_STEPS = 600  # in a sheet of several containers
MOST_BLOCKS_IN_STEPS = 4_000
MOST_BLOCKS_IN_STEP_PICTURES = 15_000  # with those that show behind each step; beyond this, steps have no pictures
