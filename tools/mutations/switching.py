"""Imports the codes with a switch on each figure, so that a mutant needs no edit of the checkout."""

import ast
import sys
from collections import defaultdict
from collections.abc import Iterable
from importlib.machinery import PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType

from .mutants import PACKAGE, Literal, Mutant, literals

_SWITCH = "__figure__"


class Switches:
    """An import hook, which makes every literal that has a mutant ask for its value each time it is read."""

    def __init__(self, mutants: Iterable[Mutant]) -> None:
        self.read: set[Literal] = set()
        self._active: dict[Literal, list[Mutant]] = {}
        orders = defaultdict(set)
        for mutant in mutants:
            orders[mutant.literal.file].add(mutant.literal.order)
        self._compiled = {PACKAGE / file: _compiled(file, chosen) for file, chosen in orders.items()}

    def install(self) -> None:
        sys.meta_path.insert(0, self)

    def turn_on(self, mutants: Iterable[Mutant]) -> None:
        """Make these mutants take effect from now on."""
        for mutant in mutants:
            self._active.setdefault(mutant.literal, []).append(mutant)

    def value(self, file: str, order: int, original):
        literal = Literal(file, order)
        self.read.add(literal)
        mutants = self._active.get(literal, [])
        if not isinstance(original, str):
            return mutants[0].changed if mutants else original
        text = original
        for mutant in sorted(mutants, key=lambda each: each.span, reverse=True):
            text = f"{text[: mutant.span[0]]}{mutant.changed}{text[mutant.span[1] :]}"
        return text

    def find_spec(self, name, path=None, target=None):
        spec = PathFinder.find_spec(name, path) if name.startswith(PACKAGE.name) else None
        if spec and spec.origin and (code := self._compiled.get(Path(spec.origin))):
            spec.loader = _Loader(name, spec.origin, code, self)
        return spec


class _Loader(SourceFileLoader):
    def __init__(self, name: str, path: str, code: CodeType, switches: Switches) -> None:
        super().__init__(name, path)
        self._code, self._switches = code, switches

    def exec_module(self, module) -> None:
        vars(module)[_SWITCH] = self._switches.value
        exec(self._code, vars(module))


class _Rewriter(ast.NodeTransformer):
    def __init__(self, file: str, orders: dict[ast.Constant, int]) -> None:
        self._file, self._orders = file, orders

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if node not in self._orders:
            return node
        arguments = [ast.Constant(self._file), ast.Constant(self._orders[node]), node]
        return ast.Call(ast.Name(_SWITCH, ast.Load()), arguments, [])

    def visit_JoinedStr(self, node: ast.JoinedStr) -> ast.expr:
        parts = [self.visit(part) for part in node.values]
        node.values = [ast.FormattedValue(part, -1) if isinstance(part, ast.Call) else part for part in parts]
        return node


def _compiled(file: str, chosen: set[int]) -> CodeType:
    tree = ast.parse((PACKAGE / file).read_text(encoding="utf-8"))
    orders = {node: order for order, (node, _) in enumerate(literals(tree)) if order in chosen}
    return compile(ast.fix_missing_locations(_Rewriter(file, orders).visit(tree)), PACKAGE / file, "exec")
