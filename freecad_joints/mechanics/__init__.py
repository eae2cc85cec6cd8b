"""The mechanics of sections and frames. A code's stress block and factors come in as arguments."""
