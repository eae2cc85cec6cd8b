"""From a survey to the sites of its joints."""

from dataclasses import dataclass, replace

from ..collector import collector_paused
from ..detect import find_sites
from ..detect.sites import Found
from ..inputs.modelled import Modelled
from ..inputs.project import Project
from ..inputs.rules import RuleBook
from ..model.members import Building
from ..model.progress import Progress, Stage
from ..readers.building import measure
from ..readers.survey import Survey, with_roles


@dataclass(frozen=True)
class Located:
    """A model's joints before they have bars. Of a project, only its `[[members]]` bear on this."""

    building: Building
    found: Found
    modelled: Modelled


@collector_paused()
def locate(survey: Survey | None, project: Project, progress: Progress | None = None) -> Located:
    roles = RuleBook(project.members)
    building = measure(with_roles(survey or Survey(), lambda source: roles.values_for(source).get("role")), progress)
    if progress:
        progress(Stage.FINDING, 0, 1)
    found = find_sites(building)
    modelled = Modelled(building, found.sites)
    warnings = (*found.warnings, *modelled.warnings(), *roles.unused(project.file))
    return Located(building, replace(found, sites=modelled.doubting(found.sites), warnings=warnings), modelled)
