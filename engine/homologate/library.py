"""The library: all that the package does, on one object."""

from __future__ import annotations

import os
from pathlib import Path

from homologate.evaluation.engine import Engine
from homologate.loading.catalog import Catalog


class Library(Engine):
    """A set of regulations, ready for questions. It can be shared between threads, and pickled."""

    def with_draft(self, regulation: str, text: str, path: str = "draft.yaml") -> tuple[Library, str]:
        """A new library that also has this amendment, and the amendment's target. This one is unchanged."""
        catalog, target = self.catalog.with_draft(regulation, text, path)
        return Library(catalog), target


def load(*folders: str | os.PathLike[str]) -> Library:
    """The shipped rules, with the regulations and amendments in these folders on top."""
    return Library(Catalog().with_folders(map(Path, folders)))
