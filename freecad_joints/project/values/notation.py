"""Bars, hoops and section sizes, as drawings write them."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import TypeVar

from ...errors import error
from ...model.bars import US_BARS, Bars, Ties, bar_area
from ...model.sections import Circle, Rectangle, Section
from ...model.units import AREA_PER_WIDTH, INCH, LENGTH, SYSTEMS
from ...text import Translator
from .plain import SPACING_SIGN, Notation, is_none
from .quantities import NUMBER, Measure, tidy

T = TypeVar("T")

MOST_BARS = 200
THICKEST_HOOP = 26.0
# A spacing with no unit is in millimetres, unless it is small enough to be somebody's centimetres.
LEAST_BARE_SPACING = 40  # after "@"
LEAST_BARE_SPANISH_SPACING = 60  # after "c/" or "cada"
BAR_SIZES = (4.0, 60.0)
SPACING = Measure(LENGTH, 25, 600, '"Ø10@100", "Ø10 c/10 cm"')
SIZE = Measure(LENGTH, 100, 5000, '"400x500 mm", "40x50 cm", "Ø500 mm"')
STEEL_PER_WIDTH = Measure(AREA_PER_WIDTH, 0, 15, '"Ø10@200", "390 mm2/m", "none"')

_DIAMETER = r"(?:[ø⌀∅φϕф]|phi|fi|d)"
_INCHES = r"(?:\"|''|in|pulg)"
_NEXT_ROW = re.compile(rf"/(?=\s*\d+\s*(?:{_DIAMETER}|#|n[o°]))")
_BAR = re.compile(
    rf"(?:#|no\.?|n°)\s*(?P<number>\d{{1,2}})"
    rf"|{_DIAMETER}\s*(?:(?:(?P<whole>\d)[ -])?(?P<fraction>\d{{1,2}}/[1-9]\d?)\s*{_INCHES}?"
    rf"|(?P<inches>\d)\s*{_INCHES}|(?P<mm>\d{{1,3}}(?:[.,]\d{{1,3}})?)\s*(?:mm)?)"
)


def _bar(typed: object) -> float:
    """The diameter of `Ø20`, `#6` or `Ø3/4"`."""
    return _diameter(tidy(typed).lower(), typed, '"Ø10", "#3"')


def _bars(typed: object) -> Bars:
    return _in_rows([tidy(typed).lower()], typed, '"4Ø22+8Ø20", "12#6"')


def _bar_rows(typed: object) -> Bars:
    """A beam's bars, with a stroke between rows: `4Ø20 / 2Ø16`."""
    return _in_rows(_NEXT_ROW.split(tidy(typed).lower()), typed, '"4Ø20", "2Ø20+2Ø16", "4Ø20 / 2Ø16"')


def _in_rows(rows: list[str], typed: object, example: str) -> Bars:
    groups: list[tuple[int, float]] = []
    starts = []
    for row in rows:
        starts.append(len(groups))
        for group in row.split("+"):
            found = re.fullmatch(r"\s*(\d{1,6})[\s-]*(\D.*?)\s*", group)
            if not found or int(found[1]) == 0:
                raise error("value.not_bars", text=str(typed), example=example)
            groups.append((int(found[1]), _diameter(found[2], typed, example)))
    read = Bars(tuple(groups), breaks=tuple(starts[1:]))
    if sum(count for count, _ in groups) > MOST_BARS or read.rows[0].count < 2:
        raise error("value.bar_count", text=str(typed), most=MOST_BARS)
    return read


def _ties(typed: object) -> Ties:
    """A size and a spacing, such as `Ø10@100`. Several spacings are refused, since only one can be the joint's."""
    text = tidy(typed).lower()
    if len(re.findall(SPACING_SIGN, text)) > 1 or re.search(r"(?:@|c/).*\d\D*[/;]\s*\d", text):
        raise error("value.several_spacings", text=str(typed), example=SPACING.example)
    found = re.fullmatch(rf"(?:est\.? ?|1? ?e\.? ?|1 ?)?(.+?)\s*({SPACING_SIGN})\s*({NUMBER})\s*(\D*)", text)
    if not found:
        raise error("value.not_bars", text=str(typed), example=SPACING.example)
    size, sign, digits, unit = found.groups()
    if _is_two_spacings(digits):
        raise error("value.several_spacings", text=str(typed), example=SPACING.example)
    diameter = _diameter(size, typed, SPACING.example)
    if diameter > THICKEST_HOOP:  # "No. 10" is 10 mm in the metric codes and 32 mm in the others
        raise error("value.no_such_hoop", text=str(typed), example=SPACING.example)
    least = LEAST_BARE_SPACING if sign == "@" else LEAST_BARE_SPANISH_SPACING
    if not unit and not (re.fullmatch(r"\d+(?:[.,]\d\d?)?", digits) and float(digits.replace(",", ".")) >= least):
        raise error("value.spacing_unit", text=str(typed), example='"Ø10@10 cm", "Ø10@100 mm", "#3@4 in"')
    return Ties(diameter, SPACING.read(digits, unit or "mm", str(typed)))


