"""Why a design cannot be built, and who is told."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from .parameters import Value


class Audience(NamedTuple):
    """Who reads a refusal or a note."""

    inches: bool = False
    in_freecad: bool = False  # where there are no command-line flags


PROGRAMMER = Audience()


class LimitError(Exception):
    """A limit met while solving. The solver turns it into a `DesignError` with a remedy.

    A cause that holds a figure is a function, which is told whether to give inches.
    """

    def __init__(
        self, cause: str | Callable[[bool], str], *suspects: str, suited: Sequence[Value] = ()
    ) -> None:
        super().__init__(cause)
        self._cause = cause
        self.suspects = suspects  # the parameters to try changing, likeliest first
        self.suited = suited  # values of the first that serve better than the nearest, best first

    def cause(self, inches: bool) -> str:
        return self._cause if isinstance(self._cause, str) else self._cause(inches)


class OnePieceError(LimitError):
    """A limit that separate panels do not have."""


class DesignError(ValueError):
    """A refusal, in one sentence: the parameter, the cause and the nearest value that works.

    `parameter` is the property's name. `remedy` maps property names to values with which the
    design builds; it is empty if none was found.
    """

    works_apart = False  # separate panels would do as well as the remedy

    def __init__(
        self, sentence: str, parameter: str = "", remedy: Mapping[str, Value] | None = None
    ) -> None:
        super().__init__(sentence)
        self.parameter = parameter
        self.remedy = dict(remedy or {})
