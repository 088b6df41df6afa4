"""The judging of a hand calculation, which `auditing.audit` puts together."""
