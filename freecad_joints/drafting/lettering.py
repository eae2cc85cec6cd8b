"""How wide text is in Arial or Helvetica, so that a layout is the same on every machine."""

import unicodedata
from functools import cache, lru_cache

CAPITAL = 0.716  # the height of the capitals, as a share of the font's size

# The characters of each width, in thousandths of the font's size.
_REGULAR = {
    191: "'′",
    222: "ijl",
    260: "|",
    278: " !,./:;I[\\]ft\xa0íì",
    333: "()-`r²·¡",
    334: "{}",
    355: '"',
    389: "*",
    400: "°",
    469: "^",
    500: "Jcksvxyz",
    549: "±≤≥",
    556: "#$0123456789?L_abdeghnopqu–",
    584: "+<=>~×−",
    611: "FTZø¿",
    667: "&ABEKPSVXY",
    722: "CDHNRUw",
    778: "GOQØ",
    833: "Mm",
    889: "%",
    944: "W",
    1015: "@",
}
_BOLD = {
    238: "'′",
    278: " ,./I\\ijl|\xa0",
    333: "!()-:;[]`ft²·¡",
    389: "*r{}",
    400: "°",
    474: '"',
    500: "z",
    549: "±≤≥",
    556: "#$0123456789J_aceksvxy–",
    584: "+<=>^~×−",
    611: "?FLTZbdghnopquø¿",
    667: "EPSVXY",
    722: "&ABCDHKNRU",
    778: "GOQwØ",
    833: "M",
    889: "%m",
    944: "W",
    975: "@",
}


@cache
def advance(character: str, bold: bool = False) -> float:
    """A character's width, as a share of the font's size. An accented letter is as wide as the plain one."""
    for sought in (character, unicodedata.normalize("NFD", character)[0]):
        for width, characters in (_BOLD if bold else _REGULAR).items():
            if sought in characters:
                return width / 1000
    return 0.68 if "\u0370" <= character < "\u0530" else 1.0  # Greek and Cyrillic; the rest


@lru_cache(maxsize=20_000)
def text_width(text: str, height: float, bold: bool = False) -> float:
    """The width of a text whose capitals are `height` high."""
    return sum(advance(character, bold) for character in text) * height / CAPITAL


def shortened(text: str, width: float, height: float, bold: bool = False) -> str:
    """A text that is cut to fit `width`, with an ellipsis, if it is too long."""
    if text_width(text, height, bold) <= width:
        return text
    return text[: _fitting(text, width - text_width("…", height, bold), height, bold)] + "…"


@lru_cache(maxsize=2000)
def wrapped(text: str, width: float, height: float, most: int = 99, bold: bool = False) -> tuple[str, ...]:
    """A text in at most `most` lines. It is broken at spaces, and inside a word only if that is longer than a line."""
    lines: list[str] = []
    rest = text.strip(" ")
    while rest and len(lines) < most - 1:
        end = _fitting(rest, width, height, bold)
        space = rest.rfind(" ", 0, end + 1)
        if end < len(rest) and space > 0:
            end = space
        lines.append(rest[:end])
        rest = rest[end:].lstrip(" ")
    return (*lines, shortened(rest, width, height, bold)) if rest else tuple(lines)


def _fitting(text: str, width: float, height: float, bold: bool) -> int:
    """How many of a text's first characters fit in `width`. At least one does."""
    room = width * CAPITAL / height + 1e-9
    for count, character in enumerate(text):
        room -= advance(character, bold)
        if room < 0:
            return max(1, count)
    return len(text)
