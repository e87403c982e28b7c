"""The steps of the scheme, its matching to the engine, and the tractor."""

import math

from shaftworks.calculations.transmission.dimensions import C_FACTOR, LAMBDA
from shaftworks.calculations.transmission.model.survey import point
from shaftworks.calculations.transmission.steps.sheet import Sheet
from shaftworks.core.text.wording import Text, labelled
from shaftworks.core.units.dimensions import NUMBER, SHAFT_SPEED, TORQUE, Dimension
from shaftworks.numerics.arrays import Values, number, row_maximum

_PARAMETERS = {
    ("sun", "ring"): "{k} / (1 + {k})",
    ("ring", "sun"): "1 / (1 + {k})",
    ("sun", "carrier"): "(1 + {k}) / {k}",
    ("ring", "carrier"): "1 + {k}",
    ("carrier", "sun"): "-1 / {k}",
    ("carrier", "ring"): "-{k}",
}
_CAPACITY_SYMBOLS = {"lambda": "λ", "pump_torque_1000": "M_1000", "c_factor": "C", "k_factor": "K_f"}


def _engine(sheet: Sheet) -> None:
    engine, losses = sheet.drive.engine, sheet.inputs.deductions
    how = Text("As entered.") if engine.has_entered_rating else Text("The row of maximum power.")
    sheet.result("rated_speed", how)
    sheet.result("rated_torque", Text("From the full-load curve, at the rated speed."))
    sheet.know(s=losses.accessories, P_fan=losses.fan_power, P_pto=losses.take_off_power)
    formula = "(1 - s) * M_r - (P_fan + P_pto) / n_r"
    sheet.add(Text("Rated torque less accessory losses"), "M_net", engine.net_rated_torque, formula, TORQUE)


def _scheme(sheet: Sheet) -> None:
    if sheet.inputs.match == "planetary":
        how = Text("Found by search, so that the design load β below comes to 100 %.")
        sheet.result("matched_planetary_ratio", how)
    if sheet.inputs.has_teeth:
        sheet.know(z_sun=sheet.inputs.gears.sun_teeth, z_ring=sheet.inputs.gears.ring_teeth)
        sheet.result("planetary_ratio", "z_ring / z_sun")
    if sheet.scheme.has_gears:
        sheet.result(
            "scheme_parameter", _PARAMETERS[sheet.scheme.direct, sheet.scheme.converter].format(k="k")
        )


def _state(sheet: Sheet, name: str, place: Text, x: str, *, with_capacity: bool = True) -> None:
    """The external characteristic at a named point, whose speed ratio is known as `x`."""
    scheme, curves, state = sheet.scheme, sheet.layout.converter, sheet.found.points.state

    def add(label: Text, symbol: str, values: Values, how: str | Text, dimension: Dimension = NUMBER) -> None:
        sheet.add(labelled(place, label), symbol, point(values, name), how, dimension)

    if math.isnan(number(point(state.torque_ratio, name))):
        sheet.know(K_Σ=math.nan, λ_in=math.nan, C_in=math.nan)
        return
    read = (
        Text("Assumed: this speed ratio is below the first row of the converter table.")
        if curves.is_assumed(point(state.i, name))
        else Text("From the converter table, interpolated linearly.")
    )
    formula = f"a * {x} / (1 - (1 - a) * {x})" if scheme.at_input else f"({x} - 1 + a) / a"
    add(Text("converter's speed ratio"), "i", state.i, formula if scheme.has_gears else x)
    add(Text("converter's torque ratio"), "K", state.converter_torque_ratio, read)
    a = "a"
    if scheme.has_gears and (loaded := number(point(state.loaded_parameter, name))) != sheet.known["a"]:
        a, k, mesh = "a_m", sheet.known["k"], sheet.known["η_m"]
        sun_drives = math.isclose(loaded, scheme.parameter(k * mesh), rel_tol=1e-12)
        formula = _PARAMETERS[scheme.direct, scheme.converter].format(
            k="(k * η_m)" if sun_drives else "(k / η_m)"
        )
        add(Text("scheme parameter with mesh losses"), a, state.loaded_parameter, formula)
    formula = f"{a} * K + 1 - {a}" if scheme.at_input else f"K / ({a} + (1 - {a}) * K)"
    add(Text("overall torque ratio"), "K_Σ", state.torque_ratio, formula if scheme.has_gears else "K")
    if not with_capacity:
        return
    column, given = sheet.inputs.converter.capacity_columns[0], _CAPACITY_SYMBOLS[curves.quantity]
    add(column.label, given, curves.given_capacity(state.i), read, column.dimension)
    sign = "-" if number(point(state.pump_capacity, name)) < 0 else ""
    pump = {"M_1000": "M_1000 / n_1000**2", "K_f": f"{sign}1 / K_f**2"}.get(given, given)
    fractions = (
        f" * ((1 - (1 - a) * {x}) / a)**2 / {a}" if scheme.at_input else f" * ({a} + (1 - {a}) * K) / {a}"
    )
    symbol, dimension = ("λ_in", LAMBDA) if curves.is_lambda else ("C_in", C_FACTOR)
    formula = pump + fractions if scheme.has_gears else pump
    add(Text("input torque coefficient"), symbol, state.input_capacity, formula, dimension)


def _coefficient(sheet: Sheet) -> str:
    return "λ_in" if sheet.layout.converter.is_lambda else "C_in"


