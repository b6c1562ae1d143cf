"""The workflow as a whole: schemas, kills, executors and a further paper."""

import importlib
import os
import pkgutil
import signal
import subprocess
import sys
import time

import gasproof
from gasproof.reading.kinds import KINDS
from gasproof.tables import Schema, read_table
from project import PAPERS, Project


def test_the_build_ends_with_the_counts_and_the_path(built):
    ending = built.first_build.output.splitlines()[-4:]
    assert any(f"{len(built.table('comparison.csv'))} printed values" in line for line in ending)
    assert f"Report: {built.root / 'comparison-report.html'}" in ending
    assert "Warning" not in built.first_build.output
    assert not [log for log in built.root.glob("logs/**/*.log") if "Warning" in log.read_text()]


def test_every_table_has_a_strict_schema_that_it_passes(built):
    found = [kind.schema for kind in KINDS.values()]
    for module in pkgutil.walk_packages(gasproof.__path__, "gasproof."):
        if module.name != "gasproof.__main__":
            found += [
                v
                for v in vars(importlib.import_module(module.name)).values()
                if isinstance(v, Schema)
            ]
    assert all(layout.strict for layout in found)
    by_header = {",".join(layout.columns): layout for layout in found}
    # The schema of a recomputed table is made from the printed one, as it is written.
    paths = [p for p in built.root.glob("data/derived/**/*.csv") if not p.name.startswith("table_")]
    assert len(paths) > 50
    for path in paths:
        read_table(path, by_header[path.read_text().partition("\n")[0]])


def test_lint_and_snakemakes_own_report(project):
    assert "good condition" in project.build("--lint").output
    project.build("--report", "provenance.html")
    assert "comparison.csv" in project.read("provenance.html")


def test_a_killed_build_finishes_with_the_same_tables(built, tmp_path):
    """This is also a second clean build, in an empty folder away from the workflow."""
    folder = tmp_path / "my gases"
    folder.mkdir()
    command = [sys.executable, "-m", "gasproof", "run"]
    options = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(built.root / "scripts")}}
    with (tmp_path / "log").open("w") as log:
        first = subprocess.Popen(command, stderr=log, start_new_session=True, **options)
        half_done = folder / "data/derived/langhals1987/verdicts.csv"
        while not half_done.exists() and first.poll() is None:
            time.sleep(0.02)
        os.killpg(first.pid, signal.SIGKILL)
        assert first.wait() == -signal.SIGKILL
    half_done.write_text(half_done.read_text()[:5000])
    second = subprocess.run(command, capture_output=True, text=True, **options)
    assert second.returncode == 0, second.stderr[-3000:]
    assert Project(folder).tables() == built.tables()
    assert (
        "printed values"
        in subprocess.run(command, capture_output=True, text=True, **options).stderr
    )


def test_jobs_stand_alone_on_the_cluster_executor(built, tmp_path):
    project = Project.fresh(tmp_path / "cluster")
    submit = tmp_path / "submit"
    submit.write_text('#!/bin/sh\nbash "$1" >>"$0.log" 2>&1 &\necho $!\n')
    submit.chmod(0o755)
    project.build(
        *("--workflow-profile", "slurm", "--executor", "cluster-generic", "--jobs", "4"),
        *("--cluster-generic-submit-cmd", str(submit), "--seconds-between-status-checks", "1"),
    )
    assert "Checking Langhals" in (tmp_path / "submit.log").read_text()
    assert project.tables() == built.tables()


def test_the_slurm_profile_is_understood(project):
    plan = project.build("--workflow-profile", "slurm", "--dry-run", "--forcerun", "read_gases")
    assert "Reading the files" in plan.output
    assert not plan.rules & PAPERS
