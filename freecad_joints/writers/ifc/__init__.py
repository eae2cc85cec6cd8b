"""The model as IFC, with the results as property sets and the cages as bars."""

import os
from collections import Counter
from pathlib import Path

from ...errors import error
from ...files import earlier_output, reading, write_text
from ...geometry.index import Index
from ...model.provenance import Origin
from ...model.results import JointResult, Results
from ...text import Translator
from ..targets import check_target
from .bars import BarWriter
from .cages import exported_bars, omission
from .host import Host, copy_of, empty
from .properties import add_joint_sets, add_member_sets, members_of
from .source import OWN_JOINT, is_ifc
from .step import Raw, label


def check_ifc(path: Path, model: Path | None) -> None:
    """Raise an error unless `path` can be written, and is either new or an earlier export."""
    check_target(path, (".ifc",))
    if model and os.path.exists(path) and os.path.exists(model) and os.path.samefile(path, model):
        raise error("error.would_overwrite", file=str(path))
    # A FreeCAD document holds only a copy of the model, so the architect's file is not always known.
    if os.path.isfile(path):
        with earlier_output(path), reading(path):
            if OWN_JOINT.encode() not in path.read_bytes():
                raise error("ifc_export.not_ours", file=str(path))


def save_ifc(results: Results, path: Path, tr: Translator, model: Path | None = None) -> list[str]:
    """Write the file, and return the lines that say what it holds. `model`, the file that was checked, is only read."""
    check_ifc(path, model)
    joints = [result for result in results.joints if result.geometry.origin is Origin.MODEL]
    if not joints:
        raise error("ifc_export.no_model", file=str(path))
    copied = model is not None and is_ifc(model)
    host = copy_of(model) if model and copied else empty(results.name)
    modelled = Index((box, True) for box in host.bars)
    writer = BarWriter(host.step, host.context, host.units)
    without_cage: Counter[str] = Counter()  # by reason
    for result in joints:
        if omitted := omission(result, modelled):
            bars, cage_note = [], tr.show(omitted)
        else:
            bars = writer.add(result.geometry, exported_bars(result), tr)
            cage_note = tr("ifc_export.caged" if bars else "ifc_export.no_bars")
        if not bars:
            without_cage[cage_note] += 1
        _add_joint(host, result, bars, cage_note, tr)
    add_member_sets(host.step, results, host.elements, tr)
    write_text(path, host.whole())
    caged = len(joints) - without_cage.total()
    without_cage[tr("ifc_export.typed")] = len(results.joints) - len(joints)
    return [
        tr("ifc_export.written" if copied else "ifc_export.written_alone", file=str(path), count=caged),
        *("  " + tr("ifc_export.without", count=count, why=why) for why, count in without_cage.most_common() if count),
    ]


def _add_joint(host: Host, result: JointResult, bars: list[Raw], cage_note: str, tr: Translator) -> None:
    """Write a joint as a group of its members and its bars, with its property sets."""
    step, id, members = host.step, result.geometry.id, members_of(result)
    grouped = [*(host.elements[member] for member in members if member in host.elements), *bars]
    if not grouped and step.is_ifc2x3:  # that schema allows no empty group
        return
    group = step.rooted("Group", id, Name=label(id), Description=tr.show(result.status), ObjectType=OWN_JOINT)
    if grouped:
        step.rooted("RelAssignsToGroup", id, RelatedObjects=grouped, RelatingGroup=group)
    storey = next((host.containers[member] for member in members if member in host.containers), host.building)
    if bars and storey:
        step.rooted("RelContainedInSpatialStructure", id, RelatedElements=bars, RelatingStructure=storey)
    add_joint_sets(step, result, group, bars, cage_note, tr)
