"""From a survey to the sites of its joints."""

from dataclasses import dataclass, replace

from ..detect import find_joints
from ..detect.joints import DetectedJoints
from ..gc_pause import gc_paused
from ..inputs.modelled import Modelled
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
    roles = RuleBook(project.members)
    building = measure(
        with_roles(imported_model or ImportedModel(), lambda source: roles.values_for(source).get("role")), progress
    )
    if progress:
        progress(Stage.FINDING, 0, 1)
    found = find_joints(building)
    modelled = Modelled(building, found.geometries)
    warnings = (*found.warnings, *modelled.warnings(), *roles.unused(project.file))
    return DetectedModel(
        building, replace(found, geometries=modelled.doubting(found.geometries), warnings=warnings), modelled
    )
