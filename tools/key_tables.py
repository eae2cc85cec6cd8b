"""Writes the manual's tables of project keys from their fields: `python -m tools.key_tables`.

A page asks for a table with a comment that names the fields, and gives its heading row:

    <!-- keys: project.keys.COLUMN -->
    | Column key | Meaning |
    |---|---|

The comment may name several tables of fields, or single ones as `project.keys.SLAB:thickness`.
A third heading gets each key's `if_absent`. Neighbours that say the same share a row.
"""

import re
from importlib import import_module
from itertools import groupby
from pathlib import Path

from freecad_joints.project.values.plain import EachWay

DOCS = Path(__file__).parents[1] / "docs"
TABLE = re.compile(r"<!-- keys: (?P<names>.+?) -->\n(?P<heading>\|.*\|)\n(?:\|.*\n)*")


def fields_named(names):
    for name in names.split():
        path, _, key = name.partition(":")
        module, _, attribute = path.rpartition(".")
        fields = getattr(import_module(f"freecad_joints.{module}"), attribute)
        yield from [fields[key]] if key else fields.values()


def key_cell(field):
    """A star marks a key that takes one value, or one for each direction."""
    return f"`{field.key}` *" if isinstance(field.read, EachWay) else f"`{field.key}`"


def other_cells(field):
    if not field.meaning:
        raise ValueError(f"the key {field.key!r} has no meaning")
    choices = ", ".join(f"`{choice}`" for choice in field.read.item.choices)
    return field.meaning.replace("{choices}", choices), field.if_absent


def table(found):
    width = found["heading"].count("|") - 1
    lines = [f"<!-- keys: {found['names']} -->", found["heading"], "|---" * width + "|"]
    for cells, alike in groupby(fields_named(found["names"]), other_cells):
        row = (", ".join(map(key_cell, alike)), *cells)[:width]
        lines.append("|" + "".join(f" {cell} |" if cell else " |" for cell in row))
    return "\n".join(lines) + "\n"


def current(text):
    """A page with its tables of keys written anew."""
    return TABLE.sub(table, text)


if __name__ == "__main__":
    for page in DOCS.glob("*.md"):
        page.write_text(current(page.read_text(encoding="utf-8")), encoding="utf-8", newline="\n")
