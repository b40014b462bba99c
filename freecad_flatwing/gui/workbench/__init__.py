"""The workbench and its commands."""
