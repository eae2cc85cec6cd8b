"""Forms and tables in which the project is edited."""
