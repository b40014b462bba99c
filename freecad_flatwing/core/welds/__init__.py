"""The welds that join a blade. Their sizes are a starting point, and no design for strength."""
