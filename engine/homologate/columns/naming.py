"""Names for new columns, and counts of rows in words."""

from __future__ import annotations

from collections.abc import Iterable


def unused_names(wanted: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """Each name, or `name_2` and so on where it is taken in any letter case."""
    used, names = {name.strip().lower() for name in taken}, []
    for name in wanted:
        spelt, number = name, 1
        while spelt.strip().lower() in used:
            spelt = f"{name}_{(number := number + 1)}"
        used.add(spelt.strip().lower())
        names.append(spelt)
    return names


def in_figures(count: int, lang: str = "en") -> str:
    return f"{count:,}".replace(",", " " if lang == "fr" else ",")


def count_of_rows(count: int, lang: str = "en") -> str:
    return f"{in_figures(count, lang)} " + ("ligne" + "s" * (count > 1) if lang == "fr" else "row" + "s" * (count != 1))
