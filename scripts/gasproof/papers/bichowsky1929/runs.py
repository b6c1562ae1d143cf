"""The paper's helium runs and its tube, from the printed values. Pressures are in mmHg."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import least_squares

from gasproof.compare.intervals import Lookup
from gasproof.models import effusion
from gasproof.models.constants import CENTIMETRE, POISE, TORR, Array
from gasproof.models.effusion import Tube, Viscosity
from gasproof.substances import molar_mass

HELIUM = molar_mass("He")


def their_viscosity(v: Lookup, exponent: float | None = None) -> Viscosity:
    return effusion.power_law_viscosity(
        v("prose.viscosity") * POISE,
        v("prose.viscosity_temperature"),
        v("prose.exponent") if exponent is None else exponent,
    )


def tube(v: Lookup, viscosity: Viscosity | None = None, accommodation: float | None = None) -> Tube:
    """As printed, but for what is given. A value that is replaced is not looked up."""
    free_path = effusion.sutherland_free_path(
        v("prose.free_path") * CENTIMETRE,
        v("prose.sutherland"),
        v("prose.standard_pressure") * TORR / v("prose.standard_temperature"),
    )
    return Tube(
        v("prose.diameter") * CENTIMETRE,
        HELIUM,
        viscosity or their_viscosity(v),
        free_path,
        v("prose.accommodation") if accommodation is None else accommodation,
        v("prose.slip_constant"),
    )


@dataclass(frozen=True)
class Refit:
    """The free parameters' values and standard errors, by name."""

    values: dict[str, float]
    errors: dict[str, float]
    correlation: float
    rms: float


@dataclass(frozen=True)
class Runs:
    rows: list[str]

    def series(self, number: int) -> "Runs":
        return replace(self, rows=[row for row in self.rows if row.startswith(f"table_{number}.")])

    def column(self, v: Lookup, name: str) -> Array:
        return np.array([v(f"{row}.{name}") for row in self.rows])

    def calculated(self, v: Lookup) -> Array:
        return effusion.effusion_pressure(*(self.column(v, name) for name in ("p_0", "t_0", "t_1")))

    def corrected(self, v: Lookup, apparatus: Tube | None = None) -> Array:
        observed, hot = self.column(v, "p_obs") * TORR, self.column(v, "t_1")
        return (apparatus or tube(v)).stepped(
            observed, v("prose.start"), hot, v("prose.step")
        ) / TORR

    def integrated(self, v: Lookup, apparatus: Tube | None = None) -> Array:
        observed, hot = self.column(v, "p_obs") * TORR, self.column(v, "t_1")
        return (apparatus or tube(v)).integrated(observed, v("prose.start"), hot) / TORR

    def printed_deviations(self, v: Lookup) -> Array:
        return 100 * (self.column(v, "p_cor") / self.column(v, "p_calc") - 1)

    def own_deviations(self, v: Lookup, apparatus: Tube | None = None) -> Array:
        return 100 * (self.corrected(v, apparatus) / self.calculated(v) - 1)

    def refit(self, v: Lookup, free: tuple[str, ...], viscosity: Viscosity | None = None) -> Refit:
        """Choose `accommodation`, `exponent` or both so that the runs best follow Eq. 2."""

        def misses(trial: Array) -> Array:
            chosen = dict(zip(free, trial, strict=True))
            law = viscosity or their_viscosity(v, chosen.get("exponent"))
            return self.own_deviations(v, tube(v, law, chosen.get("accommodation")))

        fit = least_squares(misses, np.full(len(free), 0.7), method="lm", xtol=1e-6, ftol=1e-6)
        variance = 2 * fit.cost / (len(self.rows) - len(free))
        covariance = np.linalg.pinv(fit.jac.T @ fit.jac) * variance
        errors = np.sqrt(np.diag(covariance))
        return Refit(
            dict(zip(free, fit.x, strict=True)),
            dict(zip(free, errors, strict=True)),
            covariance[0, -1] / errors.prod() if len(free) == 2 else np.nan,
            float(np.sqrt(np.mean(fit.fun**2))),
        )
