"""Restates a step's formula for numbers in the reader's units, so that a calculator gives the printed result.

Each part of the formula is followed together with its scale: its SI value over the value that is printed.
Scales multiply freely. A factor is written only where two scales meet in a sum, under a function, and at the end.
"""

import ast
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from shaftworks.core.results.factors import cancel_factor, constant_value, is_power_of_ten, is_same, times
from shaftworks.core.results.steps import FUNCTIONS, Step, calculate, parse_formula
from shaftworks.core.text.wording import Presenter
from shaftworks.core.units.dimensions import ANGLE, FRACTION, Dimension, Unit

TRIGONOMETRY = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRY = ("arcsin", "arccos", "arctan")

_Scaled = tuple[ast.expr, float]


@dataclass(frozen=True)
class Substitution:
    """`tree` over `numbers` gives the result in `unit`. A term that `units` lacks is in SI.

    `angle` is the unit that the calculator is set to.
    """

    tree: ast.expr
    numbers: Mapping[str, float]
    units: Mapping[str, Unit]
    unit: Unit
    angle: Unit

    def evaluate_rounded(self, digits: int = 17) -> float:
        """What a calculator gives for the numbers rounded so; NaN where it shows an error."""

        def of_angle(function: Callable[[float], float]) -> Callable[[float], float]:
            return lambda value: function(self.angle.to_si(value))

        def to_angle(function: Callable[[float], float]) -> Callable[[float], float]:
            return lambda value: self.angle.from_si(function(value))

        keys = {name: of_angle(FUNCTIONS[name]) for name in TRIGONOMETRY}
        keys |= {name: to_angle(FUNCTIONS[name]) for name in INVERSE_TRIGONOMETRY}
        typed = {name: float(f"{number:.{digits}g}") for name, number in self.numbers.items()}
        try:
            return calculate(self.tree, typed, FUNCTIONS | keys)
        except (ArithmeticError, ValueError, TypeError):
            return math.nan


def _zero_points(node: ast.expr, shifted: set[str]) -> float:
    """How many times the zero point of the `shifted` temperatures enters the value; NaN if it is not added."""

    def count(child: ast.expr) -> float:
        return _zero_points(child, shifted)

    match node:
        case ast.Name(name):
            return float(name in shifted)
        case ast.BinOp(left, ast.Add(), right):
            return count(left) + count(right)
        case ast.BinOp(left, ast.Sub(), right):
            return count(left) - count(right)
        case ast.BinOp(left, ast.Div(), ast.Constant(int() | float() as divisor)):
            return count(left) / divisor
        case ast.Call(ast.Name("min" | "max"), arguments) if len(set(map(count, arguments))) == 1:
            return count(arguments[0])
    children = (child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr))
    return math.nan if any(map(count, children)) else 0


class _UnitRestater:
    def __init__(self, units: Mapping[str, Unit], result: Unit, angle: Unit) -> None:
        self._units, self._result, self._angle = units, result.factor, angle.factor

    def at_scale(self, node: ast.expr, wanted: float) -> ast.expr:
        restated, scale = self._scale_node(node, wanted)
        return times(restated, scale / wanted)

    def _scale_operands(self, nodes: list[ast.expr], wanted: float) -> tuple[list[ast.expr], float]:
        """The operands of a sum or comparison, at one scale."""
        operands = [self._scale_node(node, wanted) for node in nodes]
        scales = [scale for node, scale in operands if constant_value(node) != 0] or [1]
        of_terms = [s for node, s in operands if isinstance(node, ast.Name) and s != self._angle]
        preferred = (wanted, self._result, *of_terms, 1, scales[0])
        common = next(each for each in preferred if any(is_same(each, scale) for scale in scales))
        return [times(node, scale / common) for node, scale in operands], common

    def _power(self, base: ast.expr, power: float) -> _Scaled:
        restated, scale = self._scale_node(base, 1)
        if float(power).is_integer() or is_power_of_ten(scale**power):
            return restated, scale**power
        if is_power_of_ten(scale) and scale > 1000 and is_power_of_ten((scale / 1000) ** power):
            return times(restated, 1000), (scale / 1000) ** power  # gigapascals become megapascals
        return times(restated, scale), 1

    def _call(self, name: str, arguments: list[ast.expr], wanted: float) -> tuple[list[ast.expr], float]:
        if name in ("abs", "min", "max"):
            return self._scale_operands(arguments, wanted)
        if name == "sqrt":
            argument, scale = self._power(arguments[0], 0.5)
            return [argument], scale
        taken = self._angle if name in TRIGONOMETRY else 1
        given = self._angle if name in INVERSE_TRIGONOMETRY else 1
        return [self.at_scale(argument, taken) for argument in arguments], given

    def _scale_node(self, node: ast.expr, wanted: float) -> _Scaled:
        match node:
            case ast.Name(name) if name in self._units:
                return node, self._units[name].factor
            case ast.UnaryOp(sign, operand):
                operand, scale = self._scale_node(operand, wanted)
                return ast.UnaryOp(sign, operand), scale
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                (left, right), scale = self._scale_operands([left, right], wanted)
                return ast.BinOp(left, sign, right), scale
            case ast.BinOp(left, ast.Mult() | ast.Div() as sign, right):
                (left, first), (right, second) = (
                    self._scale_node(left, wanted),
                    self._scale_node(right, wanted),
                )
                product = ast.BinOp(left, sign, right)
                scale = first * second if isinstance(sign, ast.Mult) else first / second
                shorter = cancel_factor(product, scale)
                return (shorter, 1) if shorter else (product, scale)
            case ast.BinOp(base, ast.Pow() as sign, exponent):
                if (power := constant_value(exponent)) is None:
                    return ast.BinOp(self.at_scale(base, 1), sign, self.at_scale(exponent, 1)), 1
                base, scale = self._power(base, power)
                return ast.BinOp(base, sign, exponent), scale
            case ast.Call(ast.Name(name) as function, arguments):
                arguments, scale = self._call(name, arguments, wanted)
                return ast.Call(function, arguments, []), scale
        return node, 1


def _unit_in_formulas(dimension: Dimension, presenter: Presenter) -> Unit:
    """A fraction is put in as 0.35, not as 35 %."""
    return dimension.si if dimension == FRACTION else presenter.unit(dimension)


def substitution(step: Step, presenter: Presenter) -> Substitution:
    """Temperatures stay in kelvins unless they are only added and subtracted."""
    tree, angle = parse_formula(step.formula), presenter.unit(ANGLE)
    dimensions = {name: term.dimension for name, term in step.meanings.items()}
    units = {name: _unit_in_formulas(dimension, presenter) for name, dimension in dimensions.items()}
    unit = _unit_in_formulas(step.dimension, presenter)
    if _zero_points(tree, {name for name, each in units.items() if each.offset}) != bool(unit.offset):
        units = {name: dimensions[name].si if each.offset else each for name, each in units.items()}
        unit = step.dimension.si if unit.offset else unit
    numbers = {name: units[name].from_si(v) if name in units else v for name, v in step.terms.items()}
    restated = Substitution(
        _UnitRestater(units, unit, angle).at_scale(tree, unit.factor), numbers, units, unit, angle
    )
    in_si = Substitution(
        tree, step.terms, {name: each.si for name, each in dimensions.items()}, step.dimension.si, ANGLE.si
    )
    # A rounded factor can tip a floor or swamp a small difference.
    is_sound = math.isclose(
        unit.to_si(restated.evaluate_rounded()), in_si.evaluate_rounded(), rel_tol=1e-5, abs_tol=1e-14
    )
    return restated if is_sound else in_si
