"""What knows nothing of blades: vectors, curves, bounds, clipping and splines."""
