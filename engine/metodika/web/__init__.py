"""The workbench: a local web application over the same calculations as the command line."""
