"""Ductility as words, plots and JSON, for the console, the report and the panel."""
