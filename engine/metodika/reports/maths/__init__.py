"""Formulas laid out in two dimensions, in terms that every format can write."""
