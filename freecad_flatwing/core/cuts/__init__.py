"""The holes and notches that a user cut in the solid, carried into the blank."""
