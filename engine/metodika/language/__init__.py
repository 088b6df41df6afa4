"""The method language: units, expressions, quantities, tables and step kinds."""
