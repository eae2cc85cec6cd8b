"""Results in words and tables, as the console, the panel, the report and the drawings all show them."""
