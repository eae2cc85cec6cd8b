"""Helpers that only the tests use. Those that tools and benchmarks use too are in tools/."""
