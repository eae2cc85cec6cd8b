"""A plane frame pushed by OpenSeesPy, whose licence keeps it out of the product.

It shares only the frame's data with our own pushover: springs and stiff links stand for hinges
and joints, the mode is its own, and it goes by small steps.
"""

import itertools

STIFF = 1000


def load():
    """The module, or the reason why there is none."""
    try:
        import openseespy.opensees as ops
    except (ImportError, RuntimeError) as failure:
        return None, f"OpenSeesPy cannot be loaded here: {failure}"
    return ops, ""


def push(ops, frame, sense, reach, steps=400):
    """Roof sways, base shears, and the sway at which each hinge first yields.

    It ends where a hinge first loses strength, since Newton's method cannot follow so sudden a drop.
    """
    springs = _build(ops, frame)
    masters = {}
    for number, node in enumerate(frame.nodes, 1):
        if node.floor is not None and masters.setdefault(node.floor, number) != number:
            ops.equalDOF(masters[node.floor], number, 1)
    weights = dict.fromkeys(masters, 0.0)
    for node in (node for node in frame.nodes if node.floor is not None):
        weights[node.floor] += node.weight
    for member in (member for member in frame.members if member.load):
        weights[frame.nodes[member.start].floor] += member.load * frame.length(member)
    for floor, number in masters.items():
        ops.mass(number, weights[floor] / 9810, 0.0, 0.0)

    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-5, 40)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.1)
    ops.analysis("Static")
    assert ops.analyze(10) == 0
    ops.loadConst("-time", 0.0)

    roof = masters[max(masters)]
    if len(masters) > 2:
        ops.eigen(1)
    elif len(masters) == 2:
        ops.eigen("-fullGenLapack", 1)
    shape = {floor: ops.nodeEigenvector(number, 1, 1) if len(masters) > 1 else 1 for floor, number in masters.items()}
    total = sum(weights[floor] * shape[floor] for floor in masters)
    ops.pattern("Plain", 2, 1)
    for floor, number in masters.items():
        ops.load(number, sense * 1000 * weights[floor] * shape[floor] / total, 0.0, 0.0)

    start, sways, shears, yielded = ops.nodeDisp(roof, 1), [0.0], [0.0], {}
    ops.integrator("DisplacementControl", roof, 1, sense * reach / steps)
    while sways[-1] < reach and _step(ops) and 1000 * ops.getTime() > 0.98 * shears[-1]:
        sways.append(sense * (ops.nodeDisp(roof, 1) - start))
        shears.append(1000 * ops.getTime())
        for hinge, (inner, outer, least, most) in enumerate(springs):
            if not least < ops.nodeDisp(inner, 3) - ops.nodeDisp(outer, 3) < most:
                yielded.setdefault(hinge, (sways[-2] + sways[-1]) / 2)  # somewhere in this step
    ops.wipe()
    return sways, shears, yielded


def _step(ops):
    for algorithm in ("Newton", "KrylovNewton", "NewtonLineSearch"):
        ops.algorithm(algorithm)
        if ops.analyze(1) == 0:
            return True
    return False


def _build(ops, frame):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("PDelta", 1)
    ops.geomTransf("Linear", 2)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for number, node in enumerate(frame.nodes, 1):
        ops.node(number, float(node.x), float(node.z))
        if node.floor is None:
            ops.fix(number, 1, 1, 1)
        else:
            ops.load(number, 0.0, -node.weight, 0.0)
    tags, springs = itertools.count(len(frame.nodes) + 1), []
    for member in frame.members:
        transform, ends = 1 if frame.is_column(member) else 2, []
        pairs = (member.start, member.end), (member.end, member.start)
        for (near, far), rigid, hinge in zip(pairs, member.rigid, member.hinges, strict=True):
            share = rigid / (frame.length(member) + sum(member.rigid))
            place = [a + share * (b - a) for a, b in zip(frame.nodes[near][:2], frame.nodes[far][:2], strict=True)]
            face, inner = near + 1, next(tags)
            ops.node(inner, *place)
            if rigid:
                ops.node(face := next(tags), *place)
                link = member.ea * STIFF, 1.0, member.ei * STIFF
                ops.element("elasticBeamColumn", next(tags), near + 1, face, *link, transform)
            ops.equalDOF(face, inner, 1, 2)
            springs.append((face, inner, *_spring(ops, tags, face, inner, hinge, 6 * member.ei / frame.length(member))))
            ends.append(inner)
        ops.element("elasticBeamColumn", tag := next(tags), *ends, member.ea, 1.0, member.ei, transform)
        if member.load:
            ops.eleLoad("-ele", tag, "-type", "-beamUniform", -member.load)
    return springs


def _spring(ops, tags, face, inner, hinge, stiffness):
    """One part is lost at the first limit of rotation and the rest at the second. Gives the rotations at yield."""
    rigid, parts = STIFF / 5 * stiffness, [next(tags)]
    most, least = hinge.strength[0] / rigid, -hinge.strength[1] / rigid
    ops.uniaxialMaterial("Elastic", parts[0], 1e-4 * stiffness)
    for share, (ahead, back) in ((1 - hinge.left, hinge.drops_at), (hinge.left, hinge.fails_at)):
        if share:
            ops.uniaxialMaterial("ElasticPP", plastic := next(tags), share * rigid, most, least)
            parts.append(next(tags))
            ops.uniaxialMaterial("MinMax", parts[-1], plastic, "-min", least - back, "-max", most + ahead)
    ops.uniaxialMaterial("Parallel", whole := next(tags), *parts)
    ops.element("zeroLength", next(tags), inner, face, "-mat", whole, "-dir", 3)
    return least, most
