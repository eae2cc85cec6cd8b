"""A sheet: views at the largest standard scale that fits, notes, bar schedule, stamp and title block."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from ..geometry.plan import Bounds, Point
from ..model.results import Title
from ..text import Translator
from .blocks import SMALL, Scheduled, listing, schedule_height, schedules
from .figures import LETTER, Block, Figure, Layer, Line, Picture, Sheet, Text, box
from .lettering import shortened, wrapped
from .view import View

PAPERS = {"A3": (420.0, 297.0), "A4": (297.0, 210.0)}
SCALES = (10, 20, 25, 50, 100, 200, 500)
STRIP = 88.0  # the width of the notes and the title block
_BINDING, _MARGIN = 20.0, 10.0
_FIELD = 8.0  # the height of a row of the title block
_STAMP = 15.0  # its height
_MOST_ROWS = 60  # in one table of the schedule
_MOST_JOINTS, _MOST_LINES = 200, 6  # in the list of the joints that a sheet serves
_PAGES = {"A3": 1, "A4": 3}  # that a detail may take before its scale is reduced
_SMALLEST = 50  # from this scale on, a detail takes another page instead

Page = list[list[Block]]  # shelves of blocks


@dataclass(frozen=True)
class Content:
    """What one kind of joint puts on its sheet."""

    # The views at a scale, in reading order. A view may take a scale of its own.
    views: Callable[[int], Sequence[View | Picture | Block]]
    subject: str  # the kind of joint, for the title block
    code: str
    notes: Sequence[str] = ()
    schedule: Sequence[Scheduled] = ()
    scales: Sequence[int] = SCALES  # those to try, in turn


@dataclass(frozen=True)
class SheetHeading:
    """What a sheet says about the joints that it stands for."""

    name: str
    number: str
    model: str
    title: Title = Title()
    status: str = ""
    stamped: bool = False
    joints: Sequence[str] = ()
    failing: Sequence[str] = ()
    unsettled: Sequence[str] = ()  # what is assumed, or was not checked


def compose(content: Content, heading: SheetHeading, tr: Translator, paper: str = "A3") -> list[Sheet]:
    """Lay the content out on one sheet, or on more where the paper is too small."""
    size = PAPERS[paper]
    right, top = size[0] - _MARGIN, size[1] - _MARGIN
    room = (_BINDING + 1, _MARGIN + 1, right - STRIP - 1, top - 1)
    title_top = _MARGIN + _FIELD * len(_fields(content, heading, scale="", number=""))
    if heading.stamped:
        title_top += _STAMP + 3
    # The lists go in the strip above the title block. Any that is too long for it goes among the views.
    beside: list[Block] = []
    spilled, spare = [], top - 1 - title_top
    for block in _lists(content, heading, tr, LETTER if paper == "A3" else SMALL):
        if block.size[1] > spare:
            spilled.append(block)
        else:
            spare -= block.size[1] + 1
            beside.append(block)
    scale, pages, aside = _fitted(content, spilled, room, spare, _PAGES[paper], tr)
    sheets = []
    for page, shelves in enumerate(pages, start=1):
        number = f"{heading.number} ({page}/{len(pages)})" if len(pages) > 1 else heading.number
        figures = [
            box(Layer.FRAME, _BINDING, _MARGIN, right, top),
            Line(Layer.FRAME, ((right - STRIP, _MARGIN), (right - STRIP, top))),
            *_spread(shelves, room),
            *_stacked(beside + aside if page == 1 else beside, right - STRIP + 1, top - 1),
            *_title_block(_fields(content, heading, f"1:{scale} ({paper})", number), heading, (right, _MARGIN), tr),
        ]
        sheets.append(Sheet(size, tuple(figures), heading.name, scale))
    return sheets


def _fitted(
    content: Content, spilled: list[Block], room: Bounds, spare: float, most_pages: int, tr: Translator
) -> tuple[int, list[Page], list[Block]]:
    """The scale, the pages, and any view that goes under the notes to save a page."""
    width, height, rows = room[2] - room[0], room[3] - room[1], content.schedule
    most = next(most for most in range(_MOST_ROWS, 0, -1) if schedule_height(most) <= height)
    tables = cache(lambda most: schedules(rows, most, tr))
    for scale in content.scales:
        views = list(map(_as_block, content.views(scale)))
        blocks = [*views, *tables(most), *spilled]
        pages = min(_pages(blocks, room, in_order=True), _pages(blocks, room), key=len)
        if any(view.size[0] > width or view.size[1] > height for view in views):
            continue
        if len(pages) <= most_pages:
            return scale, pages, []
        # To save a page, the last view may go under the notes, and the schedule may be cut in two.
        aside = []
        if len(views) > 1 and views[-1].size[0] <= STRIP - 2 and views[-1].size[1] <= spare:
            aside = [views[-1]]
        for limit in (most, min(most, max(math.ceil(len(rows) / 2), 6))):
            tighter = _pages([*views[: len(views) - len(aside)], *tables(limit), *spilled], room)
            if len(tighter) <= most_pages:
                return scale, tighter, aside
        if scale >= _SMALLEST and len(pages) <= most_pages + 1:
            break
    return scale, pages, []


def _as_block(view: View | Picture | Block) -> Block:
    if isinstance(view, View):
        return view.block()
    return Block(view.size, view.figures) if isinstance(view, Picture) else view


def _stacked(blocks: list[Block], x: float, y: float) -> Iterator[Figure]:
    for block in blocks:
        y -= block.size[1] + 1
        yield from block.at(x, y)


def _lists(content: Content, heading: SheetHeading, tr: Translator, height: float) -> Iterator[Block]:
    """The notes, the failing checks, what is unsettled, and the joints served, for those that the sheet has."""
    width = STRIP - 7
    if content.notes:
        yield listing(tr("drawing.notes"), content.notes, width, numbered=True, height=height)
    if heading.failing:
        yield listing(tr("drawing.failing"), heading.failing, width, layer=Layer.STAMP, height=height)
    if heading.unsettled:
        yield listing(tr("drawing.unsettled"), heading.unsettled, width)
    if heading.joints:
        items = [" ".join(wrapped(", ".join(heading.joints[:_MOST_JOINTS]), width, SMALL, _MOST_LINES))]
        if any(joint.endswith("°)") for joint in heading.joints):
            items.append(tr("drawing.turned"))
        yield listing(tr("drawing.applies", count=len(heading.joints)), items, width)


def _pages(blocks: list[Block], room: Bounds, in_order: bool = False) -> list[Page]:
    """Pack blocks into pages. Each goes on the last page's first shelf with room, or `in_order` on its last shelf."""
    width, height = room[2] - room[0], room[3] - room[1]
    pages: list[Page] = [[]]
    for block in blocks:
        shelves = pages[-1]
        spare = height - sum(map(_height, shelves))
        for shelf in shelves[-1:] if in_order else shelves:
            if sum(each.size[0] for each in shelf) + block.size[0] <= width and block.size[1] - _height(shelf) <= spare:
                shelf.append(block)
                break
        else:
            if block.size[1] <= spare or not shelves:
                shelves.append([block])
            else:
                pages.append([[block]])
    return pages


