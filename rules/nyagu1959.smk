# A bubble chamber with two liquids.

NYAGU = paper_needs("nyagu1959", literature("radiation_lengths", "bubble_chambers"))


rule nyagu1959:
    input:
        NYAGU.files,
        list(REFERENCE.values()),
        vapour_fits("C3H8", "CH3I", "CO2"),
    output:
        paper_outputs("nyagu1959", figures=5, more_tables=["chambers", "working_temperatures"]),
    log:
        "logs/nyagu1959.log",
    conda:
        ENVIRONMENT
    params:
        job=NYAGU.params,
    message:
        "Checking Nyagu and Salukvadze (1959): a bubble chamber with two liquids"
    script:
        "../scripts/paper.py"
