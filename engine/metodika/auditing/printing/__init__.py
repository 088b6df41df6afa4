"""The documents of auditing as lines of text."""
