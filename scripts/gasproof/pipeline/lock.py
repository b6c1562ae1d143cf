"""Tell a running build from a killed one. Snakemake's own lock outlives a kill; this one cannot."""

import fcntl
import os
import shutil
from pathlib import Path

RUNNING = Path(".snakemake/gasproof.running")


def hold() -> None:
    """Mark this process as a running build until it ends, however it ends."""
    descriptor = os.open(RUNNING, os.O_RDWR | os.O_CREAT)
    os.utime(RUNNING)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_SH)
    except OSError:  # a file system without locks: no one will take the build for dead, either
        os.close(descriptor)


def started_at() -> int:
    """When the last build with work to do began."""
    return RUNNING.stat().st_mtime_ns if RUNNING.exists() else 0


def release_if_dead() -> None:
    if not RUNNING.parent.is_dir():
        return
    with RUNNING.open("a") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError:
            return
        shutil.rmtree(RUNNING.parent / "locks", ignore_errors=True)
