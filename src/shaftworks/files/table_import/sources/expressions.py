"""What a script assigns to a name. It is understood as a whole, or not at all."""

import itertools
import math
import re
from collections.abc import Mapping
from decimal import Decimal

from shaftworks.core.units.arithmetic import evaluate

UNSIGNED_NUMBER = r"(?:\d++(?:\.\d*+)?|\.\d++)(?:[eEdD][-+]?\d++)?"

_MOST_PIECES, _LONGEST_SUM = 60, 500
_NUMERAL = re.compile(UNSIGNED_NUMBER)
_CONSTANT = re.compile(r"(?<![\w.])[^\W\d][\w.]*?(?![\w]|\.\w)")
# A Modelica statement goes on in a line that starts with a sign.
_PIECE = re.compile(r'\[[^\[\]]*+\]|\v\n|\n\s*+(?=[-+*/^])|[^\[();,="\n\v]++|.', re.DOTALL)
_RANGE = r"[-+\d.e ]++:[-+\d.e: ]++"
_ARRAY = re.compile(rf"(?:\[([^\[\]]*+)\]|\(({_RANGE})\)|\A({_RANGE})\Z)(\.?')?")


def expression_at(source: str, start: int) -> str:
    """Up to the end of the statement, or of the argument. One with no end in sight ends in an ellipsis."""
    depth, end = 0, start
    for piece in itertools.islice(_PIECE.finditer(source, start), _MOST_PIECES):
        depth += (piece[0] == "(") - (piece[0] == ")")
        if depth < 0 or (not depth and piece[0] in ';,"\n'):
            return source[start:end]
        if piece[0] == "=":
            break
        end = piece.end()
    return source[start:end] + "…"


def _read_numeral(text: str, position: int) -> tuple[Decimal, int] | None:
    found = _NUMERAL.match(text, position)
    return found and (Decimal(found[0].lower().replace("d", "e")), found.end())


def scalar_value(expression: str, constants: Mapping[str, float]) -> float:
    """Raises ValueError unless all of it is a sum of numbers and `constants`."""
    # Languages differ in which of two powers comes first.
    if len(expression) > _LONGEST_SUM or re.search(r"\^[^*/]*\^", expression):
        raise ValueError(expression)
    text = _CONSTANT.sub(lambda name: f"({constants.get(name[0], '?')})", " ".join(expression.split()))
    text = re.sub(r"\.(?=[*/^])", "", text)
    value, end = evaluate(text, _read_numeral)
    if end < len(text) or not math.isfinite(value):
        raise ValueError(expression)
    return value


def split_product(expression: str, constants: Mapping[str, float]) -> tuple[str, bool, float]:
    """The elements of the one array, whether it is transposed, and the factor that multiplies it.

    Raises ValueError if the rest of the expression does anything else to the array.
    """
    if not (array := _ARRAY.search(expression)):
        raise ValueError(expression)
    before, after = expression[: array.start()], expression[array.end() :]
    factor, double, triple = (scalar_value(f"{before}({n}){after}", constants) for n in (1, 2, 3))
    if not (factor and math.isclose(double, 2 * factor) and math.isclose(triple, 3 * factor)):
        raise ValueError(expression)
    return array[1] or array[2] or array[3] or "", bool(array[4]), factor
