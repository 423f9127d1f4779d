"""Block-building beam search, after Zhu, Oon, Lim and Weng, with the VCS score of Araya and others."""
