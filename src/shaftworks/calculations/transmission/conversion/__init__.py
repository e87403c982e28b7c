"""From inputs that obey the rules to the model's objects and numbers."""
