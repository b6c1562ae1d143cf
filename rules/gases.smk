# From the drop-in folder to each gas's sheet.

READ = Needs("read_gases.py", watched=layout.gas_files())
TABULATE = Needs("reference_tables.py", literature("sublimation", "triple_points", "constants"))
FIT = Needs("fit_vapour_pressure.py", tables=[own_vapour_table])
SHEET = Needs("gas_sheet.py", templates("sheet.html"), [own_tables], formats=FORMATS)


wildcard_constraints:
    gas=r"[A-Za-z0-9_+-]+",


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


rule fit_vapour_pressure:
    input:
        FIT.files,
        VAPOUR_REFERENCE,
        by_content(FIT),
    output:
        "data/derived/vapour_fits/{gas}/curve.csv",
        "data/derived/vapour_fits/{gas}/fit.csv",
        "data/derived/vapour_fits/{gas}/residuals.csv",
    log:
        "logs/vapour_fits/{gas}.log",
    conda:
        ENVIRONMENT
    params:
        job=FIT.params,
    message:
        "Fitting the vapour pressure of {wildcards.gas}, solid and liquid apart"
    script:
        "../scripts/fit_vapour_pressure.py"


rule gas_sheet:
    input:
        SHEET.files,
        list(REFERENCE.values()),
        own_vapour_fit,
        by_content(SHEET),
    output:
        directory("data/derived/gases/{gas}"),
        directory("figures/gases/{gas}"),
        "data/derived/gases/{gas}/sheet.html",
        "data/derived/gases/{gas}/page.json",
    log:
        "logs/gases/{gas}.log",
    conda:
        ENVIRONMENT
    params:
        job=SHEET.params,
    message:
        "Applying the papers' methods to {wildcards.gas}"
    script:
        "../scripts/gas_sheet.py"
