"""Conventions that hold under every code: see docs/checks.md."""
