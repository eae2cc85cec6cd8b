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
    step: StepWriter, result: JointResult, group: Raw, bars: list[Raw], cage_note: str, tr: Translator
) -> None:
    """Give a joint's group its property sets. Its bars get the main one too, since few viewers show groups.

    `cage_note` says whether the cage was exported, or why not.
    """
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
        "Cage": cage_note,
    }
    _attach(step, "Joint", id, _texts(step, values), [group, *bars])
    ratios = []
    counted = (check for check in result.checks if check.status is not CheckStatus.INFO)
    for name, checks in gathered(counted, lambda check: check.id).items():
        worst = min(checks, key=severity)
        ratio = None if worst.ratio is None else typed("Real", round(worst.ratio, 3))
        ratios.append(
            step.shared("PropertySingleValue", Name=name, Description=check_verdict(worst, tr), NominalValue=ratio)
        )
    _attach(step, "Checks", id, ratios, [group])


def add_member_sets(step: StepWriter, results: Results, elements: Mapping[str, Raw], tr: Translator) -> None:
    """Give each member of the file that is in a joint, or was skipped, its property set."""
    joints: dict[str, list[JointResult]] = {}
    for result in results.joints:
        for member in members_of(result):
            joints.setdefault(member, []).append(result)
    properties = {member: _member_values(own, tr) for member, own in joints.items()}
    for item in results.skipped:
        properties.setdefault(item.source.id, {"JointStatus": "not_checked", "Reason": tr.show(item.reason)})
    for member, values in properties.items():
        if member in elements:
            _attach(step, "Member", member, _texts(step, values), [elements[member]])


def _member_values(joints: list[JointResult], tr: Translator) -> dict[str, str]:
    """The properties of a member that is in these joints. It has the status of the worst."""
    worst = min(joints, key=lambda each: (each.status.rank, severity(each.failing[0]) if each.failing else (0, 0.0)))
    sizes = [(each.geometry.id, new_sizes(each, tr)) for each in joints]
    return {
        "JointStatus": worst.status.value,
        "Verdict": tr.show(worst.status),
        "WorstJoint": worst.geometry.id,
        "Reason": reason(worst, tr),
        "FailingChecks": "; ".join(dict.fromkeys(topic(check, tr) for each in joints for check in each.failing)),
        "SizesNotInModel": "; ".join(f"{id}: {text}" for id, text in sizes if text),
        "Joints": "; ".join(each.geometry.id for each in joints),
    }


def members_of(result: JointResult) -> list[str]:
    """The ids of a joint's members. A slab that only lies on the beams is not one of them."""
    geometry, members = result.geometry, result.geometry.members
    slabs = members.slabs if geometry.slab_geometry or geometry.own_shape else ()
    return list(dict.fromkeys([*members.columns, *members.beams, *slabs]))


def _texts(step: StepWriter, values: Mapping[str, str]) -> list[Raw]:
    return [
        step.shared("PropertySingleValue", Name=name, NominalValue=typed("Text", text))
        for name, text in values.items()
        if text
    ]


def _attach(step: StepWriter, name: str, owner_id: str, properties: list[Raw], owners: Sequence[Raw]) -> None:
    if properties:
        key = f"{name}/{owner_id}"
        property_set = step.rooted("PropertySet", key, Name=OWN_SETS + name, HasProperties=properties)
        step.rooted("RelDefinesByProperties", key, RelatedObjects=list(owners), RelatingPropertyDefinition=property_set)
