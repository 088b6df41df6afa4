"""Checking a calculation: verify, why, diff and audit. Each gives plain data, and printing/ turns that into lines."""
