"""A program carried out for many rows at once, in NumPy. A row that it is not sure of goes to evaluation/."""
