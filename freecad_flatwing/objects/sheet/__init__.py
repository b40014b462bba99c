"""The shop drawing: a TechDraw page that follows its moldboard."""
