"""The files of a set of drawings, read back with ezdxf, poppler and an XML parser."""

import csv
import io
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import pytest
from ezdxf import bbox
from matplotlib.image import imread

import freecad_joints
from freecad_joints.drafting import Area, Layer, Sheet, Text, picture
from freecad_joints.errors import JointsError
from freecad_joints.text import Translator
from freecad_joints.writers.drawings import save_drawings
from freecad_joints.writers.graphics.dxf import as_dxf
from freecad_joints.writers.graphics.picture import as_png
from tests.support.projects import results_of
from tools.models.projects import typed

EXAMPLES = Path(__file__).parents[2] / "examples"
NAME = "../%%u^J\\U+0041<b>&(Ж)\n"


def written(project, folder, lang="en", units="si", **options):
    return save_drawings(results_of(project), folder, Translator(lang, units), **options)


def drawn(project, folder, **options):
    [path, _] = written(project, folder, formats=["dxf"], **options)
    return ezdxf.readfile(path)


def texts(document):
    return [text.plain_text().replace("\xa0", " ") for text in document.modelspace().query("TEXT")]


def shown(dimension):
    return dimension.get_geometry_block().query("TEXT")[0].dxf.text


def several(*names):
    project = typed()
    joint = project["joints"][0]
    project["joints"] = [joint | {"name": name, "top": f"3Ø{16 + 2 * n}"} for n, name in enumerate(names)]
    return project


def poppler(tool, *arguments):
    if not shutil.which(tool):
        pytest.skip(f"{tool} is not installed")
    done = subprocess.run([tool, *arguments], capture_output=True, encoding="utf-8", check=True)
    assert not done.stderr
    return done.stdout


@pytest.mark.parametrize(("units", "size"), [("si", 1), ("mks", 10), ("us", 25.4)])
def test_dimensions_are_real_and_measure_what_they_show_at_every_scale(units, size, tmp_path):
    project = typed("east north south", column={"size": "550x600"}, east={"size": "350x650"})
    measured = set()
    for dimension in drawn(project, tmp_path, units=units).modelspace().query("DIMENSION"):
        value = dimension.get_measurement() * dimension.override().get("dimlfac")
        assert float(shown(dimension).split()[-1]) == pytest.approx(value, abs=0.51 / size)
        measured.add(round(value * size))
    assert measured == {550, 600, 350, 650, 400, 500, 550 - 2 * 40, 600 - 2 * 40, 550 - 2 * 40 - 12}


def test_bars_have_their_layers_and_true_widths(tmp_path):
    space = drawn(typed(), tmp_path).modelspace()
    widths = {(line.dxf.layer, round(line.dxf.const_width)) for line in space.query("LWPOLYLINE")}
    assert {("BARS-COLUMN", 20), ("BARS-BEAM", 20), ("HOOPS", 12), ("HOOPS", 10)} <= widths


@pytest.mark.parametrize("example", ["building.ifc", "precast.toml", "flat_slab.toml"])
def test_every_file_of_an_example_passes_the_audit_and_stays_inside_its_frame(example, tmp_path):
    project = EXAMPLES / "building.toml" if example.endswith(".ifc") else None
    results = freecad_joints.check(EXAMPLES / example, project=project)
    paths = save_drawings(results, tmp_path, Translator("es", "mks"), formats=["dxf"])[:-1]
    assert paths
    for path in paths:
        document = ezdxf.readfile(path)
        audit = document.audit()
        assert not audit.errors and not audit.fixes
    space = document.modelspace()
    # Text is left out: its width depends on the machine's fonts.
    frame, whole = bbox.extents(space.query('*[layer=="FRAME"]')), bbox.extents(space.query("* !TEXT !DIMENSION"))
    assert whole.extmin.isclose(frame.extmin) and whole.extmax.isclose(frame.extmax)


def test_fills_and_hatches_are_hatch_entities(tmp_path):
    square = ((0, 0), (10, 0), (10, 10), (0, 10))
    figures = Area(Layer.STEEL, square, (200, 10, 20)), Area(Layer.STEEL, square, hatched=True)
    (tmp_path / "a.dxf").write_text(as_dxf(Sheet((20, 20), figures, scale=10), "si"), encoding="utf-8")
    document = ezdxf.readfile(tmp_path / "a.dxf")
    solid, lined = document.modelspace().query("HATCH")
    assert (solid.dxf.solid_fill, solid.rgb, lined.dxf.solid_fill) == (1, (200, 10, 20), 0)
    assert [line.angle for line in lined.pattern.lines] == [45]
    assert not document.audit().fixes


