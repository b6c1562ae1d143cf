"""The settings, and the functions with which rules name their inputs and outputs."""

from functools import lru_cache

from gasproof.files import read_json
from gasproof.pipeline import layout, lock
from gasproof.pipeline.needs import Needs, content_hash
from gasproof.pipeline.settings import ConfigError, load_settings
from gasproof.pipeline.summary import summary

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


def templates():
    return layout.visible(layout.PACKAGE / "report/templates")


@lru_cache(maxsize=4)
def read_index(path, content):
    return read_json(path)["gases"]


def listed_gases(step):
    """The gases in a checkpoint's index. Whoever asks waits until that checkpoint has run."""
    path = Path(step.get().output[0], "index.json")
    return read_index(path, content_hash(path))


def kind_tables(gas, kind):
    return [layout.MEASUREMENTS / gas / f"{kind}{part}.csv" for part in ("", "_datasets")]


def measurements(kind, *gases):
    """The tables of one kind: of the named gases that have one, or else of all."""

    def tables(wildcards):
        index = listed_gases(checkpoints.read_gases)
        chosen = [gas for gas in gases or index if gas in index and kind in index[gas]["kinds"]]
        return [path for gas in chosen for path in kind_tables(gas, kind)]

    return tables


def vapour_fits(*gases, parts=("curve",)):
    """The fitted vapour pressure curves: of the named gases that have a table, or else of all."""

    def tables(wildcards):
        fitted = listed_gases(checkpoints.fit_vapour_pressures)
        chosen = [gas for gas in gases or fitted if gas in fitted]
        return [layout.VAPOUR_FITS / gas / f"{part}.csv" for gas in chosen for part in parts]

    return tables


def own_tables(wildcards):
    """All that one gas's sheet is made from."""
    entry = listed_gases(checkpoints.read_gases).get(wildcards.gas)
    if entry is None:
        raise WorkflowError(f"No file in {layout.DROP_IN} gives a gas '{wildcards.gas}'.")
    tables = [path for kind in entry["kinds"] for path in kind_tables(wildcards.gas, kind)]
    tables += [path for other in entry["partners"] for path in kind_tables(other, "mobility")]
    if "vapour_pressure" in entry["kinds"]:
        tables += vapour_fits(wildcards.gas, parts=("curve", "fit", "residuals"))(wildcards)
    return tables


def gas_pages(wildcards):
    gases = listed_gases(checkpoints.read_gases)
    return [layout.DERIVED / "gases" / gas / "page.json" for gas in gases]


def by_content(needs):
    """A checkpoint's files as inputs whose dates do not count; the params hold their hash."""
    return lambda wildcards: [ancient(path) for path in needs.tables(wildcards)]


def paper_needs(paper, files=(), tables=()):
    code = layout.PACKAGE / "papers" / paper / "__init__.py"
    return Needs("paper.py", [code, *printed_data(paper), *files], tables, paper=paper, formats=FORMATS)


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
