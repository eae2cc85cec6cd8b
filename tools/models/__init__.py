"""Generated models and projects, for the tools, the benchmarks and the tests."""
