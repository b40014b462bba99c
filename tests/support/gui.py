"""Drive the real GUI: find widgets, and send them the events that a user's hands would."""

import time

import FreeCAD
import FreeCADGui

from freecad_flatwing.gui.qt import QtCore, QtGui, QtWidgets

Qt = QtCore.Qt


def prepare_window():
    """Fill the screen and dock the task panel, which a desktop's window manager would allow."""
    window = FreeCADGui.getMainWindow()
    window.setGeometry(QtWidgets.QApplication.primaryScreen().geometry())
    QtWidgets.QApplication.setFont(QtGui.QFont("DejaVu Sans", 9))
    FreeCADGui.activateWorkbench("FlatwingWorkbench")
    settle()
    docks = {dock.objectName(): dock for dock in window.findChildren(QtWidgets.QDockWidget)}
    for name in ("Python console", "Report view"):
        docks[name].hide()
    if "Tasks" in docks and docks["Tasks"].isFloating():
        docks["Tasks"].setFloating(False)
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
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline, "the GUI never got there"
        settle(1)
    return result


def find(name, kind=QtWidgets.QWidget):
    (widget,) = FreeCADGui.getMainWindow().findChildren(kind, name)
    return widget


def open_dialogs(kind=QtWidgets.QDialog):
    return [
        dialog for dialog in FreeCADGui.getMainWindow().findChildren(kind) if dialog.isVisible()
    ]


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


def key(widget, code, text="", modifiers=Qt.NoModifier):
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        QtWidgets.QApplication.sendEvent(widget, QtGui.QKeyEvent(kind, code, modifiers, text))


def focus(widget):
    """Turn to the widget's tab, if it is on one, and give it the focus."""
    for tabs in widget.window().findChildren(QtWidgets.QTabWidget):
        for index in range(tabs.count()):
            if tabs.widget(index).isAncestorOf(widget):
                tabs.setCurrentIndex(index)
    widget.window().activateWindow()
    widget.setFocus()
    settle()
    return widget


def type_into(widget, text):
    focus(widget)
    (widget.findChild(QtWidgets.QLineEdit) or widget).selectAll()
    for char in text:
        key(widget, Qt.Key_unknown, char)
    settle()


def choose(box, data):
    focus(box)
    while steps := box.findData(data) - box.currentIndex():
        key(box, Qt.Key_Down if steps > 0 else Qt.Key_Up)
    settle()


def toolbar_button(command):
    buttons = find("Flatwing", QtWidgets.QToolBar).findChildren(QtWidgets.QToolButton)
    return next(
        b
        for b in buttons
        if b.defaultAction() and b.defaultAction().objectName() == f"Flatwing_{command}"
    )


def press(command):
    button = toolbar_button(command)
    wait_until(button.isEnabled)
    click(button)


def answer(button, within=None):
    """Press "Ok" or "Cancel" in a dialog, or in the task panel."""
    boxes = (within or FreeCADGui.getMainWindow()).findChildren(QtWidgets.QDialogButtonBox)
    (box,) = [box for box in boxes if box.isVisible()]
    click(box.button(getattr(QtWidgets.QDialogButtonBox, button)))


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
