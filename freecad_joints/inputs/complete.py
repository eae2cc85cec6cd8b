"""From a site to a joint: what the model and the project give, and typical values for the rest."""

from collections.abc import Collection
from dataclasses import replace

from ..checks import CODES
from ..model.joint import Beam, Joint, Materials
from ..model.message import Message, message
from ..model.provenance import GEOMETRY, Input, Origin
from ..model.sections import Rectangle, Section
from ..model.site import Arm, Site, SlabSide
from . import materials, parts
from .fit import misfits
from .layers import Given
from .project import Project
from .remarks import Remarks
from .rules import same_size
from .sources import ModelValues, Sources
from .typed import TypedJoint
from .vocabulary import MATERIALS


class Completer:
    def __init__(self, project: Project, model: ModelValues | None = None) -> None:
        self._project = project
        self._has_model = model is not None
        self._remarks = Remarks()
        # A building repeats a few kinds of member, and each kind is made once.
        self._materials: dict[object, list[Materials]] = {}
        self._poured: dict[object, Materials] = {}
        self._beams: dict[object, Beam] = {}
        self.sources = Sources(project, model)

    def complete(self, site: Site, typed: TypedJoint | None = None) -> Joint:
        """The joint's own `site` differs from this one where the project resizes a member or accepts a doubt."""
        joint, members = self._build(site, typed, ())
        if self._has_model and not typed and not site.unsupported:
            drawn = {member.path for member in members if _is_drawn(member)}
            causes = {name.rpartition(".")[0]: cause for name, cause in misfits(joint)} if drawn else {}
            if unfit := drawn & causes.keys():
                joint, members = self._build(site, typed, unfit)
                for path in sorted(unfit - {name.rpartition(".")[0] for name, _ in misfits(joint)}):
                    self._remarks.add(message("remark.model_misfit", cause=causes[path]), site.id)
        self._remarks.look_at(site, joint)
        return joint

    def refusal(self, joint: str, name: str, cause: Message) -> Message:
        """A misfit of a completed joint, with where its value was written."""
        return message("error.in_joint", file=self.sources.place_of(joint, name), joint=joint, key=name, cause=cause)

    def warnings(self) -> list[Message]:
        """Once every joint is complete."""
        return [*self._project.warnings, *self.sources.unused(), *self._remarks.warnings()]

    def _build(self, site: Site, typed: TypedJoint | None, undrawn: Collection[str]) -> tuple[Joint, list[Given]]:
        sources, project = self.sources, self._project
        own = sources.joint(site, typed)
        columns = [sources.column(site, False, typed, drawn="column" not in undrawn)]
        if site.column_above:
            columns.append(sources.column(site, True, typed, drawn="column_above" not in undrawn))
        arms = [arm for arm in site.arms if arm.stub is None]
        beams = [sources.beam(site, arm, typed, drawn=f"beams.{arm.face}" not in undrawn) for arm in arms]
        unmodelled = sources.gives_a_slab(site) and not any(arm.slabs for arm in arms)
        sides = [_slab_sides(arm, member, unmodelled) for arm, member in zip(arms, beams, strict=True)]
        touching = dict.fromkeys(side.source for each in sides for side in each)
        slabs = {source: sources.slab(site, source, typed) for source in touching}

        sizes = _other_sizes(site, arms, columns + beams)
        site = _resized(site, {size.name: size.value for size in sizes}) if sizes else site
        if offsets := {
            arm.face: member.values["offset"]
            for arm, member in zip(arms, beams, strict=True)
            if member.values.get("offset", arm.offset) != arm.offset
        }:
            moved = (replace(arm, offset=offsets.get(arm.face, arm.offset)) for arm in site.arms)
            site = replace(site, arms=tuple(moved))
            sizes += tuple(
                member.named("size", Rectangle(arm.width, arm.depth), member.origins["offset"])
                for arm, member in zip([arm for arm in site.arms if arm.stub is None], beams, strict=True)
                if arm.face in offsets and all(size.name != f"{member.path}.size" for size in sizes)
            )
        accepted = None
        if site.doubts and own.values.get("accept_geometry"):
            accepted = Input(GEOMETRY, site.doubts, own.origins["accept_geometry"])
            site = replace(site, doubts=())

        alike = tuple([member.materials for member in columns + beams])
        made_of = self._materials.get(alike) or self._materials.setdefault(alike, materials.of_members(columns + beams))
        column = parts.column(columns[0], site.column, site.origin, made_of[0])
        above = parts.column(columns[1], site.column_above, site.origin, made_of[1]) if site.column_above else None
        arms = [arm for arm in site.arms if arm.stub is None]
        built = tuple(
            self._beam(member, arm, [(side, slabs[side.source]) for side in its_sides], site.origin, its_materials)
            for member, arm, its_sides, its_materials in zip(beams, arms, sides, made_of[len(columns) :], strict=True)
        )
        poured = (id(made_of), columns[0].given("joint_fc"), *slabs.values())
        if poured not in self._poured:
            self._poured[poured] = materials.of_joint(columns[0], made_of, list(slabs.values()))
        stated_class = own.values.get("class", project.joint_class)
        joint = Joint(
            site,
            project.code,
            CODES[project.code].class_for(stated_class),
            self._poured[poured],
            column,
            above,
            built,
            parts.vertical_hoops(columns[0], column, built),
            project.options,
            stated_class=stated_class,
            sizes=sizes,
            accepted=accepted,
        )
        return joint, columns + beams

    def _beam(
        self, member: Given, arm: Arm, slabs: list[tuple[SlabSide, Given]], origin: Origin, made_of: Materials
    ) -> Beam:
        flange = [(side.thickness, slab) for side, slab in slabs]
        alike = (member, id(made_of), origin, arm.width, arm.depth, *flange)
        if like := self._beams.get(alike):
            return parts.moved(like, member, arm, slabs, origin)
        return self._beams.setdefault(alike, parts.beam(member, arm, slabs, origin, made_of))


def _other_sizes(site: Site, arms: list[Arm], members: list[Given]) -> tuple[Input[Section], ...]:
    """Those that the project gives, where they are not the site's."""
    if not any("size" in member.values for member in members):
        return ()
    sections = [shape.section for shape in (site.column, site.column_above) if shape]
    sections += [Rectangle(arm.width, arm.depth) for arm in arms]
    return tuple(
        size
        for member, section in zip(members, sections, strict=True)
        if (size := member.given("size")) and not same_size(size.value, section)
    )


def _is_drawn(member: Given) -> bool:
    origins = member.origins
    return Origin.MODEL in origins.values() and any(origins[key] is Origin.MODEL for key in origins.keys() - MATERIALS)


def _slab_sides(arm: Arm, member: Given, unmodelled: bool) -> tuple[SlabSide, ...]:
    if not arm.slabs and (unmodelled or member.values.get("slab_steel") or "flange_width" in member.values):
        return (SlabSide(arm.source, None, None),) * 2  # the user says that there is a slab
    return arm.slabs


def _resized(site: Site, sizes: dict[str, Section]) -> Site:
    """Each member keeps its axis."""
    above = site.column_above
    arms = []
    for arm in site.arms:
        width, depth = size.sizes if (size := sizes.get(f"beams.{arm.face}.size")) else (arm.width, arm.depth)
        arms.append(replace(arm, width=width, depth=depth))
    return replace(
        site,
        column=replace(site.column, section=sizes.get("column.size", site.column.section)),
        column_above=above and replace(above, section=sizes.get("column_above.size", above.section)),
        arms=tuple(arms),
    )
