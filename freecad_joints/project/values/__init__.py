"""Readers of single values, as engineers write them."""
