"""A project's text as TOML, forgiving what word processors do to it and explaining the usual slips."""

import re
import tomllib
from functools import lru_cache

from ...errors import JointsError
from ...model.message import Message, message
from ..keys import Values

MOST_SLIPS = 20
MOST_MENDED = 500  # each costs another reading

_HEADER = re.compile(r"""^[ \t]*\[\[?[ \t]*["']?([A-Za-z_]\w*)["']?[ \t]*(\.[^\]\n]*)?\]\]?[ \t]*(?:#.*)?$""", re.M)
_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ") | dict.fromkeys("\u200b\ufeff\x1a", ""))
_QUOTES = str.maketrans(dict.fromkeys("“”„«»", '"') | dict.fromkeys("‘’", "'"))
_CAUSES = {
    r""""[^"']*(?:\d/\d+|[Øøφ]\s*\d|\d)"(?:\s*(?:"|@|c/|\+|x|/))""": "project.inch_sign",
    r'"[^"]*\\': "project.backslash",
}


def blocks(text: str) -> list[tuple[str, str]]:
    """The text cut before each table, with the table's name. What precedes the first has none."""
    starts = [("", 0)]
    for header in _HEADER.finditer(text):
        if not (header[2] and header[1] == starts[-1][0]):
            starts.append((header[1], header.start()))
    ends = [start for _, start in starts[1:]] + [len(text)]
    return [(name, text[start:end]) for (name, start), end in zip(starts, ends, strict=True)]


@lru_cache(maxsize=20_000)
def parse_block(block: str) -> Values | None:
    """Remembered, since an edit changes one table of thousands. The result is shared: never change it."""
    try:
        return tomllib.loads(block)
    except (ValueError, RecursionError):
        return None


def parse_toml(text: str, file: str) -> tuple[Values, list[Message]]:
    """The document, less the lines that cannot be read, and what is wrong with those."""
    if (document := _by_blocks(text)) is not None:
        return document, []
    text, slips = mended(text, file)
    return tomllib.loads(text), slips


def mended(text: str, file: str) -> tuple[str, list[Message]]:
    lines = text.translate(_SPACES).replace("\r\n", "\n").split("\n")
    slips: list[Message] = []
    for attempt in range(MOST_MENDED + 1):
        try:
            tomllib.loads("\n".join(lines))
            return "\n".join(lines), slips
        except (ValueError, RecursionError) as failure:
            cause = str(failure)
        found = re.search(r"at line (\d+)", cause)
        number = int(found[1]) if found else len("\n".join(lines).rstrip().split("\n"))
        line = lines[number - 1]
        if _straight(line) != line and attempt < MOST_MENDED:
            # Its like are mended with it, so that a long file is not read once for each.
            lines = [_straight(each) if each is line or _only_crooked(each) else each for each in lines]
            continue
        slips.append(_slip(file, number, line, cause.partition(" (at ")[0]))
        # Without any other kind of line, those after it would be misread.
        if not re.match(r"\s*[\w. ]+[=:]", line) or line.count("[") != line.count("]") or len(slips) >= MOST_SLIPS:
            break
        lines[number - 1] = ""
    raise JointsError(*slips)


def _by_blocks(text: str) -> Values | None:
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


def _straight(line: str) -> str:
    line = re.sub(r"(?<=\d)”(?=\s*(?:”|@|c/|\+|/))", "″", line).translate(_QUOTES)
    return re.sub(r"(?i)(?<==)\s*(?:true|false)\b", lambda found: found[0].lower(), line)


def _only_crooked(line: str) -> bool:
    return parse_block(line) is None and parse_block(_straight(line)) is not None


def _slip(file: str, number: int, line: str, cause: str) -> Message:
    place = {"file": file, "line": number, "text": line.strip()[:80]}
    if re.search("overwrite|twice|Duplicate|redefine|mutate", cause):
        return message("project.repeated", **place)
    key = next((key for pattern, key in _CAUSES.items() if re.search(pattern, line[:300])), "project.syntax")
    return message(key, **place)
