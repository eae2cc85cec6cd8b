"""What the commands print, and the JSON that goes with it."""
