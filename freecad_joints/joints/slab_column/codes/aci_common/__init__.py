"""What ACI 318-19 and ACI 352.1R-89 share for slab-column joints."""
