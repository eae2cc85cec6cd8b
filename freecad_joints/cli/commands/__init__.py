"""One module for each command, named as it is, with `HELP`, `add_arguments(parser)` and `run(options, tr)`."""
