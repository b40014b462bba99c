"""Drive the real GUI: find widgets, and send them the events that a user's hands would.

Widgets are found by listing them. One that a getter returns, such as `tabs.widget` or
`widget.window`, loses its wrapper whenever Python collects that of the object asked.
"""

import gc
import time
from contextlib import contextmanager
from itertools import product

import FreeCAD
import FreeCADGui

from freecad_flatwing.core.design.values import properties_of
from freecad_flatwing.gui.application.garbage import collector_paused
from freecad_flatwing.gui.qt import QtCore, QtGui, QtWidgets
from freecad_flatwing.objects.moldboard import set_values

Qt = QtCore.Qt


def prepare_window():
    """Fill the screen and dock the task panel beside the tree, as all releases but 1.1 have it."""
    window = FreeCADGui.getMainWindow()
    window.setGeometry(QtWidgets.QApplication.primaryScreen().geometry())
    QtWidgets.QApplication.setFont(QtGui.QFont("DejaVu Sans", 9))
    FreeCADGui.activateWorkbench("FlatwingWorkbench")
    settle()
    docks = {dock.objectName(): dock for dock in window.findChildren(QtWidgets.QDockWidget)}
    for name in ("Python console", "Report view"):
        docks[name].hide()
    if "Tasks" in docks and docks["Tasks"].parent() is not window:
        FreeCADGui.runCommand("Std_DockOverlayAll")  # 1.1 lays it over the 3D view
        settle(50)
        window.tabifyDockWidget(docks["Model"], docks["Tasks"])
    window.resizeDocks([docks.get("Combo View") or docks["Model"]], [330], Qt.Horizontal)
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/OutputWindow").SetBool(
        "checkShowReportViewOnError", False
    )
    window.activateWindow()
    settle()


def settle(rounds=5):
    for _ in range(rounds):
        QtWidgets.QApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.005)


def wait_until(condition):
    deadline = time.monotonic() + 30
    while not (result := condition()):
        assert time.monotonic() < deadline, "the GUI never got there"
        settle(1)
    return result


@contextmanager
def collected_after(allocations, litter):
    """Leave what `litter` returns as garbage, which Python collects that many objects later."""
    thresholds = gc.get_threshold()
    gc.set_threshold(0)
    try:
        cycle = [litter()]
        cycle.append(cycle)
        del cycle
        gc.set_threshold(gc.get_count()[0] + allocations)
        yield
    finally:
        gc.set_threshold(*thresholds)
        gc.collect()


@collector_paused()
def widgets(kind=QtWidgets.QWidget, within=None):
    # Not findChildren, whose results PySide keeps for ever, long after the widgets are gone.
    every = (each for each in QtWidgets.QApplication.allWidgets() if isinstance(each, kind))
    return [each for each in every if within is None or within.isAncestorOf(each)]


@collector_paused()
def find(name, kind=QtWidgets.QWidget):
    named = [each for each in widgets(kind) if each.objectName() == name]
    if len(named) > 1:  # a closed dialog may not be deleted yet
        named = [each for each in named if each.window().isVisible()]
    if len(named) > 1:  # one of FreeCAD's own has that name too
        named = [each for each in named if find("FlatwingPanel").isAncestorOf(each)]
    (widget,) = named
    return widget


@collector_paused()
def open_dialogs():
    return [dialog for dialog in widgets(QtWidgets.QDialog) if dialog.isVisible()]


def click(widget, at=None):
    at = QtCore.QPointF(at or widget.rect().center())
    on_screen = QtCore.QPointF(widget.mapToGlobal(at.toPoint()))
    for kind, held in (
        (QtCore.QEvent.MouseButtonPress, Qt.LeftButton),
        (QtCore.QEvent.MouseButtonRelease, Qt.NoButton),
    ):
        QtWidgets.QApplication.sendEvent(
            widget, QtGui.QMouseEvent(kind, at, on_screen, Qt.LeftButton, held, Qt.NoModifier)
        )
    settle()


