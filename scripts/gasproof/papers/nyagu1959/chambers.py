"""Glaser's criterion, calibrated on the paper's chamber and tried on others."""

import numpy as np

from gasproof.catalogue import handbook
from gasproof.compare.intervals import Lookup
from gasproof.compare.ledger import Cause, Ledger
from gasproof.compare.verdicts import Judgement
from gasproof.models import liquids
from gasproof.models.constants import DYN_PER_CM, GRAM_PER_CM3, PARACHOR, ZERO_CELSIUS, Array
from gasproof.papers.nyagu1959 import mixture as mix
from gasproof.papers.nyagu1959.mixture import AT, EXPANDED, MEASURED, ROOM, Mixture
from gasproof.papers.work import Work
from gasproof.substances import identify, molar_mass
from gasproof.tables import fraction, positive, real, schema, tabulate, text
from gasproof.text import listing, number

CHAMBERS = schema(
    "chambers",
    {
        "liquid": text(),
        "lowest_degC": real(),
        "highest_degC": real(),
        "predicted_degC": real(optional=True),
    },
)
WORKING = schema(
    "working temperatures",
    {
        "propane_fraction": fraction(),
        "temperature_degC": real(optional=True),
        "pressure_at": positive(optional=True),
    },
)


def _pure_working_temperature(v: Lookup, mixture: Mixture, gas: str) -> float:
    """The permittivity follows the density from its handbook value, as in the paper's Table 3."""
    catalogue, cas = mixture.catalogue, identify(gas).cas
    curve, constant = catalogue.reference_curve(gas), mixture.glaser_constant(v)
    at_room = liquids.specific_polarisation(handbook.relative_permittivity(cas, ROOM).value, 1)

    def margin(kelvin: Array) -> Array:
        pressure = curve.pressure(kelvin)
        if (
            gas == "CH3I"
        ):  # no reference equation: Rackett's density, and Eq. 8 with Table 2's parachor
            volumes = handbook.rackett_volume(cas, np.append(kelvin, ROOM))
            thinning = volumes[-1] / volumes[:-1]
            liquid = thinning * v("table_2.1.density") * GRAM_PER_CM3 / molar_mass(gas)
            phases = liquid[:, None], liquids.ideal_concentrations(pressure, kelvin)[:, None]
            tension = liquids.surface_tension(v("table_2.1.parachor") * PARACHOR, *phases)
        else:
            thinning = catalogue.saturated(gas, "liquid_mol_m3", kelvin) / catalogue.saturated(
                gas, "liquid_mol_m3", ROOM
            )
            tension = catalogue.saturated(gas, "surface_tension_N_m", kelvin)
        barrier = liquids.glaser_barrier(tension, liquids.clausius_mossotti(at_room, 1, thinning))
        return pressure - EXPANDED - constant * barrier

    return (
        liquids.working_temperature(margin, ROOM, 0.98 * curve.critical_temperature) - ZERO_CELSIUS
    )


def enter(ledger: Ledger, mixture: Mixture) -> None:
    curve = mixture.curves["CH3I"]
    ledger.unchecked(
        "prose.pure_temperature",
        "the empirical formulas of the paper's reference 2",
        lambda v: (
            "The criterion calibrated here gives"
            f" {_pure_working_temperature(v, mixture, 'CH3I'):.0f} °C."
        ),
    )
    kelvin = ledger.printed("prose.pure_temperature") + ZERO_CELSIUS
    ledger.hold_against(
        "prose.pure_pressure",
        lambda v: curve.extended(v("prose.pure_temperature") + ZERO_CELSIUS) / AT,
        curve.uncertainty(kelvin) * float(curve.extended(kelvin)) / AT,
        "The vapour pressure of CH₃I at the estimated working temperature",
        Cause("Both figures are rough estimates, from separate empirical formulas."),
    )


def report(work: Work, judgement: Judgement, mixture: Mixture) -> None:
    v, page = judgement.value, work.page
    pressure = judgement.row(f"{MEASURED}.pressure")
    densities = judgement.matching(r"table_3\.\d+\.density_74")
    excess = 100 * (densities.computed / densities.printed.astype(float) - 1)
    page.find(
        f"Do not size a CH₃I + propane chamber by Raoult's law: it gives {pressure.computed:.0f}"
        f" kgf/cm² where {pressure.printed} were measured. With the printed constants Eq. 5"
        f" overstates the warm density by {excess.min():.0f} to {excess.max():.0f} %.",
        headline=True,
    )
    _report_working_temperatures(work, v, mixture)
    rows = []
    for chamber in work.catalogue.literature("bubble_chambers").itertuples():
        if np.isnan(share := chamber.iodomethane_volume_percent / 100):
            predicted = _pure_working_temperature(v, mixture, identify(chamber.liquid).name)
        else:
            moles = liquids.reweighted(
                [share, 1 - share], mix.pair(v, "density") / mix.pair(v, "molar_mass")
            )
            predicted = mixture.working_temperature(v, moles[1]) - ZERO_CELSIUS
        rows.append((chamber.liquid, chamber.lowest_degC, chamber.highest_degC, predicted))
    page.store("chambers", tabulate(rows, CHAMBERS), CHAMBERS)
    ranges = [f"{low:g} to {high:g}" if low < high else f"{low:g}" for _, low, high, _ in rows]
    constant = mixture.glaser_constant(v) * DYN_PER_CM ** (4 / 3) / AT
    page.show(
        "Chambers that worked, against the onset of sensitivity by Eq. 2 with k ="
        f" {number(constant)} at (dyn/cm)^(−4/3) and expansion to 1 atm. k comes from row 1 of"
        " Table 1, which is therefore no test.",
        "published, model",
        ["Liquid", "Worked at (°C)", "Predicted onset (°C)"],
        ([row[0], worked, f"{row[3]:.0f}"] for row, worked in zip(rows, ranges, strict=True)),
    )
    compared = [
        f"{row[3]:.0f} °C for {row[0]} (worked at {worked})"
        for row, worked in zip(rows, ranges, strict=True)
    ]
    page.find(f"Calibrated on this chamber, Glaser's criterion predicts {listing(compared)}.")


def _report_working_temperatures(work: Work, v: Lookup, mixture: Mixture) -> None:
    rows = []
    for share in sorted(
        v(f"{row}.propane") for row in [*work.ledger.source.rows("table_3"), MEASURED]
    ):
        kelvin = mixture.working_temperature(v, share)
        rows.append(
            (
                share,
                kelvin - ZERO_CELSIUS,
                float(mixture.pressure(share, kelvin, mixture.interaction(v))) / AT,
            )
        )
    work.page.store("working_temperatures", tabulate(rows, WORKING), WORKING)
    work.page.show(
        "The paper's three-step method, solved for the working temperature. The pressure is the"
        " one-parameter activity model through the measured point, the density that of real"
        f" propane. At N = {v(f'{MEASURED}.propane'):g} it misses the measured"
        f" {v(f'{MEASURED}.t'):g} °C only as far as Eqs. 7 and 10 miss that row's γ and ε.",
        "model",
        ["Mole fraction of propane", "Working temperature (°C)", "P∞ (at)"],
        (
            [f"{share:.2f}", number(celsius, 2), number(pressure, 2)]
            for share, celsius, pressure in rows
        ),
    )
