"""Fig. 1, with its table and its finding."""

from gasproof.catalogue.ions import provenance_of
from gasproof.compare.verdicts import Judgement
from gasproof.display.plot import Plot, line
from gasproof.models.constants import CM2
from gasproof.papers.mason1972.checks import SHARES, Example
from gasproof.papers.work import Work
from gasproof.tables import fraction, positive, require, schema, tabulate

MOBILITIES = schema(
    "mixture mobilities",
    {"hydrogen_fraction": fraction()}
    | {f"{rule}_cm2_Vs": positive() for rule in ("blanc", "eq_19", "eq_17")},
    require(
        "in a pure gas all rules agree",
        lambda t: (
            t.hydrogen_fraction.between(0, 1, "neither")
            | (
                (t.eq_19_cm2_Vs / t.blanc_cm2_Vs - 1).abs()
                + (t.eq_17_cm2_Vs / t.blanc_cm2_Vs - 1).abs()
                < 1e-9
            )
        ),
    ),
)


def report(work: Work, judgement: Judgement, example: Example | None) -> None:
    v, page = judgement.value, work.page
    title = f"Fig. 1. K⁺ in H₂ + N₂ at {v('prose.field'):g} Td and {v('prose.temperature'):g} K"
    caption = "The deviation from Blanc's law is positive in 1/K, so the mobility itself is lower."
    if example is None:
        page.store("mobilities", tabulate([], MOBILITIES), MOBILITIES)
        page.draw("fig_1", Plot.missing(title, judgement.row("prose.deviation").note), caption)
        return
    curves = [values / CM2 for values in example.mobilities()]
    page.store("mobilities", tabulate(zip(SHARES, *curves, strict=True), MOBILITIES), MOBILITIES)
    files = " and ".join(table.file for table in example.tables)
    plot = Plot(
        title,
        "Mole fraction of H₂ (%)",
        ["1/K₀ (V s/cm²)", "K₀ (cm²/(V s))"],
        {
            "model": "the three curves",
            provenance_of(example.tables): f"the pure gases, {files}",
        },
    )
    for series, label, curve in zip(
        (2, 0, 1), ("Blanc's law", "Eq. 19", "Without thermal energy"), curves, strict=True
    ):
        plot.panels[0].plot(100 * SHARES, 1 / curve, label=label, **line(series))
        plot.panels[1].plot(100 * SHARES, curve, **line(series))
    page.draw("fig_1", plot, caption)
    deviations, air = example.deviations(), judgement.row("prose.air_deviation")
    page.find(
        "For K⁺ in H₂ + N₂, Eq. 19 puts 1/K above Blanc's law by"
        f" {deviations[len(SHARES) // 2]:.0f} % in the equal mixture and by {deviations.max():.0f}"
        f" % at {100 * SHARES[deviations.argmax()]:.0f} % H₂; the paper says up to about"
        f" {v('prose.deviation'):g} %."
    )
    if air.verdict != "unchecked":
        page.find(
            f"For N₂ + O₂ it deviates by {air.computed:.3f} % at most; the paper says less than"
            f" {air.printed} %."
        )
