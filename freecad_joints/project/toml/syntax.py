"""A project's text as TOML, forgiving what word processors do to it and explaining the usual mistakes."""

import re
import tomllib
from functools import lru_cache
from typing import NamedTuple

from ...errors import JointsError
from ...model.message import Message, message
from ..fields import Values

MOST_SYNTAX_ERRORS = 20
MOST_MENDED = 500  # each costs another reading

_HEADER = re.compile(r"""^[ \t]*\[\[?[ \t]*["']?([A-Za-z_]\w*)["']?[ \t]*(\.[^\]\n]*)?\]\]?[ \t]*(?:#.*)?$""", re.M)
_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ") | dict.fromkeys("\u200b\ufeff\x1a", ""))
_QUOTES = str.maketrans(dict.fromkeys("“”„«»", '"') | dict.fromkeys("‘’", "'"))
_CAUSES = {
    r""""[^"']*(?:\d/\d+|[Øøφ]\s*\d|\d)"(?:\s*(?:"|@|c/|\+|x|/))""": "project.inch_sign",
    r'"[^"]*\\': "project.backslash",
}


class TomlBlock(NamedTuple):
    """The text of one table, with its subtables and the comments that follow it."""

    name: str  # of the table; what precedes the first table has none
    text: str


def blocks(text: str) -> list[TomlBlock]:
    """A project's text, cut before each table."""
    found, name, start = [], "", 0
    for header in _HEADER.finditer(text):
        is_subtable = header[2] and header[1] == name
        if not is_subtable:
            found.append(TomlBlock(name, text[start : header.start()]))
            name, start = header[1], header.start()
    return [*found, TomlBlock(name, text[start:])]


@lru_cache(maxsize=20_000)
def parse_block(block: str) -> Values | None:
    """The values of some TOML, or None if it is not valid. The result is shared: never change it.

    It is remembered, since an edit changes one table of thousands.
    """
    try:
        return tomllib.loads(block)
    except (ValueError, RecursionError):
        return None


def parse_toml(text: str, file: str) -> tuple[Values, list[Message]]:
    """The document, less the lines that cannot be read, and what is wrong with those."""
    document = _by_blocks(text)
    if document is not None:
        return document, []
    text, errors = mended(text, file)
    return tomllib.loads(text), errors


def mended(text: str, file: str) -> tuple[str, list[Message]]:
    """The text as valid TOML, with its quotes straightened and its unreadable lines blanked, and their errors.

    The errors are raised if the reading cannot go on past one of them.
    """
    lines = text.translate(_SPACES).replace("\r\n", "\n").split("\n")
    errors: list[Message] = []
    for attempt in range(MOST_MENDED + 1):
        try:
            tomllib.loads("\n".join(lines))
            return "\n".join(lines), errors
        except (ValueError, RecursionError) as failure:
            cause = str(failure)
        found = re.search(r"at line (\d+)", cause)
        number = int(found[1]) if found else len("\n".join(lines).rstrip().split("\n"))
        line = lines[number - 1]
        if _straightened(line) != line and attempt < MOST_MENDED:
            # All lines of this sort are mended at once, so that a long file is not read once for each.
            lines = [_straightened(each) if each is line or _needs_only_straightening(each) else each for each in lines]
            continue
        errors.append(_syntax_error(file, number, line, cause.partition(" (at ")[0]))
        # Only a whole `key = value` can be left out. Without any other line, those after it would be misread.
        is_whole_key = re.match(r"\s*[\w. ]+[=:]", line) and line.count("[") == line.count("]")
        if not is_whole_key or len(errors) >= MOST_SYNTAX_ERRORS:
            break
        lines[number - 1] = ""
    raise JointsError(*errors)


def _by_blocks(text: str) -> Values | None:
    """The document, read table by table. It is None if a table is not valid or is repeated."""
    document: Values = {}
    arrays = set()
    for name, block in blocks(text):
        parsed = parse_block(block)
        if parsed is None:
            return None
        for key, value in parsed.items():
            is_array = key == name and isinstance(value, list)
            if key in document and not (is_array and key in arrays):
                return None
            if is_array:
                arrays.add(key)
                document.setdefault(key, []).extend(value)
            else:
                document[key] = value
    return document


def _straightened(line: str) -> str:
    """A line with plain quotes for curly ones, and with `true` and `false` in small letters."""
    line = re.sub(r"(?<=\d)”(?=\s*(?:”|@|c/|\+|/))", "″", line).translate(_QUOTES)
    return re.sub(r"(?i)(?<==)\s*(?:true|false)\b", lambda found: found[0].lower(), line)


def _needs_only_straightening(line: str) -> bool:
    return parse_block(line) is None and parse_block(_straightened(line)) is not None


def _syntax_error(file: str, number: int, line: str, cause: str) -> Message:
    place = {"file": file, "line": number, "text": line.strip()[:80]}
    if re.search("overwrite|twice|Duplicate|redefine|mutate", cause):
        return message("project.repeated", **place)
    key = next((key for pattern, key in _CAUSES.items() if re.search(pattern, line[:300])), "project.syntax")
    return message(key, **place)
