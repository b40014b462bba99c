"""The pages: which views and tables each one holds, and where."""
