"""Remove the outputs of gases whose files are gone. Snakemake would leave them."""

import shutil
from collections.abc import Collection

from gasproof.pipeline.layout import DERIVED, FIGURES


def remove_other_gases(current: Collection[str]) -> None:
    for parent in (DERIVED / "gases", FIGURES / "gases"):
        for folder in parent.iterdir() if parent.is_dir() else ():
            if folder.name not in current and folder.is_dir() and not folder.is_symlink():
                shutil.rmtree(folder)
