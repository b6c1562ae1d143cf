# The helium effusion thermometer.

BICHOWSKY = paper_needs("bichowsky1929", literature("constants"), [measurements("viscosity", "He")])


rule bichowsky1929:
    input:
        BICHOWSKY.files,
        by_content(BICHOWSKY),
    output:
        paper_outputs(
            "bichowsky1929", figures=3, more_tables=["corrections", "refits", "viscosity"]
        ),
    log:
        "logs/bichowsky1929.log",
    conda:
        ENVIRONMENT
    params:
        job=BICHOWSKY.params,
    message:
        "Checking Bichowsky and Wilson (1929): the effusion thermometer"
    script:
        "../scripts/paper.py"
