"""Formulas that are written once, as text, and both computed and printed from that text."""

import ast
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

_BUILT_IN: dict[str, object] = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi}
_BUILT_IN |= {"ceil": math.ceil, "floor": math.floor}
# All that a formula may be made of, since it is given to `eval`.
_ARITHMETIC = (ast.BinOp, ast.UnaryOp, ast.Call, ast.Name, ast.Constant, ast.Load, ast.operator, ast.unaryop)


@dataclass(frozen=True, eq=False)
class Formula:
    text: str
    tree: ast.expr
    symbols: tuple[str, ...]
    evaluate: Callable[..., float]  # takes the symbols' values, in their order


@cache
def formula(text: str) -> Formula:
    """Compile a formula of the check library. Nothing that a user typed may reach this."""
    tree = ast.parse(text, mode="eval").body
    if not all(isinstance(node, _ARITHMETIC) for node in ast.walk(tree)):
        raise ValueError(f"the formula {text!r} holds more than arithmetic")
    names = (node.id for node in ast.walk(tree) if isinstance(node, ast.Name))
    symbols = tuple(name for name in dict.fromkeys(names) if name not in _BUILT_IN)
    evaluate = eval(f"lambda {', '.join(symbols)}: ({text})", {"__builtins__": {}, **_BUILT_IN})
    return Formula(text, tree, symbols, evaluate)