def tick(box):
    click(box, QtCore.QPoint(7, box.height() // 2))


@collector_paused()
def wheel(widget, notches=-1):
    """Turn the wheel over a widget. Qt passes only a real mouse's turn on to the parents."""
    around = [each for each in widgets() if each.isAncestorOf(widget)]
    depths = {each: sum(other.isAncestorOf(each) for other in around) for each in around}
    at, turn = QtCore.QPointF(5, 5), QtCore.QPoint(0, 120 * notches)
    for each in sorted(around, key=depths.get, reverse=True):
        event = QtGui.QWheelEvent(
            at, at, QtCore.QPoint(), turn, Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False
        )
        if each.focusPolicy() == Qt.WheelFocus:
            each.setFocus()
        if QtWidgets.QApplication.sendEvent(each, event) and event.isAccepted():
            break
    settle(1)


def key(widget, code, text="", modifiers=Qt.NoModifier):
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        QtWidgets.QApplication.sendEvent(widget, QtGui.QKeyEvent(kind, code, modifiers, text))


def focus(widget):
    """Turn to the widget's tab, if it is on one, and give it the focus."""
    around = [each for each in widgets() if each.isAncestorOf(widget)]
    for tabs, page in product(around, around):
        if isinstance(tabs, QtWidgets.QTabWidget) and tabs.indexOf(page) >= 0:
            tabs.setCurrentIndex(tabs.indexOf(page))
    widget.activateWindow()
    widget.setFocus()
    settle()
    return widget


def type_into(widget, text):
    focus(widget)
    widget.selectAll()
    for char in text:
        key(widget, Qt.Key_unknown, char)
    settle()


def enter(name, text):
    """Type into the field of that name, and press Enter."""
    type_into(widget := find(name), text)
    key(widget, Qt.Key_Return)
    settle()
    return widget


def choose(box, data):
    focus(box)
    index = max(box.findData(data), box.findText(data))
    assert index >= 0
    if index != box.currentIndex():
        box.setCurrentIndex(index - 1 if index else 1)  # so that no other choice is activated
        key(box, Qt.Key_Down if index else Qt.Key_Up)
    settle()


def toolbar_button(command):
    buttons = widgets(QtWidgets.QToolButton, find("Flatwing", QtWidgets.QToolBar))
    name = f"Flatwing_{command}"
    return next(b for b in buttons if name in (action.objectName() for action in b.actions()))


def press(command):
    button = toolbar_button(command)
    wait_until(button.isEnabled)
    click(button)


def answer(button, within=None):
    """Press "Ok" or "Cancel" in a dialog, or in the task panel."""
    boxes = widgets(QtWidgets.QDialogButtonBox, within)
    (box,) = wait_until(lambda: [box for box in boxes if box.isVisible()])
    wanted = getattr(QtWidgets.QDialogButtonBox, button)
    buttons = widgets(QtWidgets.QPushButton, box)
    click(next(each for each in buttons if box.standardButton(each) == wanted))


def delete(*objects):
    """Delete from the tree, say Yes to each question, and return the questions."""
    questions = []

    def agree():
        for box in open_dialogs():
            questions.append(box.text())
            buttons = widgets(QtWidgets.QPushButton, box)
            agreeing = (box.StandardButton.Yes, box.StandardButton.Ok)
            next(each for each in buttons if box.standardButton(each) in agreeing).click()

    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)
    timer = QtCore.QTimer(interval=20)
    timer.timeout.connect(agree)
    timer.start()
    FreeCADGui.runCommand("Std_Delete")
    timer.stop()
    settle()
    return questions


def new_panel(schema=0, preset=None):
    set_units(schema)
    press("NewMoldboard")
    if preset:
        choose(find("Preset"), preset)
    return FreeCAD.ActiveDocument.Moldboard


def new_moldboard():
    press("NewMoldboard")
    answer("Ok")
    return FreeCAD.ActiveDocument.Moldboard


def close_all():
    for dialog in open_dialogs():
        dialog.reject()
    for name in FreeCAD.listDocuments():
        FreeCADGui.getDocument(name).resetEdit()
        settle()
        FreeCAD.closeDocument(name)
    settle()


def set_units(schema):
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units").SetInt("UserSchema", schema)
    FreeCAD.Units.setSchema(schema)


def assign(board, design):
    set_values(board, properties_of(design))
    board.Document.recompute()
