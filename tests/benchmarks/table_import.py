"""How the table import grows with its rows, and how soon it stops or refuses too many. Run as a script.

LibreOffice writes the workbooks; without it they are left out.
"""

import json
import shutil
import subprocess
import tempfile
import time
import tracemalloc
from pathlib import Path

from measuring import show

from shaftworks.calculations.transmission.notices.table_kinds import ENGINE
from shaftworks.core.errors import InputError
from shaftworks.core.progress import Progress
from shaftworks.files.table_import.corrections import Corrections
from shaftworks.files.table_import.layout.blocks import find_blocks
from shaftworks.files.table_import.reading import read_table
from shaftworks.files.table_import.sources.opening import from_bytes

SIZES = {"few": 2000, "many": 20_000, "too-many": 60_000}
WORKBOOKS = ("xlsx", "xls", "ods")


def texts(count):
    points = [(800 + n / 8, 700 + n / 128) for n in range(count)]
    speeds, torques = ("\n".join(map(str, column)) for column in zip(*points, strict=True))
    lines = "\n".join(f"{speed},{torque}" for speed, torque in points)
    return {
        "csv": f"Speed [rpm],Torque [N*m]\n{lines}",
        "json": json.dumps({"Torque Map": points}),
        "m": f"speed_rpm = [{speeds}];\ntorque_Nm = [{torques}];",
        "txt": f"#1\ndouble table({count},2) # Speed [rpm], Torque [Nm]\n{lines}",
    }


def wide_log(count):
    """As many cells as a file may hold, in channels that each drift through enough values to be tried as labels."""
    heading, *lines = texts(count)["csv"].splitlines()
    rows = (line + f",{40 + 40 * n // count / 10}" * 22 for n, line in enumerate(lines))
    return "\n".join([heading + "".join(f",Channel {n}" for n in range(22)), *rows])


def write_files(folder):
    for name, count in SIZES.items():
        for suffix, text in texts(count).items():
            (folder / f"{name}.{suffix}").write_text(text)
    for suffix in WORKBOOKS if shutil.which("soffice") else ():
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [
            "soffice",
            profile,
            "--headless",
            "--convert-to",
            suffix,
            *(f"{name}.csv" for name in SIZES),
        ]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)


class Stopwatch(Progress):
    def __init__(self):
        super().__init__()
        self.last, self.longest = time.process_time(), 0.0

    def check(self):
        now = time.process_time()
        self.last, self.longest = now, max(self.longest, now - self.last)


def longest_gap(path):
    watch = Stopwatch()
    assert rows_of(path, watch) == SIZES["many"], path
    watch.check()
    return watch.longest


def rows_of(path, progress=None):
    progress = progress or Progress()
    try:
        blocks = find_blocks(from_bytes(path.read_bytes(), ENGINE, "", progress), ENGINE, progress)
        reading = read_table(blocks, ENGINE, Corrections(), progress)
    except InputError:
        return 0
    return len(reading.raw["rows"]) if reading.raw else 0


def seconds(path, expected):
    start = time.process_time()
    assert rows_of(path) == expected, path
    return time.process_time() - start


def peak_bytes(path):
    tracemalloc.start()
    rows_of(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def main():
    with tempfile.TemporaryDirectory() as name:
        write_files(folder := Path(name))
        for few in sorted(folder.glob("few.*")):
            many, form = few.with_stem("many"), few.suffix[1:]
            short, long = min(seconds(few, SIZES["few"]) for _ in range(3)), seconds(many, SIZES["many"])
            show(f"{form}: 20,000 rows, CPU time", long, "s")
            show(f"{form}: ten times the rows, time", long / short, "times", at_most=13)
            show(
                f"{form}: ten times the rows, memory", peak_bytes(many) / peak_bytes(few), "times", at_most=13
            )
            show(f"{form}: refusing 60,000 rows", seconds(few.with_stem("too-many"), 0), "s", at_most=2)
            show(f"{form}: longest wait for Cancel", longest_gap(many), "s", at_most=1)
        (log := folder / "log.csv").write_text(wide_log(SIZES["many"]))
        show("a log of 24 channels: longest wait for Cancel", longest_gap(log), "s", at_most=1)


if __name__ == "__main__":
    main()
