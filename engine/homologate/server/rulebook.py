"""The rules being served, read again when a file in a user's folder is saved."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from homologate.errors import Diagnostic, LoadError
from homologate.library import Library
from homologate.loading.catalog import Catalog
from homologate.model.versions import Regulation


@dataclass(frozen=True)
class Edition:
    """The last rules that loaded, and the faults of any later edit."""

    library: Library
    faults: tuple[Diagnostic, ...] = ()


@cache
def _shipped() -> Library:
    """It carries the text of its files, so that a worker that starts later cannot find other rules on disk."""
    on_disk = Catalog()
    catalog = Catalog({name: on_disk.sources(name) for name in on_disk.names})
    catalog.validate()
    return Library(catalog)


class Rulebook:
    def __init__(self, folders: Iterable[Path] = ()) -> None:
        """Raises `LoadError` if the folders do not load, as there are then no good rules to fall back on."""
        self._folders, self._lock = list(folders), threading.Lock()
        self._shipped = _shipped()
        self._seen = self._look()
        self._edition = Edition(self._load())

    def current(self) -> Edition:
        if self._folders:
            with self._lock:
                if (seen := self._look()) != self._seen:
                    try:
                        self._edition = Edition(self._load())
                    except LoadError as error:
                        self._edition = Edition(self._edition.library, tuple(error.diagnostics))
                    self._seen = seen
        return self._edition

    def is_own(self, regulation: Regulation) -> bool:
        """Whether a user's folder adds or amends it."""
        return all(regulation is not self._shipped.regulation(name) for name in self._shipped.regulations)

    def _load(self) -> Library:
        return Library(self._shipped.catalog.with_folders(self._folders)) if self._folders else self._shipped

    def _look(self) -> set[tuple[str, int, int, int]]:
        """What a save, a rename or a removal changes."""
        found = set()
        for parent, folders, files in (level for folder in self._folders for level in os.walk(folder)):
            folders[:] = [name for name in folders if not name.startswith(".")]
            found.add((parent, len(folders), 0, 0))
            for path in (os.path.join(parent, name) for name in files if name.lower().endswith((".yaml", ".yml"))):
                with suppress(OSError):
                    status = os.stat(path)
                    found.add((path, status.st_mtime_ns, status.st_ctime_ns, status.st_size))
        return found
