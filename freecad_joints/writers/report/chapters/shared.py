"""What several chapters show alike."""

from collections.abc import Iterable

from ....checks.titles import code_title
from ....detailing.paper import Picture
from ....model.results import Check, CheckStatus, JointResult, Status
from ....model.site import JointKind
from ....text import Wording
from ....text.results import COLOURS, check_verdict
from ....text.wording import catalogue
from ...picture import as_png
from ..word import Cell, Image, Tinted

_DPI = 200


def headings(say: Wording, *keys: str) -> list[str]:
    return [say(f"heading.{key}") for key in keys]


def status_cell(status: Status, say: Wording) -> Tinted:
    return Tinted(say.show(status), COLOURS[status])


def verdict_cell(check: Check, say: Wording) -> Cell:
    """A result that is only advice must not look like a pass."""
    text = check_verdict(check, say)
    return text if check.status is CheckStatus.INFO else Tinted(text, COLOURS[check.verdict])


def image(picture: Picture, caption: str = "") -> Image:
    return Image(as_png(picture, _DPI), *picture.size, caption or picture.caption)


def code_and_class(code: str, joint_class: str, say: Wording) -> str:
    return f"{code_title(code)}, {say(f'class.{joint_class}')}"


def kinds_of(joints: Iterable[JointResult]) -> list[JointKind]:
    """A precast joint that is also checked as monolithic counts as both."""
    found = {kind for each in joints for kind in (each.site.kind, each.joint and JointKind.BEAM_COLUMN)}
    return [kind for kind in JointKind if kind in found]


def texts_for(group: str, kind: JointKind, say: Wording) -> list[str]:
    """Every text of a group such as `convention`, or `convention_precast` for that kind."""
    name = group if kind is JointKind.BEAM_COLUMN else f"{group}_{kind.name.lower()}"
    return [say(key) for key in catalogue(say.language) if key.startswith(f"{name}.")]
