"""Warns on import of what the transmission itself would find wrong in a table."""

from collections.abc import Iterator

from shaftworks.calculations.transmission.conversion.drive import converter_curves, engine_curve
from shaftworks.calculations.transmission.inputs import (
    AccessoryLosses,
    Converter,
    Engine,
    TransmissionInputs,
)
from shaftworks.calculations.transmission.notices.plausibility import converter_notices, engine_notices
from shaftworks.calculations.transmission.rules import converter_table_rules, engine_table_rules
from shaftworks.core.inputs.rules import refuse
from shaftworks.core.inputs.table_field import TableData
from shaftworks.core.results.result import Notice
from shaftworks.core.tables.remarks import warning
from shaftworks.core.text.wording import Text


def of_converter(data: TableData) -> Iterator[Notice]:
    converter = Converter.model_construct(characteristic=data)
    refuse(converter_table_rules(converter))
    curves = converter_curves(converter)
    yield from converter_notices(TransmissionInputs.model_construct(converter=converter), curves)
    if curves.first >= 1:
        message = Text("The table has no rows below i = 1. Add the traction rows before matching an engine.")
        yield warning("overrun-only", message)


def of_engine(data: TableData) -> Iterator[Notice]:
    engine = Engine.model_construct(full_load=data)
    refuse(engine_table_rules(engine))
    notices = engine_notices(
        TransmissionInputs.model_construct(engine=engine), engine_curve(engine, AccessoryLosses())
    )
    # The others are about inputs beside the table.
    return (notice for notice in notices if notice.field == "engine.full_load")
