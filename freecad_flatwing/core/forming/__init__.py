"""How a blank is formed: the route, the order of its steps, and what a press brake needs."""
