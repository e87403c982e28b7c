"""The Cases page, and the choice of the case that the other pages show."""