def _height(shelf: list[Block]) -> float:
    return max(block.size[1] for block in shelf)


def _spread(shelves: Page, room: Bounds) -> Iterator[Figure]:
    """Spread a page's blocks evenly over the room, with the titles of a shelf in line."""
    left, bottom, right, y = room
    between = (y - bottom - sum(map(_height, shelves))) / (len(shelves) + 1)
    for shelf in shelves:
        y -= between + _height(shelf)
        x, gap = left, (right - left - sum(block.size[0] for block in shelf)) / (len(shelf) + 1)
        for block in shelf:
            yield from block.at(x + gap, y)
            x += gap + block.size[0]


def _fields(content: Content, heading: SheetHeading, scale: str, number: str) -> list[list[tuple[str, str]]]:
    """The title block's rows. Those that the project leaves empty are left out, but for the signature."""
    title = heading.title

    def if_given(**values: str) -> list[tuple[str, str]]:
        return [(key, value) for key, value in values.items() if value]

    rows = [
        if_given(firm=title.firm),
        if_given(project=title.project),
        if_given(client=title.client, location=title.location),
        [("content", heading.name)],
        [("subject", content.subject)],
        [*if_given(code=content.code), ("model", heading.model)],
        [("engineer", ", ".join(filter(None, (title.engineer, title.licence)))), ("signature", "")],
        [("scale", scale), ("number", number)],
    ]
    return [row for row in rows if row]


def _title_block(
    rows: list[list[tuple[str, str]]], heading: SheetHeading, corner: Point, tr: Translator
) -> Iterator[Figure]:
    right, bottom = corner
    left, top = right - STRIP, bottom + _FIELD * len(rows)
    for number, row in enumerate(rows):
        y, width = top - _FIELD * number, STRIP / len(row)
        yield Line(Layer.TEXT if number else Layer.FRAME, ((left, y), (right, y)))
        for column, (key, value) in enumerate(row):
            x = left + width * column
            if column:
                yield Line(Layer.TEXT, ((x, y), (x, y - _FIELD)))
            yield Text(tr(f"drawing.{key}"), (x + 1.2, y - 1.5), 1.3)
            yield from _entry(tr.show(value), (x + 1.2, y - 5.3), width - 2.4, key in ("firm", "content", "number"))
    if heading.stamped:
        middle, width = left + STRIP / 2, STRIP - 10
        yield box(Layer.STAMP, left + 3, top + 2, right - 3, top + 2 + _STAMP)
        yield Text(tr("drawing.stamp"), (middle, top + 12), 3.2, "centre", Layer.STAMP, bold=True)
        yield Text(shortened(heading.status, width, 2.0), (middle, top + 6), 2.0, "centre", Layer.STAMP)


def _entry(text: str, place: Point, width: float, bold: bool) -> Iterator[Text]:
    """The text of one field: on one line if it fits, and otherwise smaller, on two."""
    for height in (2.4, 1.8):
        one_line = Text(text, place, height, bold=bold)
        if text and one_line.width <= width:
            yield one_line
            return
    for number, line in enumerate(wrapped(text, width, 1.5, 2, bold)):
        yield Text(line, (place[0], place[1] + 1.6 - 2.4 * number), 1.5, bold=bold)
