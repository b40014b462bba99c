"""The shop drawing, called a sheet: a set of TechDraw pages that follow a moldboard.

A sheet's `Layout` object fills all of its other objects, which are its items. Each item has a role,
such as "Front" or "Blank2Page", by which it is found. The first page has TechDraw views; each
further page is a single SVG symbol.
"""
