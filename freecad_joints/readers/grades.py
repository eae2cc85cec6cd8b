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
COVERS = (10.0, 150.0)

_NUMBER = r"(\d{1,5}(?:[.,]\d{1,2})?)(?![\d.,]\d)"
_UNITS = {"mpa": "MPa", "n/mm": "MPa", "kg": "kgf/cm2", "psi": "psi", "ksi": "ksi"}
_WITH_UNIT = re.compile(rf"(?<![\d.,]){_NUMBER} ?(mpa|n/mm|kg(?=f? ?/ ?cm)|psi|ksi)")
_FC = re.compile(rf"\bf ?'? ?c'?k? ?[=:]? ?{_NUMBER}")
_CYLINDER = re.compile(r"\b(?:l?c ?(\d\d)/\d{2,3}|(?:h[apm]|g)[- ]?(\d\d))\b")  # Eurocode, Spain, Chile since 2016
_CUBE = re.compile(r"(?:^|[ (,-])[mbв] ?(\d[05])\b|\bfcu ?=? ?(\d\d)\b")  # India; Germany and Russia; Britain
_EITHER = re.compile(r"(?<![a-z0-9])([ch])[- ]?(\d\d)(?![\d/x])")
_LIGHT = re.compile(r"light ?weight|\blivian|\bligero|\bleve\b|\bleger|leichtbeton|\blc ?\d\d/")


class Grade(NamedTuple):
    fc: float | None
    remark: Message | None = None


@lru_cache(maxsize=4096)
def stated(
    names: tuple[str, ...], strength: float | None = None, cover: float | None = None, grade: str = ""
) -> tuple[Stated, Message | None]:
    """From a member's strength class, its material's strength in MPa, or failing those its names."""
    found = grade_of(grade, standard=True)
    found = found if any(found) else next(filter(any, map(grade_of, names)), Grade(None))
    if strength and STRENGTHS[0] <= strength <= STRENGTHS[1] and not grade:
        # Analysis programs hold the number of an Indian or a Chinese grade as it is.
        is_cube = found.remark and found.fc and abs(found.fc / CYLINDER_OVER_CUBE - strength) < 1
        if found.fc and not is_cube and abs(found.fc / strength - 1) > 0.05:
            values = {"named": Quantity(found.fc, STRESS), "stated": Quantity(strength, STRESS)}
            found = Grade(None, message("grade.conflict", name=next(filter(None, names)), **values))
        elif not is_cube:
            found = Grade(strength)
    lightweight = bool(_LIGHT.search(folded((*names, grade))))
    return Stated(found.fc, cover if cover and COVERS[0] <= cover <= COVERS[1] else None, lightweight), found.remark


@lru_cache(maxsize=4096)
def grade_of(name: str, standard: bool = False) -> Grade:
    """`standard`: the name is an IFC strength class, which is by cylinder."""
    text = folded([name])
    if found := _CUBE.search(text):
        return _cube(name, float(found[1] or found[2]))
    if found := _CYLINDER.search(text):
        return _likely(float(found[1] or found[2]))
    if found := _WITH_UNIT.search(text):
        return _likely(_number(found[1]) * SIZES[STRESS][_UNITS[found[2]]])
    if found := _FC.search(text):
        value = _number(found[1])
        return _likely(value * SIZES[STRESS]["MPa" if value < 100 else "kgf/cm2" if value < 1300 else "psi"])
    if found := _EITHER.search(text):
        if re.search("[\u4e00-\u9fff]", text):
            return _cube(name, float(found[2]))
        if found[1] == "c" and (standard or "concreto" in text):
            return _likely(float(found[2]))
        return Grade(None, message("grade.ambiguous", name=name))
    return Grade(None)


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _likely(fc: float) -> Grade:
    return Grade(fc if STRENGTHS[0] <= fc <= STRENGTHS[1] else None)


def _cube(name: str, strength: float) -> Grade:
    fc = _likely(CYLINDER_OVER_CUBE * strength).fc
    return Grade(fc, message("grade.cube", name=name, fc=Quantity(fc, STRESS)) if fc else None)
