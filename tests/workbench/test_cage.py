"""The bars that the 3D view and its legend get from a kind's presenter."""

from freecad_joints.kinds import default_kind
from freecad_joints.kinds.presenting import bar_groups
from freecad_joints.workbench.state.cage import bars_of, colour_of, uses_of
from tests.support.projects import joint_of
from tools.models.projects import typed

LINE = [(0.0, 0.0, 0.0), (0.0, 0.0, -500.0)]


def test_a_use_that_only_one_kind_knows_has_a_colour_and_comes_last_in_the_legend(monkeypatch):
    groups = bar_groups([("anchor", 25.0, LINE), ("crosstie", 10.0, LINE), ("column_bar", 20.0, LINE)])
    monkeypatch.setattr(default_kind().presenter, "cage", lambda result, part: groups)
    result = joint_of(typed())
    assert [(bar.use, bar.diameter) for bar in bars_of(result)] == [("anchor", 25), ("hoop", 10), ("column_bar", 20)]
    assert uses_of(result) == ["column_bar", "hoop", "anchor"]
    assert len(set(map(colour_of, uses_of(result)))) == 3
