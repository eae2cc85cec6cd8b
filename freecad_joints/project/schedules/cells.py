"""From a schedule's cell to the value that a project file would have."""

import re

from ...errors import JointsError, error
from ..spreadsheets import Cell, cell_text
from ..toml.hints import bare
from ..values import notation
from ..values.quantities import tidy

LONGEST_RANGE = 200

_BLANKS = ("", "-", "--", "—", "n/a")
_ANY = ("*", "all", "todos", "todas", "both", "ambos")
_STOREY = re.compile(
    r"\b(?:nivel|piso|planta|level|floor|store?y|sotano)e?s? ?[+-]?\d|\bn ?\+ ?\d"
    r"|\b(?:planta baja|ground floor|cubierta|azotea|roof)\b"
)
_FLAGS = dict.fromkeys(("true", "yes", "si", "verdadero", "x", "1"), True) | dict.fromkeys(
    ("false", "no", "falso", "0"), False
)
_CHOICES = {
    **dict.fromkeys(("hooks", "gancho", "ganchos"), "hook"),
    **dict.fromkeys(("heads", "cabeza", "cabezas"), "head"),
    **dict.fromkeys(("recto", "recta", "rectos", "rectas"), "straight"),
    **dict.fromkeys(("izquierda", "izquierdo", "izq"), "left"),
    **dict.fromkeys(("derecha", "derecho", "der"), "right"),
}


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and tidy(cell).lower() in _BLANKS


def is_any(cell: Cell) -> bool:
    return isinstance(cell, str) and bare(cell) in _ANY


def mentions_bars(cell: Cell) -> bool:
    return bool(re.search(r"\d\s*(?:[ø⌀∅φϕ#]|fi)\s*\d", tidy(cell).lower()))


def mentions_steel(text: str) -> bool:
    return bool(re.search(r"[ø⌀∅φϕ]\s*\d|\bf\W?[cy]\s*=", tidy(text).lower()))


def holds_bars(cell: Cell) -> bool:
    try:
        notation.bar(re.sub(r"^\+?\s*\d+\s*|[+@(].*", "", tidy(cell)))
    except JointsError:
        return False
    return bool(re.match(r"\+?\s*\d", tidy(cell)))


def with_unit(cell: Cell, unit: str) -> str:
    """The heading's unit serves a value that ends with none of its own."""
    text = tidy(cell_text(cell))
    if re.fullmatch(r"[+-]?\d(?:[.,]\d+)?[eE][+-]?\d{1,2}", text):
        cell = float(text.replace(",", "."))
        text = f"{cell:f}".rstrip("0").rstrip(".")
    if isinstance(cell, float) and len(text.partition(".")[2]) == 3:
        text += "0"  # a workbook's 1.234 is no thousand
    return f"{text} {unit}" if unit and text[-1:].isdigit() else text


def whole(cell: Cell) -> object:
    text = with_unit(cell, "")
    found = re.fullmatch(r"(\d{1,6})(?:[.,]0{1,2})?", text)
    return int(found[1]) if found else text


def pair(cell: Cell) -> list[int]:
    if isinstance(number := whole(cell), int):
        return [number, number]
    if found := re.fullmatch(r"\[?(\d{1,2})\s*[x*,.;/ -]\s*(\d{1,2})\]?", tidy(cell_text(cell)).lower()):
        return [int(found[1]), int(found[2])]
    raise error("value.not_quantity", text=cell_text(cell), example="4x4")


def flag(cell: Cell) -> bool:
    if (word := bare(cell_text(cell))) not in _FLAGS:
        raise error("value.not_one_of", text=cell_text(cell), choices=["yes", "no", "sí"])
    return _FLAGS[word]


def choice(cell: Cell) -> str:
    return _CHOICES.get(bare(cell_text(cell)).rstrip("."), cell_text(cell))


def names(cell: Cell, *, ranges: bool = False) -> list[str]:
    """`C1, C2` is two marks, and `Nivel 1 a 3` is three storeys. The whole text may be a name too."""
    text = " ".join(cell_text(cell).split())
    parts = [" ".join(part.split()) for part in re.split(r";|(?<!\d),|,(?!\d)|\n", cell_text(cell)) if part.strip()]
    if ranges and parts:
        if word := re.match(r"(?i)(?:nivel|piso|planta|level|floor|store?y) ?(?=\d)", parts[0]):  # `Nivel 1, 2`
            parts[1:] = [word[0] + part if part[0].isdigit() else part for part in parts[1:]]
        parts += [name for part in parts for name in _range(part)]
    return list(dict.fromkeys([text, *parts]))


def names_a_storey(text: str) -> bool:
    return bool(_STOREY.search(bare(text)))


def _range(text: str) -> list[str]:
    found = re.fullmatch(r"(?i)(\D*)(\d{1,3})(?: ?[-–] ?| (?:a|al|to) )(?:\1)?(\d{1,3})", text)
    if not found or not 0 < int(found[3]) - int(found[2]) <= LONGEST_RANGE:
        return []
    width = len(found[2])
    return [f"{found[1]}{number:0{width}}" for number in range(int(found[2]), int(found[3]) + 1)]
