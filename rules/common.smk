# The settings, and the functions with which rules name their inputs and outputs.

from functools import lru_cache

from gasproof.files import read_json
from gasproof.pipeline import layout, lock
from gasproof.pipeline.interpreter import prepare_for_jobs
from gasproof.pipeline.needs import Needs, content_hash
from gasproof.pipeline.settings import ConfigError, load_settings
from gasproof.pipeline.summary import summary

prepare_for_jobs()
try:
    SETTINGS = load_settings(config)
except ConfigError as error:
    sys.exit(str(error))
FORMATS = SETTINGS.figure_formats
ENVIRONMENT = str(layout.WORKFLOW / "envs/gasproof.yaml")
REFERENCE = {
    name: layout.REFERENCE / f"{name}.csv"
    for name in ("fluids", "vapour_curves", "saturated_liquids")
}
VAPOUR_REFERENCE = [REFERENCE["fluids"], REFERENCE["vapour_curves"]]


def literature(*names):
    return [layout.LITERATURE / f"{name}.csv" for name in names]


def printed_data(paper):
    return [path for path in layout.visible(layout.PAPERS / paper) if path.suffix == ".csv"]


def templates(*names):
    """Those that every page uses, and the named ones."""
    folder = layout.PACKAGE / "report/templates"
    return [folder / name for name in ("base.html", "blocks.html", "style.css", *names)]


@lru_cache(maxsize=4)
def read_index(path, content):
    return read_json(path)["gases"]


def listed_gases():
    """Whoever asks waits until the files have been read.

    This is the only checkpoint: Snakemake may skip one that depends on another.
    """
    path = Path(checkpoints.read_gases.get().output[0], "index.json")
    return read_index(path, content_hash(path))


def kind_tables(gas, kind):
    return [layout.MEASUREMENTS / gas / f"{kind}{part}.csv" for part in ("", "_datasets")]


def gases_with(kind, gases):
    index = listed_gases()
    return [gas for gas in gases or index if gas in index and kind in index[gas]["kinds"]]


def measurements(kind, *gases):
    """The tables of one kind: of the named gases that have one, or else of all."""
    return lambda wildcards: [p for gas in gases_with(kind, gases) for p in kind_tables(gas, kind)]


def vapour_fits(*gases, parts=("curve",)):
    """The fitted vapour pressure curves: of the named gases that have a table, or else of all."""
    return lambda wildcards: [
        layout.VAPOUR_FITS / gas / f"{part}.csv"
        for gas in gases_with("vapour_pressure", gases)
        for part in parts
    ]


def own_vapour_table(wildcards):
    return measurements("vapour_pressure", wildcards.gas)(wildcards)


def own_vapour_fit(wildcards):
    return vapour_fits(wildcards.gas, parts=("curve", "fit", "residuals"))(wildcards)


def own_tables(wildcards):
    """A gas's own tables, and what its kinds of data draw on: other gases, or the paper's tube."""
    entry = listed_gases().get(wildcards.gas)
    if entry is None:
        raise WorkflowError(f"No file in {layout.DROP_IN} gives a gas '{wildcards.gas}'.")
    tables = [path for kind in entry["kinds"] for path in kind_tables(wildcards.gas, kind)]
    tables += [path for other in entry["partners"] for path in kind_tables(other, "mobility")]
    if "viscosity" in entry["kinds"]:
        tables += [*literature("constants"), *printed_data("bichowsky1929")]
    return tables


def gas_pages(wildcards):
    gases = listed_gases()
    return [layout.DERIVED / "gases" / gas / "page.json" for gas in gases]


def after_reading(wildcards):
    """No files. A rule that asks for them is judged anew once the checkpoint has run; else it
    would run merely because the papers' jobs might have."""
    listed_gases()
    return []


def by_content(needs):
    """The checkpoint's files as inputs whose dates do not count; the params hold their hash.

    Never do this with another rule's outputs: while that rule is due, Snakemake does not look at
    the params of the rules below it.
    """
    return lambda wildcards: [ancient(path) for path in needs.tables(wildcards)]


def paper_needs(paper, files=(), tables=()):
    code = layout.PACKAGE / "papers" / paper / "__init__.py"
    return Needs(
        "paper.py", [code, *printed_data(paper), *files], tables, paper=paper, formats=FORMATS
    )


def figure_files(folder, *names):
    paths = [layout.FIGURES / folder / f"{name}.{suffix}" for name in names for suffix in FORMATS]
    return [report(str(path), category=folder) if path.suffix == ".svg" else path for path in paths]


def paper_outputs(paper, figures, more_tables=(), more_figures=()):
    """The verdicts, the page, each printed table recomputed, and Figs. 1 to `figures`."""
    printed = [path.stem for path in printed_data(paper) if path.stem.startswith("table_")]
    folder = layout.DERIVED / paper
    tables = [folder / f"{name}.csv" for name in ("verdicts", *printed, *more_tables)]
    numbered = [f"fig_{number}" for number in range(1, figures + 1)]
    return [folder / "page.json", *tables, *figure_files(paper, *numbered, *more_figures)]


def print_summary():
    """Only if this build got as far as the report; an earlier build's summary would mislead."""
    last_log = Path(rules.accept_inputs.log[0])
    if last_log.exists() and last_log.stat().st_mtime_ns >= lock.started_at():
        print(summary(), file=sys.stderr)
