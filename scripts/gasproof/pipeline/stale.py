"""Remove the outputs of gases whose files are gone. Snakemake would leave them."""

import shutil
from collections.abc import Collection

from gasproof.pipeline.layout import DERIVED, FIGURES, MEASUREMENTS, VAPOUR_FITS


def remove_other_gases(current: Collection[str]) -> None:
    with_curves = {gas for gas in current if (MEASUREMENTS / gas / "vapour_pressure.csv").exists()}
    kept = {DERIVED / "gases": current, FIGURES / "gases": current, VAPOUR_FITS: with_curves}
    for parent, names in kept.items():
        for folder in parent.iterdir() if parent.is_dir() else ():
            # figures/ may be shared with the user's own; Snakemake marks the folders that it made.
            ours = DERIVED in folder.parents or (folder / ".snakemake_timestamp").exists()
            if ours and folder.name not in names and folder.is_dir() and not folder.is_symlink():
                shutil.rmtree(folder)
