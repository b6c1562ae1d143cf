# Condensation in a cooled proportional counter.

COUNTER_GASES = ("He", "Ne", "Ar", "Kr", "CH4", "CO")
KISHIMOTO = paper_needs(
    "kishimoto1986",
    literature("constants"),
    [measurements("vapour_pressure", *COUNTER_GASES)],
)


rule kishimoto1986:
    input:
        KISHIMOTO.files,
        VAPOUR_REFERENCE,
        vapour_fits(*COUNTER_GASES),
        by_content(KISHIMOTO),
    output:
        paper_outputs("kishimoto1986", figures=7, more_tables=["cold_pressures"]),
    log:
        "logs/kishimoto1986.log",
    conda:
        ENVIRONMENT
    params:
        job=KISHIMOTO.params,
    message:
        "Checking Kishimoto and Isozumi (1986): condensation in a cooled counter"
    script:
        "../scripts/paper.py"
