"""Independent results that ours are measured against."""
