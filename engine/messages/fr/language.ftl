### About this language itself.

# As its own speakers write it, for the switch.
language_name = Français