def _is_two_spacings(digits: str) -> bool:
    """Whether a number such as 10,20 is rather the centimetres at a member's ends and in its middle."""
    pair = re.fullmatch(r"(\d\d?),(\d\d)", digits)
    return pair is not None and 5 <= int(pair[1]) < int(pair[2]) <= 40


def _slab_layer(typed: object) -> float:
    """A slab's steel per unit width, from its bars and their spacing or from an area."""
    if is_none(typed):
        return 0.0
    if re.match(NUMBER, tidy(typed)) and not re.search(SPACING_SIGN, tidy(typed).lower()):
        return STEEL_PER_WIDTH(typed)
    layer = _ties(typed)
    return bar_area(layer.diameter) / layer.spacing


def _section(typed: object) -> Section:
    """A rectangle or a circle. Sizes with no unit are in millimetres, and are refused if too small for that."""
    text = tidy(typed).lower()
    sizes = re.fullmatch(rf"(?:{_DIAMETER}|({NUMBER})\s*[x*])\s*({NUMBER})", text)
    if sizes and any(size and re.fullmatch(r"\d{0,2}(?:[.,]\d+)?", size) for size in sizes.groups()):
        unit = "m" if re.match(r"\d?[.,]", sizes[2]) else "cm"
        raise error("value.size_unit", text=str(typed), example=f'"{tidy(typed)} {unit}"')
    if found := re.fullmatch(rf"{_DIAMETER}\s*=?\s*({NUMBER})\s*(\D*)", text):
        return Circle(SIZE.read(found[1], found[2] or "mm", str(typed)))
    if found := re.fullmatch(rf"({NUMBER})\s*([^\dx*]*?)\s*[x*]\s*({NUMBER})\s*(\D*)", text):
        first, second = found[2] or found[4] or "mm", found[4] or found[2] or "mm"
        return Rectangle(SIZE.read(found[1], first, str(typed)), SIZE.read(found[3], second, str(typed)))
    raise error("value.not_quantity", text=str(typed), example=SIZE.example)


def _rectangle(typed: object) -> Rectangle:
    found = _section(typed)
    if isinstance(found, Circle):
        raise error("value.not_quantity", text=str(typed), example='"400x500 mm"')
    return found


def _diameter(text: str, typed: object, example: str) -> float:
    found = _BAR.fullmatch(text)
    if not found:
        raise error("value.not_bars", text=str(typed), example=example)
    if found["number"]:
        diameter = US_BARS.get(int(found["number"]), 0.0)
    elif found["mm"]:
        diameter = float(found["mm"].replace(",", "."))
    else:
        diameter = float(Fraction(found["fraction"] or found["inches"]) + int(found["whole"] or 0)) * INCH
    if not BAR_SIZES[0] <= diameter <= BAR_SIZES[1]:
        raise error("value.no_such_bar", text=str(typed), example=example)
    return diameter


class _BarSize(Notation[float]):
    """A diameter goes by the name under which the bar is sold, not as a length."""

    def spelt(self, value: float, tr: Translator) -> str:
        return tr.bar(value)

    def shown(self, value: float, tr: Translator) -> str:
        return tr.bar(value)

    def number_readings(self, number: str, units: str) -> Iterator[object]:
        yield f"#{number}" if units == "us" else f"Ø{number}"


class _SlabLayer(Notation[float]):
    def spelt(self, value: float, tr: Translator) -> object:
        return super().spelt(value, tr) if value else "none"

    def number_readings(self, number: str, units: str) -> Iterator[object]:
        yield f"{number} {SYSTEMS[units][AREA_PER_WIDTH]}"


class _Size(Notation[T]):
    def ends_in_a_length(self, text: str) -> bool:
        return True


bar = _BarSize(_bar, LENGTH)
bars = Notation(_bars, LENGTH)
bar_rows = Notation(_bar_rows, LENGTH)
ties = Notation(_ties, LENGTH)
slab_layer = _SlabLayer(_slab_layer, AREA_PER_WIDTH)
section = _Size(_section, LENGTH)
rectangle = _Size(_rectangle, LENGTH)
