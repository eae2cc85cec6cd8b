"""Records what the command line writes, and compares a changed checkout with that recording."""
