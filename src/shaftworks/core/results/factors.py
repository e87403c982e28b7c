"""Writes a factor of conversion into a formula, as an engineer would: 1000, 10⁻⁶, π / 30, or not at all."""

import ast
import math

from shaftworks.core.results.steps import calculate

_DIGITS = 7


def is_same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-10)


def is_power_of_ten(value: float) -> bool:
    return value > 0 and is_same(value, 10.0 ** round(math.log10(value)))


def constant_value(node: ast.expr) -> float | None:
    """The value of a part that has no terms."""
    if any(isinstance(part, ast.Name) and part.id != "π" for part in ast.walk(node)):
        return None
    return calculate(node, {})


def _digits_of(value: float) -> int:
    return next((n for n in range(1, _DIGITS) if is_same(float(f"{value:.{n}g}"), value)), _DIGITS)


def _parts(factor: float) -> list[tuple[float, bool]]:
    """The shortest spelling of the factor: numbers, each with whether it divides."""
    spellings = []
    for power in (0, 1, -1, 2, -2, 3, -3):
        rest = factor / math.pi**power
        for number, divides in ((rest, False), (1 / rest, True)):
            parts = [(math.pi, power < 0)] * abs(power) + [(number, divides)] * (not is_same(number, 1))
            spellings.append(((_digits_of(number), abs(power), number < 1), parts))
    (digits, _, _), parts = min(spellings, key=lambda spelling: spelling[0])
    return parts if digits < _DIGITS else [(factor, False)]


def _ten_to(power: int) -> ast.expr:
    return ast.BinOp(ast.Constant(10), ast.Pow(), ast.Constant(power))


def _constant_node(number: float) -> ast.expr:
    if number == math.pi:
        return ast.Name("π")
    mantissa, exponent = (float(part) for part in f"{number:.{_DIGITS - 1}e}".split("e"))
    if mantissa == 1 and abs(exponent) > 3:
        return _ten_to(int(exponent))
    if exponent > 5:
        return ast.BinOp(ast.Constant(mantissa), ast.Mult(), _ten_to(int(exponent)))
    return ast.Constant(float(f"{number:.{_DIGITS}g}"))


def _remove_factor(node: ast.expr, number: float, divides: bool) -> ast.expr | None:
    """The product with that number struck out of it, if it stands there on that side of the bar."""
    if not isinstance(node, ast.BinOp) or not isinstance(node.op, ast.Mult | ast.Div):
        return None
    is_quotient = isinstance(node.op, ast.Div)
    left, right = constant_value(node.left), constant_value(node.right)
    if right and divides == is_quotient and is_same(right, number):
        return node.left
    if left and not divides and is_same(left, number):
        return ast.BinOp(ast.Constant(1), node.op, node.right) if is_quotient else node.right
    if shorter := _remove_factor(node.left, number, divides):
        return ast.BinOp(shorter, node.op, node.right)
    if shorter := _remove_factor(node.right, number, divides != is_quotient):
        return ast.BinOp(node.left, node.op, shorter)
    return None


def _merge_factor(node: ast.expr, number: float, divides: bool) -> tuple[ast.expr, float]:
    """A factor for angles or turns takes up the formula's own 2, so that 180 · 2 reads 360."""
    if is_same(number, 30 * max(round(number / 30), 1)):
        if shorter := _remove_factor(node, 2, divides):
            return shorter, number * 2
        if shorter := _remove_factor(node, 2, not divides):
            return shorter, number / 2
    return node, number


def _insert_factor(node: ast.expr, number: float, divides: bool) -> ast.expr:
    node, number = _merge_factor(node, number, divides)
    written = _constant_node(number)
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
        if divides:
            return ast.BinOp(node.left, node.op, ast.BinOp(written, ast.Mult(), node.right))
        is_one = constant_value(node.left) == 1
        return ast.BinOp(
            written if is_one else ast.BinOp(written, ast.Mult(), node.left), node.op, node.right
        )
    if not divides:
        return ast.BinOp(written, ast.Mult(), node)
    if is_power_of_ten(number):
        return ast.BinOp(node, ast.Mult(), _ten_to(-round(math.log10(number))))
    return ast.BinOp(node, ast.Div(), written)


def times(node: ast.expr, factor: float) -> ast.expr:
    if is_same(factor, 1) or constant_value(node) == 0:
        return node
    if isinstance(node, ast.Name) and node.id == "π":
        return _constant_node(math.pi * factor)
    if isinstance(node, ast.UnaryOp):
        return ast.UnaryOp(node.op, times(node.operand, factor))
    for number, divides in sorted(_parts(factor), key=lambda part: (part[0] == math.pi, not part[1])):
        node = _remove_factor(node, number, not divides) or _insert_factor(node, number, divides)
    return node


def cancel_factor(node: ast.expr, factor: float) -> ast.expr | None:
    """`times`, if the product's own numbers take up the whole factor, as in 30 ω / π for ω in rpm."""
    shorter: ast.expr | None = node
    for number, divides in _parts(factor):
        shorter = shorter and _remove_factor(shorter, number, not divides)
    return shorter
