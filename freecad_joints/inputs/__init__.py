"""What completes a joint: the project file, and typical values for what it leaves out."""
