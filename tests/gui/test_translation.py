"""With a translator that brackets whatever the template holds, no bare word is left in sight."""

import re

import pytest
from support import gui
from support.texts import in_template

from freecad_flatwing.gui.qt import QtWidgets
from freecad_flatwing.text import translators

# Names of units, formats and materials, and Qt's own buttons.
AS_THEY_ARE = {
    "OK",
    "Cancel",
    "Letter",
    "Tabloid",
    "Hardox",
    "stainless",
    "aluminum",
    "MPa",
    "ksi",
    "mm",
    "kg",
}


@pytest.fixture(autouse=True)
def bracketing():
    known = in_template()
    translators.append(lambda context, text: f"«{text}»" if (context, text) in known else text)
    yield
    translators.pop()


def bare_words(within):
    texts = [within.windowTitle()]
    for widget in gui.widgets(within=within):
        texts.append(widget.toolTip())
        if isinstance(widget, QtWidgets.QLabel | QtWidgets.QAbstractButton):
            texts.append(widget.text().replace("&", ""))
        elif isinstance(widget, QtWidgets.QComboBox):
            texts += map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QtWidgets.QTabBar):
            texts += map(widget.tabText, range(widget.count()))
    text = " ".join(texts)
    assert text.count("«") > 5
    while (inner := re.sub("«[^«»]*»", " ", text)) != text:
        text = inner
    return set(re.findall(r"[A-Za-z]{2,}", text)) - AS_THEY_ARE - {"Scroll", "Left", "Right"}


def test_the_panel_and_the_dialogs():
    gui.press("NewMoldboard")
    gui.choose(gui.find("Preset"), "highway")
    gui.choose(gui.find("Stock"), "1500 × 6000 mm")
    for name, text in (
        ("WingCount", "2"),
        ("WingRotation", "60"),
        ("WingRotation", "x"),
        ("WingRotation", "5"),
    ):
        gui.enter(name, text)
        assert bare_words(gui.find("FlatwingPanel")) == set()
    gui.answer("Ok")
    for command in ("Export", "Variations"):
        gui.press(command)
        (dialog,) = gui.open_dialogs()
        assert bare_words(dialog) == set()
        gui.answer("Cancel", dialog)
