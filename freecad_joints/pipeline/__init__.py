"""The one way through: read members, find joints, complete them, check them."""

from pathlib import Path

from ..collector import collector_paused
from ..inputs.project import Project
from ..model.progress import Progress
from ..model.results import Results
from ..readers.survey import Survey
from .evaluating import checked, evaluate
from .locating import Located, locate
from .opening import open_input, survey_model

__all__ = ["Located", "check_file", "check_model", "checked", "evaluate", "locate", "open_input", "survey_model"]


@collector_paused()
def check_file(path: Path, project_path: Path | None, code: str | None, progress: Progress | None = None) -> Results:
    return check_model(path.name, *open_input(path, project_path, code, progress), progress)


@collector_paused()
def check_model(name: str, survey: Survey | None, project: Project, progress: Progress | None = None) -> Results:
    """The joints of a model, if there is one, and those typed in the project."""
    return evaluate(name, locate(survey, project, progress), project, progress=progress)