@pytest.mark.parametrize(("paper", "size"), [("A3", "1190.55 x 841.89"), ("a4", "841.89 x 595.28")])
def test_one_pdf_holds_every_sheet_at_its_true_size(paper, size, tmp_path):
    paths = written(several("A-1", "Ñ-2"), tmp_path, "es", paper=paper, formats=["pdf", "svg"])
    info = " ".join(poppler("pdfinfo", tmp_path / "drawings.pdf").split())
    assert f"Pages: {sum(path.suffix == '.svg' for path in paths)} " in info and size in info
    text = poppler("pdftotext", "-enc", "UTF-8", tmp_path / "drawings.pdf", "-")
    assert all(words in text for words in ("Detalle típico T2", "Ñ-2", "3Ø18", "PLANILLA DE ACERO"))


def test_names_make_neither_paths_nor_codes(tmp_path):
    folder = tmp_path / "d"
    paths = written(several(NAME, "CON", "=1+1"), folder, formats=["dxf", "svg", "pdf"])
    assert [path.stem for path in paths if path.suffix == ".dxf"] == ["T1_u_J_U+0041_b_Ж", "T2_CON", "T3_1+1"]
    assert {path.parent for path in paths} == {folder} and list(tmp_path.iterdir()) == [folder]
    assert "../% %u^J\\ U+0041<b>&(Ж)" in texts(ezdxf.readfile(paths[0]))
    assert NAME.strip() in [text.text for text in ElementTree.parse(paths[1]).iter("{http://www.w3.org/2000/svg}text")]
    assert "CON" in poppler("pdftotext", folder / "drawings.pdf", "-")
    with (folder / "index.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file))[3][:3] == ["'=1+1", "", "T3"]


def test_an_earlier_run_is_cleared_away_and_nothing_of_the_users_is_lost(tmp_path):
    written(several("A", "B", "C"), tmp_path, formats=["dxf", "svg"])
    (tmp_path / "T9.dxf").write_text("my own")
    for name in ("T1_A.dxf", "T2_B.dxf"):
        (tmp_path / name).write_text(f"edited {name}")
    written(several("A"), tmp_path)
    files = {str(path.relative_to(tmp_path).as_posix()) for path in tmp_path.rglob("[!.]*.*")}
    kept = {"superseded/T1_A.1.dxf", "superseded/T2_B.1.dxf", "T9.dxf"}
    assert files == {"T1_A.dxf", "T1_A.svg", "drawings.pdf", "index.csv"} | kept
    assert (tmp_path / "superseded/T1_A.1.dxf").read_text() == "edited T1_A.dxf"


def test_a_file_of_the_users_is_never_written_over(tmp_path):
    written(several("A"), tmp_path, formats=["dxf"])
    (tmp_path / "Drawings.pdf").write_text("my own")
    with pytest.raises(JointsError, match=r"Drawings\.pdf is in the way"):
        written(several("B"), tmp_path)
    assert (tmp_path / "Drawings.pdf").read_text() == "my own" and (tmp_path / "T1_A.dxf").exists()


def test_a_run_cut_short_is_cleared_away_too(tmp_path):
    def stop(done, total):
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        written(several("A", "B", "C"), tmp_path, progress=stop)
    paths = written(several("D"), tmp_path)
    assert sorted(tmp_path.glob("[!.]*")) == sorted(paths)


def test_a_selection_keeps_the_numbers_of_the_whole_set(tmp_path):
    paths = written(several("A", "B", "C"), tmp_path, formats=["svg"], joints=["B"])
    assert [path.name for path in paths] == ["T2_B.svg", "index.csv"]


@pytest.mark.parametrize("options", [{"paper": "A0"}, {"formats": ["dwg"]}, {"formats": []}, {"formats": "dxf"}])
def test_unknown_options_are_refused(options, tmp_path):
    with pytest.raises(ValueError, match="paper must be"):
        written(typed(), tmp_path, **options)


def test_a_png_shows_its_figures_where_the_layout_puts_them():
    square = Area(Layer.FILL, ((0, 10), (10, 10), (10, 20), (0, 20)), (255, 0, 0))
    words = Text("HHHH", (20, 2), 4)
    pixels = imread(io.BytesIO(as_png(picture([square, words], margin=5), dpi=254)))[:, :, :3]
    assert list(pixels[100, 100]) == [1, 0, 0]
    inked = (pixels.sum(axis=2) < 0.5).any(axis=0).nonzero()[0] / 10 - 5
    assert (inked.min(), inked.max()) == pytest.approx((20, 20 + words.width), abs=0.7)
