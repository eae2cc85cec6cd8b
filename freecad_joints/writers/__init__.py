"""The outputs. They render results, and decide no verdict."""
