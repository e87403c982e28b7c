"""What needs other designs tried: advice, sizing, the comparison of counts and ready optimisations."""
