"""Dynamometer logs: the pull is read whole, whatever drifts beside it and however it starts and ends."""

import numpy as np
import pytest
from importing import ENGINE, POINTS, PULL, codes, joined, read, warnings

HEAD = ["n, rpm", "M, Nm"]
TAILS = {
    "turns back": [
        [2066, 590],
        [2075, 330],
        [2079, 90],
        [2080, -10],
        [2077, -90],
        [2052, -192],
        [2008, -190],
    ],
    "stays above the pull": [[2066, 590], [2075, 330], [2079, 90], [2077, -90]],
    "stands": [[2050, 500], [2050, 200], [2050, 10]],
    "sinks at once": [[2048, 500], [2041, 260], [2030, 120], [2015, 100]],
    "wavers": [[2053, 610], [2051, 480], [2054, 350], [2052, 300]],
    "creeps on": [[2055, 500], [2058, 200], [2060, -50], [2061, -150]],
    "one row": [[2046, 400]],
    "coasts to idle": [[2066, 590], [2075, 330], [2079, 90], *([n, -150] for n in range(2060, 900, -40))],
    "comes down under load": [[2060, 600], [2064, 400], *([n, 300] for n in range(2060, 900, -40))],
    "jumps to a coast": [[1900, -120], [1500, -90]],
}
CHANNELS = {
    "Cell humidity (%)": lambda n: 41.2 + n // 18 / 10,
    "Baro, kPa": lambda n: 99.1 + (n >= len(PULL) - 1) / 10,
    "Inlet temp": lambda n: 30.1 + (n > len(PULL)) / 10,
    "Oil temp": lambda n: 90 + n // 7,
    "Т воздуха, °C": lambda n: 21.5 + (n % 5 in (1, 2)) / 2,
    "Battery [V]": lambda n: 13.8 if n < 30 else 13.7,
    "Clock": lambda n: f"12:0{n // 20}",
    "Fan": lambda n: "on" if 10 < n < 25 else "off",
    "Load cell temp": lambda n: 20 + n // 15,
    "Throttle, %": lambda n: 100 - n // 8 if n < len(PULL) else 0,
}


@pytest.mark.parametrize("tail", TAILS)
def test_the_tail_is_left_out_and_said(tail):
    reading = read(joined([HEAD, *PULL, *TAILS[tail]]), ENGINE)
    assert reading.raw["rows"] == PULL and warnings(reading) == {"full-load-taken"}
    assert len(reading.left_out["torque"]) == len(TAILS[tail])


@pytest.mark.parametrize("channel", CHANNELS)
def test_a_drifting_channel_parts_nothing(channel):
    for tail in ([], *TAILS.values()):
        rows = [[*row, CHANNELS[channel](n)] for n, row in enumerate([*PULL, *tail])]
        assert read(joined([[*HEAD, channel], *rows]), ENGINE).raw["rows"] == PULL, tail


def test_a_comment_in_the_middle_of_a_pull_parts_nothing():
    rows = [HEAD, *PULL[:18], ["# fan on"], *PULL[18:], *TAILS["turns back"]]
    assert read(joined(rows), ENGINE).raw["rows"] == PULL


def test_a_lead_in_and_a_sweep_downwards():
    lead_in = [[995, 20], [992, 25], [996, 300], [998, 520]]
    assert read(joined([HEAD, *lead_in, *PULL, *TAILS["stands"]]), ENGINE).raw["rows"] == PULL
    assert read(joined([HEAD, *PULL[::-1], *lead_in[::-1]]), ENGINE).raw["rows"] == PULL


def test_each_of_two_pulls_loses_its_tail():
    weaker = [[n + 3, round(0.9 * torque)] for n, torque in PULL]
    for tail in ("turns back", "coasts to idle"):
        assert read(joined([HEAD, *weaker, *TAILS[tail], *PULL, *TAILS[tail]]), ENGINE).raw["rows"] == PULL


def test_a_governor_branch_is_no_tail():
    steep = [*POINTS, [2070, 500], [2090, 250], [2110, 0]]
    reading = read(joined([HEAD, *steep]), ENGINE)
    assert reading.raw["rows"] == steep and "full-load-taken" not in codes(reading)
    logged = [*PULL, [2100, 500], [2150, 250], [2200, 5]]
    assert read(joined([HEAD, *logged, [2190, -100], [2170, -150]]), ENGINE).raw["rows"] == logged


@pytest.mark.parametrize("seed", range(5))
def test_a_noisy_log_with_a_drift_and_a_tail(seed):
    generator = np.random.default_rng(seed)
    speed = np.concatenate([np.linspace(1000, 2050, 600), 2050 + 25 * np.sin(np.linspace(0, 4, 60))])
    torque = np.interp(speed, *zip(*POINTS, strict=True))
    torque[600:] = -150 + 910 * np.exp(-np.arange(60) / 8)
    noise = generator.normal(0, [4, 10], (660, 2))
    rows = np.column_stack([np.column_stack([speed, torque]) + noise, 40 + np.arange(660) // 25 / 10]).round(
        1
    )
    reading = read(joined([[*HEAD, "RH, %"], *rows.tolist()]), ENGINE, thinned_to=22)
    speed, torque = np.array(reading.raw["rows"]).T
    assert speed[0] < 1010 and speed[-1] > 2040
    assert torque == pytest.approx(np.interp(speed, *zip(*POINTS, strict=True)), rel=0.04)
