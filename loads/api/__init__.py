"""The REST API under /api/v1/, described in docs/api.md."""
