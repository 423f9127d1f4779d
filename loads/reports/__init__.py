"""What leaves Packweb as a file: the loading sheet and the exports. Nothing here needs Django."""
