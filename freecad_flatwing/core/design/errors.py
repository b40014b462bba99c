"""Why a design cannot be built."""

from __future__ import annotations

from collections.abc import Mapping

from .parameters import Value


class LimitError(Exception):
    """A limit met while solving. The solver turns it into a `DesignError` with a remedy."""

    def __init__(self, cause: str, *suspects: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.suspects = suspects  # the parameters to try changing, likeliest first


class OnePieceError(LimitError):
    """A limit that separate panels do not have."""


class DesignError(ValueError):
    """A refusal, in one sentence: the parameter, the cause and the nearest value that works.

    `parameter` is the property's name. `remedy` maps property names to values with which the
    design builds; it is empty if none was found.
    """

    def __init__(
        self, sentence: str, parameter: str = "", remedy: Mapping[str, Value] | None = None
    ) -> None:
        super().__init__(sentence)
        self.parameter = parameter
        self.remedy = dict(remedy or {})
