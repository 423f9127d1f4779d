"""The gate: judges a plan by every rule of the format. It shares no logic with the placers."""
