"""The cylinder strength f'c that the name of a concrete gives, as each country writes it."""

import re
from functools import lru_cache
from typing import NamedTuple

from ..model.message import Message, message
from ..model.modelled import Stated
from ..model.units import SIZES, STRESS, Quantity
from .materials import folded

CYLINDER_OVER_CUBE = 0.8
STRENGTHS = (10.0, 130.0)  # MPa; anything else is some other number
AGREE_WITHIN = 1.05
COVERS = (10.0, 150.0)

_NUMBER = r"(\d{1,5}(?:[.,]\d{1,2})?)(?![\d.,]?\d)"
_MPA, _KGF = SIZES[STRESS]["MPa"], SIZES[STRESS]["kgf/cm2"]
_UNITS = {"mpa": _MPA, "n/mm": _MPA, "kpa": _MPA / 1000, "kn": _MPA / 1000, "kg": _KGF, "t": _KGF / 10}
_UNITS |= {name: SIZES[STRESS][name] for name in ("psi", "ksi")}
_UNIT = r" ?(mpa|kpa|n/mm|kg(?=f? ?/ ?cm)|kn(?= ?/ ?m[2²])|t(?=(?:on)?f? ?/ ?m[2²])|psi|ksi)"
_WITH_UNIT = re.compile(rf"(?<![\d.,]){_NUMBER}{_UNIT}")
_FC = re.compile(rf"\bf ?'? ?c'?k? ?[=:]? ?{_NUMBER}(?!{_UNIT})")
# A section's size, the age at the test, and the mix's mean strength.
_NO_STRENGTH = re.compile(
    rf"[\d.,]{{1,8}} ?[x×] ?[\d.,]+|(?<=[ck'])[ ,]?\(?(?:7|14|28|56|90) ?[a-z]{{0,4}}\)? ?(?=[=:])"
    rf"|\bf ?'? ?c'?[rm] ?[=:]? ?{_NUMBER}"
)
_EUROCODE = re.compile(r"\bl?c ?(\d\d)/(\d{2,3})\b")
_CYLINDER = re.compile(r"\b(?:h[apm]|g)[- ]?(\d\d)\b")  # Spain; Chile since 2016
_CUBE = re.compile(r"(?:^|[ (,-])[mbв] ?(\d[05])\b|\bfcu ?=? ?(\d\d)\b")  # India; Germany and Russia; Britain
_EITHER = re.compile(r"(?<![a-z0-9])([ch])[- ]?(\d\d)(?![\d/x])")
_NAMES_A_CONCRETE = re.compile(
    rf"\bf ?'? ?c|\bh[apm][- ]?\d|\d{_UNIT}|(?:concret[eo]|hormigon|beton|betao) [a-z]{{1,2}}[- ]?\d"
)
_LIGHT = re.compile(r"light ?weight|\blivian|\bligero|\bleve\b|\bleger|leichtbeton|\blc ?\d\d/")


class Grade(NamedTuple):
    fc: float | None
    remark: Message | None = None


@lru_cache(maxsize=4096)
def stated(
    materials: tuple[str, ...],
    type: str = "",
    strength: float | None = None,
    cover: float | None = None,
    grade: str = "",
) -> tuple[Stated, Message | None]:
    """From a member's strength class, its material's strength in MPa, or failing those its names."""
    # A type is as often named for its size: C40/50, G30.
    names = (*materials, type) if _NAMES_A_CONCRETE.search(folded([type])) else materials
    found = grade_of(grade, standard=True)
    found = found if any(found) else next(filter(any, map(grade_of, names)), Grade(None))
    if strength and _is_likely(strength):
        # Analysis programs hold the number of an Indian or a Chinese grade as it is.
        is_cube = found.remark and found.fc and abs(found.fc / CYLINDER_OVER_CUBE - strength) < 1
        if found.fc and not is_cube and max(found.fc, strength) > AGREE_WITHIN * min(found.fc, strength):
            values = {"named": Quantity(found.fc, STRESS), "stated": Quantity(strength, STRESS)}
            found = Grade(None, message("grade.conflict", name=next(filter(None, (grade, *names))), **values))
        elif not is_cube:
            found = Grade(strength)
    lightweight = bool(_LIGHT.search(folded((*materials, type, grade))))
    return Stated(found.fc, cover if cover and COVERS[0] <= cover <= COVERS[1] else None, lightweight), found.remark


@lru_cache(maxsize=4096)
def grade_of(name: str, standard: bool = False) -> Grade:
    """`standard`: the name is an IFC strength class, which is by cylinder."""
    text = _NO_STRENGTH.sub(" ", folded([name]))
    if found := _CUBE.search(text):
        return _cube(name, float(found[1] or found[2]))
    classes = [float(own) for own, cube in _EUROCODE.findall(text) if 1.08 <= float(cube) / max(float(own), 1) <= 1.34]
    if readings := list(filter(_is_likely, [*classes, *map(float, _CYLINDER.findall(text)), *_written(text)])):
        if max(readings) > AGREE_WITHIN * min(readings):
            return Grade(None, message("grade.several", name=name))
        return (
            _cube(name, min(readings))
            if not classes and re.search(r"\bcub(?:e|o|ic[ao]?)\b", text)
            else Grade(min(readings))
        )
    if found := _EITHER.search(text):
        if re.search("[\u4e00-\u9fff]", text):
            return _cube(name, float(found[2]))
        if found[1] == "c" and (standard or "concreto" in text):
            return _likely(float(found[2]))
        return Grade(None, message("grade.ambiguous", name=name))
    return Grade(None)


def _written(text: str) -> list[float]:
    bare = [_number(found[1]) for found in _FC.finditer(text)]
    return [
        *(_number(value) * _UNITS[unit] for value, unit in _WITH_UNIT.findall(text)),
        *(value * (_MPA if value < 100 else _KGF if value < 1300 else _UNITS["psi"]) for value in bare),
    ]


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _is_likely(fc: float) -> bool:
    return STRENGTHS[0] <= fc <= STRENGTHS[1]


def _likely(fc: float) -> Grade:
    return Grade(fc if _is_likely(fc) else None)


def _cube(name: str, strength: float) -> Grade:
    fc = _likely(CYLINDER_OVER_CUBE * strength).fc
    return Grade(fc, message("grade.cube", name=name, fc=Quantity(fc, STRESS)) if fc else None)