def _design(sheet: Sheet) -> None:
    named, coefficient = sheet.inputs.design_speed_ratio is not None, _coefficient(sheet)
    how = Text("The maximum x · K_Σ over the converter range, found exactly between each pair of rows.")
    sheet.result("best_speed_ratio", how)
    _state(sheet, "best", Text("Best efficiency"), "x_η", with_capacity=not named)
    sheet.result("max_efficiency", "x_η * K_Σ")
    if named:
        sheet.result("design_point", Text("As entered."))
        _state(sheet, "design", Text("Design point"), "x_d")
    if sheet.inputs.match == "diameter":
        sheet.result(
            "matched_diameter",
            "(M_net * u**3 * η_r / (ρ * g * λ_in * (30 * n_r / π)**2))**(1 / 5)"
            if sheet.layout.converter.is_lambda
            else "D_0 * (M_net * u**3 * η_r / (C_in * n_r**2))**(1 / 5)",
        )
    elif sheet.inputs.match == "reducer":
        sheet.result(
            "matched_reducer_ratio", f"({sheet.load_factor(coefficient, 'n_r')} / (M_net * η_r))**(1 / 3)"
        )
    sheet.result("design_load", f"{sheet.load_factor(coefficient, 'n_r / u')} / (M_net * u * η_r)")


def _stall(sheet: Sheet) -> None:
    sheet.know(x_0=0.0)
    _state(sheet, "stall", Text("Stall point"), "x_0")
    how = Text("Where the load parabola meets the engine curve less accessory losses.")
    sheet.result("stall_engine_speed", how)
    sheet.result("stall_input_torque", sheet.load_factor(_coefficient(sheet), "n_0 / u"))
    sheet.result("stall_output_torque", "M_in0 * K_Σ")


def _torque_rise(sheet: Sheet) -> None:
    found = sheet.found
    sheet.result("peak_torque", Text("The maximum torque of the full-load curve."))
    sheet.result("peak_torque_speed", Text("On a flat peak, the speed nearest to the heaviest load."))
    how = Text("Where the heaviest load parabola meets the engine curve; zero if the engine stalls.")
    sheet.result("lowest_engine_speed", how)
    sheet.result("peak_speed_offset", "n_min / n_peak - 1")
    how = Text("The most that the engine gives between no load and the heaviest load.")
    sheet.add(Text("Maximum engine torque reached"), "M_max", found.max_engine_torque, how, TORQUE)
    sheet.result("torque_rise_used", "max(M_max - M_r, 0) / (M_peak - M_r)")
    coefficient = _coefficient(sheet)
    dimension, stem = (LAMBDA, "λ") if coefficient == "λ_in" else (C_FACTOR, "C")
    heaviest = point(found.points.state.input_capacity, "heaviest")
    how = Text("The maximum over the range in which the tractor pulls.")
    sheet.add(Text("Input torque coefficient at the heaviest load"), f"{stem}_max", heaviest, how, dimension)
    how = Text("At the coupling point, or at best efficiency if there is no torque at a coupling point.")
    sheet.add(
        Text("Reference input torque coefficient"), f"{stem}_ref", found.reference_capacity, how, dimension
    )
    sheet.result("transparency", f"{stem}_max / {stem}_ref")


def _band(sheet: Sheet) -> None:
    how = Text("Where the efficiency passes the band's level, or where the table ends.")
    sheet.result("band_start", how)
    sheet.result("band_end", how)
    sheet.result("band_width", "x_2 - x_1")
    sheet.result("band_range", "x_2 / x_1")
    sheet.result("band_mean_power", Text("The mean over output speed, by the trapezoidal rule in 40 steps."))


def _planets(sheet: Sheet) -> None:
    scheme = sheet.scheme
    entered = sheet.inputs.engine.high_idle_speed is not None
    sheet.result("high_idle_speed", Text("As entered.") if entered else Text("From the full-load curve."))
    held = (
        ("0", "n_idle / (u * a)", "n_idle / u")
        if scheme.at_input
        else ("n_idle / u", "n_idle / u * (a - 1) / a", "0")
    )
    formulas = dict(zip((scheme.direct, scheme.converter, scheme.remaining), held, strict=True))
    speeds, input_speed = scheme.member_speeds(sheet.layout.k, 0.0), sheet.known["n_idle"] / sheet.known["u"]
    for member, title, symbol in (
        ("sun", Text("Speed of the sun, output held"), "n_s"),
        ("carrier", Text("Speed of the carrier, output held"), "n_c"),
    ):
        how = Text("It is on the output shaft.") if formulas[member] == "0" else formulas[member]
        sheet.add(title, symbol, speeds[member] * input_speed, how, SHAFT_SPEED)
    sheet.result("satellite_speed", "2 * abs(n_s - n_c) / (k - 1)")
    sheet.result("running_satellite_speed", Text("The maximum over the range in which the tractor pulls."))


def _drawbar(sheet: Sheet) -> None:
    vehicle = sheet.inputs.vehicle
    sheet.know(u_g=max(vehicle.gear_ratios), r=vehicle.drive_radius, m=vehicle.mass, η_d=vehicle.efficiency)
    sheet.know(φ=vehicle.adhesion, f=vehicle.rolling_resistance)
    how = Text("The maximum over the range in which the tractor pulls.")
    sheet.add(
        Text("Maximum output torque"), "M_out", row_maximum(sheet.found.sweep.output_torque), how, TORQUE
    )
    sheet.result("max_drawbar_pull", "min(M_out * u_g * η_d / r, φ * m * g) - f * m * g")


def add_matching(sheet: Sheet) -> None:
    for part in (_engine, _scheme, _design, _stall, _torque_rise, _band):
        part(sheet)
    if sheet.scheme.has_gears:
        _planets(sheet)
    if "max_drawbar_pull" in sheet.found.values:
        _drawbar(sheet)
