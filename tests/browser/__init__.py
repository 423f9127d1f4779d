"""The page in Chromium, against a real server, worker and socket."""
