"""package.xml, as FreeCAD and its Addon Manager read it."""

from xml.etree import ElementTree

import FreeCAD
from support.designs import PROJECT


def test_freecad_accepts_it_and_finds_the_readme():
    manifest = FreeCAD.Metadata(str(PROJECT / "package.xml"))
    assert manifest.supportsCurrentFreeCAD()
    assert len([url for url in manifest.Urls if url["location"].endswith("README.md")]) == 1
    assert {url["type"] for url in manifest.Urls} >= {"readme", "repository"}


def test_only_the_cut_files_library_is_required():
    needs = ElementTree.parse(PROJECT / "package.xml").findall("{*}depend")  # 0.20 drops `optional`
    assert [need.text for need in needs if need.get("optional") != "true"] == ["ezdxf"]
    assert "matplotlib" in [need.text for need in needs]
