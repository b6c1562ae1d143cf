"""The `gasproof` command."""

import argparse
import io
import signal
import sys
from pathlib import Path


def main(arguments: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments[:1] == ["run"]:  # before argparse, which would take Snakemake's options for ours
        from gasproof.pipeline.launch import run

        return run(arguments[1:])
    parser = argparse.ArgumentParser(
        prog="gasproof", description="Proofread five gas-physics papers and use their methods."
    )
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("run", help="build everything in this folder; options go to snakemake")
    checking = commands.add_parser("check", help="show how a gas file is understood")
    checking.add_argument("file", type=Path, metavar="FILE")
    options = parser.parse_args(arguments)

    from gasproof.reading.check import check

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # `| head` is no error
    return check(options.file)
