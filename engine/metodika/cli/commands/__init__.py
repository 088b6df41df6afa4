"""One module for each command, named as the command is, with the command itself as `command`."""
