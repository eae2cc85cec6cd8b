"""From sites to results: each is completed, loaded and checked."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace

from ..checks import check_joint
from ..checks.precast import check_precast
from ..checks.slab_codes import check_slab
from ..collector import collector_paused
from ..detailing.fit import with_bar_fit
from ..errors import JointsError, error
from ..inputs.complete import Completer
from ..inputs.fit import misfits
from ..inputs.loading import Loading
from ..inputs.precast.complete import Precaster
from ..inputs.precast.fit import seat_misfits
from ..inputs.project import Project
from ..inputs.slab.complete import SlabCompleter
from ..inputs.typed import TypedJoint
from ..model.joint import Joint
from ..model.message import Message, message
from ..model.names import folded
from ..model.precast import PrecastJoint
from ..model.progress import Progress, Stage, counted
from ..model.results import JointResult, Results
from ..model.site import Site
from ..model.slab import SlabJoint
from .locating import Located

MOST_PROBLEMS = 20

Completed = Joint | PrecastJoint | SlabJoint
OnMisfit = Callable[[str, Message], None]
_Sites = list[tuple[Site, TypedJoint | None]]  # as found or typed


@dataclass(frozen=True)
class _Evaluated(Results):
    """Results that keep their joints as they were before their loads, for the next edit."""

    unloaded: Mapping[str, Joint] = field(default_factory=dict, repr=False, compare=False)
    source: tuple[Located, Project] | None = field(default=None, repr=False, compare=False)


def source_of(results: Results) -> tuple[Located, Project] | None:
    """What they were worked out from."""
    return results.source if isinstance(results, _Evaluated) else None


@collector_paused()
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

    `only` names the joints whose members an edit reaches, for a quick answer: the others are not
    completed again, though their estimated loads follow, and the warnings stay as in `previous`.
    With `misfit`, bars that do not fit their member are told to it and leave their joint out of
    scope, instead of being an error.
    """
    earlier = {result.site.id: result for result in previous.joints} if previous else {}
    kept = {}
    if only is not None and isinstance(previous, _Evaluated):
        # One that was not checked may have a misfit, which only completing it can trace to its rule.
        reached = {*only, *(id for id, result in earlier.items() if result.site.unsupported)}
        kept = {id: joint for id, joint in previous.unloaded.items() if id not in reached}
    sites, completer = _sites(located, project), Completer(project, located.modelled)
    # An unsupported site's members still match rules.
    unloaded = {site.id: kept.get(site.id) or completer.complete(site, typed) for site, typed in sites}
    joints, warnings = _settled(list(unloaded.values()), sites, located, project, completer)
    joints = _fitting(joints, kept, completer, misfit)
    results = tuple(checked(joint, earlier.get(joint.site.id)) for joint in counted(joints, Stage.CHECKING, progress))
    return _Evaluated(
        name,
        results,
        located.found.skipped,
        previous.warnings if previous and kept else (*located.found.warnings, *warnings),
        project.title,
        ductility=_ductility(results, located, project) if project.ductility else None,
        unloaded=unloaded,
        source=(located, project),
    )


def _ductility(results: tuple[JointResult, ...], located: Located, project: Project) -> Callable[[], object]:
    from ..ductility import Deferred  # few projects ask for it

    return Deferred(results, located.building, project)


def checked(joint: Completed, earlier: JointResult | None = None) -> JointResult:
    """Every check of a completed joint of any kind."""
    if joint.site.unsupported:
        return earlier if earlier and earlier.site == joint.site else JointResult(joint.site, None)
    if earlier and earlier.subjects[:1] == (joint,):
        return earlier
    if isinstance(joint, SlabJoint):
        return check_slab(joint)
    return with_bar_fit(check_precast(joint) if isinstance(joint, PrecastJoint) else check_joint(joint))


def _sites(located: Located, project: Project) -> _Sites:
    taken = {folded(site.id) for site in located.found.sites} if project.joints else set()
    for typed in project.joints:
        if folded(typed.site.id) in taken:
            cause = message("project.same_name", name=typed.site.id)
            raise error("error.at", file=project.file, place=f"{typed.place}.name", cause=cause)
    return [*((site, None) for site in located.found.sites), *((typed.site, typed) for typed in project.joints)]


def _settled(
    joints: list[Joint], sites: _Sites, located: Located, project: Project, completer: Completer
) -> tuple[list[Completed], list[Message]]:
    """Each with its loads, as the kind of joint that it is."""
    loading = Loading(located.building, project)
    precaster = Precaster(project, completer.sources, loading.beam_reaction)
    slabs = SlabCompleter(project, project.slab_column, completer.sources, loading, located.building.stated)
    settled: list[Completed] = []
    for joint, (found, typed) in zip(loading.apply(joints), sites, strict=True):
        seated = precaster.settle(joint, found, typed)
        settled.append(slabs.settle(seated, typed) if isinstance(seated, Joint) else seated)
    warnings = [*completer.warnings(), *precaster.warnings(), *slabs.warnings(), *loading.warnings]
    if project.slabs:
        typed_sites = [typed.site for typed in project.joints]
        bare = [site.id for site in typed_sites if site.arms and not any(arm.slabs for arm in site.arms)]
        warnings += [message("warning.typed_no_slab", joint=name) for name in bare]
    return settled, warnings if joints else [*warnings, message("warning.no_joints")]


def _fitting(
    joints: list[Completed], known_to_fit: Collection[str], completer: Completer, misfit: OnMisfit | None
) -> list[Completed]:
    problems: dict[Message, Message] = {}  # one for each cause, however many joints share it
    fitting = []
    for joint in joints:
        for name, cause in () if joint.site.id in known_to_fit else misfits_of(joint):
            problem = completer.refusal(joint.site.id, name, cause)
            problems.setdefault(cause, problem)
            if misfit:
                misfit(joint.site.id, problem)
                joint = replace(joint, site=replace(joint.site, unsupported=(*joint.site.unsupported, problem)))
        fitting.append(joint)
    if problems and not misfit:
        raise JointsError(*list(problems.values())[:MOST_PROBLEMS])
    return fitting


def misfits_of(joint: Completed) -> Iterable[tuple[str, Message]]:
    if joint.site.unsupported:
        return ()
    if isinstance(joint, SlabJoint):
        return (*misfits(joint.framed), *joint.misfits)
    return seat_misfits(joint) if isinstance(joint, PrecastJoint) else misfits(joint)
