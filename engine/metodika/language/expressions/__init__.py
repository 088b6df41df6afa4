"""Expressions: one tree that is parsed, checked, rearranged, compiled and printed."""
