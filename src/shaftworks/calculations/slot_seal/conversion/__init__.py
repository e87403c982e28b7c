"""From the inputs and the library to the model's objects."""
