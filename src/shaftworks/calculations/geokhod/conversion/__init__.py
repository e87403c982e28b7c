"""From inputs to the model's objects."""
