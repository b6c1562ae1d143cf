"""The two claims, held against Eq. 19 on published mobilities."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from gasproof.catalogue.ions import IonTable, tables_at
from gasproof.catalogue.store import Catalogue
from gasproof.compare.ledger import Cause, Ledger
from gasproof.models import mobility
from gasproof.models.constants import TOWNSEND, Array
from gasproof.models.liquids import binary

ION = "K+"
#: The fraction of the second gas.
SHARES = np.linspace(0, 1, 101)


@dataclass(frozen=True)
class Example:
    tables: list[IonTable]
    field: float
    temperature: float

    def mobilities(self, scales: tuple[float, ...] = (1, 1)) -> tuple[Array, Array, Array]:
        """By Blanc's law, by Eq. 19, and by Eq. 17, which is Eq. 19 without thermal energy."""
        gases = [table.pure(scale) for table, scale in zip(self.tables, scales, strict=True)]
        state, ion_mass = (binary(SHARES), gases, self.field), self.tables[0].ion_mass
        return (
            mobility.blanc(*state),
            mobility.mason_hahn(*state, ion_mass, self.temperature),
            mobility.high_field(*state, ion_mass),
        )

    def deviations(self, scales: tuple[float, ...] = (1, 1)) -> Array:
        """Of 1/K from Blanc's law, in per cent. That is the sense in which they are positive."""
        blanc, eq_19, _ = self.mobilities(scales)
        return 100 * (blanc / eq_19 - 1)

    def largest_deviation(self) -> tuple[float, tuple[float, float]]:
        """And how far the tables' stated accuracy can move it, down and up."""
        centre = float(np.abs(self.deviations()).max())
        errors = np.nan_to_num([table.accuracy for table in self.tables])
        corners = [
            np.abs(self.deviations(s)).max() for s in product(*((1 - e, 1 + e) for e in errors))
        ]
        return centre, (centre - min(centre, *corners), max(centre, *corners) - centre)


def _claim(
    ledger: Ledger, catalogue: Catalogue, keys: list[str], gases: tuple[str, str], field_key: str
) -> Example | None:
    field, kelvin = ledger.printed(field_key), ledger.printed("prose.temperature")
    tables = tables_at(catalogue, gases, ION, kelvin, field * TOWNSEND)
    if tables is None:
        for key in keys:
            ledger.unchecked(
                key,
                f"mobilities of {ION} in {' and '.join(gases)} at {field:g} Td and {kelvin:g} K",
            )
        return None
    example = Example(tables, field * TOWNSEND, kelvin)
    deviations = example.deviations()
    largest, even = deviations.max(), deviations[len(SHARES) // 2]
    for key in keys:
        ledger.hold_against(
            key,
            *example.largest_deviation(),
            f"The largest deviation of 1/K by Eqs. 19, 28 and 30, on {tables[0].file} and"
            f" {tables[1].file}",
            Cause(
                f"It fits the equal mixture, where the deviation is {even:.2g} %.", lambda _: even
            ),
            remark=(
                f"In K itself the largest is {100 * (1 / (1 + largest / 100) - 1):.2g} %. "
                "The tables are not the points that the authors used."
            ),
        )
    return example


def enter(ledger: Ledger, catalogue: Catalogue) -> Example | None:
    """Returns the example of Fig. 1, if its tables are there."""
    ledger.given(
        "A condition of the examples", "prose.field", "prose.air_field", "prose.temperature"
    )
    ledger.given("The definition of the unit", "prose.townsend")
    _claim(ledger, catalogue, ["prose.air_deviation"], ("N2", "O2"), "prose.air_field")
    keys = ["prose.deviation_introduction", "prose.deviation"]
    return _claim(ledger, catalogue, keys, ("N2", "H2"), "prose.field")
