"""The cases of a recording, and the inputs that are copied or generated for them."""

import shlex
import shutil
import tomllib
from itertools import cycle, product

from ..models.ifc_writer import write_ifc
from ..models.precast import SEAT, SETTINGS, on_corbel
from ..models.prisms import column, one_joint, slab
from ..models.projects import RULES, toml, typed
from ..models.slabs import COLUMN, SLAB
from ..models.tower import tower
from .case import Case

CLASSES = {
    "aci352-02": ("type2", "type2_gravity", "type1", "type1_gravity"),
    "aci352-85": ("type2",),
    "aci318-19": ("special", "intermediate", "ordinary"),
    "aci318-14": ("special", "intermediate", "ordinary"),
    "aci318-11": ("special", "intermediate", "ordinary"),
    "nsr-10": ("des", "dmo", "dmi"),
    "nec-15": ("special",),
}
SLAB_CODES = ("aci318-19", "aci352.1-89")
SLAB_SYSTEMS = ("gravity", "braced", "intermediate")
PRECAST_CODES = ("aci318-19", "nsr-10", "bs8110")
WORDINGS = ("--lang en --units si", "--lang es --units mks", "--lang en --units us", "--lang es --units si")
TOO_SLOW = {"walls_v22.e2k", "piles.e2k"}

JSON = "--json results.json"
REPORT = f"{JSON} --report report.docx --all"
DRAWINGS = "--drawings drawings"
EXPORTS = "--table table.xlsx --bcf topics.bcf --ifc model.ifc"
DESIGN = "--out designed.toml"

BAD_PROJECTS = {
    "syntax": "[materials\n",
    "unknown-key": '[materials]\nfcc = "28 MPa"\n',
    "no-unit": "[materials]\nfc = 28\n",
    "wrong-unit": '[materials]\nfc = "28 mm"\n',
    "out-of-range": '[materials]\nfc = "2800 MPa"\n',
    "unknown-code": 'code = "aci999"\n',
    "unknown-class": 'code = "nsr-10"\nclass = "type2"\n',
    "later-format": "format = 99\n",
    "bars": '[[beams]]\ntop = "four"\n',
    "where": '[[columns]]\nwhere = { floor = "L1" }\n',
    "no-column": '[[joints]]\nname = "J"\n',
    "no-schedule": '[[schedules]]\nfile = "absent.xlsx"\n',
}


def write_cases(inputs, examples, shared):
    """Fill the folder `inputs`, and return the cases that read it."""
    shutil.copytree(examples, inputs / "examples")
    for name in ("towers", "frames", "typed", "bad"):
        (inputs / name).mkdir()
    cases = [
        *_examples(),
        *_towers(inputs / "towers"),
        *_typed_joints(inputs / "typed"),
        *_frames(inputs / "frames"),
        *_flat_slabs(inputs / "frames"),
        *_precast(inputs / "frames", examples),
        *_refusals(inputs / "bad"),
    ]
    if shared.is_dir():
        for name in ("ifc", "etabs", "faults"):
            _copy_files(shared / name, inputs / name)
        cases += [*_public_models(inputs), *_faults(inputs / "faults")]
    return cases


def _copy_files(source, target):
    """Unlike `copytree`, this does not make the copy of a read-only folder read-only."""
    for path in source.rglob("*"):
        if path.is_file():
            copy = target / path.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)


def _write(path, project):
    path.write_text(toml(project), encoding="utf-8")


