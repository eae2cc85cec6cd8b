"""Steps of a calculation as Word's own equations (OMML), broken into lines that fit.

Sizes are in ems. LibreOffice sets every equation in 12 points and never breaks one, so that is the size to fit.
"""

import ast
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ....model.results import Check, Step
from ....presentation.formulas import BRACKETS, needs_values, operand_text, operands, relation, results_of, symbol
from ....presentation.results import demand_and_capacity, ratio_text
from ....text import Translator
from ....text.translator import number
from .markup import quoted

EM = 12 * 25.4 / 72  # mm
INDENT = 1.5  # of the lines after the first
_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "⋅"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


class Box(NamedTuple):
    """A piece of an equation, with an estimate of its size."""

    xml: str
    width: float
    height: float = 1.15


class Equation(NamedTuple):
    """A table cell's worth of mathematics. It is laid out once the cell's width is known."""

    what: Step | Check
    tr: Translator

    def lines(self, room: float) -> list[Box]:
        """The equation's lines, for a cell that is `room` mm wide."""
        room /= EM
        if isinstance(self.what, Check):
            return _flowed(_comparison(self.what, self.tr), room)
        return _flowed(_working(self.what, self.tr, room), room)


def _working(step: Step, tr: Translator, room: float) -> list[list[Box]]:
    assert step.formula
    name, equals, tree = _symbol(step.symbol), _sign("="), step.formula.tree
    room -= max(name.width, INDENT) + equals.width
    first, *rest = _Typesetter({}).pieces(tree, room)
    sides = [[_row([name, equals, first]), *rest]]
    if needs_values(step):
        first, *rest = _Typesetter(operands(step)).pieces(tree, room)
        sides.append([_row([equals, first]), *rest])
    return [*sides, [_row([equals, _text(text)]) for text in results_of(step, tr)]]


def _comparison(check: Check, tr: Translator) -> list[list[Box]]:
    assert check.compared
    demand, capacity = (
        _row([_symbol(name), _sign("="), _text(value)])
        for name, value in zip(check.compared, demand_and_capacity(check, tr), strict=True)
    )
    ratio = _text(f"\N{EM SPACE}({tr('heading.ratio')} = {ratio_text(check)})")
    return [[demand], [_row([_sign(relation(check)), capacity])], [ratio]]


def _flowed(sides: Iterable[Sequence[Box]], room: float) -> list[Box]:
    """Set the sides of an equation in lines. One that does not fit starts a line, and is broken only if it must be."""
    lines: list[list[Box]] = [[]]
    left = room
    for side in sides:
        for place, piece in enumerate(side):
            needed = piece.width if place else sum(each.width for each in side)
            if lines[-1] and needed > left:
                # LibreOffice wants something before a sign.
                lines.append([_text("\N{ZERO WIDTH SPACE}")._replace(width=0.0)])
                left = room - INDENT
            lines[-1].append(piece)
            left -= piece.width
    return [_row(line) for line in lines]


