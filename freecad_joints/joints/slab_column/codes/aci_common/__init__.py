"""What the two codes for slab-column joints share."""
