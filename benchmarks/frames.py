"""Our pushover against OpenSeesPy's, and method B against the pushover: python -m benchmarks.frames"""

from freecad_joints.mechanics.bilinear import bilinear
from tools.models import sway
from tools.references import opensees


def main():
    ops, reason = opensees.load()
    print(reason or f"OpenSeesPy {ops.version()}")
    for name, (members, rules) in sway.FRAMES.items():
        assessment = sway.assessed(members, rules)
        pushed, estimate = sway.middle_frame(assessment), assessment.directions[0].flexural
        specified = sway.middle_frame(sway.assessed(members, rules | {"ductility": {"expected_strengths": False}}))
        fit = pushed.fit
        print(f"\n{name}: peak {fit.peak_shear / 1e3:.0f} kN, {pushed.curve.end}")
        print(f"  pushover   Δy {fit.yield_sway:.1f}  Δu {fit.ultimate_sway:.0f}  μ {fit.ductility:.2f}", end="")
        print(f"  ({specified.fit.ductility:.2f} at specified strengths)")
        print(f"  method B   Δy {estimate.elastic:.1f}  Δu {estimate.elastic + estimate.plastic:.0f}", end="")
        print(f"  μ {estimate.ductility:.2f}, {estimate.ductility / fit.ductility:.2f} of it, {estimate.mechanism}")
        if ops:
            sways, shears, _ = opensees.push(ops, pushed.frame, pushed.sense, 1.2 * fit.ultimate_sway)
            other = bilinear(sways, shears)
            print(
                f"  ours against OpenSees: peak shear {fit.peak_shear / other.peak_shear - 1:+.2%},",
                f"Δy {fit.yield_sway / other.yield_sway - 1:+.2%},",
                f"first loss of strength {pushed.curve.dropped[0].sway / sways[-1] - 1:+.2%}",
            )


if __name__ == "__main__":
    main()
