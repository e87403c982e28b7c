"""A typeset equation as Word's own mathematics (OMML), which can be edited there."""

from typing import Literal
from xml.sax.saxutils import escape

from shaftworks.core.results.typesetting import Atom, Element, Fence, Fraction, Root, Row, Script

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
# LibreOffice sets a numerator flush left if it starts with text, so an unseen letter goes first.
_CENTRING = Atom("\N{ZERO WIDTH SPACE}", italic=True)


def _atom(atom: Atom) -> str:
    # As mathematics, Word spaces out a decimal comma, and LibreOffice takes "Re" or a leading "=" for a command.
    is_letter = atom.italic and len(atom.text) == 1
    mode, slant = "" if is_letter else "<m:rPr><m:nor/></m:rPr>", "<w:i/>" if atom.italic else ""
    return (
        f'<m:r>{mode}<w:rPr>{_FONT}{slant}</w:rPr><m:t xml:space="preserve">{escape(atom.text)}</m:t></m:r>'
    )


def _within(tag: str, row: Row) -> str:
    return f"<m:{tag}>{''.join(map(_element, row))}</m:{tag}>"


def _is_tall(row: Row) -> bool:
    inner = (
        each.base if isinstance(each, Script) else each.content
        for each in row
        if isinstance(each, Script | Root | Fence)
    )
    return any(isinstance(each, Fraction) for each in row) or any(map(_is_tall, inner))


def _element(element: Element) -> str:
    match element:
        case Atom():
            return _atom(element)
        case Script(base, script, True):
            return f"<m:sSup>{_within('e', base)}{_within('sup', script)}</m:sSup>"
        case Script(base, script):
            return f"<m:sSub>{_within('e', base)}{_within('sub', script)}</m:sSub>"
        case Fraction(numerator, denominator):
            above, below = (_CENTRING, *numerator), (_CENTRING, *denominator)
            return f"<m:f>{_within('num', above)}{_within('den', below)}</m:f>"
        case Root(content):
            return f'<m:rad><m:radPr><m:degHide m:val="on"/></m:radPr><m:deg/>{_within("e", content)}</m:rad>'
        case Fence(content, marks) if marks == "⌊⌋" or (marks == "()" and not _is_tall(content)):
            # LibreOffice draws a low bracket that can stretch like the bar of a modulus, and slants that of a floor.
            return "".join(map(_element, (Atom(marks[0]), *content, Atom(marks[1]))))
        case Fence(content, marks):
            ends = f'<m:begChr m:val="{marks[0]}"/><m:endChr m:val="{marks[1]}"/>'
            return f"<m:d><m:dPr>{ends}</m:dPr>{_within('e', content)}</m:d>"


def math_paragraph(line: Row, alignment: Literal["left", "center"]) -> str:
    """The content of a paragraph that holds this line alone."""
    placing = f'<m:oMathParaPr><m:jc m:val="{alignment}"/></m:oMathParaPr>'
    return f"<m:oMathPara>{placing}{_within('oMath', line)}</m:oMathPara>"
