"""Marks on paper: lines, text, dimensions and tables, whatever they show."""
