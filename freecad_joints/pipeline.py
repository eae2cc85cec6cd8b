"""The one way through: read members, find joints, complete them, check them."""

from collections.abc import Iterable
from pathlib import Path

from .checks import check_joint
from .detect import find_sites
from .errors import JointsError, error
from .files import reading
from .inputs.complete import Completer
from .inputs.fit import misfits
from .inputs.project import Project, load_project, parse_project
from .inputs.rules import RuleBook
from .inputs.typed import TypedJoint
from .model.message import Message, message
from .model.results import JointResult, Results
from .model.site import Site
from .readers.building import measure
from .readers.e2k import survey_e2k
from .readers.freecad import survey_file
from .readers.ifc import survey_ifc
from .readers.survey import Survey, with_roles

READERS = {".ifc": survey_ifc, ".ifczip": survey_ifc, ".fcstd": survey_file, ".e2k": survey_e2k, ".$et": survey_e2k}
MOST_PROBLEMS = 20


def check_file(path: Path, project_path: Path | None, code: str | None) -> Results:
    suffix = path.suffix.lower()
    if suffix == ".toml":
        if project_path and project_path.resolve() != path.resolve():
            raise error("error.two_projects", file=str(path), project=str(project_path))
        project = load_project(path, code)
        if not project.joints:
            raise error("error.no_typed_joints", file=str(path))
        return check_model(path.name, None, project)
    if suffix not in READERS:
        with reading(path):
            path.stat()
        raise error("error.file_type", file=str(path), types=[".ifc", ".ifczip", ".FCStd", ".e2k", ".toml"])
    # The project first: a slip in it should not cost the wait for a large model.
    project = load_project(project_path, code) if project_path else parse_project("", "", code)
    survey = READERS[suffix](path)
    if survey.project and not project_path:
        project = parse_project(survey.project, str(path), code)
    return check_model(path.name, survey, project)


def check_model(name: str, survey: Survey | None, project: Project) -> Results:
    """The joints of a model, if there is one, and those typed in the project."""
    roles = RuleBook(project.members)
    found = find_sites(measure(with_roles(survey or Survey(), lambda source: roles.values_for(source).get("role"))))
    taken = {site.id for site in found.sites}
    for typed in project.joints:
        if typed.site.id in taken:
            cause = message("project.same_name", name=typed.site.id)
            raise error("error.at", file=project.file, place=f"{typed.place}.name", cause=cause)
    completer = Completer(project)
    sites = [*((site, None) for site in found.sites), *((typed.site, typed) for typed in project.joints)]
    joints = _check_sites(sites, completer, project.file)
    warnings = [*found.warnings, *roles.unused(project.file), *completer.unused_rules()]
    if project.slabs:
        bare = [typed.site.id for typed in project.joints if not any(arm.slabs for arm in typed.site.arms)]
        warnings += [message("warning.typed_no_slab", joint=name) for name in bare]
    if not joints:
        warnings.append(message("warning.no_joints"))
    return Results(name, joints, found.skipped, tuple(warnings), project.title)


def _check_sites(
    sites: Iterable[tuple[Site, TypedJoint | None]], completer: Completer, file: str
) -> tuple[JointResult, ...]:
    results = []
    problems: dict[Message, Message] = {}  # one for each cause, however many joints share it
    for site, typed in sites:
        joint = completer.complete(site, typed)  # an unsupported site's members still match rules
        if site.unsupported:
            results.append(JointResult(site, None))
            continue
        for name, cause in misfits(joint):
            problems.setdefault(cause, message("error.in_joint", file=file, joint=site.id, key=name, cause=cause))
        if not problems:
            results.append(check_joint(joint))
    if problems:
        raise JointsError(*list(problems.values())[:MOST_PROBLEMS])
    return tuple(results)
