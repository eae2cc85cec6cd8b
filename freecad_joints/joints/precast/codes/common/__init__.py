"""What the precast codes share. Nothing here knows a constant of any of them."""
