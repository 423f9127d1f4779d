"""From JSON to jobs and plans, strictly: every mistake is reported with the path of its field."""
