"""The project file and its schedules: their keys, and which source of a value wins."""
