"""The Compare page: the diff of two versions or stages."""

from __future__ import annotations

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse
from markupsafe import Markup

from homologate.errors import Error
from homologate.library import Library
from homologate.model.versions import Target
from homologate.server.lookup import find_regulation, shelf
from homologate.server.pages.page import Asked, attachment
from homologate.server.service import edition, workers
from homologate.views import diff_html

router = APIRouter()


def compared(library: Library, before: str, after: str, on: str | None, lang: str, whole: bool = False) -> str:
    """The diff as escaped HTML: a fragment, or a whole page that stands alone."""
    return (diff_html.page if whole else diff_html.fragment)(library.diff(before, after, on), lang)


@router.get("/compare")
def show(request: Request, page: Asked) -> Response:
    library, before, after = edition(request).library, page.get("before"), page.get("after")
    name = page.get("regulation") or (before and Target.parse(before).regulation)
    if not name:
        return HTMLResponse(page.render("compare.html", regulation=None, every=shelf(library)))
    regulation, found, error = find_regulation(library, name), "", None
    if before and after:
        whole = bool(page.get("download"))
        try:
            found = workers(request).run(compared, library, before, after, page.get("on") or None, page.lang, whole)
            if whole:
                return attachment(found, f"{before}_{after}.html", "text/html")
        except Error as refusal:
            error = refusal
    latest = list(regulation.rulesets.values())[-1]
    return HTMLResponse(
        page.render(
            "compare.html",
            regulation=regulation,
            before=before or f"{regulation.id}@{latest.version.amends}",
            after=after or latest.target,
            diff=Markup(found),
            error=error,
        )
    )


@router.get("/compare.css")
def stylesheet() -> Response:
    return Response(diff_html.stylesheet(), media_type="text/css")
