"""Parses the records of an .e2k file: a keyword, the names of an object, then keys and values."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

from ...errors import error
from ...model.units import FORCE, LENGTH, SIZES

_TOKEN = re.compile(r'"([^"]*)"|([^\s"]+)')
# How many names identify each kind of object. One object may take several records.
_KEYED = {
    "STORY": 1,
    "GRIDSYSTEM": 1,
    "MATERIAL": 1,
    "FRAMESECTION": 1,
    "SHELLPROP": 1,
    "LINEASSIGN": 2,
    "AREAASSIGN": 2,
}
_LISTED = ("POINT", "LINE", "AREA")  # their values go by position
_GRIDS = ("GRID", "GENGRID")
_FORCES = {name.lower(): size for name, size in SIZES[FORCE].items()}
_FORCES |= {"lb": _FORCES["lbf"], "ton": _FORCES["tonf"]}

Keys = dict[str, str]


@dataclass
class Records:
    """The records of one file, by their keyword and the names of their object."""

    file: str
    unit: float = 0.0  # of length, in mm
    force: float = 0.0  # its unit, in N; 0 if it is not known
    keyed: dict[str, dict[tuple[str, ...], Keys]] = field(default_factory=lambda: defaultdict(dict))
    listed: dict[str, dict[str, list[str]]] = field(default_factory=lambda: defaultdict(dict))
    grids: list[tuple[str, Keys]] = field(default_factory=list)  # with the name of their system

    def length(self, text: str) -> float:
        """A length of the file, in mm."""
        return number(text) * self.unit


def number(text: str) -> float:
    """A finite number. ETABS writes them in the locale of the PC, but never with grouped digits."""
    value = float(text.replace(",", "."))
    if not math.isfinite(value):
        raise ValueError(text)
    return value


def parse(text: str, file: str) -> Records:
    """Parse the text of a file, and refuse one that is no ETABS model or was cut short."""
    records, in_log = Records(file), False
    for line_number, line in enumerate(text.split("\n"), start=1):
        if line.lstrip().startswith("$"):
            in_log = line.split()[1:] == ["LOG"]
            continue
        tokens = [] if in_log else [found[2] or found[1] for found in _TOKEN.finditer(line)]
        if len(tokens) < 2:
            continue
        keyword, *rest = tokens
        keyword = keyword.upper()
        if keyword == "UNITS":
            unit = rest[1].lower() if len(rest) > 1 else ""
            if unit not in SIZES[LENGTH]:
                raise error("e2k.units", file=file, line=line_number, text=line.strip())
            records.unit, records.force = SIZES[LENGTH][unit], _FORCES.get(rest[0].lower(), 0.0)
        elif keyword in _KEYED and len(rest) >= _KEYED[keyword]:
            count = _KEYED[keyword]
            records.keyed[keyword].setdefault(tuple(rest[:count]), {}).update(_pairs(rest[count:]))
        elif keyword in _LISTED:
            records.listed[keyword][rest[0]] = rest[1:]
        elif keyword in _GRIDS:
            records.grids.append((rest[0], _pairs(rest[1:])))
    if not records.unit or not records.keyed["STORY"]:
        raise error("e2k.not_e2k", file=file)
    if not re.search(r"^\s*(END\s*$|\$ END OF MODEL FILE)", text[-2000:], re.MULTILINE | re.IGNORECASE):
        raise error("error.cut_short", file=file)
    return records


def _pairs(tokens: list[str]) -> Keys:
    """Each word with the token after it, so that a key with no value, or two, shifts nothing."""
    # In reverse, so that the first of a repeated word wins.
    return {key.upper(): value for key, value in reversed(list(pairwise(tokens)))}
