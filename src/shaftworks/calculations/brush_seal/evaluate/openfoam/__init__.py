"""Writes, runs and reads the OpenFOAM model of a brush seal."""
