"""The keys of a saved study. Values are judged only when it runs, so that a half-typed one can be saved."""

from collections.abc import Mapping
from typing import Any

from shaftworks.core.errors import InputError, excerpt, unknown_key
from shaftworks.core.inputs.fields import Inputs
from shaftworks.core.inputs.records import (
    DRAFT_FORM,
    NUMBER_FORM,
    OPTIONS_FORM,
    TEXT_FORM,
    check_list,
    check_record,
    record_form,
    records_form,
)
from shaftworks.core.text.wording import Text

Definition = Mapping[str, Any]

MAX_STUDIES = 50
MAX_VARIED = 30
MAX_VARIANTS = 7
MAX_OPTIMISED = 10
DISTRIBUTIONS = ("uniform", "normal")
LIMIT_FORMS = ("absolute", "deviations")
# Whether what the program chooses is chosen again at each point, or held as in the design.
MODES = ("redesign", "hold")
SENSES = ("minimise", "maximise")
# To round steps, or sizes to preferred numbers.
ROUNDINGS = ("steps", "preferred")
# Whether an optimisation keeps to where every method is within its range.
REGIONS = ("valid", "any")

_MODE = TEXT_FORM | {"examples": list(MODES)}


def _vary(*keys: str) -> dict[str, Any]:
    return records_form(MAX_VARIED, path=TEXT_FORM, **dict.fromkeys(keys, NUMBER_FORM))


_KEYS: dict[str, dict[str, Any]] = {
    "sweep": {"vary": _vary("from", "to", "count"), "result": TEXT_FORM, "mode": _MODE},
    "seek": {"vary": _vary("from", "to"), "result": TEXT_FORM, "target": NUMBER_FORM, "mode": _MODE},
    "tolerance": {
        "vary": _vary("low", "high"),
        "limits": TEXT_FORM | {"examples": list(LIMIT_FORMS)},
        "distribution": TEXT_FORM | {"examples": list(DISTRIBUTIONS)},
        "samples": NUMBER_FORM,
        "seed": NUMBER_FORM,
        "result": TEXT_FORM,
        "mode": _MODE,
    },
    "optimise": {
        "vary": records_form(
            MAX_VARIED,
            path=TEXT_FORM,
            options=OPTIONS_FORM,
            **dict.fromkeys(("from", "to", "step"), NUMBER_FORM),
        ),
        "objectives": records_form(2, sense=TEXT_FORM | {"examples": list(SENSES)}, result=TEXT_FORM),
        "margin": NUMBER_FORM,
        "rounding": TEXT_FORM | {"examples": list(ROUNDINGS)},
        "region": TEXT_FORM | {"examples": list(REGIONS)},
        "seed": NUMBER_FORM,
    },
    "variants": {
        "variants": records_form(MAX_VARIANTS, title=TEXT_FORM, inputs=DRAFT_FORM),
        "page": TEXT_FORM,
        "baseline": NUMBER_FORM,
    },
}


def studies_schema() -> dict[str, Any]:
    forms = [
        record_form(type={"const": name}, title=TEXT_FORM, **keys) | {"required": ["type"]}
        for name, keys in _KEYS.items()
    ]
    return {"type": "array", "maxItems": MAX_STUDIES, "items": {"oneOf": forms}}


def check_studies(studies: Any, model: type[Inputs]) -> None:
    """Refuse what the window could not show: unknown keys, and entries of the wrong shape."""
    check_list(studies, MAX_STUDIES, "studies")
    for index, study in enumerate(studies):
        prefix, name = f"studies.{index}.", study.get("type")
        if name is None:
            known = {"type", "title"}.union(*_KEYS.values())
            if (stray := next((key for key in study if key not in known), None)) is not None:
                raise unknown_key(stray, known, prefix)
            raise InputError(Text("A value is required."), prefix + "type")
        if not isinstance(name, str) or name not in _KEYS:
            message = Text("“{value}” is not one of: {options}.", value=excerpt(name), options=tuple(_KEYS))
            raise InputError(message, prefix + "type")
        check_record(study, {"type": TEXT_FORM, "title": TEXT_FORM, **_KEYS[name]}, model, prefix)
