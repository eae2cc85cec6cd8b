"""What completes a precast joint: its keys, its settings, and typical values for the rest."""
