"""Measures an imported model's members, and finds its joints."""

from dataclasses import dataclass, replace

from ..detect import DetectedJoints, find_joints
from ..gc_pause import gc_paused
from ..inputs.modelled import Modelled
from ..kinds import all_kinds
from ..model.members import Building
from ..model.progress import Progress, Stage
from ..project.file import Project
from ..project.rules import RuleBook
from ..readers.building import measure
from ..readers.imported_model import ImportedModel, with_roles


@dataclass(frozen=True)
class DetectedModel:
    """A model's joints before they have bars. Of a project, only its `[[members]]` bear on this."""

    building: Building
    found: DetectedJoints
    modelled: Modelled


@gc_paused()
def detect_model(
    imported_model: ImportedModel | None, project: Project, progress: Progress | None = None
) -> DetectedModel:
    """Find the joints of every registered kind in a model, once the project has corrected its members' roles."""
    roles = RuleBook(project.members)
    corrected = with_roles(imported_model or ImportedModel(), lambda source: roles.values_for(source).get("role"))
    building = measure(corrected, progress)
    if progress:
        progress(Stage.FINDING, 0, 1)
    kinds = sorted(all_kinds(), key=lambda kind: kind.build_order)
    found = find_joints(building, [kind.detector for kind in kinds])
    modelled = Modelled(building, found.geometries)
    warnings = (*found.warnings, *modelled.warnings(), *roles.unused(project.file))
    return DetectedModel(
        building,
        replace(found, geometries=modelled.with_geometry_warnings(found.geometries), warnings=warnings),
        modelled,
    )
