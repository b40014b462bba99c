"""The Export dialog. It remembers its options from one use to the next."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import FreeCAD

from ...core.blade.narrows import kerf_advice
from ...core.design.parameters import Parameter, Unit
from ...core.design.units import INCH
from ...export import ExportError, ExportOptions, export
from ...export.earlier_kit import LIST, Written
from ...export.kit import write_kit
from ...export.options import PAPERS, RANGES
from ...export.writer import FORMATS
from ...objects.blank import whole_blade
from ...objects.step import export_step
from ...objects.units import uses_inches
from ..application.feedback import show_message
from ..qt import QT_TRANSLATE_NOOP, QtCore, QtWidgets, translate
from ..widgets.forms import Dialog, choice_box
from ..widgets.number_box import NumberBox
from ..widgets.number_format import NumberFormat

PREFERENCES = "User parameter:BaseApp/Preferences/Mod/Flatwing/Export"
_IN_INCHES = {
    "paper": "Letter",
    "tolerance": 0.002 * INCH,
    "roll_width": 36 * INCH,
    "overlap": INCH / 2,
    "step": 4 * INCH,
}
_KIT, _STEP = "kit", ".step"
# The options that only some formats have.
_ONLY_FOR = {
    "curves": ".dxf kit .svg",
    "tolerance": ".dxf kit .svg",
    "r12": ".dxf kit",
    "inventor_layers": ".dxf kit",
    "inches": ".dxf kit .svg .pdf .csv",
    "profile": ".dxf .svg .pdf .csv",
    "paper": ".pdf",
    "roll_width": ".pdf",
    "overlap": ".pdf",
    "step": ".csv",
}


class _CanceledError(Exception):
    pass


class ExportDialog(Dialog):
    def __init__(self, board: Any, blank: Any, warning: str = "") -> None:
        blade = whole_blade(board, blank)  # first, so that a refusal leaves no hidden dialog behind
        super().__init__(translate("Flatwing", "Export"))
        self._board, self._blank = board, blank
        self._blade, self._inches = blade, uses_inches(board.Document)
        self._memory = FreeCAD.ParamGet(f"{PREFERENCES}/Inches" if self._inches else PREFERENCES)
        self._choices: dict[str, Any] = {}
        self._lengths: dict[str, NumberBox] = {}
        self._switches: dict[str, Any] = {}
        self._marks: dict[str, Any] = {}
        self._is_path_chosen = False
        self._add_file(board)
        self._add_options()
        self._label = QtWidgets.QLineEdit(board.Label, objectName="label")
        self.form.addRow(translate("Flatwing", "Label"), self._label)
        self._advice = " ".join(
            filter(None, [warning, kerf_advice(blade.slot, self._inches), *blade.notes])
        )
        advice = QtWidgets.QLabel(self._advice, objectName="advice", wordWrap=True)
        advice.setTextFormat(QtCore.Qt.PlainText)
        self.form.addRow(advice)
        self._show_format()

    def _add_file(self, board: Any) -> None:
        formats = {
            ".dxf": translate("Flatwing", "DXF cut file"),
            _KIT: translate("Flatwing", "Kit: a folder with a DXF of each part, and their list"),
            ".svg": translate("Flatwing", "SVG at true size"),
            ".pdf": translate("Flatwing", "PDF template, tiled"),
            ".csv": translate("Flatwing", "CSV of ordinates"),
            _STEP: translate("Flatwing", "STEP model of the whole blade"),
        }
        self._add_choice("format", translate("Flatwing", "Format"), formats)
        self._choices["format"].currentIndexChanged.connect(self._show_format)
        beside_document = (
            Path(board.Document.FileName).parent if board.Document.FileName else Path.home()
        )
        name = re.sub(r"[^\w -]", "_", board.Label)
        self._usual_path = Path(self._memory.GetString("folder", str(beside_document))) / name
        self._board_id = f"{board.Document.Uid} {board.Name}"
        self._file = QtWidgets.QLineEdit(objectName="file")
        self._file.setMinimumWidth(280)
        self._file.textEdited.connect(self._follow_suffix)
        browse = QtWidgets.QPushButton(translate("Flatwing", "Browse…"), autoDefault=False)
        browse.clicked.connect(self._browse)
        self.form.addRow(translate("Flatwing", "File"), _row(self._file, browse))

    def _add_options(self) -> None:
        curves = {
            "arcs": translate("Flatwing", "Lines and arcs"),
            "lines": translate("Flatwing", "Lines only"),
            "splines": translate("Flatwing", "True splines (DXF only)"),
        }
        self._add_choice("curves", translate("Flatwing", "Curves"), curves)
        self._add_length("tolerance", QT_TRANSLATE_NOOP("Flatwing", "Tolerance"))
        papers = {paper: paper for paper in PAPERS} | {
            "roll": translate("Flatwing", "Plotter roll")
        }
        self._add_choice("paper", translate("Flatwing", "Paper"), papers)
        self._add_length("roll_width", QT_TRANSLATE_NOOP("Flatwing", "Roll width"))
        self._add_length("overlap", QT_TRANSLATE_NOOP("Flatwing", "Overlap"))
        self._add_length("step", QT_TRANSLATE_NOOP("Flatwing", "Step"))
        for name, text, default in (
            ("inches", translate("Flatwing", "Inches"), self._inches),
            ("r12", translate("Flatwing", "DXF R12 (states no units)"), False),
            ("inventor_layers", translate("Flatwing", "Inventor's layer names"), False),
            (
                "profile",
                translate("Flatwing", "Check template of the profile, instead of the blank"),
                False,
            ),
        ):
            self._switches[name] = self._check_box(name, text, default)
            self.form.addRow("", self._switches[name])
        for name, text in (
            ("bend", translate("Flatwing", "Bend")),
            ("zone", translate("Flatwing", "Bend zone")),
            ("tangent", translate("Flatwing", "Tangent")),
            ("roll", translate("Flatwing", "Roll or bump")),
            ("rib", translate("Flatwing", "Ribs")),
            ("label", translate("Flatwing", "Label")),
        ):
            self._marks[name] = self._check_box(f"mark_{name}", text, False)
        self.form.addRow(translate("Flatwing", "Marks"), _row(*self._marks.values()))
        self._add_length("ticks", QT_TRANSLATE_NOOP("Flatwing", "Tick length (0 = full lines)"))

    def _add_choice(self, name: str, label: str, choices: dict[str, str]) -> None:
        self._choices[name] = choice_box(
            name, choices, self._memory.GetString(name, self._default(name))
        )
        self.form.addRow(label, self._choices[name])

    def _add_length(self, name: str, label: str) -> None:
        row = Parameter(name, 0.0, label, "", "", Unit.LENGTH, *RANGES[name])
        value = self._memory.GetFloat(name, self._default(name))
        self._lengths[name] = self.add_number(row, NumberFormat(self._inches), value)

    def _default(self, name: str) -> Any:
        if name == "format" and self._blade.parts.plates:
            return _KIT
        return (self._inches and _IN_INCHES.get(name)) or getattr(ExportOptions, name, "")

    def _check_box(self, name: str, text: str, default: bool) -> Any:
        return QtWidgets.QCheckBox(
            text, objectName=name, checked=self._memory.GetBool(name, default)
        )

    def _path(self) -> Path:
        """Return the typed file, with the chosen format's suffix. A kit's folder has none."""
        text, suffix = self._file.text().strip().strip('"'), self._choices["format"].currentData()
        if (typed := Path(text).suffix).lower() in (*FORMATS, _STEP):
            text, suffix = text.removesuffix(typed), typed if typed.lower() == suffix else suffix
        return Path(os.path.expanduser(text + suffix.removeprefix(_KIT)))

    def _offered_path(self) -> Path:
        """A kit goes where the last one went, if that was of the same blade."""
        is_kit = self._choices["format"].currentData() == _KIT
        if is_kit and self._memory.GetString("kit_of") == self._board_id:
            return Path(self._memory.GetString("kit"))
        return self._usual_path

    def _follow_suffix(self, text: str) -> None:
        """Choose the format whose suffix the user has typed."""
        self._is_path_chosen = True
        box = self._choices["format"]
        if (index := box.findData(Path(text.strip().strip('"')).suffix.lower())) >= 0:
            box.setCurrentIndex(index)

    def _show_format(self, _index: int = 0) -> None:
        """Give the file the chosen format's suffix, and enable only that format's options."""
        if not self._is_path_chosen:
            self._file.setText(str(self._offered_path()))
        if not self._file.hasFocus():
            self._file.setText(str(self._path()))
        widgets = self._choices | self._switches | self._lengths
        for name, formats in _ONLY_FOR.items():
            for widget in filter(None, (widgets[name], self.form.labelForField(widgets[name]))):
                widget.setEnabled(self._choices["format"].currentData() in formats)

    def _browse(self) -> None:
        options = QtWidgets.QFileDialog.DontConfirmOverwrite  # our own OK button asks
        name, _ = QtWidgets.QFileDialog.getSaveFileName(
            self, self.windowTitle(), str(self._path()), options=options
        )
        if name:
            self._file.setText(name)
            self._follow_suffix(name)

    def accept(self) -> None:
        if not self.has_numbers():
            return
        path = self._path()
        question = translate("Flatwing", "{} exists. Replace it?").format(path.name)
        if is_kit := self._choices["format"].currentData() == _KIT:
            question = translate("Flatwing", "{} holds a kit. Replace it?").format(path.name)
        if (
            os.path.exists(path / LIST if is_kit else path)
            and QtWidgets.QMessageBox.question(self, self.windowTitle(), question)
            != QtWidgets.QMessageBox.Yes
        ):
            return
        try:
            with suppress(_CanceledError):
                written = self._write(path)
                self._remember(path)
                super().accept()
                lines = [translate("Flatwing", "Wrote {}").format(path)]
                removal = translate("Flatwing", "Removed the earlier kit's {}")
                lines += [removal.format(each.name) for each in written.removed]
                outcome = "\n".join(lines + written.notes)
                FreeCAD.Console.PrintMessage(outcome + "\n")
                show_message(f"{outcome}\n\n{self._advice}".strip(), is_warning=False)
        except ExportError as error:
            self.message.say(str(error))

    def _write(self, path: Path) -> Written:
        if self._choices["format"].currentData() == _STEP:
            export_step(self._board, str(path), self._blank)
            return Written([path], [], [])
        values: dict[str, Any] = {name: box.currentData() for name, box in self._choices.items()}
        values |= {name: box.value for name, box in self._lengths.items()}
        values |= {name: box.isChecked() for name, box in self._switches.items()}
        is_kit = values.pop("format") == _KIT  # any other format follows from the suffix
        marks = [name for name, box in self._marks.items() if box.isChecked()]
        options = ExportOptions(marks=marks, label=self._label.text(), **values)
        if is_kit:
            return write_kit(self._blade, path, options)
        bar = QtWidgets.QProgressDialog(self)
        bar.setLabelText(translate("Flatwing", "Drawing the tiles…"))
        bar.setWindowModality(QtCore.Qt.WindowModal)
        bar.setMinimumDuration(300)

        def show_progress(done: int, total: int) -> None:
            bar.setMaximum(total)
            bar.setValue(done)
            if bar.wasCanceled():
                raise _CanceledError

        try:
            export(self._blade, path, options, show_progress)
        finally:
            bar.reset()
            bar.deleteLater()
        return Written([path], [], [])

    def _remember(self, path: Path) -> None:
        self._memory.SetString("folder", str(path.parent))
        if self._choices["format"].currentData() == _KIT:
            self._memory.SetString("kit", str(path))
            self._memory.SetString("kit_of", self._board_id)
        for name, box in self._choices.items():
            self._memory.SetString(name, box.currentData())
        for name, length in self._lengths.items():
            self._memory.SetFloat(name, length.value)
        for box in (*self._switches.values(), *self._marks.values()):
            self._memory.SetBool(box.objectName(), box.isChecked())


def _row(*widgets: Any) -> Any:
    row = QtWidgets.QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row
