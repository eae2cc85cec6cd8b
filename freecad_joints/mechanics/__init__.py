"""Section mechanics. Nothing here knows a code edition or a strength reduction factor."""
