"""From the names that are given and wanted to the steps that lead there. No values are involved."""
