"""Which flat slabs ACI 318-19 allows, and which of them these rules cover."""

from collections.abc import Iterator

from freecad_joints.aci.grades import noted_beyond_grades
from freecad_joints.model.results import Check

from ...analysis.punching_geometry import PunchingGeometry
from ...model import SlabSystem
from ..aci_common.slab import scope_calculation
from ..provisions import Citations, met_if

STRONGEST_GRADE = 690


def scope(slab: PunchingGeometry, cited: Citations) -> Iterator[Check]:
    """A flat slab may not resist a strong earthquake (ACI 318-19, 18.2.1).

    The rules cover two-way action (22.6.4), and materials of the allowed grades (19.2.1.1, 20.2.2.4).
    """
    joint, calc = slab.joint, scope_calculation(slab)
    if joint.system.value is SlabSystem.SEISMIC:
        yield met_if(False, calc, cited["system"])
    elif not slab.two_way:
        yield calc.not_checked(*cited["one_way"], out_of_scope=True)
    elif noted_beyond_grades(calc, calc.use(joint.fc), calc.use(joint.fy), STRONGEST_GRADE):
        yield calc.not_checked(*cited["grades"], out_of_scope=True)
    else:
        calc.note("scope.slab_covered")
        yield calc.satisfied(*cited["system"])
