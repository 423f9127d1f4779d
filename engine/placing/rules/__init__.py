"""Each rule of placement, written once. Every placer, and compaction, asks here."""
