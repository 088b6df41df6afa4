"""A trace in words, symbols and rounded numbers, for the terminal, the note and the browser alike."""
