"""What takes other designs to tell: comparisons, gear sizes and ready optimisations."""
