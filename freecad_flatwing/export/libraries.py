"""The libraries that single formats need, and what to say when one cannot be used."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import NamedTuple

from ..text import one_line, translate
from .options import ExportError


class Library(NamedTuple):
    name: str
    oldest: str  # the first version that works
    suffix: str  # of the format that needs it

    @contextmanager
    def loaded_for(self, module: str) -> Iterator[None]:
        """Import the library and our module that uses it, or raise `ExportError`."""
        try:
            version = str(import_module(self.name).__version__)
            if new_enough := _numbers(version) >= _numbers(self.oldest):
                import_module(module, __package__)
        except Exception as error:  # noqa: BLE001  one built for another numpy raises anything
            raise self._unloadable(error) from None
        if not new_enough:
            trouble = translate("Flatwing", "but this Python has {}; {}")
            raise self._needed(trouble.format(version, self._upgrade))
        try:
            yield
        except ImportError as error:  # a library loads some of its parts only when they are used
            raise self._unloadable(error) from None

    def _unloadable(self, error: Exception) -> ExportError:
        if isinstance(error, ModuleNotFoundError) and error.name == self.name:
            trouble = translate(
                "Flatwing",
                'which is missing; install it for this Python with "python -m pip install {0}" '
                'or "sudo apt install python3-{0}"',
            )
            return self._needed(trouble.format(self.name))
        cause = one_line(str(error).strip().partition("\n")[0]).rstrip(".") or repr(error)
        trouble = translate("Flatwing", "but the installed one does not load ({}); {}")
        return self._needed(trouble.format(cause, self._upgrade))

    @property
    def _upgrade(self) -> str:
        return translate("Flatwing", 'update it with "python -m pip install --upgrade {}"').format(
            self.name
        )

    def _needed(self, trouble: str) -> ExportError:
        sentence = translate("Flatwing", "Writing {} needs the Python package {} {} or later, {}.")
        return ExportError(sentence.format(self.suffix, self.name, self.oldest, trouble))


LIBRARIES = {
    library.suffix: library
    for library in (Library("ezdxf", "0.18", ".dxf"), Library("matplotlib", "3.6", ".pdf"))
}


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:2]]
