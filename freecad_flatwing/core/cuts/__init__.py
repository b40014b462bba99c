"""The holes and notches that a user cut in the solid, carried into the blank.

A *wall* is a face that a cut has made. Its *shadow* is the part of the blank whose fibers pass
through it. The blank loses the shadow of each wall that goes right through the plate.
"""
