"""The calculation note: one document built from a trace, and a writer for each format. See docs/reports.md."""
