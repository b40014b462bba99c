"""Use a document at random as a user would, and check it after each step."""
