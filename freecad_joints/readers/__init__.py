"""Each reader gives a `Building`: measured members, and what it could not read."""
