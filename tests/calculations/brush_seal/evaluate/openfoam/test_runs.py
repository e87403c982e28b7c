"""Real OpenFOAM runs, and runs that go wrong. With CI set, a missing OpenFOAM fails instead of skipping."""

import os
import shutil
import subprocess
import sys

import psutil
import pytest
from support import case

import shaftworks
from shaftworks.calculations.brush_seal import CALCULATION
from shaftworks.calculations.brush_seal.evaluate.openfoam import programs
from shaftworks.calculations.brush_seal.evaluate.openfoam.case import SOLVER
from shaftworks.calculations.brush_seal.model.pack_flow import solve_pack
from shaftworks.core.progress import Cancelled, Progress
from shaftworks.files.exports import export_cfd_case

needs_openfoam = pytest.mark.skipif(
    not programs.is_installed() and not (os.environ.get("CI") and sys.platform == "linux"),
    reason="OpenFOAM is not installed",
)
SEAL = case("brush-field-gap", method="openfoam")


def solve(project, progress):
    return CALCULATION.solve(CALCULATION.validate(project.inputs), progress)


def by_built_in_solver(project):
    return shaftworks.solve(project.with_inputs({"method": "porous-2d"})).values["mass_flow"]


@pytest.fixture(scope="module")
def solved_elsewhere(tmp_path_factory):
    """Exported to a folder that OpenFOAM itself would refuse, and solved by its own script on two processes."""
    folder = tmp_path_factory.mktemp("case") / "щёточное уплотнение 1"
    export_cfd_case(SEAL.with_inputs({"openfoam.processes": 2}), folder, Progress())
    mpi = {
        "OMPI_ALLOW_RUN_AS_ROOT": "1",
        "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
        "OMPI_MCA_rmaps_base_oversubscribe": "1",
        "OMPI_MCA_mpi_yield_when_idle": "1",
    }
    done = subprocess.run(["sh", folder / "Allrun"], env=os.environ | mpi, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr + "".join(log.read_text()[-600:] for log in folder.glob("log.*"))
    return folder


@needs_openfoam
def test_a_run_reports_live_stops_when_steady_and_fills_the_same_views(tmp_path):
    charts = []
    project = SEAL.with_inputs({"openfoam.keep_in": str(tmp_path / "мои расчёты")})
    result = solve(project, Progress(lambda fraction, message, chart: charts.append(chart)))
    assert any(charts)
    assert result.values["mass_flow"] == pytest.approx(by_built_in_solver(SEAL), rel=0.05)
    assert result.values["iterations"] < 1000 and result.values["mass_imbalance"] < 1e-3
    inputs = CALCULATION.validate(project.inputs)
    for page in CALCULATION.pages:
        assert page.applies(inputs) and page.build(inputs, result, Progress())
    assert len(list(tmp_path.glob("*/*/case.foam"))) == 1


@needs_openfoam
def test_a_turning_shaft_swirls_the_gas_and_the_gas_runs_along_the_bristles(tmp_path):
    project = case("brush-field-contact", method="openfoam").with_inputs(
        {"openfoam": {"model": "segment", "shaft_speed": "10000 rpm", "keep_in": str(tmp_path)}}
    )
    result = shaftworks.solve(project)
    with_free_swirl = solve_pack(result.state.last.field.section).mass_flow
    assert 1.15 * by_built_in_solver(project) < result.values["mass_flow"] < 1.02 * with_free_swirl
    (velocities,) = tmp_path.glob("*/[1-9]*/U")
    cells = velocities.read_text().split("\n(\n")[1].split("\n)")[0].splitlines()
    assert max(float(cell.strip("()").split()[2]) for cell in cells) > 0.3 * 1047 * 0.09


@needs_openfoam
def test_a_case_solved_elsewhere_is_read_back_without_openfoam(solved_elsewhere, monkeypatch):
    monkeypatch.setenv("PATH", "")
    values = shaftworks.solve(SEAL.with_inputs({"openfoam.solved_case": str(solved_elsewhere)})).values
    assert (solved_elsewhere / "processor1").is_dir()
    assert values["mass_flow"] == pytest.approx(by_built_in_solver(SEAL), rel=0.05)


@needs_openfoam
@pytest.mark.parametrize(
    ("damaged", "message"),
    [
        ("constant/polyMesh/points", "cannot be read"),
        ("constant/porosityProperties", "was changed"),
        ("constant/shaftworks.json", "not a case exported"),
        ("postProcessing/inflow/0/surfaceFieldValue.dat", "had not settled"),
    ],
)
def test_a_damaged_case_gives_no_number(solved_elsewhere, tmp_path, damaged, message):
    folder = shutil.copytree(solved_elsewhere, tmp_path / "copy")
    content = (folder / damaged).read_bytes()
    (folder / damaged).write_bytes(content[: len(content) // 4])
    with pytest.raises(shaftworks.InputError, match=message):
        shaftworks.solve(SEAL.with_inputs({"openfoam.solved_case": str(folder)}))


@pytest.mark.parametrize(
    ("changes", "message"),
    [({}, "has not been solved"), ({"pressure_ratio": 5}, "differs in: Pressure ratio")],
)
def test_an_unsolved_case_or_one_of_another_operating_point_is_refused(tmp_path, changes, message):
    export_cfd_case(SEAL, tmp_path, Progress())
    with pytest.raises(shaftworks.InputError, match=message):
        shaftworks.solve(SEAL.with_inputs(changes | {"openfoam.solved_case": str(tmp_path)}))


@needs_openfoam
def test_cancelling_ends_the_solver():
    progress = Progress(lambda fraction, message, chart: chart and progress.cancel())
    with pytest.raises(Cancelled):
        solve(SEAL.with_inputs({"openfoam.mesh": "fine"}), progress)
    assert not [child for child in psutil.Process().children() if SOLVER.startswith(child.name())]


@needs_openfoam
def test_a_run_that_has_not_settled_gives_no_number():
    with pytest.raises(shaftworks.RunError, match="had not settled"):
        shaftworks.solve(SEAL.with_inputs({"openfoam.max_iterations": 100}))


@needs_openfoam
def test_a_diverged_run_gives_no_number(monkeypatch):
    from shaftworks.calculations.brush_seal.evaluate.openfoam import case as case_module

    unstable = case_module._solution(
        solve(SEAL.with_inputs({"method": "porous-2d"}), Progress()).state.last.field.section
    )
    unstable["relaxationFactors"]["fields"] = {"p": 1.9, "rho": 1}
    del unstable["SIMPLE"]["pMin"], unstable["SIMPLE"]["pMax"]
    monkeypatch.setattr(case_module, "_solution", lambda section: unstable)
    with pytest.raises(shaftworks.RunError, match="diverged"):
        shaftworks.solve(SEAL)


def test_without_openfoam_a_run_says_so_and_the_export_still_works(command, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")
    shaftworks.save(SEAL, tmp_path / "seal.json")
    status, output, error = command("solve", tmp_path / "seal.json")
    assert (status, output) == (1, "") and "apt-get install openfoam" in error
    assert command("export", tmp_path / "seal.json", "--openfoam", tmp_path / "case")[0] == 0
    assert (tmp_path / "case" / "system" / "blockMeshDict").is_file()
