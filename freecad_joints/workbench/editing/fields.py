"""A key of the project as a field: its label, its text, and the value that typed text stands for.

All is worked out from the key's reader, so a new key needs only a text `input.<key>` or `field.<key>`.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum
from typing import Any

from ...errors import JointsError
from ...joints.slab_column.keys import EachWay
from ...kinds import code_title
from ...model.bars import BarSize
from ...model.message import TEXT_GROUPS, Message
from ...model.provenance import Origin
from ...model.units import AREA_PER_WIDTH, LENGTH, SYSTEMS, Quantity
from ...project.toml.spelling import spelt
from ...project.values import notation
from ...project.values.plain import Reader, count, flag, text
from ...project.values.quantities import NUMBER, Measure, tidy
from ...text import Translator
from ...text.catalogues import catalogue

_FLAGS = {"precast.yes": "true", "precast.no": "false"}


@dataclass(frozen=True)
class FormField:
    key: str
    read: Any  # a reader of the vocabulary
    table: str = ""  # whose texts, `field.<table>_<key>`, come first

    def label(self, tr: Translator) -> str:
        names = (f"field.{self.table}_{self.key}", f"field.{self.key}", f"input.{self.key}")
        words = _first_text(names, tr) or self.key.replace("_", " ")
        return words[0].upper() + words[1:] if re.match(r"[a-záéíóúñ]{4}|\w{2,3} \w{2}|luz$", words) else words

    def hint(self, tr: Translator) -> str:
        """What it means, if that needs saying, and an example."""
        example = getattr(self.read, "example", "") if isinstance(self.read, Measure) else ""
        own = _first_text((f"hint.{self.table}_{self.key}", f"hint.{self.key}"), tr)
        return own or (tr("form.example", example=example.replace('"', "")) if example else "")

    def unit(self, tr: Translator) -> str:
        reader = _item_reader(self.read)
        return tr.unit(reader.kind) if isinstance(reader, Measure) else ""

    def choices(self, tr: Translator) -> dict[str, str] | None:
        """The words for each text that the field can have, if they can be listed."""
        if self.read is flag:
            return {"true": tr("form.yes"), "false": tr("form.no")}
        choices = getattr(self.read, "choices", None)
        return choices and {str(choice): self._choice_name(choice, tr) for choice in choices}

    @property
    def columns(self) -> list["FormField"]:
        """Of a key whose value is a list of tables."""
        return [FormField(key, read, self.key) for key, read in getattr(self.read, "keys", {}).items()]

    def text(self, value: object, tr: Translator) -> str:
        """For a value as it was read, or as the project's text has it."""
        match value:
            case bool():
                return str(value).lower()
            case (one, other) if one == other and isinstance(self.read, EachWay):
                return self.text([one], tr)
            case tuple() | list():
                return "; ".join(
                    FormField(self.key, _item_reader(self.read), self.table).text(each, tr) for each in value
                )
            case Message():
                return _FLAGS.get(value.key) or tr.show(value)
            case BarSize():
                return tr.show(value)
            case None:
                return tr("form.in_column" if self.key == "lap_from" else "input.none")
            case float() if isinstance(reader := _item_reader(self.read), Measure):
                value = Quantity(value, reader.kind)
            case float() if self.read is notation.slab_layer:
                value = Quantity(value, AREA_PER_WIDTH)
            case float() if self.read is notation.bar:
                return tr.bar(value)
            case float() if self.key == "drift":
                return f"{100 * value:g} %"
            case float() if self.key in ("lap_from", "slab_gaps"):
                value = Quantity(value, LENGTH)
            case float():
                return f"{value:g}"
        spelling = str(spelt(self.key, value, tr))
        return _rounded(spelling) if isinstance(value, Quantity) else spelling

    def value(self, typed: str, tr: Translator) -> object:
        """The value to write, or None for an empty field. A bare number is in the user's units."""
        return _value(self.read, typed.strip(), tr) if typed.strip() else None

    def _choice_name(self, choice: object, tr: Translator) -> str:
        if self.key == "code":
            return code_title(str(choice))
        group = TEXT_GROUPS.get(type(choice), self.key) if isinstance(choice, Enum) else self.key
        words = _first_text((f"choice.{self.key}_{choice}", f"{group}.{choice}"), tr) or str(choice)
        return words[0].upper() + words[1:] if len(words) > 1 else words


