"""What each kind of part has to say about itself."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar, NamedTuple

from ..blade.weldment import Weldment
from ..design import Design
from ..design.errors import LimitError
from ..design.parameters import Value
from ..design.units import INCH
from ..design.values import FIELD_NAMES
from ..geometry.curves import Line
from ..geometry.loops import Loop
from ..geometry.mesh import Mesh
from .plate import Plate


class Parts(NamedTuple):
    """All of a blade's parts, and what they need of its skin."""

    plates: dict[PartKind, list[Plate]]  # of each kind that is on and can be made, left to right
    limits: dict[PartKind, LimitError]  # of each that cannot
    bolt_holes: tuple[tuple[Loop, ...], ...] = ()  # for each panel, in the frame of its foot
    rib_marks: tuple[tuple[Line, ...], ...] = ()  # for each panel, in its flat frame
    notes: tuple[str, ...] = ()  # on what was moved or left out to make them fit
    moved: frozenset[PartKind] = frozenset()  # the kinds that fit only out of their usual places
    # What the user has joined to the blade. `plates` stays as designed.
    replaced: Mapping[str, str] = {}  # for the role of each reworked plate, its successor's
    own_plates: tuple[Plate, ...] = ()
    own_solids: Mapping[str, Mesh] = {}  # what is no plate, by its role

    @property
    def every_plate(self) -> list[Plate]:
        """Those that the finished blade has."""
        return [*(plate for kind in self.plates for plate in self.kept(kind)), *self.own_plates]

    def kept(self, kind: PartKind) -> list[Plate]:
        """Return the plates of a kind that the user has not reworked."""
        return [plate for plate in self.plates[kind] if plate.role not in self.replaced]

    def plus(self, kind: PartKind, plates: list[Plate]) -> Parts:
        return self._replace(plates={**self.plates, kind: plates})

    def moving(self, kind: PartKind) -> Parts:
        return self._replace(moved=self.moved | {kind})

    def noting(self, note: str) -> Parts:
        return self._replace(notes=(*self.notes, note))


class PartKind(ABC):
    """A kind of part, such as ribs. Each subclass has one instance, in `assembly.PART_KINDS`."""

    key: ClassVar[str]  # the name of its object, which saved documents hold
    # These three are shown in the GUI, so they are marked for translation.
    label: ClassVar[str]
    help: ClassVar[str]
    missing: ClassVar[str]  # the note when it cannot be made, with {} for the reason
    parameters: ClassVar[tuple[str, ...]]  # in the order of the design panel
    off: ClassVar[Mapping[str, Value]]  # the values with which there is none
    is_welded: ClassVar[bool] = True  # to the skin, with fillets
    # The *Parts* command switches a basic kind on, and its object is there even while it is off.
    is_basic: ClassVar[bool] = True
    color: ClassVar[tuple[float, float, float]] = (0.62, 0.25, 0.15)

    def __repr__(self) -> str:
        return self.key

    def is_on(self, design: Design) -> bool:
        return any(getattr(design, FIELD_NAMES[name]) for name in self.off)

    @abstractmethod
    def add_to(self, parts: Parts, design: Design, weldment: Weldment) -> Parts:
        """Return the parts made so far with this kind's added, or raise `LimitError`."""

    @abstractmethod
    def starting_sizes(
        self, design: Design, height: float, inches: bool
    ) -> Iterator[dict[str, Value]]:
        """Yield values that switch it on and may suit a blade of this height, the best first."""

    @abstractmethod
    def instruction(self, plates: Sequence[Plate]) -> str:
        """Return the sentence that tells the shop how to fit it."""

    def notes(self, _plates: Sequence[Plate]) -> list[str]:
        """Return what the user should know, though the plates can be made."""
        return []

    def results(
        self, _so_far: Mapping[str, float], _design: Design, _weldment: Weldment, _parts: Parts
    ) -> dict[str, float]:
        """Return the results that it adds or changes. Its mass, top, front and back are counted."""
        return {}


def round_up(length: float, inches: bool, fine: bool = False) -> float:
    """Return the next round size in the user's unit: a fine one for a thickness."""
    step = (INCH / 16 if fine else INCH / 2) if inches else (1.0 if fine else 10.0)
    return math.ceil(length / step - 1e-9) * step
