"""Turns the columns of a file into those of the table: torque from power, torque ratio from efficiency."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from shaftworks.core.results.result import Notice
from shaftworks.core.tables.kind import Floats
from shaftworks.core.tables.remarks import info, shorten_list, warning
from shaftworks.core.text.wording import Text, format_number

# Catalogues round power and efficiency to two or three digits.
_ROUNDING = 0.03


def _rows(where: NDArray[np.bool_], numbers: Sequence[int]) -> tuple[object, ...]:
    return shorten_list([numbers[index] for index in np.flatnonzero(where).tolist()])


def _use_power(columns: dict[str, Floats], numbers: Sequence[int], notices: list[Notice]) -> None:
    speed, power = columns["speed"], columns.pop("power")
    if "torque" not in columns:
        columns["torque"] = np.where(speed > 0, power / speed, np.nan)
        notices.append(info("torque-from-power", Text("The torque is worked out from power and speed.")))
        return
    differs = np.abs(columns["torque"] * speed - power) > _ROUNDING * np.fmax.reduce(np.abs(power))
    if differs.any():
        message = Text(
            "Power is not torque times speed in rows {rows}. The torque is used; check it and the units.",
            rows=_rows(differs, numbers),
        )
        notices.append(warning("power-disagrees", message))


def _stall_notice(i: Floats, ratio: Floats) -> Notice:
    known = np.flatnonzero((i > 0) & ~np.isnan(ratio))
    known = known[np.unique(i[known], return_index=True)[1]]
    message = Text("Efficiency says nothing of the torque ratio at i = 0, so that cell is left empty.")
    if len(known) > 1:
        (near, far), (at_near, at_far) = i[known[:2]], ratio[known[:2]]
        message = Text(
            "{cause} Enter the measured value; a straight line through the next two rows gives {ratio}.",
            cause=message,
            ratio=float(at_near + (at_near - at_far) * near / (far - near)),
        )
    return warning("stall-ratio-unknown", message)


def _use_efficiency(columns: dict[str, Floats], numbers: Sequence[int], notices: list[Notice]) -> None:
    i, efficiency = columns["speed_ratio"], columns.pop("efficiency")
    if "torque_ratio" in columns:
        differs = (i >= 0) & (i < 1) & (np.abs(i * columns["torque_ratio"] - efficiency) > _ROUNDING)
        if differs.any():
            message = Text(
                "Efficiency is not i times the torque ratio in rows {rows}. The torque ratio is used; check it.",
                rows=_rows(differs, numbers),
            )
            notices.append(warning("efficiency-disagrees", message))
        return
    # In overrun some tables give i K and others its inverse; in counter-rotation many just print zero.
    is_unclear = (i > 1) | ((i < 0) & (efficiency >= 0))
    ratio = columns["torque_ratio"] = np.where(is_unclear | (i == 0), np.nan, efficiency / i)
    notices.append(info("ratio-from-efficiency", Text("The torque ratio is worked out as efficiency / i.")))
    if (i == 0).any():
        notices.append(_stall_notice(i, ratio))
    if is_unclear.any():
        message = Text(
            "Efficiency does not fix the torque ratio in overrun or counter-rotation. It is left empty in rows {rows}.",
            rows=_rows(is_unclear, numbers),
        )
        notices.append(warning("ratio-unknown", message))
    if 0 < np.fmax.reduce(efficiency) < 0.05:
        message = Text("The efficiency stays below 5 %. Is it a fraction, and not in per cent?")
        notices.append(warning("efficiency-implausible", message))


def replace_stand_ins(columns: dict[str, Floats], numbers: Sequence[int], notices: list[Notice]) -> None:
    """`columns` are SI. A stand-in fills its column in, or else checks it; then it is removed."""
    if "power" in columns:
        _use_power(columns, numbers, notices)
    if "efficiency" in columns:
        _use_efficiency(columns, numbers, notices)


def at_1000_rpm(torque: Floats, test_speed: float, notices: list[Notice]) -> Floats:
    if test_speed != 1000:
        message = Text(
            "The pump torque at {speed} rpm is scaled to 1000 rpm by the square of the speed.",
            speed=format_number(test_speed, 6),
        )
        notices.append(info("pump-torque-scaled", message))
    return torque * (1000 / test_speed) ** 2
