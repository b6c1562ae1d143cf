"""Make sure that jobs start this Python, and import this copy of the package."""

import os
import shlex
import sys
from pathlib import Path

from gasproof.pipeline.layout import PACKAGE, WORKFLOW


def _prepend(variable: str, folder: Path) -> None:
    os.environ[variable] = os.pathsep.join(filter(None, [str(folder), os.getenv(variable)]))


def prepare_for_jobs() -> None:
    if PACKAGE.is_relative_to(WORKFLOW):  # a checkout
        _prepend("PYTHONPATH", PACKAGE.parent)
    # Snakemake puts the interpreter's path into a shell command without quotes.
    if shlex.quote(sys.executable) != sys.executable:
        interpreter = Path(sys.executable)
        _prepend("PATH", interpreter.parent)
        sys.executable = interpreter.name
