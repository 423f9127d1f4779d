"""Turns lines of an e-mail into a table: `12 plt 120x80x150 cm 450 kg each, not stackable`."""
