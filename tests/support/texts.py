"""The texts that translators are given."""

from xml.etree import ElementTree

from .designs import PROJECT

TEMPLATE = PROJECT / "freecad_flatwing" / "gui" / "translations" / "Flatwing.ts"


def in_template():
    return {
        (context.findtext("name"), source.text)
        for context in ElementTree.parse(TEMPLATE).iterfind("context")
        for source in context.iterfind("message/source")
    }
