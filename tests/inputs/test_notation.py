import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from freecad_joints.errors import JointsError
from freecad_joints.model.sections import Circle, Rectangle
from freecad_joints.project import keys as vocabulary
from freecad_joints.project.schema import schema
from freecad_joints.project.values import notation

FC, COVER = vocabulary.MATERIALS["fc"].read, vocabulary.COLUMN["cover"].read
FY, HEIGHT = vocabulary.MATERIALS["fy"].read, vocabulary.COLUMN_SHAPE["height"].read


def axial(text):
    return vocabulary.COLUMN["axial"].read(text)[0]


@pytest.mark.parametrize(
    ("read", "text", "value"),
    [
        (FC, "21 MPa", 21),
        (FC, "21mpa", 21),
        (FC, "210 kgf/cm2", 20.593965),
        (FC, "210 Kg/cm²", 20.593965),
        (FC, "27,5 N/mm^2", 27.5),
        (FC, "3000 psi", 20.684272),
        (FC, "3,000 psi", 20.684272),
        (FC, "20.594 MPa", 20.594),
        (FY, "4.200 kg/cm2", 411.8793),
        (FY, "4\xa0200 kgf/cm2", 411.8793),
        (FY, "60 ksi", 413.68544),
        (COVER, "4 cm", 40),
        (COVER, '1.5"', 38.1),
        (COVER, "0,040 m", 40),
        (HEIGHT, "3,100 m", 3100),
        (HEIGHT, "10 ft", 3048),
        (axial, "60 tonf", 588_399),
        (axial, "60 t", 588_399),
        (axial, "−100 kN", -100_000),
        (axial, "1.200,5 kN", 1_200_500),
        (axial, "1,200.5 kN", 1_200_500),
        (axial, "100 kips", 444_822.16),
        (notation.slab_layer, "Ø10@200", 0.392699),
        (notation.slab_layer, "3,9 cm²/m", 0.39),
        (notation.slab_layer, "None", 0),
    ],
)
def test_quantities(read, text, value):
    assert read(text) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "groups"),
    [
        ("4Ø22+8Ø20", [(4, 22), (8, 20)]),
        ("12 φ 20", [(12, 20)]),
        ("4 fi 20", [(4, 20)]),
        ("4Φ20 mm + 2⌀12,5", [(4, 20), (2, 12.5)]),
        ("12#6", [(12, 19.05)]),
        ("8 # 9", [(8, 28.65)]),
        ('12Ø3/4"', [(12, 19.05)]),
        ("4Ø1”", [(4, 25.4)]),
        ('4Ø1 3/8"', [(4, 34.925)]),
    ],
)
def test_bars(text, groups):
    assert list(notation.bars(text).groups) == [(count, pytest.approx(size)) for count, size in groups]


@pytest.mark.parametrize(
    ("text", "diameter", "spacing"),
    [
        ("Ø10@100", 10, 100),
        ("Ø10 c/10 cm", 10, 100),
        ("EØ10 @ 0,10 m", 10, 100),
        ("#3@4 in", 9.525, 101.6),
        ('Ø3/8" c/7.5cm', 9.525, 75),
    ],
)
def test_ties(text, diameter, spacing):
    ties = notation.ties(text)
    assert (ties.diameter, ties.spacing) == pytest.approx((diameter, spacing))


@pytest.mark.parametrize(
    ("text", "section"),
    [
        ("500x600", Rectangle(500, 600)),
        ("50 × 60 cm", Rectangle(500, 600)),
        ("0,5m X 0,6m", Rectangle(500, 600)),
        ("Ø500 mm", Circle(500)),
    ],
)
def test_sections(text, section):
    assert notation.section(text) == section


@pytest.mark.parametrize(
    ("read", "text", "says"),
    [
        (axial, "1,200 kN", "could mean 1.2 kN or 1200 kN"),
        (axial, "1.200 kN", "could mean"),
        (FC, "280 MPa", "280 kgf/cm2"),
        (FC, 21, "has no unit"),
        (FC, True, "cannot read"),
        (COVER, "40 kN", "not in one of the units"),
        (notation.ties, "Ø10@10", "needs its unit"),
        (notation.bars, "4Ø2", "not a size of bar"),
        (notation.bars, "4#20", "not a size of bar"),
        (notation.bars, "9999Ø20", "from 2 to 200"),
        (notation.section, "50x60", "50x60 cm"),
    ],
)
def test_what_is_ambiguous_or_impossible_is_refused(read, text, says):
    with pytest.raises(JointsError, match=says):
        read(text)


READERS = [field.read for path in ("column", "beams") for field in schema().of_inputs[path].values() if field.meaning]
PIECES = st.sampled_from([*"0123456789", *'Ø#@x+/.,- "', "mm", "cm", "kN", "MPa", "c/", "²", "٣"])


@settings(max_examples=500)
@given(st.lists(PIECES, max_size=9).map("".join) | st.floats() | st.integers() | st.lists(st.integers()))
def test_any_value_is_read_or_gets_our_own_error(value):
    for read in (*READERS, notation.slab_layer):
        try:
            assert read(value) is not None
        except JointsError as failure:
            assert str(failure)
