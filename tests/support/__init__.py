"""What the tests, and the script that makes the example, build their models with."""
