"""Changing a project's text. What the user wrote, comments included, stays as it is."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ...errors import JointsError
from ...text import Translator
from ..fields import Values
from ..schema import schema
from .spelling import spelt, table_text, toml_key
from .syntax import blocks, mended, parse_block, parse_toml


@dataclass(frozen=True)
class Setting:
    """The keys of a table such as `materials`, or those at the top of the file."""

    table: str = ""


@dataclass(frozen=True)
class Selection:
    """The members that a rule in `table` selects."""

    table: str
    where: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class OfJoint:
    """A joint, found or typed, or its `column`, `column_above`, `slab` or `beams.east`."""

    id: str
    part: str = ""


Change = tuple[Setting | Selection | OfJoint, Mapping[str, object]]


def changed(text: str, changes: Iterable[Change], *, edit: bool = False, units: str = "si") -> str:
    """Settings change in place. Rules and a joint's values go to the end, where they win.

    A value is as it would be typed, or as it would be read: `Bars`, or a float in mm, N and MPa.
    With `edit`, they are marked as edits and merged with the earlier edit of the same target,
    from which None removes a key.
    """
    tr, parts = Translator(units=units), _blocks(text)
    edits = _Edits(parts if edit else [])
    for target, given in changes:
        values = {key: None if value is None else spelt(key, value, tr, _kind(target)) for key, value in given.items()}
        if isinstance(target, Setting):
            _set(parts, target.table, values)
            continue
        name, head = ("joints", {"id": target.id}) if isinstance(target, OfJoint) else _rule_head(target, tr)
        for step in reversed(target.part.split(".") if isinstance(target, OfJoint) and target.part else ()):
            values = {step: values}
        edits.add(name, head | ({"origin": "edit"} if edit else {}), values)
    for draft in edits.drafts:
        if draft.block is not None and draft.table != _table(*parts[draft.block]):
            name, block = parts[draft.block]
            parts[draft.block] = name, draft.text(name) + _comments(block)
    return _appended(parts, [(each.name, each.table) for each in edits.drafts if each.block is None and each.text("")])


@dataclass
class _Draft:
    name: str
    table: Values
    block: int | None = None  # where it is in the text, if it is not new

    def text(self, name: str) -> str:
        return table_text(f"[[{name}]]", self.table) + "\n" if self.table.keys() - {"id", "where", "origin"} else ""


class _Edits:
    def __init__(self, parts: list[tuple[str, str]]) -> None:
        self.drafts: list[_Draft] = []
        self._of_target: dict[str, list[_Draft]] = {}
        self._last: dict[str, _Draft] = {}
        for number, (name, block) in enumerate(parts):
            if name and "origin" in block and (table := _table(name, block)).get("origin") == "edit":
                self._take(_Draft(name.lower(), table, number))

    def add(self, name: str, head: Values, values: Values) -> None:
        """An earlier rule's other keys stay where they are, behind the rules that were written to beat them."""
        earlier = self._of_target.get(_identity(name, head), [])
        for draft in earlier:
            draft.table = _merged(draft.table, values if name == "joints" else dict.fromkeys(values))
        if not earlier or (name != "joints" and earlier[-1] is not self._last[name]):
            self._take(_Draft(name, head))
        draft = self._of_target[_identity(name, head)][-1]
        draft.table = _merged(draft.table, values)

    def _take(self, draft: _Draft) -> None:
        self.drafts.append(draft)
        self._of_target.setdefault(_identity(draft.name, draft.table), []).append(draft)
        self._last[draft.name] = draft


def with_tables(text: str, tables: Iterable[tuple[str, Values]]) -> str:
    """`[[name]]` tables, as they would be typed, added at the end."""
    return _appended(_blocks(text), tables)


def without_tables(text: str, name: str, /, **having: object) -> str:
    """`without_tables(text, "joints", name="B-2")` takes a typed joint away."""

    def goes(its_name: str, block: str) -> bool:
        table = _table(its_name, block) if its_name.lower() == name else None
        return table is not None and all(table.get(key) == value for key, value in having.items())

    return "".join(_comments(block) if goes(each, block) else block for each, block in _blocks(text))


def tables_of(text: str, name: str) -> list[Values]:
    """The `[[name]]` tables as they are typed. They are shared: never change them."""
    return [_table(each, block) for each, block in _blocks(text) if each.lower() == name]


def _kind(target: Setting | Selection | OfJoint) -> str:
    return target.part.partition(".")[0] if isinstance(target, OfJoint) else target.table


def _rule_head(target: Selection, tr: Translator) -> tuple[str, Values]:
    where = {key: spelt(key, value, tr) for key, value in target.where.items()}
    return target.table, {"where": where} if where else {}


