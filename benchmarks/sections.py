"""Nominal moment and moment-curvature, against the fibre integrator of structuralcodes.

pip install -e '.[benchmarks]'; python -m benchmarks.sections

Both get the same section, stress-strain laws and curvatures. Our caches are emptied before every
call, so our times include setting the section up; theirs keeps its mesh from call to call.
"""

import math
import sys
import time
from dataclasses import replace
from statistics import median

import numpy as np
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, UserDefined
from structuralcodes.sections import BeamSection

from freecad_joints import aci
from freecad_joints.mechanics import curvature, strength
from tests.support.hinges import CASES, hinge_section

LOADS = (0.0, 750e3, 1500e3, 2250e3)
FASTER = 5
# Theirs does not deduct the concrete that bars displace, and has about a hundred triangles to our 200 strips.
AGREEMENT = 0.03


def timed(work, repeats):
    """The result of some work, and the median of its CPU times with our caches empty."""
    times = []
    for _ in range(repeats):
        for cached in (strength._as_symmetric, curvature._table, curvature._fibres, curvature.moment_curvature):
            cached.cache_clear()
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return result, median(times)


def theirs(areas, bars, steel):
    """The same section in structuralcodes, where compression is negative."""
    geometry = None
    for polygon, law in areas:
        surface = SurfaceGeometry(polygon, GenericMaterial(2400, law), concrete=True)
        geometry = surface if geometry is None else geometry + surface
    for x, y, diameter in bars:
        geometry = add_reinforcement(geometry, (x, y), diameter, GenericMaterial(7850, steel))
    return BeamSection(geometry, integrator="fiber").section_calculator


def concrete_law(strains, stresses, **options):
    return UserDefined(np.append(-np.array(strains)[::-1], 1), np.append(-np.array(stresses)[::-1], 0), **options)


def nominal_moments(section):
    ours = aci.CONCRETE_2019.nominal_section(section.outline, section.bars, fc=section.concrete.fc, fy=section.steel.fy)
    crushing, stress = ours.block.crushing_strain, ours.block.stress
    edge = crushing * (1 - ours.block.depth_share)
    block = concrete_law([0, edge - 1e-5, edge + 1e-5, crushing], [0, 0, stress, stress], eps_u=(-crushing, 100))
    other = theirs([(Polygon(section.outline), block)], section.bars, ElasticPlastic(ours.es, ours.fy, eps_su=0.5))
    for load in LOADS:
        found, our_time = timed(lambda load=load: strength.flexural_strength(replace(ours), load), 51)
        expected, their_time = timed(lambda load=load: other.calculate_bending_strength(n=-load), 7)
        yield f"nominal moment at {load / 1e3:.0f} kN", our_time, their_time, abs(found.moment / -expected.m_y - 1)


def curves(section):
    core, concrete = section.concrete.hoops.core.outline(), section.concrete
    cover = Polygon(section.outline, [core]), concrete_law(*concrete.cover(), flag=1)
    inside = Polygon(core), concrete_law(*concrete.core(), flag=1)
    other = theirs([cover, inside], section.bars, UserDefined(*section.steel.law(), flag=1))
    for load in LOADS:
        curve, our_time = timed(lambda load=load: curvature.moment_curvature(section, load), 15)
        points, moments, _ = np.array(curve.states[1:]).T
        expected, their_time = timed(lambda n=-load, chi=-points: other.calculate_moment_curvature(n=n, chi=chi), 3)
        apart = abs(moments + expected.m_y).max() / moments.max() if len(expected.m_y) == len(points) else math.inf
        yield f"moment-curvature at {load / 1e3:.0f} kN, {len(points)} points", our_time, their_time, apart


def main():
    section = hinge_section(CASES["mphi-rect500-confined"]["inputs"])
    rows = [*nominal_moments(section), *curves(section)]
    print(f"{'CPU time, ms':42}{'ours':>8}{'theirs':>9}{'times':>7}{'apart':>8}")
    for name, ours, other, apart in rows:
        print(f"{name:42}{ours * 1e3:8.3f}{other * 1e3:9.1f}{other / ours:7.0f}{apart:8.1%}")
    return int(not all(other >= FASTER * ours and apart <= AGREEMENT for _, ours, other, apart in rows))


if __name__ == "__main__":
    sys.exit(main())
