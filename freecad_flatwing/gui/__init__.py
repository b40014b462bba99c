"""The workbench, its commands, the design panel and the view providers."""
