"""What a project says of slab-column joints, and the typical values for the rest."""