class _Typesetter:
    """Sets a formula's tree in symbols or, given their values, in numbers."""

    def __init__(self, values: Mapping[str, float]) -> None:
        self._values = values

    def pieces(self, node: ast.expr, room: float) -> list[Box]:
        """The terms of a sum or the factors of a product, each after the first with its sign."""
        if not (isinstance(node, ast.BinOp) and type(node.op) in _SIGNS):
            return [self._unbroken(node, room)]
        binding, sign = self._binding(node), _sign(_SIGNS[type(node.op)])
        leading = binding == _SUM and isinstance(node.left, ast.UnaryOp)
        if self._binding(node.left) == binding and not leading:
            before = self.pieces(node.left, room)
        else:
            before = [self._operand(node.left, binding, room)]
        # a − (b + c) needs its brackets, and a ⋅ (b ⋅ c) does not.
        return [*before, _row([sign, self._operand(node.right, _PRODUCT, room - sign.width)])]

    def _whole(self, node: ast.expr, room: float) -> Box:
        lines = _flowed([self.pieces(node, room - INDENT)], room)
        return lines[0] if len(lines) == 1 else _stack(lines)

    def _operand(self, node: ast.expr, binding: int, room: float) -> Box:
        if self._binding(node) < binding:
            return _bracketed([self._whole(node, room - 1)])
        return self._whole(node, room)

    def _binding(self, node: ast.expr) -> int:
        match node:
            case ast.BinOp(op=ast.Add() | ast.Sub()) | ast.UnaryOp():
                return _SUM
            case ast.BinOp(op=ast.Mult()):
                return _PRODUCT
            case ast.BinOp():
                return _POWER
        return _ATOM

    def _unbroken(self, node: ast.expr, room: float) -> Box:
        match node:
            case ast.Constant(value=int() | float() as value):
                return _number(number(value, 6))
            case ast.Name(id=name) if name in self._values:
                box = _number(operand_text(self._values[name]))
                return _bracketed([box]) if self._values[name] < 0 else box
            case ast.Name(id=name):
                return _symbol(name)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _row([_sign("−"), self._operand(operand, _PRODUCT, room - 1)])
            case ast.BinOp(left=left, op=ast.Div(), right=right):
                above, below = self._whole(left, room - 0.4), self._whole(right, room - 0.4)
                xml = f"<m:f><m:num>{above.xml}</m:num><m:den>{below.xml}</m:den></m:f>"
                return Box(xml, max(above.width, below.width) + 0.4, above.height + below.height + 0.1)
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                power = self._whole(right, room)
                base = self._operand(left, _ATOM, room - 0.65 * power.width)
                xml = f"<m:sSup><m:e>{base.xml}</m:e><m:sup>{power.xml}</m:sup></m:sSup>"
                return Box(xml, base.width + 0.65 * power.width, base.height + 0.2 * power.height)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, arguments, room)
        raise ValueError(f"cannot print {ast.unparse(node)}")

    def _call(self, name: str, arguments: list[ast.expr], room: float) -> Box:
        if name == "sqrt":
            inside = self._whole(arguments[0], room - 1)
            xml = f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{inside.xml}</m:e></m:rad>'
            return Box(xml, inside.width + 1, inside.height + 0.15)
        if name in BRACKETS:
            return _bracketed([self._whole(arguments[0], room - 1)], *BRACKETS[name])
        title = _text(name)
        boxes = [self._whole(argument, room - title.width - 1.3) for argument in arguments]
        inside = _bracketed(boxes)
        if title.width + inside.width > room and len(boxes) > 1:
            inside = _bracketed([_stack(boxes)], "{", "}")
        xml = f"<m:func><m:fName>{title.xml}</m:fName><m:e>{inside.xml}</m:e></m:func>"
        return Box(xml, title.width + inside.width + 0.1, inside.height)


def _symbol(name: str) -> Box:
    base, *below = (span.text for span in symbol(name))
    box = Box(_run(base), 0.64 * len(base))
    if not below:
        return box
    index = _text(below[0])
    if base.endswith("′"):
        parts = f"<m:e>{_run(base[:-1])}</m:e><m:sub>{index.xml}</m:sub><m:sup>{_text('′').xml}</m:sup>"
        return Box(f"<m:sSubSup>{parts}</m:sSubSup>", box.width + 0.3 * index.width, 1.35)
    xml = f"<m:sSub><m:e>{box.xml}</m:e><m:sub>{index.xml}</m:sub></m:sSub>"
    return Box(xml, box.width + 0.65 * index.width + 0.1, 1.25)


def _run(text: str, options: str = "") -> str:
    return f'<m:r>{options}<m:t xml:space="preserve">{quoted(text)}</m:t></m:r>'


def _text(text: str) -> Box:
    return Box(_run(text, "<m:rPr><m:nor/></m:rPr>"), sum(map(_letter_width, text)) + 0.1)


def _letter_width(letter: str) -> float:
    if letter in " \xa0.,/()":
        return 0.27
    return 0.85 if letter in "mMN\N{EM SPACE}" else 0.51


def _number(text: str) -> Box:
    box = _text(text)
    return box._replace(xml=_run(text)) if text.replace(".", "").isdigit() else box


def _sign(text: str) -> Box:
    return Box(_run(text), 0.48 if text == "⋅" else 0.82)


def _row(boxes: Sequence[Box]) -> Box:
    return Box("".join(box.xml for box in boxes), sum(box.width for box in boxes), max(box.height for box in boxes))


def _stack(boxes: Sequence[Box]) -> Box:
    rows = "".join(f"<m:e>{box.xml}</m:e>" for box in boxes)
    return Box(f"<m:eqArr>{rows}</m:eqArr>", max(box.width for box in boxes), sum(box.height for box in boxes))


def _bracketed(boxes: Sequence[Box], opening: str = "(", closing: str = ")") -> Box:
    marks = f'<m:begChr m:val="{opening}"/><m:sepChr m:val=";"/><m:endChr m:val="{closing}"/>'
    inside = "".join(f"<m:e>{box.xml}</m:e>" for box in boxes)
    height = max(box.height for box in boxes)
    width = sum(box.width + 0.45 for box in boxes) + 0.35 + 0.1 * min(height, 4)
    return Box(f"<m:d><m:dPr>{marks}</m:dPr>{inside}</m:d>", width, height * 1.08)
