"""Replacing a file only when its successor is complete."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from homologate.errors import InputError
from homologate.loading.decoding import shown_path


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `out` if the block ends without an error."""
    final = Path(os.path.realpath(out))
    try:
        with tempfile.TemporaryDirectory(prefix=".homologate-", dir=final.parent) as folder:
            partial = Path(folder, f"partial{out.suffix}")
            yield partial
            if final.exists():
                shutil.copymode(final, partial)
            partial.replace(final)
    except OSError as error:
        reason = (error.strerror or str(error)).lower()
        raise InputError(f"{shown_path(out)} cannot be written, and is unchanged: {reason}", "out") from None
