"""The model as IFC, with the results as property sets and the cages as bars."""

import os
from collections import Counter
from pathlib import Path

from ...errors import error
from ...files import reading, write_text
from ...geometry.index import Index
from ...model.provenance import Origin
from ...model.results import Results
from ...text import Translator
from ..targets import check_target
from .bars import BarWriter
from .cages import bundles, omission
from .host import copy_of, empty
from .properties import add_joint_sets, add_member_sets, members_of
from .source import OWN_JOINT, is_ifc
from .step import Raw, label


def check_ifc(path: Path, model: Path | None) -> None:
    check_target(path, (".ifc",))
    if model and os.path.exists(path) and os.path.exists(model) and os.path.samefile(path, model):
        raise error("error.would_overwrite", file=str(path))
    # A FreeCAD document holds only a copy of the model, so the architect's file is not always known.
    if os.path.isfile(path):
        with reading(path):
            if OWN_JOINT.encode() not in path.read_bytes():
                raise error("ifc_export.not_ours", file=str(path))


def save_ifc(results: Results, path: Path, tr: Translator, model: Path | None = None) -> list[str]:
    """Gives the lines that tell what it holds. `model` is the file that was checked, and is only read."""
    check_ifc(path, model)
    joints = [result for result in results.joints if result.geometry.origin is Origin.MODEL]
    if not joints:
        raise error("ifc_export.no_model", file=str(path))
    copied = model is not None and is_ifc(model)
    host = copy_of(model) if model and copied else empty(results.name)
    step, modelled = host.step, Index((box, True) for box in host.bars)
    writer = BarWriter(step, host.context, host.units)
    omitted, caged = Counter[str](), 0
    for result in joints:
        geometry, why = result.geometry, omission(result, modelled)
        bars = [] if why else writer.add(geometry, bundles(result, tr), tr)
        cage = tr.show(why) if why else tr("ifc_export.caged" if bars else "ifc_export.no_bars")
        omitted[cage] += not bars
        caged += bool(bars)
        members = members_of(result)
        grouped: list[Raw] = [*(host.elements[id] for id in members if id in host.elements), *bars]
        if not grouped and step.old:  # which allows no empty group
            continue
        group = step.rooted("Group", geometry.id, label(geometry.id), tr.show(result.status), OWN_JOINT)
        if grouped:
            step.rooted("RelAssignsToGroup", geometry.id, None, None, grouped, None, group)
        storey = next((host.containers[id] for id in members if id in host.containers), host.building)
        if bars and storey:
            step.rooted("RelContainedInSpatialStructure", geometry.id, None, None, bars, storey)
        add_joint_sets(step, result, group, bars, cage, tr)
    add_member_sets(step, results, host.elements, tr)
    write_text(path, host.whole())
    omitted[tr("ifc_export.typed")] = len(results.joints) - len(joints)
    return [
        tr("ifc_export.written" if copied else "ifc_export.written_alone", file=str(path), count=caged),
        *("  " + tr("ifc_export.without", count=count, why=why) for why, count in omitted.most_common() if count),
    ]
