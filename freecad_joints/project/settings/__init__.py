"""The tables of a project that hold for the whole building."""