@dataclass(frozen=True)
class Entry:
    """A field and what is in force for it."""

    field: FormField
    value: object = None
    origin: Origin | None = None  # None where nothing is given or assumed
    varies: bool = False  # among the members that it stands for
    usual: bool = True  # shown before "more" is asked for

    @property
    def known(self) -> bool:
        return self.origin is not None and not self.varies

    def text(self, tr: Translator) -> str:
        return self.field.text(self.value, tr) if self.known else ""

    def entered(self, typed: str, tr: Translator) -> object:
        """As `Field.value`. But a value left as it was shown keeps its exact size, which may lie on a limit."""
        if typed and typed == self.text(tr):
            for other in (tr, *(Translator(tr.language, units) for units in SYSTEMS)):
                with suppress(JointsError):
                    value = self.field.value(self.text(other), other)
                    if self.field.read(value) == getattr(self.value, "value", self.value):
                        return value
        return self.field.value(typed, tr)


def _value(read: Any, typed: str, tr: Translator) -> object:
    if _is_list(read):
        items = _items(typed, read.read)
        values = [_value(read.read, item, tr) for item in items]
        read(values)
        return values
    failures = []
    for reading in _readings(read, typed, tr):
        try:
            read(reading)
        except JointsError as failure:
            failures.append(failure)
        else:
            return reading
    raise failures[0]


def _readings(read: Reader, typed: str, tr: Translator) -> Iterator[object]:
    """What the text may stand for, the likeliest first."""
    inner, plain = _item_reader(read), tidy(typed)
    units = SYSTEMS[tr.units]
    if read is flag:
        yield typed == "true"
    elif read is text:
        yield typed
    elif isinstance(inner, Measure):
        yield f"{plain} {units[inner.kind]}" if re.fullmatch(NUMBER, plain) else typed
    elif re.fullmatch(NUMBER, plain):
        if read is notation.slab_layer:
            yield f"{plain} {units[AREA_PER_WIDTH]}"
        elif read is notation.bar:
            yield f"#{plain}" if tr.units == "us" else f"Ø{plain}"
        elif re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,9})?", plain):
            yield int(plain) if plain.isdigit() else float(plain.replace(",", "."))
        yield f"{plain} {units[LENGTH]}"
        yield typed
    else:
        is_size = read in (notation.section, notation.rectangle) or inner in (notation.section, notation.rectangle)
        if plain[-1:].isdigit() and (is_size or re.search(r"@|c/|cada", plain.lower())):
            yield f"{plain} {units[LENGTH]}"
        yield typed


def _items(typed: str, read: Reader) -> list[str]:
    """A comma parts items only before a space, since it may be a decimal one. A last unit serves them all."""
    parting = r"[\s;,x×]+" if read is count else r"\s*;\s*" if read is text else r"\s*;\s*|,\s+"
    items = [item for item in re.split(parting, typed) if item]
    unit = re.fullmatch(rf"{NUMBER}\s*([^\d\s.,].*)", tidy(items[-1])) if items and isinstance(read, Measure) else None
    return [f"{item} {unit[1]}" if unit and re.fullmatch(NUMBER, tidy(item)) else item for item in items]


def _is_list(read: Any) -> bool:
    return not isinstance(read, Measure) and hasattr(read, "read") and hasattr(read, "most")


def _item_reader(read: Any) -> Any:
    return read if isinstance(read, Measure) else getattr(read, "read", read)


def _rounded(spelling: str) -> str:
    """Six figures are kept in a file, but four are enough to look at."""

    def shorter(found: re.Match[str]) -> str:
        digits = f"{float(found[0]):.{max(0, 4 - len(found[1].lstrip('0')))}f}"
        digits = digits.rstrip("0").rstrip(".") if "." in digits else digits
        return digits + "0" * (len(digits.partition(".")[2]) == 3)  # or it could be read as thousands

    return re.sub(r"^(\d+)\.\d+(?= [a-zA-Z]\S*$)", shorter, spelling)


def _first_text(keys: tuple[str, ...], tr: Translator) -> str:
    return next((tr(key) for key in keys if key in catalogue(tr.language)), "")
