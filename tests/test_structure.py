"""What the import rules cannot see: that shared code names no kind or code, and that a name has one meaning."""

import ast
from collections import Counter

from freecad_joints.kinds import all_kinds
from tools.in_freecad.launch import ROOT

PACKAGE = ROOT / "freecad_joints"
TREES = {
    path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")
}


def texts_in(tree):
    return {node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and isinstance(node.value, str)}


def test_shared_code_names_no_kind_and_no_code():
    ids = {id for kind in all_kinds() for id in (kind.id, *kind.codes)}
    named = {path: texts_in(tree) & ids for path, tree in TREES.items() if not path.startswith(("joints/", "aci/"))}
    # The registry names the packages, of which one is spelt as its kind's id.
    assert {path: found for path, found in named.items() if found} == {"kinds/registry.py": {"precast"}}


def test_a_code_is_named_only_among_the_codes():
    ids = {id for kind in all_kinds() for id in kind.codes}
    of_kinds = {path: tree for path, tree in TREES.items() if path.startswith("joints/") and "/codes/" not in path}
    assert [path for path, tree in of_kinds.items() if texts_in(tree) & ids] == []


def test_no_two_public_classes_have_one_name():
    classes = (node.name for tree in TREES.values() for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in Counter(classes).items() if count > 1 and not name.startswith("_")] == []
