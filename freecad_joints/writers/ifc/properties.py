"""The results as property sets. Names and `Status` are for filters, and alike in every language."""

from collections.abc import Mapping, Sequence

from ...model.results import CheckStatus, JointResult, Results
from ...presentation.digest import gathered, severity, topic
from ...presentation.resized import new_sizes
from ...presentation.results import assumed_names, check_verdict, reason
from ...text import Translator
from .source import OWN_SETS
from .step import Raw, StepWriter, typed


def add_joint_sets(
    step: StepWriter, result: JointResult, group: Raw, bars: list[Raw], cage: str, tr: Translator
) -> None:
    """The bars have the joint's set too, since few viewers show groups. `cage` says what became of them."""
    id = result.geometry.id
    values = {
        "Joint": id,
        "Kind": str(result.geometry.kind),
        "Status": result.status.value,
        "Verdict": tr.show(result.status),
        "Reason": reason(result, tr),
        "Code": tr.show(list(dict.fromkeys(part.code.title for part in result.parts))),
        "Assumed": assumed_names(result.assumed, tr),
        "SizesNotInModel": new_sizes(result, tr),
        "Cage": cage,
    }
    _attach(step, "Joint", id, _texts(step, values), [group, *bars])
    ratios = []
    counted = (check for check in result.checks if check.status is not CheckStatus.INFO)
    for name, checks in gathered(counted, lambda check: check.id).items():
        worst = min(checks, key=severity)
        ratio = None if worst.ratio is None else typed("Real", round(worst.ratio, 3))
        ratios.append(step.shared("PropertySingleValue", name, check_verdict(worst, tr), ratio, None))
    _attach(step, "Checks", id, ratios, [group])


def add_member_sets(step: StepWriter, results: Results, elements: Mapping[str, Raw], tr: Translator) -> None:
    """A member has the status of its worst joint."""
    joints: dict[str, list[JointResult]] = {}
    for result in results.joints:
        for member in members_of(result):
            joints.setdefault(member, []).append(result)
    told: dict[str, dict[str, str]] = {}
    for member, own in joints.items():
        worst = min(own, key=lambda each: (each.status.rank, severity(each.failing[0]) if each.failing else (0, 0.0)))
        told[member] = {
            "JointStatus": worst.status.value,
            "Verdict": tr.show(worst.status),
            "WorstJoint": worst.geometry.id,
            "Reason": reason(worst, tr),
            "FailingChecks": "; ".join(dict.fromkeys(topic(check, tr) for each in own for check in each.failing)),
            "SizesNotInModel": "; ".join(f"{each.geometry.id}: {new}" for each in own if (new := new_sizes(each, tr))),
            "Joints": "; ".join(each.geometry.id for each in own),
        }
    for item in results.skipped:
        told.setdefault(item.source.id, {"JointStatus": "not_checked", "Reason": tr.show(item.reason)})
    for member, values in told.items():
        if member in elements:
            _attach(step, "Member", member, _texts(step, values), [elements[member]])


def members_of(result: JointResult) -> list[str]:
    """A slab is one only where it is what the column carries."""
    members = result.geometry.members
    return list(
        dict.fromkeys([*members.columns, *members.beams, *(members.slabs if result.geometry.slab_geometry else ())])
    )


def _texts(step: StepWriter, values: Mapping[str, str]) -> list[Raw]:
    given = ((name, text) for name, text in values.items() if text)
    return [step.shared("PropertySingleValue", name, None, typed("Text", text), None) for name, text in given]


def _attach(step: StepWriter, name: str, key: str, properties: list[Raw], owners: Sequence[Raw]) -> None:
    if properties:
        each = step.rooted("PropertySet", f"{name}/{key}", OWN_SETS + name, None, properties)
        step.rooted("RelDefinesByProperties", f"{name}/{key}", None, None, list(owners), each)