def _examples():
    english, spanish, american, _ = WORDINGS
    for name in ("joint", "flat_slab", "precast"):
        project = f"in/examples/{name}.toml"
        yield Case(f"examples/{name}-en", f"check {project} {REPORT} {DRAWINGS} --remedies --table t.csv", quick=True)
        yield Case(
            f"examples/{name}-es", f"check {project} {REPORT} {DRAWINGS} --formats dxf {spanish}", name == "joint"
        )
        yield Case(f"examples/{name}-us", f"check {project} {REPORT} --table t.xlsx --strict {american}")
        yield Case(f"examples/{name}-design", f"design {project} {DESIGN}", quick=True)
        yield Case(f"examples/{name}-init", f"init {project} --out project.toml {spanish}")
        yield Case(f"examples/{name}-allows", f"allows {project} {JSON}", name == "joint")
    model = "in/examples/building.ifc"
    building, ductile = (f"{model} --project in/examples/{name}.toml" for name in ("building", "ductility"))
    codes = ",".join(CLASSES)
    yield Case("examples/joint-compare", f"compare in/examples/joint.toml --codes {codes} --joint A-2 {JSON}", True)
    yield Case("examples/building", f"check {building} {JSON} --table table.xlsx", quick=True)
    yield Case("examples/building-en", f"check {building} {DRAWINGS} --formats dxf --bcf topics.bcf {english}")
    yield Case("examples/building-es", f"check {building} --report r.docx --joints 'D-2/*' {spanish}")
    yield Case("examples/building-remedies", f"check {building} --remedies")
    yield Case("examples/building-bare", f"check {model} {JSON} {spanish}", quick=True)
    yield Case("examples/building-design", f"design {building} {DESIGN} {spanish}")
    yield Case("examples/building-init", f"init {model} --out project.toml", quick=True)
    yield Case("examples/building-schedule", f"init {model} --out p.toml --schedule s.xlsx --code nsr-10 {spanish}")
    yield Case("examples/building-allows", f"allows {model} {JSON} {american}")
    yield Case("examples/building-compare", f"compare {building} --codes aci352-02,nsr-10 {JSON}")
    yield Case("examples/ductility", f"ductility {ductile} {JSON}", quick=True)


def _towers(folder):
    members, storeys, grid, project = tower(18, deeper=75)
    write_ifc(folder / "tower.ifc", members, storeys, grid)
    wordings = cycle(WORDINGS)
    for code, classes in CLASSES.items():
        yield Case(f"towers/{code}-bare", f"check in/towers/tower.ifc --code {code} {JSON}")
        for joint_class in classes:
            name = f"{code}-{joint_class}"
            _write(folder / f"{name}.toml", {"code": code, "class": joint_class} | project)
            _write(folder / f"{name}-bare.toml", {"code": code, "class": joint_class})
            given = f"in/towers/tower.ifc --project in/towers/{name}"
            yield Case(f"towers/{name}", f"check {given}.toml {JSON} {next(wordings)}")
            if joint_class == classes[0]:
                yield Case(f"towers/{name}-design", f"design {given}.toml {DESIGN}")
            else:
                yield Case(f"towers/{name}-bare", f"check {given}-bare.toml {JSON}")


def _typed_joints(folder):
    """A few unlike joints are worked in full under every class, which costs less than all those of a tower."""
    round_column = {"size": "Ø600 mm", "bars": "12Ø22", "spiral": True}
    projects = [
        typed(name="interior", above={"size": "450x450 mm"}),
        typed("east north", name="roof corner", above=None),
        typed("east north south", name="wide", east={"size": "700x400 mm"}),
        typed("east west", name="round", column=round_column),
        typed("east", name="headed", beam={"anchorage": "head"}),
        typed("east", name="straight", beam={"anchorage": "straight"}),
    ]
    joints = [project["joints"][0] for project in projects]
    wordings = cycle(reversed(WORDINGS))
    for code, classes in CLASSES.items():
        for joint_class in classes:
            name = f"{code}-{joint_class}"
            _write(folder / f"{name}.toml", {"code": code, "class": joint_class, **RULES, "joints": joints})
            yield Case(f"typed/{name}", f"check in/typed/{name}.toml --report report.docx --all {next(wordings)}")
            yield Case(f"typed/{name}-json", f"check in/typed/{name}.toml {JSON}", quick=True)
    yield Case("typed/drawings", f"check in/typed/aci318-19-special.toml {DRAWINGS} --formats dxf --paper a4")


def _frames(folder):
    write_ifc(folder / "joint.ifc", one_joint("east north west"))
    _write(folder / "rules.toml", RULES)
    given = "in/frames/joint.ifc --project in/frames/rules.toml"
    yield Case("frames/exports", f"check {given} {EXPORTS}", quick=True)
    yield Case("frames/compare", f"compare {given} --codes aci352-02,nsr-10 --report report.docx")
    members, storeys, grid, project = tower(8, deeper=150)
    write_ifc(folder / "sway.ifc", members, storeys, grid)
    _write(folder / "sway.toml", project | {"loads": {"dead": "2 kN/m2", "live": "2 kN/m2", "accept": True}})
    given = "in/frames/sway.ifc --project in/frames/sway.toml"
    yield Case("frames/ductility", f"ductility {given} {JSON} --report report.docx {WORDINGS[1]}")


