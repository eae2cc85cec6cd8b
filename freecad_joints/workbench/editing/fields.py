"""A key of the project in a form: its label, its text, and the value that typed text stands for.

All is worked out from the key's `Field`, so a new key needs only a text `input.<key>` or `field.<key>`.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum
from typing import Any

from ...errors import JointsError
from ...model.bars import BarSize
from ...model.message import TEXT_GROUPS, Message
from ...model.provenance import Origin
from ...model.units import SYSTEMS, Quantity
from ...project.fields import Field, GridReader
from ...project.toml.spelling import spelt
from ...project.values import plain
from ...project.values.codes import CodeOf
from ...project.values.quantities import NUMBER, Measure, tidy
from ...project.values.reader import Reader, spelt_number
from ...text import Translator
from ...text.catalogues import catalogue

SHOWN_FIGURES = 4

# A label that begins with a word takes a capital. One that begins with a symbol, as "fy" does, must not.
_BEGINS_WITH_A_WORD = re.compile(r"[a-záéíóúñ]{4}|\w{2,3} \w{2}|luz$")


@dataclass(frozen=True)
class FormField:
    """A key as one form shows it."""

    declared: Field
    table: str = ""  # whose texts, `field.<table>_<key>`, come first

    @property
    def key(self) -> str:
        return self.declared.key

    @property
    def read(self) -> Reader[Any]:
        return self.declared.read

    @property
    def label_texts(self) -> tuple[str, ...]:
        """The keys of the texts that may name it, the best first."""
        return f"field.{self.table}_{self.key}", f"field.{self.key}", f"input.{self.key}"

    @property
    def columns(self) -> list["FormField"]:
        """The columns of its grid, if its value is a list of tables."""
        fields = self.read.columns.values() if isinstance(self.read, GridReader) else ()
        return [FormField(field, self.key) for field in fields]

    def label(self, tr: Translator) -> str:
        """The name of the field in a form."""
        words = _first_text(self.label_texts, tr) or self.key.replace("_", " ")
        return _with_capital(words) if _BEGINS_WITH_A_WORD.match(words) else words

    def hint(self, tr: Translator) -> str:
        """What the key means, if that needs saying, or else an example."""
        own = _first_text((f"hint.{self.table}_{self.key}", f"hint.{self.key}"), tr)
        if not own and isinstance(self.read, Measure):
            return tr("form.example", example=self.read.example.replace('"', ""))
        return own

    def unit(self, tr: Translator) -> str:
        """The unit in which a bare number is taken, or "" if the field is not a quantity."""
        return tr.unit(self.declared.dimension) if isinstance(self.read.item, Measure) else ""

    def choices(self, tr: Translator) -> dict[str, str] | None:
        """The words for each text that the field can have, if they can be listed."""
        if self.read is plain.flag:
            return {"true": tr("form.yes"), "false": tr("form.no")}
        return {str(choice): self._choice_name(choice, tr) for choice in self.read.choices} or None

    def text(self, value: object, tr: Translator) -> str:
        """The form's text for a value as it was read, or as the project has it."""
        match value:
            case bool():
                return str(value).lower()
            case (one, other) if one == other and isinstance(self.read, plain.EachWay):
                return self.text(one, tr)
            case tuple() | list():
                return "; ".join(self.text(each, tr) for each in value)
            case Message() | BarSize():
                return tr.show(value)
            case None:
                return tr(self.read.none_text)
            case float():
                return self.text(self.read.item.shown(value, tr), tr)
            case Quantity():
                return _rounded(str(spelt(self.key, value, tr)))
        return str(spelt(self.key, value, tr))

    def value(self, typed: str, tr: Translator) -> object:
        """The value to write, or None for an empty field. A bare number is in the user's units."""
        return _value(self.read, typed.strip(), tr) if typed.strip() else None

    def _choice_name(self, choice: str, tr: Translator) -> str:
        if isinstance(self.read, CodeOf):
            return self.read.title(choice)
        group = TEXT_GROUPS.get(type(choice), self.key) if isinstance(choice, Enum) else self.key
        words = _first_text((f"choice.{self.key}_{choice}", f"{group}.{choice}"), tr) or str(choice)
        return _with_capital(words) if len(words) > 1 else words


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
        """Whether there is one value to show."""
        return self.origin is not None and not self.varies

    def text(self, tr: Translator) -> str:
        """The text that the field shows, which is empty if its value is not known."""
        return self.field.text(self.value, tr) if self.known else ""

    def entered(self, typed: str, tr: Translator) -> object:
        """The value to write for a typed text. One left as it was shown keeps its exact size, which may be a limit."""
        if typed and typed == self.text(tr):
            exact = self.value.value if isinstance(self.value, Quantity) else self.value
            for other in (tr, *(Translator(tr.language, units) for units in SYSTEMS)):
                with suppress(JointsError):
                    value = self.field.value(self.text(other), other)
                    if self.field.read(value) == exact:
                        return value
        return self.field.value(typed, tr)


def _value(read: Reader[Any], typed: str, tr: Translator) -> object:
    """The first reading of the text that the reader accepts."""
    if isinstance(read, plain.ListOf):
        values = [_value(read.item, item, tr) for item in _items(typed, read.item)]
        read(values)
        return values
    failures = []
    for reading in read.readings(typed, tr.units):
        try:
            read(reading)
        except JointsError as failure:
            failures.append(failure)
        else:
            return reading
    raise failures[0]


def _items(typed: str, read: Reader[Any]) -> list[str]:
    """The items of a list. The last one's unit serves those that have none."""
    items = [item for item in re.split(_separator(read), typed) if item]
    if not items or not isinstance(read, Measure):
        return items
    unit = re.fullmatch(rf"{NUMBER}\s*([^\d\s.,].*)", tidy(items[-1]))
    return [f"{item} {unit[1]}" if unit and re.fullmatch(NUMBER, tidy(item)) else item for item in items]


def _separator(read: Reader[Any]) -> str:
    if read is plain.count:
        return r"[\s;,x×]+"
    if read is plain.text:
        return r"\s*;\s*"
    return r"\s*;\s*|,\s+"  # a comma with no space after it may be a decimal one


def _rounded(spelling: str) -> str:
    """A quantity with fewer figures than a file keeps, since these are enough to look at."""

    def shorter(found: re.Match[str]) -> str:
        return spelt_number(float(found[0]), max(0, SHOWN_FIGURES - len(found[1].lstrip("0"))))

    return re.sub(r"^(\d+)\.\d+(?= [a-zA-Z]\S*$)", shorter, spelling)


def _with_capital(words: str) -> str:
    return words[0].upper() + words[1:]


def _first_text(keys: tuple[str, ...], tr: Translator) -> str:
    return next((tr(key) for key in keys if key in catalogue(tr.language)), "")
