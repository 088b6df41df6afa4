"""The formats. A writer knows the document and its formulas, and nothing of the trace."""
