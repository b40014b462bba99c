"""The parts that the user models and joins to a blade."""
