# Ion drift in gas mixtures.

MASON = paper_needs("mason1972", tables=[measurements("mobility", "H2", "N2", "O2")])


rule mason1972:
    input:
        MASON.files,
        by_content(MASON),
    output:
        paper_outputs("mason1972", figures=1, more_tables=["mobilities"]),
    log:
        "logs/mason1972.log",
    conda:
        ENVIRONMENT
    params:
        job=MASON.params,
    message:
        "Checking Mason and Hahn (1972): ion drift in mixtures"
    script:
        "../scripts/paper.py"
