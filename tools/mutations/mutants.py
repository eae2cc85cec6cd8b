"""Finds the codes' figures in the source: Python's numbers, and those inside the text of a formula."""

import ast
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = ROOT / "freecad_joints"

_NUMBER = re.compile(r"(?<![\w.])\d[\d_]*(\.\d+)?(?![\w.])")
_ARITHMETIC = re.compile(r"[*/+]| - |\b(min|max)\(")
_BARE_FORMULA = re.compile(r"(, )?\d+(\.\d+)?\)?")
_CITES = re.compile(r"provision|clause|chapter", re.IGNORECASE)
_COUNTS = re.compile(r"n_\w+|min_layers|MIN_(BARS|LEGS)_\w+")


class Literal(NamedTuple):
    """The place of a number or a string in the source."""

    file: str  # within the package
    order: int  # among the file's literals


@dataclass(frozen=True, kw_only=True)
class Mutant:
    """One figure, and what it is changed to."""

    literal: Literal
    span: tuple[int, int] | None  # of the figure within a formula's text
    changed: float
    line: int
    owner: str  # the function or the constant that holds it
    source: str  # its line, with the figure in «guillemets»

    @property
    def name(self) -> str:
        """What tells it from the others, and stays the same when lines move."""
        return f"{self.literal.file} {self.owner}: {self.source}"


def code_files() -> list[str]:
    paths = [*PACKAGE.glob("aci/**/*.py"), *PACKAGE.glob("joints/*/codes/**/*.py")]
    return sorted(path.relative_to(PACKAGE).as_posix() for path in paths)


def literals(node: ast.AST, parents: tuple[ast.AST, ...] = ()) -> Iterator[tuple[ast.Constant, tuple[ast.AST, ...]]]:
    """Every literal under a node, with its parents from the nearest outward."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.Constant):
            yield child, (node, *parents)
        else:
            yield from literals(child, (node, *parents))


def mutants_of(file: str) -> Iterator[Mutant]:
    """A mutant for each figure of a file."""
    text = (PACKAGE / file).read_text(encoding="utf-8")
    lines = text.splitlines()
    for order, (node, parents) in enumerate(literals(ast.parse(text))):
        for span, value in _figures(node, parents):
            line, source = _marked_line(lines, node, span)
            # The shares differ, so that two figures that are changed together do not cancel.
            share = 0.03 + 0.0002 * (zlib.crc32(source.encode()) % 100)
            yield Mutant(
                literal=Literal(file, order),
                span=span,
                changed=value + 1 if _is_count(parents) else round(value * (1 + share), 9),
                line=line,
                owner=_owner(parents),
                source=source,
            )


def _figures(node: ast.Constant, parents: tuple[ast.AST, ...]) -> Iterator[tuple[tuple[int, int] | None, float]]:
    if type(node.value) in (int, float):
        if _is_figure(node, parents):
            yield None, node.value
    elif isinstance(node.value, str) and _is_formula(node.value, parents):
        for number in _NUMBER.finditer(node.value):
            if _is_figure_of_formula(number):
                yield number.span(), float(number[0])


def _is_figure(node: ast.Constant, parents: tuple[ast.AST, ...]) -> bool:
    """Whether a Python number is other than zero, a one in arithmetic, a square, a key or the length of a list."""
    parent = parents[0]
    if node.value == 0 or (repr(node.value) == "1" and not isinstance(parent, ast.Dict)):
        return False
    if isinstance(parent, ast.BinOp) and isinstance(parent.op, ast.Pow) and node is parent.right:
        return False
    if isinstance(parent, ast.Dict) and node in parent.keys and _given_to(parents) != "mandrels":
        return False
    if isinstance(parent, ast.Compare) and ast.unparse(parent).startswith("len("):
        return False
    return not isinstance(parent, ast.Subscript)


def _is_formula(text: str, parents: tuple[ast.AST, ...]) -> bool:
    parent = parents[0]
    if isinstance(parent, (ast.Expr, ast.Assert)):  # a docstring or a message
        return False
    if isinstance(parent, ast.JoinedStr) or _ARITHMETIC.search(text):
        return True
    # A bare number is either a formula or a clause.
    receiver = ast.unparse(parent.func) if isinstance(parent, ast.Call) else _given_to(parents)
    return bool(_BARE_FORMULA.fullmatch(text)) and not isinstance(parent, ast.Dict) and not _CITES.search(receiver)


def _is_figure_of_formula(number: re.Match[str]) -> bool:
    """Whether a number is other than zero, a square, or a one that is no floor or ceiling."""
    before, value = number.string[: number.start()].rstrip(), float(number[0])
    if value == 1:
        return before.endswith(("min(", "max("))
    return value != 0 and not (value == 2 and before.endswith("**"))


def _is_count(parents: tuple[ast.AST, ...]) -> bool:
    """Whether a literal gives a number of bars, layers or spans, which a few per cent would not change."""
    parent = parents[0]
    if isinstance(parent, ast.Call) and ast.unparse(parent.func).endswith(".let"):
        return ast.unparse(parent.args[0]) == "'n_min'"
    return bool(_COUNTS.fullmatch(_given_to(parents)))


def _given_to(parents: tuple[ast.AST, ...]) -> str:
    """The name of the nearest keyword or variable that takes a literal."""
    for parent in parents:
        if isinstance(parent, ast.keyword):
            return parent.arg or ""
        if isinstance(parent, ast.Assign):
            return ast.unparse(parent.targets[0])
        if isinstance(parent, ast.AnnAssign):
            return ast.unparse(parent.target)
    return ""


def _owner(parents: tuple[ast.AST, ...]) -> str:
    statement = parents[-2]
    return statement.name if isinstance(statement, (ast.FunctionDef, ast.ClassDef)) else _given_to((statement,))


def _marked_line(lines: list[str], node: ast.Constant, span: tuple[int, int] | None) -> tuple[int, str]:
    line = lines[node.lineno - 1]
    start, end = (len(line.encode()[:offset].decode()) for offset in (node.col_offset, node.end_col_offset))
    if span:
        text_start = line.find(node.value, start)
        if text_start < 0:  # the text runs over several lines
            line, text_start = node.value, 0
        start, end = text_start + span[0], text_start + span[1]
    return node.lineno, f"{line[:start]}«{line[start:end]}»{line[end:]}".split("  # ")[0].strip()
