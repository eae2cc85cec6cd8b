"""Sheets as the pages of one PDF, written as they come. Its text is Helvetica, which every reader has."""

import zlib
from collections.abc import Sequence
from functools import lru_cache
from typing import BinaryIO

from ...drafting.figures import DASH, PENS, Area, Colour, Disc, Line, Picture, Text, direction
from ...drafting.lettering import CAPITAL
from ...files import require
from ...geometry.plan import Point
from ...model.units import INCH
from ...text.translator import plain
from .picture import outline

_POINTS = 72 / INCH
_KAPPA = 0.5523  # the handles of a Bézier quarter circle
_NEAR = str.maketrans("′−", "'–")
_ESCAPES = str.maketrans({"\\": "\\\\", "(": "\\(", ")": "\\)"})
_CATALOG, _PAGES, _BOOKMARKS, _REGULAR, _BOLD = range(1, 6)


class Pdf:
    """A PDF file that is written a page at a time, with a bookmark for each page."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._offsets: dict[int, int] = {}
        self._pages: list[tuple[int, str]] = []
        self._last = _BOLD
        file.write(b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
        for number, font in ((_REGULAR, "Helvetica"), (_BOLD, "Helvetica-Bold")):
            self._put(number, f"/Type/Font/Subtype/Type1/BaseFont/{font}/Encoding/WinAnsiEncoding")

    def add(self, page: Picture) -> None:
        """Write one page."""
        data = zlib.compress(_content(page).encode("latin-1"), 1)
        self._last += 2
        self._put(self._last - 1, f"/Length {len(data)}/Filter/FlateDecode", data)
        width, height = (side * _POINTS for side in page.size)
        self._put(
            self._last,
            f"/Type/Page/Parent {_PAGES} 0 R/MediaBox[0 0 {width:.2f} {height:.2f}]/Contents {self._last - 1} 0 R"
            f"/Resources<</Font<</F0 {_REGULAR} 0 R/F1 {_BOLD} 0 R>>>>",
        )
        self._pages.append((self._last, page.caption))

    def finish(self) -> None:
        """Write the bookmarks and the tables that end the file."""
        first, last = self._last + 1, self._last + len(self._pages)
        for number, (page, caption) in enumerate(self._pages, start=first):
            before = f"/Prev {number - 1} 0 R" if number > first else ""
            after = f"/Next {number + 1} 0 R" if number < last else ""
            title = plain(caption).encode("utf-16-be").hex()
            self._put(number, f"/Title<feff{title}>/Parent {_BOOKMARKS} 0 R/Dest[{page} 0 R/Fit]{before}{after}")
        self._put(_BOOKMARKS, f"/Type/Outlines/First {first} 0 R/Last {last} 0 R/Count {len(self._pages)}")
        kids = " ".join(f"{page} 0 R" for page, _ in self._pages)
        self._put(_PAGES, f"/Type/Pages/Kids[{kids}]/Count {len(self._pages)}")
        preferences = "/ViewerPreferences<</PrintScaling/None>>"  # so that the stated scale holds on paper
        self._put(_CATALOG, f"/Type/Catalog/Pages {_PAGES} 0 R/Outlines {_BOOKMARKS} 0 R{preferences}")
        start = self._file.tell()
        entries = "".join(f"{offset:010d} 00000 n \n" for _, offset in sorted(self._offsets.items()))
        trailer = f"trailer\n<</Size {last + 1}/Root {_CATALOG} 0 R>>\nstartxref\n{start}\n%%EOF\n"
        self._file.write(f"xref\n0 {last + 1}\n0000000000 65535 f \n{entries}{trailer}".encode())

    def _put(self, number: int, entries: str, stream: bytes = b"") -> None:
        self._offsets[number] = self._file.tell()
        body = b"\nstream\n" + stream + b"\nendstream" if stream else b""
        self._file.write(f"{number} 0 obj\n<<{entries}>>".encode() + body + b"\nendobj\n")


def _content(page: Picture) -> str:
    lines = [f"{_POINTS:.6f} 0 0 {_POINTS:.6f} 0 0 cm 1 j"]
    in_use = None
    for figure in page.strokes():
        pen = PENS[figure.layer]
        width = (figure.width if isinstance(figure, Line) else 0.0) or pen.width
        wanted = figure.colour or pen.colour, width, pen.dashed
        if wanted != in_use:
            lines.append(_pen(*wanted))
            in_use = wanted
        if isinstance(figure, Line):
            lines.append(f"{_path(figure.points)} {'s' if figure.closed else 'S'}")
        elif isinstance(figure, Area):
            lines.append(f"{_path(figure.points)} f")
        elif isinstance(figure, Disc):
            lines.append(_disc(figure))
        else:
            lines.append(_text(figure))
    return "\n".join(lines)


@lru_cache(maxsize=256)
def _pen(colour: Colour, width: float, dashed: bool) -> str:
    parts = " ".join(f"{part / 255:.3f}" for part in colour)
    dashes = f"{DASH[0]} {DASH[1]}" if dashed else ""
    return f"{parts} RG {parts} rg {width:.3f} w [{dashes}] 0 d"


def _path(points: Sequence[Point]) -> str:
    (x0, y0), *rest = points
    return f"{x0:.2f} {y0:.2f} m " + "".join(f"{x:.2f} {y:.2f} l " for x, y in rest)


def _disc(disc: Disc) -> str:
    (x, y), radius = disc.centre, disc.diameter / 2
    if disc.filled:  # a line of no length, with round ends
        return f"q 1 J {disc.diameter:.3f} w [] 0 d {x:.2f} {y:.2f} m {x + 0.01:.2f} {y:.2f} l S Q"
    shares = -1, -_KAPPA, 0, _KAPPA, 1
    x0, x1, x2, x3, x4 = (f"{x + radius * share:.2f}" for share in shares)
    y0, y1, y2, y3, y4 = (f"{y + radius * share:.2f}" for share in shares)
    return (
        f"{x4} {y2} m {x4} {y3} {x3} {y4} {x2} {y4} c {x1} {y4} {x0} {y3} {x0} {y2} c "
        f"{x0} {y1} {x1} {y0} {x2} {y0} c {x3} {y0} {x4} {y1} {x4} {y2} c s"
    )


@lru_cache(maxsize=2048)
def _western(text: str) -> str | None:
    """A text as the inside of a PDF string, with a character for each byte, or None if the font lacks a letter."""
    try:
        words = plain(text).translate(_NEAR).encode("cp1252").decode("latin-1")
    except UnicodeEncodeError:
        return None
    return words.translate(_ESCAPES)


def _text(text: Text) -> str:
    """The operators that draw a text. One with letters beyond the Western alphabet is drawn as shapes."""
    words = _western(text.text)
    if words is None:
        require("matplotlib", "matplotlib")
        from matplotlib.transforms import Affine2D

        rings = outline(text).to_polygons(Affine2D().scale(100))  # enlarged, for smooth curves
        shapes = " ".join(f"{_path(ring / 100)} h" for ring in rings)
        return f"{shapes} f" if shapes else ""
    (x, y), (cos, sin) = text.start, direction(text.angle)
    place = f"{cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f} {x:.2f} {y:.2f} Tm"
    return f"BT /F{text.bold:d} {text.height / CAPITAL:.3f} Tf {place} ({words}) Tj ET"
