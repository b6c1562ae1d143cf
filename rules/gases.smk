"""From the drop-in folder to each gas's sheet."""

READ = Needs("read_gases.py", watched=layout.gas_files())
TABULATE = Needs("reference_tables.py", literature("sublimation", "triple_points", "constants"))
FIT = Needs("fit_vapour_pressures.py", tables=[measurements("vapour_pressure")])
SHEET = Needs(
    "gas_sheet.py",
    [*literature("constants"), *printed_data("bichowsky1929"), *templates()],
    [own_tables],
    formats=FORMATS,
)


checkpoint read_gases:
    input:
        READ.files,
    output:
        directory(layout.MEASUREMENTS),
    log:
        "logs/read_gases.log",
    conda:
        ENVIRONMENT
    params:
        job=READ.params,
    message:
        "Reading the files in data/raw/gases/"
    script:
        "../scripts/read_gases.py"


rule reference_tables:
    input:
        TABULATE.files,
    output:
        list(REFERENCE.values()),
    log:
        "logs/reference_tables.log",
    conda:
        ENVIRONMENT
    params:
        job=TABULATE.params,
    message:
        "Tabulating the reference equations"
    script:
        "../scripts/reference_tables.py"


checkpoint fit_vapour_pressures:
    input:
        FIT.files,
        VAPOUR_REFERENCE,
        by_content(FIT),
    output:
        directory(layout.VAPOUR_FITS),
    log:
        "logs/fit_vapour_pressures.log",
    conda:
        ENVIRONMENT
    params:
        job=FIT.params,
    message:
        "Fitting the vapour pressure tables, solid and liquid apart"
    script:
        "../scripts/fit_vapour_pressures.py"


rule gas_sheet:
    input:
        SHEET.files,
        list(REFERENCE.values()),
        by_content(SHEET),
    output:
        directory("data/derived/gases/{gas}"),
        directory("figures/gases/{gas}"),
        "data/derived/gases/{gas}/sheet.html",
        "data/derived/gases/{gas}/page.json",
    log:
        "logs/gases/{gas}.log",
    wildcard_constraints:
        gas=r"[A-Za-z0-9_+-]+",
    conda:
        ENVIRONMENT
    params:
        job=SHEET.params,
    message:
        "Applying the papers' methods to {wildcards.gas}"
    script:
        "../scripts/gas_sheet.py"
