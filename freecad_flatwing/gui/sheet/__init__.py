"""The drawing sheet in the GUI: its window, its painting and its PDF."""
