"""How each printed value is checked."""

from collections.abc import Callable
from functools import partial

import numpy as np

from gasproof.catalogue.store import Catalogue
from gasproof.compare.intervals import Lookup
from gasproof.compare.ledger import Cause, Ledger
from gasproof.models.constants import POISE, Array
from gasproof.models.effusion import accommodation_factor
from gasproof.papers.bichowsky1929.runs import Runs
from gasproof.text import measured

_GIVEN = {
    "A stated range of the experiments": """helium_low helium_high helium_high_introduction
        pressure_low pressure_high hydrogen_low hydrogen_high series_1_pressure
        series_2_pressure""",
    "A part of the apparatus, or its stated accuracy": """tube_length tube_bore tube_wall
        orifice_position orifice_diameter jacket_temperature generator_power tube_voltage
        pyrometer_error matching_error gauge_error""",
    "Quoted from other work": """melting_point viscosity_data_limit exponent_onnes exponent_rayleigh
        slip_constant free_path sutherland accommodation_millikan""",
    "A setting of the calculation": """viscosity_temperature step start standard_pressure
        standard_temperature series_1_lowest_at""",
}


def enter(ledger: Ledger, catalogue: Catalogue, runs: Runs) -> None:
    for row in runs.rows:
        _enter_run(ledger, row)
    _enter_constants(ledger, catalogue, runs)
    _enter_deviations(ledger, runs)
    for basis, keys in _GIVEN.items():
        ledger.given(basis, *(f"prose.{key}" for key in keys.split()))
    ledger.unchecked(
        "prose.hydrogen_like_helium", "the hydrogen runs, of which no data are printed"
    )
    ledger.unchecked(
        "prose.dissociation_onset",
        "the hydrogen runs' pressures, and the size of effect that the authors counted as"
        " observable",
    )


def _enter_run(ledger: Ledger, row: str) -> None:
    run = Runs([row])

    def towards_theory(v: Lookup) -> str:
        printed, own = run.printed_deviations(v)[0], run.own_deviations(v)[0]
        side = "nearer to" if abs(printed) < abs(own) else "further from"
        return (
            f"No cause was found; the integration was graphical. The printed value lies {side} "
            f"Eq. 2 ({printed:+.1f} %) than the recomputed one ({own:+.1f} %)."
        )

    ledger.given("Measured", *(f"{row}.{name}" for name in ("t_0", "p_0", "t_1", "p_obs")))
    ledger.recompute(
        f"{row}.p_calc", lambda v: run.calculated(v)[0], "Eq. 2, from the row's T₀, P₀ and T₁"
    )
    ledger.recompute(
        f"{row}.p_cor",
        lambda v: run.corrected(v)[0],
        "Eq. 6 in the authors' steps, from the row's P obs and T₁ and the printed constants",
        Cause(towards_theory),
        remark=lambda v: f"An exact integration gives {run.integrated(v)[0]:.4f}.",
    )


def _enter_constants(ledger: Ledger, catalogue: Catalogue, runs: Runs) -> None:
    def numerator(v: Lookup) -> float:
        path = v("prose.free_path") * v("prose.standard_pressure")
        return v("prose.slip_constant_times_4") * (2 - v("prose.accommodation")) * path

    ledger.recompute("prose.numerator", numerator, "Eq. 6: 2.8016 (2 − f) Λ∞ 760")
    ledger.recompute(
        "prose.denominator",
        lambda v: v("prose.accommodation") * v("prose.standard_temperature"),
        "Eq. 6: 273 f",
    )
    ledger.recompute(
        "prose.slip_constant_times_4", lambda v: 4 * v("prose.slip_constant"), "Eqs. 4 and 5"
    )
    ledger.recompute("prose.radius", lambda v: v("prose.diameter") / 2, "Half the printed d")
    ledger.recompute(
        "prose.accommodation_factor",
        lambda v: accommodation_factor(v("prose.accommodation")),
        "From the printed f",
    )
    ledger.recompute(
        "prose.diameter",
        lambda v: v("prose.tube_bore"),
        "The bore in the description of the furnace",
    )
    today = catalogue.helium_viscosity()
    ledger.hold_against(
        "prose.viscosity",
        lambda v: today(np.array(v("prose.viscosity_temperature"))) / POISE,
        0.0,
        "Xiao et al.'s reference equation, whose accuracy is not known here and adds no tolerance",
        Cause(
            "It is the handbook value of 1923, which the authors say is uncertain by several per"
            " cent."
        ),
    )
    for name in ("accommodation", "exponent"):
        ledger.recompute(
            f"prose.{name}",
            partial(_best, runs=runs, name=name),
            "Least squares of all runs against Eq. 2, with the other chosen constant as printed",
            Cause(
                "The authors chose it on their own values of P cor, which the procedure does not"
                " give."
            ),
            remark=partial(_with_error, runs=runs, name=name),
        )


def _best(v: Lookup, runs: Runs, name: str) -> float:
    return runs.refit(v, (name,)).values[name]


def _with_error(v: Lookup, runs: Runs, name: str) -> str:
    fit = runs.refit(v, (name,))
    return (
        "With its standard error, which is no part of the tolerance:"
        f" {measured(fit.values[name], fit.errors[name])}."
    )


def _enter_deviations(ledger: Ledger, runs: Runs) -> None:
    first, second = runs.series(1), runs.series(2)

    def named_run(deviations: Array, v: Lookup) -> float:
        return deviations[np.argmin(np.abs(first.column(v, "t_1") - v("prose.series_1_lowest_at")))]

    def enter_one(key: str, series: Runs, pick: Callable[[Array, Lookup], float]) -> None:
        def own(v: Lookup) -> float:
            return pick(series.own_deviations(v), v)

        ledger.recompute(
            f"prose.{key}",
            lambda v: pick(series.printed_deviations(v), v),
            "P cor / P calc − 1, from the printed table",
            Cause("It fits the recomputed P cor.", own),
            remark=lambda v: f"From the recomputed pressures it is {own(v):+.1f} %.",
        )

    enter_one("series_1_highest", first, lambda deviations, _: deviations.max())
    enter_one("series_1_lowest", first, named_run)
    enter_one("series_1_mean", first, lambda deviations, _: deviations.mean())
    enter_one("series_2_highest", second, lambda deviations, _: deviations.max())
    enter_one("series_2_lowest", second, lambda deviations, _: deviations.min())
    enter_one("series_2_mean", second, lambda deviations, _: deviations.mean())
    ledger.recompute(
        "prose.series_1_highest_at",
        lambda v: first.column(v, "t_1")[np.argmax(first.printed_deviations(v))],
        "The row of Table I with the largest P cor / P calc",
    )
