"""The solids that may be corbels or have them, whatever the model calls them."""

from collections.abc import Iterator

from ...model.bodies import Body, is_block
from ...model.members import Role
from ..block import Block
from ..materials import Material, material_of
from ..survey import Survey

BOX_TRIANGLES = 12


def bodies(survey: Survey) -> Iterator[Body]:
    """Every small solid, and the columns and beams that are more than a box."""
    for solids, has_role in ((survey.solids, True), (survey.blocks, False)):
        for solid in solids:
            box, source = solid.box, solid.source
            block = is_block(box)
            is_box = isinstance(solid.shape, Block) or len(solid.shape) <= BOX_TRIANGLES
            if block or not (is_box or solid.role is Role.SLAB):
                other = material_of(solid.materials, (source.type, source.name)) is Material.OTHER
                role, concrete = solid.role if has_role else None, solid.chosen or not other
                yield Body(source, role, solid.triangles, box, block, concrete, solid.grade[0].fc)
