"""The blade: its chain of panels, the weldment, the blank, forming, and the results."""
