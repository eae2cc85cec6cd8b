"""The one way from a file to its results: read the members, detect the joints, build them, and check them."""

from pathlib import Path

from ..gc_pause import gc_paused
from ..model.progress import Progress
from ..model.results import Results
from ..project.file import Project
from ..readers.imported_model import ImportedModel
from .detecting import DetectedModel, detect_model
from .evaluating import evaluate
from .opening import open_input, read_model

__all__ = [
    "DetectedModel",
    "check_file",
    "check_model",
    "detect_model",
    "evaluate",
    "open_input",
    "read_model",
]


@gc_paused()
def check_file(path: Path, project_path: Path | None, code: str | None, progress: Progress | None = None) -> Results:
    """Check a model, or a project that has only typed joints."""
    return check_model(path.name, *open_input(path, project_path, code, progress), progress)


@gc_paused()
def check_model(
    name: str, imported_model: ImportedModel | None, project: Project, progress: Progress | None = None
) -> Results:
    """Check the joints of a model, if there is one, and those typed in the project."""
    return evaluate(name, detect_model(imported_model, project, progress), project, progress=progress)
