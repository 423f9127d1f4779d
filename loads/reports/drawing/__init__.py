"""Vector pictures of a load, on a PDF page."""
