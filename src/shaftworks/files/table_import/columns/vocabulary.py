"""Whether a heading names a column: by its label in either language, or by the words that people use."""

import functools
import math
import re
from xml.etree import ElementTree

from shaftworks.core.bundled import RESOURCES
from shaftworks.core.tables.kind import Meaning, Words

# For columns of these names that bring no words of their own.
_WORDS = {
    "speed_ratio": Words(
        r"(?:speed ?)?ratio|sr|i|iгт|iгдт|ν|nue?|drehzahlverh\w+|n ?[2t] n ?[1pн]|"
        r"перед\w* отн\w*|отношение (?:скоростей|частот)|скоростное отношение",
        r"converter|tc|гидротрансформатора|гдт|гтр|гт|кинематическое|вращения",
    ),
    "pressure_ratio": Words(
        r"pressure ?ratio|pr|rp|π|pi|p ?(?:0|in|вх) p ?(?:1|out|вых)|отношение давлений|"
        r"степень (?:понижения|повышения) давления",
        "seal|уплотнения",
    ),
    "mass_flow": Words(
        r"leakage|leak|mass ?flow|flow|mdot|ṁ|m|g|утечк\w+|расход",
        r"gas|air|rate|mass|measured|seal|массов\w+|газа|воздуха|измеренн\w+",
    ),
    "clearance": Words(r"clearance|gap|c|δ|h|зазор", r"free|radial|свободный|радиальный"),
    "shaft_speed": Words(r"speed|частота|обороты", r"shaft|rotor|rotation\w*|вращения|вала|ротора"),
    "pump_speed": Words(r"speed|n ?[1н]?|частота|обороты", r"pump|impeller|вращения|насос\w*|колеса"),
    "fluid.temperature": Words(r"temp|temperature|температура", r"oil|working|масла|рабочая"),
    "head": Words(r"head|h|hr|hp|напор", r"reactor|stator|r|реактора|реакторе|в|на|р"),
}

_USUAL = {
    "speed_ratio": (0.05, 5.0),
    "pressure_ratio": (1.0, 100.0),
    "mass_flow": (1e-5, 5.0),
    "clearance": (1e-6, 5e-3),
    "head": (0.1, 1e3),
}

# People mix the Cyrillic and Latin letters that look alike.
_LOOKALIKES = str.maketrans("аеёокмрстухµ", "aeeokmpctyxμ")


def words_of(name: str) -> str:
    """Lower-case words parted by single spaces."""
    name = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name)
    return " ".join(re.findall(r"[^\W_]+", name.lower().translate(_LOOKALIKES)))


@functools.cache
def _pattern(alternatives: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{alternatives.translate(_LOOKALIKES)})\b")


@functools.cache
def russian_catalogue() -> dict[str, str]:
    """The catalogues are read as XML, since labels in either language count whichever is in force."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for path in sorted((RESOURCES / "translations").glob("*_ru.ts"))
        for message in ElementTree.parse(path).iter("message")
    }


def has_word(alternatives: str, text: str) -> bool:
    return _pattern(alternatives).search(words_of(text[:200])) is not None


def is_usual(meaning: Meaning, size: float) -> bool:
    """Whether a real machine could have this SI value; true where nothing is known."""
    lowest, highest = meaning.usual or _USUAL.get(meaning.name, (0, math.inf))
    return lowest <= size <= highest


def is_named(meaning: Meaning, name: str) -> bool:
    column, words = meaning.column, words_of(name)
    if not words:
        return False
    labels = [column.name, column.label.template, str(column.label)]
    if re.search("[а-я]", name):
        labels.append(russian_catalogue().get(column.label.template, ""))
    if words in map(words_of, labels):
        return True
    known = meaning.words or _WORDS.get(column.name)
    if not known or (known.barred and _pattern(known.barred).search(words)):
        return False
    rest, count = _pattern(known.needed).subn("", words)
    return count > 0 and not _pattern(known.allowed).sub("", rest).strip()
