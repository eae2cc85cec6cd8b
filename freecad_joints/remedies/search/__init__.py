"""The search for the cheapest changes that make a joint pass, and what those ask of its neighbours."""
