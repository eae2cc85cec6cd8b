"""What several chapters show alike."""

from collections.abc import Container, Iterable
from typing import Any

from ....drafting import Picture
from ....kinds import JointKind, all_kinds, code_title, default_kind
from ....model.results import Check, CheckStatus, JointResult, Status
from ....presentation.results import COLOURS, check_verdict
from ....text import Translator
from ....text.catalogues import catalogue
from ...graphics.picture import as_png
from ..word import Cell, Image, Tinted

_DPI = 200


def headings(tr: Translator, *keys: str) -> list[str]:
    """The headings of a table's columns, by their keys in the group `heading`."""
    return [tr(f"heading.{key}") for key in keys]


def status_cell(status: Status, tr: Translator) -> Tinted:
    """A cell with a joint's status, in its colour."""
    return Tinted(tr.show(status), COLOURS[status])


def verdict_cell(check: Check, tr: Translator) -> Cell:
    """A cell with a check's outcome. Advice has no colour, since it must not look like a pass."""
    text = check_verdict(check, tr)
    return text if check.status is CheckStatus.INFO else Tinted(text, COLOURS[check.verdict])


def image(picture: Picture, caption: str = "") -> Image:
    """A picture as a figure of the report, under its own caption unless another is given."""
    return Image(as_png(picture, _DPI), *picture.size, caption or picture.caption)


def code_and_class(code: str, joint_class: str, tr: Translator) -> str:
    """A code's title, followed by the name of a class."""
    return f"{code_title(code)}, {tr(f'class.{joint_class}')}"


def kinds_of(joints: Iterable[JointResult]) -> list[JointKind[Any]]:
    """The kinds of these joints and of their parts, or else the default one."""
    found = {id for each in joints for id in (each.geometry.kind, *(part.kind for part in each.parts))}
    return [kind for kind in all_kinds() if kind.id in found] or [default_kind()]


def texts_for(group: str, kind: JointKind[Any], tr: Translator, but: Container[str] = ()) -> list[str]:
    """The texts that a kind of joint has in a group such as `convention`, less those with the keys `but`."""
    name = kind.presenter.text_group(group, kind.id)
    return [tr(key) for key in catalogue(tr.language) if key.startswith(f"{name}.") and key not in but]
