"""Files that ship with the add-on."""

from __future__ import annotations

from pathlib import Path
from xml.etree import ElementTree

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the manifest and the icons inside the package; a clone has them beside it.
_ROOT = PACKAGE if (PACKAGE / "package.xml").exists() else PACKAGE.parent


def icon(name: str) -> str:
    return str(_ROOT / "icons" / f"{name}.svg")


def version() -> str:
    return ElementTree.parse(_ROOT / "package.xml").findtext("{*}version", "")
