"""Many orders in one job, each planned in containers of its own."""
