"""Operating cases and accepted warnings: the job that a project gives its design."""
