# Concentration from pressure.

LANGHALS = paper_needs(
    "langhals1987",
    literature("constants", "second_virial"),
    [measurements("isotherms", "CO2", "Ar", "He")],
)


rule langhals1987:
    input:
        LANGHALS.files,
        by_content(LANGHALS),
    output:
        paper_outputs(
            "langhals1987",
            figures=4,
            more_tables=["points", "fits", "curves", "second_virial"],
            more_figures=["accuracy"],
        ),
    log:
        "logs/langhals1987.log",
    priority: 1  # the longest job starts first
    conda:
        ENVIRONMENT
    params:
        job=LANGHALS.params,
    message:
        "Checking Langhals (1987): concentration from pressure"
    script:
        "../scripts/paper.py"
