"""Numbers with units, as engineers type them."""

import re
import unicodedata
from collections.abc import Iterator

from ...errors import error
from ...model.units import KGF, SIZES, SYSTEMS, Dimension, Quantity
from .reader import Reader

NUMBER = r"[+-]?(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)"

_SIGNS = str.maketrans({"−": "-", "–": "-", "×": "x", "”": '"', "“": '"', "’": "'", "′": "'", "^": None})
_ALIASES = {
    "n/mm2": "MPa",
    "kg/cm2": "kgf/cm2",
    "kg": "kgf",
    **dict.fromkeys(("t", "tf", "ton", "tn", "tnf"), "tonf"),
    "kg/m2": "kgf/m2",
    **dict.fromkeys(("t/m2", "tf/m2", "ton/m2", "tn/m2"), "tonf/m2"),
    "lb/ft2": "psf",
    "kips": "kip",
    **dict.fromkeys(("lb", "lbs"), "lbf"),
    **dict.fromkeys(('"', "''", "pulg", "inch"), "in"),
    "'": "ft",
    **dict.fromkeys(("°", "o", "grados", "degrees"), "deg"),
}
_UNITS = {unit.lower() for sizes in SIZES.values() for unit in sizes if unit}


class Measure(Reader[float]):
    """Reads a number and its unit, within the range that a real structure can have, in mm, N and MPa."""

    def __init__(self, dimension: Dimension, least: float, most: float, example: str) -> None:
        super().__init__(dimension)
        self.least, self.most, self.example = least, most, example

    def __call__(self, typed: object) -> float:
        found = re.fullmatch(rf"({NUMBER})\s*(\D.*)?", tidy(typed)) if not isinstance(typed, bool) else None
        if found is None or not isinstance(typed, str | int | float):
            raise error("value.not_quantity", text=str(typed), example=self.example)
        default_unit = "deg" if self.dimension is Dimension.ANGLE else ""
        return self.read(found[1], found[2] or default_unit, str(typed))

    def readings(self, text: str, units: str) -> Iterator[object]:
        plain = tidy(text)
        yield f"{plain} {SYSTEMS[units][self.dimension]}" if re.fullmatch(NUMBER, plain) else text

    def read(self, digits: str, unit: str, typed: str) -> float:
        """The one value within range that these digits can mean in this unit. `typed` is quoted in any error."""
        size = self._unit_size(unit, typed)
        readings = _readings(digits)
        if not readings:
            raise error("value.not_quantity", text=typed, example=self.example)
        possible = [value * size for value in readings if self.least <= round(value * size, 9) <= self.most]
        if len(possible) > 1:
            raise error("value.ambiguous", text=typed, one=f"{readings[0]:g} {unit}", other=f"{readings[1]:.0f} {unit}")
        if not possible:
            is_in_mpa = self.dimension is Dimension.STRESS and size == 1
            if is_in_mpa and self.least <= readings[-1] * KGF / 100 <= self.most:
                raise error("value.surely_kgf", text=typed, digits=digits)
            least, most = Quantity(self.least, self.dimension), Quantity(self.most, self.dimension)
            raise error("value.out_of_range", text=typed, least=least, most=most, example=self.example)
        return float(possible[0])

    def _unit_size(self, unit: str, typed: str) -> float:
        spelt = unit.lower().replace(" ", "").rstrip(".")
        size = _moment_size(spelt) if self.dimension is Dimension.MOMENT else _size(spelt, self.dimension)
        if size is None:
            key = "value.wrong_unit" if spelt else "value.no_unit"
            raise error(key, text=typed, units=list(SIZES[self.dimension]), example=self.example)
        return size


def _size(spelt: str, dimension: Dimension) -> float | None:
    wanted = _ALIASES.get(spelt, spelt).lower()
    return next((size for name, size in SIZES[dimension].items() if name.lower() == wanted), None)


def _moment_size(spelt: str) -> float | None:
    """The size of a unit that is any force times any length: t.m, kgf-cm, kN·m, kNm."""
    found = re.fullmatch(r"(.+?)[-.·⋅*x]?(mm|cm|m|ft|in)", spelt)
    if not found:
        return None
    force, lever_arm = _size(found[1], Dimension.FORCE), _size(found[2], Dimension.LENGTH)
    return force * lever_arm if force and lever_arm else None


def is_unit(text: str) -> bool:
    """Whether a text is the name of a unit of any dimension."""
    spelt = text.lower().replace(" ", "").rstrip(".")
    return _ALIASES.get(spelt, spelt).lower() in _UNITS


def tidy(typed: object) -> str:
    """A value as text, with one spelling for the signs that keyboards and word processors vary."""
    text = unicodedata.normalize("NFKC", str(typed).replace("″", '"')).translate(_SIGNS)
    return " ".join(text.split())


def _readings(digits: str) -> list[float]:
    """What a number can mean: "1,200" is 1.2 or 1200, and only its size can tell which."""
    digits = digits.replace(" ", "")
    readings = []
    if re.fullmatch(r"[+-]?\d*[.,]?\d+|[+-]?\d+\.", digits):
        readings.append(float(digits.replace(",", ".")))
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+(?:[{point}]\d+)?", digits):
            readings.append(float(digits.replace(group, "").replace(point, ".")))
    return readings
