"""The design panel, in which a moldboard's parameters are edited."""
