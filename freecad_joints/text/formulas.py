"""A step of a calculation as spans of text: in symbols, with its values, and its result."""

import ast
import re
from itertools import groupby
from typing import Literal, NamedTuple

from ..model.results import Check, CheckStatus, Step
from .results import ratio_text
from .wording import Wording, catalogue, number

OPERAND_DIGITS = 5  # one more than a result shows, so that a reader's own arithmetic agrees

_LETTERS = {"alpha": "α", "gamma": "γ", "delta": "δ", "rho": "ρ", "phi": "φ", "pi": "π", "Sum": "Σ"}
_WHOLE = {"f_c": ("f′", "c"), "b_core": ("b″", ""), "b_bm": ("b", "b")}
_SUBSCRIPTS = {"neg": "−", "pos": "+"}
_OPERATORS = {ast.Add: (" + ", 1), ast.Sub: (" − ", 1), ast.Mult: (" · ", 2), ast.Div: (" / ", 2), ast.Pow: ("", 3)}
_BRACKETS = {"sqrt": ("√(", ")"), "abs": ("|", "|"), "ceil": ("⌈", "⌉")}


class Span(NamedTuple):
    text: str
    style: Literal["plain", "symbol", "sub", "super"] = "plain"


def symbol(name: str) -> list[Span]:
    """`phi_V_n` as φV with a subscript n."""
    if name in _WHOLE:
        base, subscript = _WHOLE[name]
    else:
        parts = name.split("_")
        length = 2 if parts[0] in ("phi", "Sum") else 1
        base = "".join(_LETTERS.get(part, part) for part in parts[:length])
        subscript = ",".join(_SUBSCRIPTS.get(part, part) for part in parts[length:])
    return [Span(base, "symbol")] + [Span(subscript, "sub")] * bool(subscript)


def meaning(name: str, check: Check, wording: Wording) -> str:
    """What a symbol stands for. Numbered symbols share one text."""
    stem = re.sub(r"_?[0-9]$", "", name)
    own = f"{check.glossary}.{stem}"
    return wording(own if own in catalogue(wording.language) else f"symbol.{stem}")


def in_symbols(step: Step) -> list[Span]:
    return _spans(step.formula.tree, None) if step.formula else []


def with_values(step: Step) -> list[Span]:
    """The formula with its operands in N, mm and MPa, the units for which its constants hold."""
    if step.formula is None:
        return []
    return _spans(step.formula.tree, dict(zip(step.formula.symbols, step.operands, strict=True)))


class WorkedLine(NamedTuple):
    label: str
    spans: list[Span]  # none in a heading


def worked_lines(check: Check, say: Wording) -> list[WorkedLine]:
    """A check's working. Given values that follow one another share a line."""
    lines = []
    for given, steps in groupby(check.steps, lambda step: isinstance(step, Step) and step.formula is None):
        run = list(steps)
        values = [step for step in run if isinstance(step, Step)]
        if given:
            labelled = [[Span(f"{meaning(step.symbol, check, say)} "), *_equation(step, say)] for step in values]
            lines.append(WorkedLine(say("step.given"), _joined(labelled, "; ")))
            continue
        for step in run:
            if isinstance(step, Step):
                label = meaning(step.symbol, check, say)
                lines.append(WorkedLine(label[:1].upper() + label[1:], _equation(step, say)))
            else:
                lines.append(WorkedLine(say.show(step), []))
    return lines


def comparison(check: Check, say: Wording) -> list[Span]:
    """Demand against capacity, with the sign that holds between them."""
    if check.compared is None or check.demand is None or check.capacity is None:
        return []
    demand, capacity = (
        _equation(Step(name, value, check.kind), say)
        for name, value in zip(check.compared, (check.demand, check.capacity), strict=True)
    )
    sign = "≤" if check.status is not CheckStatus.FAIL else ">" if check.demand > check.capacity else "≥"
    return [*demand, Span(f"  {sign}  "), *capacity, Span(f"   ({say('heading.ratio')} {ratio_text(check)})")]


def _equation(step: Step, say: Wording) -> list[Span]:
    sides = [symbol(step.symbol)]
    if step.formula:
        sides.append(in_symbols(step))
        if not isinstance(step.formula.tree, ast.Name):
            sides.append(with_values(step))
    return _joined(
        [*sides, [Span(say.quantity(step.value, step.kind))]],
        " = " if step.formula else "\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}",
    )


def _joined(parts: list[list[Span]], separator: str) -> list[Span]:
    """Neighbouring plain spans become one, which keeps documents small."""
    spans = [span for part in parts for span in (Span(separator), *part)][1:]
    return [Span("".join(span.text for span in run), style) for style, run in groupby(spans, lambda span: span.style)]


def _spans(node: ast.expr, values: dict[str, float] | None) -> list[Span]:
    match node:
        case ast.Constant(value=int() | float() as value):
            return [Span(f"{value:g}")]
        case ast.Name(id=name) if values and name in values:
            text = number(values[name], OPERAND_DIGITS)
            return [Span(f"({text})" if values[name] < 0 else text)]
        case ast.Name(id=name):
            return symbol(name)
        case ast.Call(func=ast.Name(id=name), args=arguments):
            opening, closing = _BRACKETS.get(name, (f"{name}(", ")"))
            inside = [span for argument in arguments for span in (Span(", "), *_spans(argument, values))]
            return [Span(opening), *inside[1:], Span(closing)]
        case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant(value=int() | float() as power)):
            return [*_operand(left, values, 4), Span(f"{power:g}", "super")]
        case ast.BinOp(left=left, op=operator, right=right):
            sign, binding = _OPERATORS[type(operator)]
            # "a / b · c" is easily misread, so a quotient that is then multiplied gets brackets.
            divided = isinstance(operator, ast.Mult) and isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div)
            return [*_operand(left, values, binding + divided), Span(sign), *_operand(right, values, binding + 1)]
    raise ValueError(f"cannot print {ast.unparse(node)}")


def _operand(node: ast.expr, values: dict[str, float] | None, binding: int) -> list[Span]:
    spans = _spans(node, values)
    if isinstance(node, ast.BinOp) and _OPERATORS[type(node.op)][1] < binding:
        return [Span("("), *spans, Span(")")]
    return spans