def _identity(name: str, table: Values) -> str:
    return json.dumps([name, table.get("id"), table.get("where", {})], sort_keys=True, default=str)


def _merged(table: Values, values: Values) -> Values:
    merged = dict(table)
    for key, value in values.items():
        if isinstance(value, dict) and key != "where":
            value = _merged(merged[key] if isinstance(merged.get(key), dict) else {}, value) or None
        if value is None:
            merged.pop(key, None)
        else:
            merged[key] = value
    return merged


def _blocks(text: str) -> list[tuple[str, str]]:
    """Each can be read by itself, and more `[[tables]]` can follow them."""
    parts = blocks(text if text.endswith("\n") or not text else f"{text}\n")
    if any(parse_block(block) is None for _, block in parts):
        text, slips = mended(text, "")
        if slips:
            raise JointsError(*slips)
        parts = blocks(f"{text}\n")
    top = parse_block(parts[0][1])
    if top is None or any(parse_block(block) is None for _, block in parts) or _has_tables(top):
        return _laid_out_anew(text)
    return [
        (name, re.sub(r"^\s*\[(\w+)\]", r"[[\1]]", block) if name.lower() in schema().arrays else block)
        for name, block in parts
    ]


def _has_tables(top: Values) -> bool:
    return any(isinstance(value, dict) or key.lower() in schema().arrays for key, value in top.items())


def _laid_out_anew(text: str) -> list[tuple[str, str]]:
    """TOML lets nothing be added to a table that is written inline."""
    document = parse_toml(text, "")[0]
    top, parts = {}, []
    for name, value in document.items():
        tables = value if isinstance(value, list) else [value]
        if not all(isinstance(table, dict) for table in tables) or not (tables or name.lower() in schema().arrays):
            top[name] = value
            continue
        header = (
            f"[[{toml_key(name)}]]"
            if isinstance(value, list) or name.lower() in schema().arrays
            else f"[{toml_key(name)}]"
        )
        parts += [(name, table_text(header, table) + "\n") for table in tables]
    return [("", _comments(text) + table_text("", top) + "\n"), *parts]


def _table(name: str, block: str) -> Values:
    table = (parse_block(block) or {}).get(name, {})
    return {key.lower(): value for key, value in (table[0] if isinstance(table, list) else table).items()}


def _comments(block: str) -> str:
    return "".join(line for line in block.splitlines(keepends=True) if line.lstrip().startswith("#"))


def _appended(parts: list[tuple[str, str]], tables: Iterable[tuple[str, Values]]) -> str:
    spelling = {name.lower(): name for name, _ in parts}
    texts = ["".join(block for _, block in parts).rstrip("\n") + "\n"]
    texts += [table_text(f"[[{spelling.get(name, name)}]]", table) for name, table in tables]
    return "\n".join(texts).lstrip("\n")


def _set(parts: list[tuple[str, str]], table: str, values: Values) -> None:
    number = next((number for number, (name, _) in enumerate(parts) if name.lower() == table), len(parts))
    if number == len(parts):
        if all(value is None for value in values.values()):
            return
        parts.append((table, f"\n[{table}]\n"))
    name, block = parts[number]
    wanted: Any = (
        _table(name, block) if name else {key.lower(): item for key, item in (parse_block(block) or {}).items()}
    )
    wanted = {key: value for key, value in (wanted | values).items() if value is not None}
    lines = block.splitlines(keepends=True)
    for key, value in values.items():
        line = "" if value is None else table_text("", {key: value})
        starts = [at for at, each in enumerate(lines) if re.match(rf"""(?i)\s*["']?{re.escape(key)}["']?\s*=""", each)]
        if starts:
            lines[starts[0]] = line and line.rstrip("\n") + _remark(lines[starts[0]]) + "\n"
        else:
            filled = [at for at, each in enumerate(lines) if each.strip() and not each.lstrip().startswith("#")]
            lines.insert(filled[-1] + 1 if filled else len(lines), line)
    new = "".join(lines)
    if parse_block(new) is None or (name and _table(name, new) != wanted):  # a value of several lines, or a subtable
        new = table_text(f"[{name}]" if name else "", wanted) + _comments(block) + "\n"
    parts[number] = name, new


def _remark(line: str) -> str:
    """The comment that ends a line. A # inside a value, as in "12#6", begins none."""
    starts = (found.start() for found in re.finditer(r"[ \t]*#", line))
    return next((line[start:].rstrip("\n") for start in starts if parse_block(line[:start]) is not None), "")
