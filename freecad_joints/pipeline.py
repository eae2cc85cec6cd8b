"""The one way through: read members, find joints, complete them, check them."""

import atexit
import shutil
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

from .checks import check_joint
from .detect import find_sites
from .detect.sites import Found
from .errors import JointsError, error
from .files import reading, replacing
from .inputs.complete import Completer
from .inputs.fit import misfits
from .inputs.modelled import Modelled
from .inputs.project import Project, load_project, parse_project
from .inputs.rules import RuleBook
from .model.joint import Joint
from .model.members import Building
from .model.message import Message, message
from .model.progress import Progress, Stage, counted
from .model.results import JointResult, Results
from .readers.building import measure
from .readers.e2k import survey_e2k
from .readers.freecad import survey_file
from .readers.ifc import survey_ifc
from .readers.survey import Survey, with_roles

MOST_PROBLEMS = 20


@dataclass(frozen=True)
class Located:
    """A model's joints before they have bars. Of a project, only its `[[members]]` bear on this."""

    building: Building
    found: Found
    modelled: Modelled


def check_file(path: Path, project_path: Path | None, code: str | None, progress: Progress | None = None) -> Results:
    return check_model(path.name, *open_input(path, project_path, code, progress), progress)


def open_input(
    path: Path, project_path: Path | None, code: str | None = None, progress: Progress | None = None
) -> tuple[Survey | None, Project]:
    suffix = path.suffix.lower()
    if suffix == ".toml":
        if project_path and project_path.resolve() != path.resolve():
            raise error("error.two_projects", file=str(path), project=str(project_path))
        project = load_project(path, code)
        if not project.joints:
            raise error("error.no_typed_joints", file=str(path))
        return None, project
    # The project first: a slip in it should not cost the wait for a large model.
    project = load_project(project_path, code) if project_path else parse_project("", "", code)
    survey = survey_model(path, progress)
    if survey.project and not project_path:
        project = parse_project(survey.project, str(path), code, _folder_of(survey.tables) or path.parent)
    return survey, project


def _folder_of(tables: dict[str, bytes]) -> Path | None:
    """The tables that a document holds, as files that last until the program ends."""
    if not tables:
        return None
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name, data in tables.items():
        with replacing(folder / name) as scratch:
            scratch.write_bytes(data)
    return folder


def survey_model(path: Path, progress: Progress | None = None) -> Survey:
    suffix = path.suffix.lower()
    if suffix in (".ifc", ".ifczip"):
        return survey_ifc(path, progress=progress)
    if suffix == ".fcstd":
        return survey_file(path)
    if suffix in (".e2k", ".$et"):
        return survey_e2k(path)
    with reading(path):
        path.stat()
    raise error("error.file_type", file=str(path), types=[".ifc", ".ifczip", ".FCStd", ".e2k", ".toml"])


def check_model(name: str, survey: Survey | None, project: Project, progress: Progress | None = None) -> Results:
    """The joints of a model, if there is one, and those typed in the project."""
    return evaluate(name, locate(survey, project, progress), project, progress=progress)


def locate(survey: Survey | None, project: Project, progress: Progress | None = None) -> Located:
    roles = RuleBook(project.members)
    building = measure(with_roles(survey or Survey(), lambda source: roles.values_for(source).get("role")), progress)
    if progress:
        progress(Stage.FINDING, 0, 1)
    found = find_sites(building)
    modelled = Modelled(building, found.sites)
    warnings = (*found.warnings, *modelled.warnings(), *roles.unused(project.file))
    return Located(building, replace(found, warnings=warnings), modelled)


def evaluate(
    name: str, located: Located, project: Project, previous: Results | None = None, progress: Progress | None = None
) -> Results:
    """Complete and check the joints. One whose inputs are as in `previous` keeps its result, the same object."""
    found = located.found
    taken = {site.id for site in found.sites}
    for typed in project.joints:
        if typed.site.id in taken:
            cause = message("project.same_name", name=typed.site.id)
            raise error("error.at", file=project.file, place=f"{typed.place}.name", cause=cause)
    completer = Completer(project, located.modelled)
    sites = [*((site, None) for site in found.sites), *((typed.site, typed) for typed in project.joints)]
    # An unsupported site's members still match rules.
    joints = [completer.complete(site, typed) for site, typed in sites]
    _refuse_misfits(joints, project.file)
    earlier = {result.site.id: result for result in previous.joints} if previous else {}
    results = tuple(_checked(joint, earlier.get(joint.site.id)) for joint in counted(joints, Stage.CHECKING, progress))
    warnings = [*found.warnings, *completer.warnings()]
    if project.slabs:
        bare = [typed.site.id for typed in project.joints if not any(arm.slabs for arm in typed.site.arms)]
        warnings += [message("warning.typed_no_slab", joint=name) for name in bare]
    if not results:
        warnings.append(message("warning.no_joints"))
    return Results(name, results, found.skipped, tuple(warnings), project.title)


def _refuse_misfits(joints: list[Joint], file: str) -> None:
    problems: dict[Message, Message] = {}  # one for each cause, however many joints share it
    for joint in joints:
        for name, cause in () if joint.site.unsupported else misfits(joint):
            problems.setdefault(cause, message("error.in_joint", file=file, joint=joint.site.id, key=name, cause=cause))
    if problems:
        raise JointsError(*list(problems.values())[:MOST_PROBLEMS])


def _checked(joint: Joint, earlier: JointResult | None) -> JointResult:
    if joint.site.unsupported:
        return earlier if earlier and earlier.site == joint.site else JointResult(joint.site, None)
    return earlier if earlier and earlier.joint == joint else check_joint(joint)
