"""Formulas that are written once, as text, and both computed and printed from that text."""

import ast
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from operator import itemgetter

_FUNCTIONS = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "ceil": math.ceil, "floor": math.floor}
_BUILT_IN = {**_FUNCTIONS, "pi": math.pi}
_OPERATIONS = (ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub)


@dataclass(frozen=True, eq=False)
class Formula:
    """A formula's text, with the function that computes it."""

    text: str
    symbols: tuple[str, ...]
    evaluate: Callable[..., float]  # takes the symbols' values, in their order
    operands_in: Callable[[Mapping[str, float]], tuple[float, ...]]  # picks those values out of many

    @property
    def tree(self) -> ast.expr:
        """The formula's syntax, for printing. It is parsed anew, since a tree can be changed and results cannot."""
        return _parsed(self.text)


@cache
def formula(text: str) -> Formula:
    """Compile a formula of the check library. It goes to `eval`, so nothing that a user typed may reach this."""
    nodes = list(ast.walk(_parsed(text)))
    if not all(map(_is_arithmetic, nodes)):
        raise ValueError(f"the formula {text!r} holds more than arithmetic")
    names = dict.fromkeys(node.id for node in nodes if isinstance(node, ast.Name))
    symbols = tuple(name for name in names if name not in _BUILT_IN)
    evaluate = eval(f"lambda {', '.join(symbols)}: ({text})", {"__builtins__": {}, **_BUILT_IN})
    return Formula(text, symbols, evaluate, _picker(symbols))


def _picker(symbols: tuple[str, ...]) -> Callable[[Mapping[str, float]], tuple[float, ...]]:
    if len(symbols) > 1:  # only then does `itemgetter` give a tuple
        return itemgetter(*symbols)
    return lambda values: tuple([values[symbol] for symbol in symbols])


def _parsed(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


def _is_arithmetic(node: ast.AST) -> bool:
    """Whether a node is a number, a symbol, an operation, or a call of one of the known functions."""
    if isinstance(node, ast.Constant):
        return type(node.value) in (int, float)
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Name) and node.func.id in _FUNCTIONS
    return isinstance(node, (ast.Name, ast.Load, *_OPERATIONS))
