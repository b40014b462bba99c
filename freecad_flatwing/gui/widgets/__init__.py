"""The widgets that the design panel and the dialogs share."""
