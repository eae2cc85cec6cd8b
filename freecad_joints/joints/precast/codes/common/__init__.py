"""What the precast codes share. A code takes a rule from here only by naming it in its tables."""
