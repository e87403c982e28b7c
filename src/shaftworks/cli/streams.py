"""Standard output and error, in the encoding that their reader expects."""

import codecs
import errno
import io
import os
import stat
import sys
import unicodedata

SPELL_OUT = "shaftworks.spell-out"

_SIGNS = {"≥": ">=", "≤": "<=", "±": "+/-", "×": "x", "·": "*", "≈": "~", "→": "->", "›": ">", "⌀": "dia "}
_SIGNS |= (
    dict.fromkeys("−–—", "-") | dict.fromkeys("“”«»", '"') | {"’": "'", "µ": "u", "°": "deg", "√": "sqrt"}
)


def _ascii_spelling(character: str) -> str:
    if character in _SIGNS:
        return _SIGNS[character]
    name, plain = unicodedata.name(character, "?"), unicodedata.normalize("NFKC", character)
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.title() if character.isupper() else letter.lower()
    if name.startswith("SUPERSCRIPT"):
        # "10³" must not turn into "103".
        return "^" + _SIGNS.get(plain, plain)
    return plain if plain.isascii() else character.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text = "".join(map(_ascii_spelling, error.object[error.start : error.end]))
    return text[:1] + text[1:].replace("^", "") if text.startswith("^") else text, error.end


codecs.register_error(SPELL_OUT, _spell_out)


def _console_code_page() -> str | None:
    """What `more`, `findstr` and PowerShell decode a pipe with."""
    if sys.platform == "win32":
        import ctypes

        if number := ctypes.windll.kernel32.GetConsoleOutputCP():
            return f"cp{number}"
    return None


def _encoding(stream: io.TextIOWrapper) -> str:
    """A file gets UTF-8. A pipe under a Windows console gets its code page, unless PYTHONIOENCODING is set."""
    try:
        if stream.isatty():
            return stream.encoding
        if (code_page := _console_code_page()) and stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode):
            return codecs.lookup(os.environ.get("PYTHONIOENCODING", "").partition(":")[0] or code_page).name
    except (OSError, LookupError):
        pass
    return "utf-8"


def prepare() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # a windowed build has none
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=_encoding(stream), errors=SPELL_OUT)


def is_closed_pipe(error: Exception) -> bool:
    """Windows reports one as an invalid argument, with no file named."""
    is_invalid = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or (is_invalid and sys.platform == "win32")
