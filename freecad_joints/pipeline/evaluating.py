"""From sites to results: each is completed, loaded and checked."""

import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace

from ..checks import check_joint
from ..checks.precast import check_precast
from ..errors import JointsError, error
from ..inputs.complete import Completer
from ..inputs.fit import misfits
from ..inputs.loading import Loading
from ..inputs.precast.complete import Precaster
from ..inputs.precast.fit import seat_misfits
from ..inputs.project import Project
from ..inputs.typed import TypedJoint
from ..model.joint import Joint
from ..model.message import Message, message
from ..model.precast import PrecastJoint
from ..model.progress import Progress, Stage, counted
from ..model.results import JointResult, Results
from ..model.site import Site
from .locating import Located

MOST_PROBLEMS = 20
SAME_LINE = 1000.0

Completed = Joint | PrecastJoint
OnMisfit = Callable[[str, Message], None]


def evaluate(
    name: str,
    located: Located,
    project: Project,
    previous: Results | None = None,
    progress: Progress | None = None,
    *,
    only: Collection[str] | None = None,
    misfit: OnMisfit | None = None,
) -> Results:
    """A joint whose inputs are as in `previous` keeps its result, the same object.

    `only` names the joints that an edit reaches, for a quick answer: the other column lines, and the
    warnings, stay as in `previous`. With `misfit`, bars that do not fit their member are told to it
    and leave their joint out of scope, instead of being an error.
    """
    earlier = {result.site.id: result for result in previous.joints} if previous else {}
    sites = _sites(located, project)
    kept = _unreached(previous, only) if previous and only is not None else {}
    joints, warnings = _complete([each for each in sites if each[0].id not in kept], located, project)
    joints = _fitting(joints, project.file, misfit)
    results = kept | {
        joint.site.id: checked(joint, earlier.get(joint.site.id)) for joint in counted(joints, Stage.CHECKING, progress)
    }
    if not sites:
        warnings.append(message("warning.no_joints"))
    return Results(
        name,
        tuple(results[site.id] for site, _ in sites),
        located.found.skipped,
        previous.warnings if previous and kept else (*located.found.warnings, *warnings),
        project.title,
    )


def checked(joint: Completed, earlier: JointResult | None = None) -> JointResult:
    """Every check of a completed joint of any kind."""
    if joint.site.unsupported:
        return earlier if earlier and earlier.site == joint.site else JointResult(joint.site, None)
    if earlier and earlier.subjects[:1] == (joint,):
        return earlier
    return check_precast(joint) if isinstance(joint, PrecastJoint) else check_joint(joint)


def _unreached(previous: Results, only: Collection[str]) -> dict[str, JointResult]:
    """A column's estimated load depends on the beams above it, and a doubt of the force tables on every column."""
    if any(warning.key == "forces.doubted" for warning in previous.warnings):
        return {}
    lines = {result.site.centre[:2] for result in previous.joints if result.site.id in only}
    return {
        result.site.id: result
        for result in previous.joints
        if all(math.dist(result.site.centre[:2], line) > SAME_LINE for line in lines)
    }


def _sites(located: Located, project: Project) -> list[tuple[Site, TypedJoint | None]]:
    taken = {site.id for site in located.found.sites}
    for typed in project.joints:
        if typed.site.id in taken:
            cause = message("project.same_name", name=typed.site.id)
            raise error("error.at", file=project.file, place=f"{typed.place}.name", cause=cause)
    return [*((site, None) for site in located.found.sites), *((typed.site, typed) for typed in project.joints)]


def _complete(
    sites: list[tuple[Site, TypedJoint | None]], located: Located, project: Project
) -> tuple[list[Completed], list[Message]]:
    completer, loading = Completer(project, located.modelled), Loading(located.building, project)
    precaster = Precaster(project, completer.sources, loading.beam_reaction)
    # An unsupported site's members still match rules.
    joints = loading.apply([completer.complete(site, typed) for site, typed in sites])
    settled = [precaster.settle(joint, typed) for joint, (_, typed) in zip(joints, sites, strict=True)]
    warnings = [*completer.warnings(), *precaster.warnings(), *loading.warnings]
    if project.slabs:
        bare = [site.id for site, typed in sites if typed and not any(arm.slabs for arm in site.arms)]
        warnings += [message("warning.typed_no_slab", joint=name) for name in bare]
    return settled, warnings


def _fitting(joints: list[Completed], file: str, misfit: OnMisfit | None) -> list[Completed]:
    problems: dict[Message, Message] = {}  # one for each cause, however many joints share it
    fitting = []
    for joint in joints:
        for name, cause in _misfits(joint):
            problem = message("error.in_joint", file=file, joint=joint.site.id, key=name, cause=cause)
            problems.setdefault(cause, problem)
            if misfit:
                misfit(joint.site.id, problem)
                joint = replace(joint, site=replace(joint.site, unsupported=(*joint.site.unsupported, problem)))
        fitting.append(joint)
    if problems and not misfit:
        raise JointsError(*list(problems.values())[:MOST_PROBLEMS])
    return fitting


def _misfits(joint: Completed) -> Iterable[tuple[str, Message]]:
    if joint.site.unsupported:
        return ()
    return seat_misfits(joint) if isinstance(joint, PrecastJoint) else misfits(joint)
