"""The one record of a calculation, which printing, reports and audits read."""
