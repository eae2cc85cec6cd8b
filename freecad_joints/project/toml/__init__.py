"""Reading and rewriting a project's TOML as users type it."""
