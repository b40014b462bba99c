"""The solver, and all that calls it again and again."""
