"""Values that have been read, written again as an engineer would type them."""

import json
import math
import re
from collections.abc import Mapping

from ...model.bars import Bars, Ties
from ...model.sections import Circle, Rectangle
from ...model.units import AREA_PER_WIDTH, LENGTH, Dimension, Quantity, convert
from ...text import Translator
from .. import keys
from ..values.plain import Several
from ..values.quantities import Measure

_READERS = keys.COLUMN_ABOVE_SHAPE | keys.BEAM_SHAPE | keys.JOINT | keys.SLAB_RULE | keys.BEAM_RULE | keys.COLUMN_RULE


def spelt(key: str, value: object, tr: Translator, table: str = "") -> object:
    """The TOML value for a key. What is already one is left as it is."""
    match value:
        case None:
            return "none"
        case Bars():
            return tr.show(value)
        case Ties():
            spacing = _quantity(value.spacing, LENGTH, tr)
            bare = spacing.endswith(" mm") and value.spacing >= 40
            return f"{tr.bar(value.diameter)}@{spacing.removesuffix(' mm') if bare else spacing}"
        case Rectangle():
            return f"{_quantity(value.x, LENGTH, tr).split()[0]}x{_quantity(value.y, LENGTH, tr)}"
        case Circle():
            return f"Ø{_quantity(value.diameter, LENGTH, tr)}"
        case Quantity():
            return _quantity(value.value, value.dimension, tr)
        case tuple() | list():
            return [spelt(key, item, tr, table) for item in value]
        case dict():
            return {name: spelt(name, item, tr, key) for name, item in value.items()}
        case str():
            return str(value)
        case float():
            return _float(key, value, tr, table)
    return value


def table_text(header: str, table: Mapping[str, object]) -> str:
    lines = [header] if header else []
    for key, value in table.items():
        if key == "beams" and isinstance(value, dict) and value:
            lines += [f"beams.{toml_key(face)} = {toml_value(beam)}" for face, beam in value.items()]
        else:
            lines.append(f"{toml_key(key)} = {toml_value(value)}")
    return "".join(f"{line}\n" for line in lines)


def toml_value(value: object) -> str:
    if isinstance(value, Mapping):
        pairs = ", ".join(f"{toml_key(key)} = {toml_value(item)}" for key, item in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(toml_value, value))}]"
    if isinstance(value, str) and re.search(r'["\\]', value) and "'" not in value and value.isprintable():
        return f"'{value}'"
    return json.dumps(value, ensure_ascii=False, default=str).replace("\x7f", "\\u007f")


def toml_key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else toml_value(key)


def _float(key: str, value: float, tr: Translator, table: str) -> object:
    reader = _READERS.get(key)
    reader = reader.read if isinstance(reader, Several) else reader
    if isinstance(reader, Measure):
        return _quantity(value, reader.kind, tr)
    if key == "crossties":
        return tr.bar(value)
    if key == "slab_gaps":
        return _quantity(value, LENGTH, tr)
    if table in ("slab", "slabs") and key in ("top", "bottom"):
        return _quantity(value, AREA_PER_WIDTH, tr) if value else "none"
    return value


def _quantity(value: float, kind: Dimension, tr: Translator) -> str:
    amount, unit = convert(value, kind, tr.units)
    decimals = max(0, 5 - math.floor(math.log10(abs(amount)))) if amount else 0
    digits = f"{amount:.{decimals}f}"
    digits = digits.rstrip("0").rstrip(".") if decimals else digits
    # With just three decimals it could be read as thousands.
    return f"{digits}{'0' * (len(digits.partition('.')[2]) == 3)} {unit}".strip()