def _flat_slabs(folder):
    places = product((0, 6000, 12_000), (0, 6000, 12_000))
    members = [column(f"C{x}-{y}", x, y, 0, 6000, 550 if x == y == 6000 else (500, 500)) for x, y in places]
    members.append(slab("Slab", (-250, -250), (12_600, 12_250), 3000, 220))
    write_ifc(folder / "flat.ifc", members)
    columns = [{key: value for key, value in COLUMN.items() if key not in ("size", "bars_per_face")}]
    slabs = [{key: value for key, value in SLAB.items() if key != "thickness"}]
    wordings = cycle(WORDINGS)
    yield Case("flat/bare", f"check in/frames/flat.ifc {JSON}", quick=True)
    yield Case("flat/init", "init in/frames/flat.ifc --out project.toml")
    for code, system in product(SLAB_CODES, SLAB_SYSTEMS):
        name, settings = f"{code}-{system}", {"code": code, "system": system, "drift": "1.5 %"}
        project = {"slab_column": settings, "materials": RULES["materials"], "columns": columns, "slabs": slabs}
        _write(folder / f"flat-{name}.toml", project)
        given = f"in/frames/flat.ifc --project in/frames/flat-{name}.toml"
        yield Case(f"flat/{name}", f"check {given} {JSON} --report report.docx {next(wordings)}")
        if system == "braced":
            yield Case(f"flat/{name}-drawings", f"check {given} {JSON} {DRAWINGS} --formats dxf", quick=True)
            yield Case(f"flat/{name}-design", f"design {given} {DESIGN}")


def _precast(folder, examples):
    write_ifc(folder / "corbel.ifc", on_corbel())
    example = tomllib.loads((examples / "precast.toml").read_text(encoding="utf-8"))
    seat = {key: value for key, value in SEAT.items() if key not in ("corbel_size", "corbel_projection")}
    yield Case("precast/bare", f"check in/frames/corbel.ifc {JSON}", quick=True)
    yield Case("precast/init", "init in/frames/corbel.ifc --out project.toml")
    for code, translator in zip(PRECAST_CODES, WORDINGS[1:], strict=True):
        modelled = RULES | {"precast": SETTINGS | {"code": code}, "beams": [*RULES["beams"], seat]}
        _write(folder / f"corbel-{code}.toml", modelled)
        _write(folder / f"precast-{code}.toml", example | {"precast": example["precast"] | {"code": code}})
        given = f"in/frames/corbel.ifc --project in/frames/corbel-{code}.toml"
        yield Case(f"precast/{code}-model", f"check {given} {REPORT} {DRAWINGS} --formats dxf")
        yield Case(f"precast/{code}-typed", f"check in/frames/precast-{code}.toml {REPORT} {translator}")
        yield Case(f"precast/{code}-remedies", f"check in/frames/precast-{code}.toml {JSON} --remedies", quick=True)


def _refusals(folder):
    for (name, text), translator in zip(BAD_PROJECTS.items(), cycle(WORDINGS)):
        (folder / f"{name}.toml").write_text(text, encoding="utf-8")
        yield Case(f"bad/{name}", f"check in/frames/joint.ifc --project in/bad/{name}.toml {translator}", quick=True)
    (folder / "text.ifc").write_text("This is no model.", encoding="utf-8")
    yield Case("bad/model", "check in/bad/text.ifc", quick=True)
    yield Case("bad/no-file", "check absent.ifc", quick=True)
    yield Case("bad/lone-flag", "check in/examples/joint.toml --all", quick=True)
    for command in ("check", "init", "design", "compare", "allows", "ductility"):
        yield Case(f"help/{command}", f"{command} --help", quick=True)


def _public_models(inputs):
    for path in sorted([*(inputs / "ifc").iterdir(), *(inputs / "etabs").rglob("*")]):
        if path.suffix in (".ifc", ".FCStd", ".e2k") and path.name not in TOO_SLOW:
            yield Case(f"public/{path.stem}", f"check in/{path.relative_to(inputs)} {JSON}")
    yield Case("public/frame_v16-init", "init in/etabs/design/frame_v16.e2k --out project.toml")


def _faults(folder):
    commands = {}
    for fault in tomllib.loads((folder / "faults.toml").read_text(encoding="utf-8"))["fault"]:
        for arguments in (shlex.split(fault[key]) for key in ("args", "like") if key in fault):
            files = [word for word in arguments if (folder / fault["folder"] / word).is_file()]
            words = [f"in/faults/{fault['folder']}/{word}" if word in files else word for word in arguments]
            commands[f"faults/{fault['folder']}-{'-'.join(files)}"] = f"check {shlex.join(words)} {JSON}"
    return [Case(name, command) for name, command in commands.items()]
