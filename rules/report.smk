# All verdicts in one table, the report, and the build's exit status.

PRINTED = [path for paper in layout.paper_keys() for path in printed_data(paper)]
ABOUT = [layout.PACKAGE / "papers" / paper / "about.yaml" for paper in layout.paper_keys()]
TEMPLATES = templates("report.html", "paper.html", "verdicts.html")
COLLECT = Needs("comparison.py", PRINTED)
RENDER = Needs("comparison_report.py", [*PRINTED, *ABOUT, *TEMPLATES, *literature("sources")])
ACCEPT = Needs("accept_inputs.py")


localrules:
    accept_inputs,


rule comparison:
    input:
        COLLECT.files,
        after_reading,
        expand("data/derived/{paper}/verdicts.csv", paper=layout.paper_keys()),
    output:
        report("data/derived/comparison.csv", category="Comparison"),
    log:
        "logs/comparison.log",
    conda:
        ENVIRONMENT
    params:
        job=COLLECT.params,
    message:
        "Collecting the verdicts, and making sure that every printed value has one"
    script:
        "../scripts/comparison.py"


rule comparison_report:
    input:
        RENDER.files,
        rules.comparison.output,
        expand("data/derived/{paper}/page.json", paper=layout.paper_keys()),
        rules.fills.output.page,
        rules.drifts.output.page,
        rules.simulate_drift.output.page,
        rules.read_gases.output,
        gas_pages,
    output:
        report(str(layout.REPORT), category="Comparison"),
        layout.SUMMARY,
    log:
        "logs/comparison_report.log",
    conda:
        ENVIRONMENT
    params:
        job=RENDER.params,
    message:
        "Writing comparison-report.html"
    script:
        "../scripts/comparison_report.py"


rule accept_inputs:
    input:
        ACCEPT.files,
        rules.comparison_report.output,
    output:
        "data/derived/accepted.txt",
    log:
        "logs/accept_inputs.log",
    conda:
        ENVIRONMENT
    params:
        job=ACCEPT.params,
    message:
        "Making sure that no gas file or config entry was refused"
    script:
        "../scripts/accept_inputs.py"
