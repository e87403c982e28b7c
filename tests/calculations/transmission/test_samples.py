"""Engines and converters from other programs, read here without the importer."""

import json
import math
import re

import pytest
from support import sample

from shaftworks.core.errors import InputError

RPM = math.pi / 30
ENGINE, VECTO = "speed [rpm], torque [N*m]", "speed_ratio, torque_ratio, pump_torque_1000 [N*m]"


def vecto(name, count):
    lines = sample(f"vecto_{name}").read_text("utf-8-sig").splitlines()[1:]
    return [[float(cell) for cell in line.split(",")[:count]] for line in lines if line.strip()]


def chrono(name):
    return json.loads(re.sub("//.*", "", sample(f"chrono_FMTV_{name}.json").read_text("utf-8")))


@pytest.mark.parametrize(
    ("rated", "idle"), [(None, None), (2050, 2250), (1200, 1300), (2200, 2600), (4000, 4400)]
)
def test_the_vecto_pair_stalls_where_expected_whatever_speeds_are_entered(solve_crawler, table, rated, idle):
    values = solve_crawler(
        scheme=0,
        engine={
            "full_load": table(ENGINE, *vecto("ATdemo_FullLoad.vfld", 2)),
            "rated_speed": rated and rated * RPM,
            "high_idle_speed": idle and idle * RPM,
        },
        converter={"characteristic": table(VECTO, *vecto("ATdemo_TorqueConverter.vtcc", 3))},
    ).values
    assert values["stall_engine_speed"] / RPM == pytest.approx(1457.9, abs=0.05)
    assert (values["stall_input_torque"], values["stall_output_torque"]) == pytest.approx(
        (1198, 4715), abs=0.5
    )


def test_overrun_rows_alone_serve_only_the_overrun_schemes(solve_crawler, table):
    converter = {"characteristic": table(VECTO, *vecto("DefaultTC.vtcc", 3))}
    assert [notice.code for notice in solve_crawler(converter=converter).notices] == ["no-traction"]
    with pytest.raises(InputError, match="Overrun rows alone"):
        solve_crawler(converter=converter, match="reducer")
    assert solve_crawler(converter=converter, scheme=5, match="reducer").values[
        "design_load"
    ] == pytest.approx(1)


def test_the_chrono_pair(solve_crawler, table):
    maps = chrono("AutomaticTransmissionShafts")["Torque Converter"]
    ratios, factors = dict(maps["Torque Ratio Map"]), dict(maps["Capacity Factor Map"])
    rows = [(i, ratios.get(i), factors.get(i)) for i in ratios | factors]
    result = solve_crawler(
        scheme=0,
        engine={"full_load": table(ENGINE, *chrono("EngineShafts")["Torque Map"])},
        converter={"characteristic": table("speed_ratio, torque_ratio, k_factor [rad/s/(N*m)^0.5]", *rows)},
    )
    values = result.values
    assert values["stall_engine_speed"] == pytest.approx(6.962 * math.sqrt(values["stall_input_torque"]))
    assert values["stall_input_torque"] == pytest.approx(733, abs=0.1)
    assert values["best_speed_ratio"] == pytest.approx(2.17 * 0.85 / 1.17 / 2)
    assert values["rated_speed"] / RPM == pytest.approx(2400)
    assert values["high_idle_speed"] / RPM == pytest.approx(2400 + 300 * 682 / 1082)
    assert {notice.severity for notice in result.notices} == {"info"}
