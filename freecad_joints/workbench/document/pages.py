"""A joint's detail on TechDraw pages, which are drawn again whenever the joint's result changes."""

import re
from html import escape
from typing import Any

from ...drafting import Sheet
from ...model.units import INCH
from ...text import Translator
from ...writers.drawings.sheets import joint_sheets
from ...writers.graphics.svg import as_svg
from .. import ADD_ON
from ..state.document_session import Outcome

DETAIL_PROPERTY = "JointsDetail"  # on a view: the id of its joint
SHEET_PROPERTY = "JointsSheet"  # on a view: which sheet of the detail it shows
_TEMPLATE = ADD_ON / "icons" / "A3_blank.svg"
_SIZE = (420, 297)  # mm
_GONE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="420mm" height="297mm" viewBox="0 0 420 297">'
    '<text x="210" y="148" text-anchor="middle" font-family="sans-serif" font-size="7">{}</text></svg>'
)

_STALE_ID = 'id="out-of-date"'
_TECHDRAW_DPI = 96


class Pages:
    """The TechDraw pages of one document that show joints."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._drawn: dict[str, tuple[object, ...]] = {}  # what each view was drawn from

    def add(self, joint: str, outcome: Outcome, tr: Translator) -> Any:
        """Make a page for each sheet of a joint that has none, and give its first page."""
        known = {
            getattr(view, SHEET_PROPERTY): view for view in self._views() if getattr(view, DETAIL_PROPERTY) == joint
        }
        for number in range(len(_sheets(joint, outcome, tr))):
            if number not in known or _page_of(known[number]) is None:
                known[number] = self._new_view(joint, number, tr)
        self.update(outcome, tr)
        self._document.recompute([item for view in known.values() for item in (view, _page_of(view)) if item])
        return _page_of(known[0])

    def update(self, outcome: Outcome, tr: Translator) -> None:
        """Draw again the pages whose joint, title or language has changed."""
        for view in self._views():
            joint, number = getattr(view, DETAIL_PROPERTY), getattr(view, SHEET_PROPERTY)
            source = outcome.by_id.get(joint), outcome.results.name, outcome.results.title, tr
            if self._drawn.get(view.Name) == (*source, view.Symbol):
                continue
            sheets = _sheets(joint, outcome, tr)
            gone = _GONE.format(escape(tr("gui.page_gone", joint=joint)))
            symbol = _in_pixels(as_svg(sheets[number]) if number < len(sheets) else gone)
            if symbol != view.Symbol:
                view.Symbol = symbol
                view.recompute()
            self._drawn[view.Name] = (*source, view.Symbol)

    def mark_stale(self, tr: Translator) -> None:
        """Stamp every page as out of date, since a page is printed and saved as it stands."""
        for view in self._views():
            if _STALE_ID not in view.Symbol:
                view.Symbol = _marked(view.Symbol, tr("gui.out_of_date").upper())
                view.recompute()

    def _views(self) -> list[Any]:
        return [
            item for item in self._document.findObjects(Name="^JointSheet") if DETAIL_PROPERTY in item.PropertiesList
        ]

    def _new_view(self, joint: str, number: int, tr: Translator) -> Any:
        page = self._document.addObject("TechDraw::DrawPage", "JointPage")
        page.Label = tr("drawing.joint", joint=joint)
        page.Template = self._document.addObject("TechDraw::DrawSVGTemplate", "JointTemplate")
        page.Template.Template = str(_TEMPLATE)
        view = self._document.addObject("TechDraw::DrawViewSymbol", "JointSheet")
        view.addProperty("App::PropertyString", DETAIL_PROPERTY, "Joints", "The joint that is drawn")
        view.addProperty("App::PropertyInteger", SHEET_PROPERTY, "Joints", "Which of its sheets, from 0")
        setattr(view, DETAIL_PROPERTY, joint)
        setattr(view, SHEET_PROPERTY, number)
        page.addView(view)
        view.X, view.Y = (side / 2 for side in _SIZE)
        view.LockPosition = True
        return view


def _sheets(joint: str, outcome: Outcome, tr: Translator) -> list[Sheet]:
    return joint_sheets(outcome.by_id[joint], outcome.results, tr) if joint in outcome.by_id else []


def _in_pixels(svg: str) -> str:
    """A sheet with its size in pixels.

    TechDraw takes an inch as 96 pixels where Qt reads it as 90, which would shrink the sheet off its scale.
    """
    return re.sub(r'"([\d.]+)mm"', lambda size: f'"{float(size[1]) * _TECHDRAW_DPI / INCH:.0f}"', svg, count=2)


def _marked(svg: str, words: str) -> str:
    found = re.search(r'viewBox="0 0 ([\d.]+) ([\d.]+)"', svg)
    width, height = map(float, found.groups()) if found else _SIZE
    place = f'x="{width / 2:.0f}" y="{height * 0.55:.0f}" font-size="{width / 14:.0f}"'
    mark = f'<text {_STALE_ID} {place} text-anchor="middle" font-family="Arial" fill="#c000c0">{escape(words)}</text>'
    return svg.replace("</svg>", f"{mark}</svg>")


def _page_of(view: Any) -> Any:
    return next((item for item in view.InList if item.isDerivedFrom("TechDraw::DrawPage")), None)
