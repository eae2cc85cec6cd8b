"""Formulas that are written once, as text, and both computed and printed from that text."""

import ast
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache

_BUILT_IN: dict[str, object] = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi}
_BUILT_IN |= {"ceil": math.ceil, "floor": math.floor}


@dataclass(frozen=True, eq=False)
class Formula:
    text: str
    tree: ast.expr
    symbols: tuple[str, ...]
    evaluate: Callable[..., float]  # takes the symbols' values, in their order
    evaluate_in: Callable[[Mapping[str, float]], float]  # takes them by name, among others


@cache
def formula(text: str) -> Formula:
    """Compile a formula of the check library. Nothing that a user typed may reach this."""
    tree = ast.parse(text, mode="eval").body
    names = (node.id for node in ast.walk(tree) if isinstance(node, ast.Name))
    symbols = tuple(name for name in dict.fromkeys(names) if name not in _BUILT_IN)
    looked_up = re.sub(r"\w+", lambda word: f"_[{word[0]!r}]" if word[0] in symbols else word[0], text)
    both = f"lambda {', '.join(symbols)}: ({text}), lambda _: ({looked_up})"
    return Formula(text, tree, symbols, *eval(both, {"__builtins__": {}, **_BUILT_IN}))
