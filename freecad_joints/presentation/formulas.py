"""A step of a calculation as spans of text: in symbols, with its values, and its result."""

import ast
import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from typing import Literal, NamedTuple

from ..model.results import Check, CheckStatus, Step
from ..text import Translator
from ..text.catalogues import catalogue
from ..text.translator import number
from .results import ratio_text

OPERAND_DIGITS = range(5, 13)  # at least one more than a result shows
BRACKETS = {"abs": ("|", "|"), "ceil": ("⌈", "⌉"), "floor": ("⌊", "⌋")}

_LETTERS = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "epsilon": "ε",
    "eps": "ε",
    "eta": "η",
    "theta": "θ",
    "kappa": "κ",
    "lambda": "λ",
    "mu": "μ",
    "nu": "ν",
    "xi": "ξ",
    "pi": "π",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "psi": "ψ",
    "omega": "ω",
    "Delta": "Δ",
    "Omega": "Ω",
    "Sum": "Σ",
}
_WHOLE = {"f_c": ("f′", "c"), "b_core": ("b″", ""), "b_bm": ("b", "b"), "lambda_c": ("λ", "")}
_SUBSCRIPTS = {"neg": "−", "pos": "+"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly an expression binds, from the loosest
_OPERATORS = {
    ast.Add: (" + ", _SUM),
    ast.Sub: (" − ", _SUM),
    ast.Mult: (" · ", _PRODUCT),
    ast.Div: (" / ", _PRODUCT),
    ast.Pow: ("", _POWER),
}
_NBSP = "\N{NO-BREAK SPACE}"


class Span(NamedTuple):
    """A piece of text in one style."""

    text: str
    style: Literal["plain", "symbol", "sub", "super"] = "plain"


def symbol(name: str) -> list[Span]:
    """A symbol as it is printed: `phi_V_n` is φV with a subscript n."""
    base, subscript = _WHOLE.get(name) or _base_and_subscript(name)
    spans = [Span(base, "symbol")]
    if subscript:
        spans.append(Span(subscript, "sub"))
    return spans


def _base_and_subscript(name: str) -> tuple[str, str]:
    parts = name.split("_")
    # `phi_v` is a factor with a subscript; `phi_v_n` and `phi_V` are products.
    product = parts[0] in ("phi", "Sum") and len(parts) > 1 and (len(parts) > 2 or not parts[1].islower())
    in_base = 2 if product else 1
    base = "".join(_LETTERS.get(part, part) for part in parts[:in_base])
    subscript = ",".join(_SUBSCRIPTS.get(part, _LETTERS.get(part, part)) for part in parts[in_base:])
    return base, subscript


def meaning(name: str, check: Check, tr: Translator) -> str:
    """What a symbol stands for. Numbered symbols share one text."""
    stem = re.sub(r"_?[0-9]$", "", name)
    own = f"{check.glossary}.{stem}"
    return tr(own if own in catalogue(tr.language) else f"symbol.{stem}")


def operands(step: Step) -> dict[str, float]:
    """The values of a step's operands in N, mm and MPa, the units for which the formula's constants hold.

    They are rounded as far as a reader's own arithmetic still agrees:
    a small difference of large numbers needs more digits.
    """
    if step.formula is None:
        return {}
    for digits in OPERAND_DIGITS:
        rounded = [float(f"{value:.{digits}g}") for value in step.operands]
        with suppress(ArithmeticError, ValueError):
            if math.isclose(step.formula.evaluate(*rounded), step.value, rel_tol=2e-4, abs_tol=1e-10):
                break
    return dict(zip(step.formula.symbols, rounded, strict=True))


def operand_text(value: float) -> str:
    """An operand as text, with the digits that `operands` left it."""
    digits = next((each for each in OPERAND_DIGITS if float(f"{value:.{each}g}") == value), OPERAND_DIGITS[-1])
    return number(value, digits).replace("-", "−")


def results_of(step: Step, tr: Translator) -> list[str]:
    """A step's value in SI, which follows from its operands, and then in the chosen units if they differ."""
    texts = (each.quantity(step.value, step.dimension) for each in (replace(tr, units="si"), tr))
    return list(dict.fromkeys(text.replace("-", "−") for text in texts))


def in_symbols(step: Step) -> list[Span]:
    """A step's formula, in symbols."""
    return _spans(step.formula.tree, {}) if step.formula else []


def with_values(step: Step) -> list[Span]:
    """A step's formula, with the values in place of the symbols."""
    return _spans(step.formula.tree, operands(step)) if step.formula else []


def needs_values(step: Step) -> bool:
    """Whether the formula with its values says more than its result does."""
    return bool(step.formula and step.formula.symbols and not isinstance(step.formula.tree, ast.Name))


class WorkedLine(NamedTuple):
    """One line of a check's working: a heading, some given values, or a formula."""

    label: str
    spans: list[Span]  # none in a heading
    step: Step | None = None  # where the line is one formula


def worked_lines(check: Check, tr: Translator) -> list[WorkedLine]:
    """A check's working. Given values that follow one another share a line."""
    lines = []
    for given, steps in groupby(check.steps, lambda step: isinstance(step, Step) and step.formula is None):
        run = list(steps)
        values = [step for step in run if isinstance(step, Step)]
        if given:
            labelled = [[Span(f"{meaning(step.symbol, check, tr)} "), *_given(step, tr)] for step in values]
            lines.append(WorkedLine(tr("step.given"), _joined(labelled, "; ")))
            continue
        for step in run:
            if isinstance(step, Step):
                label = meaning(step.symbol, check, tr)
                lines.append(WorkedLine(capitalised(label), _equation(step, tr), step))
            else:
                lines.append(WorkedLine(tr.show(step), []))
    return lines


def capitalised(text: str) -> str:
    """A text with a capital first letter, unless it starts with a symbol such as φ or f′c."""
    return text[:1].upper() + text[1:] if re.match(r"[a-záéíóú][a-záéíóúñ]{2}|de |en ", text) else text


def comparison(check: Check, tr: Translator) -> list[Span]:
    """Demand against capacity, with the sign that holds between them."""
    if check.compared is None or check.demand is None or check.capacity is None:
        return []
    demand, capacity = (
        [*symbol(name), Span(f"{_NBSP}={_NBSP}{tr.quantity(value, check.dimension)}")]
        for name, value in zip(check.compared, (check.demand, check.capacity), strict=True)
    )
    return [
        *demand,
        Span(f"  {relation(check)}  "),
        *capacity,
        Span(f"   ({tr('heading.ratio')} {ratio_text(check)})"),
    ]


def relation(check: Check) -> str:
    """The sign between demand and capacity."""
    over = (check.demand or 0.0) > (check.capacity or 0.0)
    if check.status is CheckStatus.FAIL:
        return ">" if over else "≥"
    return ">" if over and check.status is CheckStatus.INFO else "≤"


def _given(step: Step, tr: Translator) -> list[Span]:
    """A given value in the user's units, and then in those that the formulas take."""
    in_si, *converted = results_of(step, tr)
    return [*symbol(step.symbol), Span(f"{_NBSP}={_NBSP}" + (f"{converted[0]} ({in_si})" if converted else in_si))]


def _equation(step: Step, tr: Translator) -> list[Span]:
    sides = [symbol(step.symbol), in_symbols(step)]
    if needs_values(step):
        sides.append(with_values(step))
    return _joined([*sides, *([Span(text)] for text in results_of(step, tr))], " = ")


def _joined(parts: list[list[Span]], separator: str) -> list[Span]:
    """Join lists of spans. Neighbouring spans of one style become one, which keeps documents small."""
    spans = [span for part in parts for span in (Span(separator), *part)][1:]
    return [Span("".join(span.text for span in run), style) for style, run in groupby(spans, lambda span: span.style)]


def _spans(node: ast.expr, values: Mapping[str, float]) -> list[Span]:
    match node:
        case ast.Constant(value=int() | float() as value):
            return [Span(number(value, 6))]
        case ast.Name(id=name) if name in values:
            text = operand_text(values[name])
            return [Span(f"({text})" if values[name] < 0 else text)]
        case ast.Name(id=name):
            return symbol(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return [Span("−"), *_operand(operand, values, _PRODUCT)]
        case ast.Call(func=ast.Name(id=name), args=arguments):
            opening, closing = BRACKETS.get(name, ("√(" if name == "sqrt" else f"{name}(", ")"))
            inside = [span for argument in arguments for span in (Span(", "), *_spans(argument, values))]
            return [Span(opening), *inside[1:], Span(closing)]
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            power = "".join(span.text for span in _spans(right, values)).replace(" ", "")
            return [*_operand(left, values, _ATOM), Span(power, "super")]
        case ast.BinOp(left=left, op=operator, right=right):
            sign, binding = _OPERATORS[type(operator)]
            # "a / b · c" is easily misread, so a quotient that is then multiplied gets brackets.
            divided = isinstance(operator, ast.Mult) and isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div)
            left_binding = _POWER if divided else binding
            return [*_operand(left, values, left_binding), Span(sign), *_operand(right, values, binding + 1)]
    raise ValueError(f"cannot print {ast.unparse(node)}")


def _operand(node: ast.expr, values: Mapping[str, float], binding: int) -> list[Span]:
    """An operand, in brackets if it binds less tightly than `binding`."""
    spans = _spans(node, values)
    return [Span("("), *spans, Span(")")] if _binding(node) < binding else spans


def _binding(node: ast.expr) -> int:
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)][1]
    return _SUM if isinstance(node, ast.UnaryOp) else _ATOM
