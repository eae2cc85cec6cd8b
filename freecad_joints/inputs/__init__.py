"""Building a joint's members from the model and the project, with typical values for what those leave out."""
