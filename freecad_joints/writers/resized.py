"""The members that the project gives another size than the model does."""

from typing import Any

from ..model.provenance import Input, Origin
from ..model.results import JointResult
from ..model.site import Face
from ..text import Wording


def resized(result: JointResult) -> list[Input[Any]]:
    if result.site.origin is not Origin.MODEL:
        return []
    frames = (getattr(subject, "framed", subject) for subject in result.subjects)
    return list(dict.fromkeys(size for frame in frames for size in getattr(frame, "sizes", ())))


def new_sizes(result: JointResult, say: Wording) -> str:
    def member(path: list[str]) -> str:
        return say("member.beam", face=Face(path[1])) if path[0] == "beams" else say(f"member.{path[0]}")

    return "; ".join(f"{member(size.name.split('.'))}: {say.show(size.value)}" for size in resized(result))
