from support.freecad_fixtures import board, doc  # noqa: F401
