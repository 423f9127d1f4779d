"""Space defragmentation and bin shuffling, after Zhang, Guo, Zhu, Oon and Lim (2011)."""
