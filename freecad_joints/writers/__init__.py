"""Outputs. They render results, and compute nothing."""
