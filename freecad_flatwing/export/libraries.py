"""The libraries that single formats need, and what to say when one cannot be used."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import NamedTuple

from ..text import one_line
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
            raise self._needed(f"but this Python has {version}; {self._upgrade}")
        try:
            yield
        except ImportError as error:  # a library loads some of its parts only when they are used
            raise self._unloadable(error) from None

    def _unloadable(self, error: Exception) -> ExportError:
        if isinstance(error, ModuleNotFoundError) and error.name == self.name:
            return self._needed(
                f'which is missing; install it for this Python with "python -m pip install '
                f'{self.name}" or "sudo apt install python3-{self.name}"'
            )
        cause = one_line(str(error).strip().partition("\n")[0]).rstrip(".") or repr(error)
        return self._needed(f"but the installed one does not load ({cause}); {self._upgrade}")

    @property
    def _upgrade(self) -> str:
        return f'update it with "python -m pip install --upgrade {self.name}"'

    def _needed(self, trouble: str) -> ExportError:
        return ExportError(
            f"Writing {self.suffix} needs the Python package {self.name} {self.oldest} or later, "
            f"{trouble}."
        )


LIBRARIES = {
    library.suffix: library
    for library in (Library("ezdxf", "0.18", ".dxf"), Library("matplotlib", "3.6", ".pdf"))
}


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:2]]
