"""What a job depends on, in the two forms that Snakemake watches: inputs, and one dict of params.

Snakemake alone misses an imported module, and a file replaced by one with an older date. So the
modules are found by reading the imports, and a hash of every content goes into the params.
"""

import ast
import hashlib
import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from gasproof.pipeline.layout import LARGEST_FILE_BYTES, PACKAGE, WORKFLOW

#: The libraries whose version can change a result.
LIBRARIES = (
    "numpy",
    "scipy",
    "pandas",
    "pandera",
    "matplotlib",
    "CoolProp",
    "chemicals",
    "Pint",
    "Jinja2",
    "charset-normalizer",
    "latex2mathml",
)
#: Gives, for a job's wildcards, files that a checkpoint has made.
Tables = Callable[[Any], Sequence[Path]]

_IMPORT = re.compile(r"^ *(?:from gasproof\S* import (?:\([^)]*\)|.*)|import gasproof.*)", re.M)
_TYPES_ONLY = re.compile(r"^if TYPE_CHECKING:\n(?: .*\n|\n)*", re.M)


def _module_files(name: str) -> list[Path]:
    """The files that importing a dotted name runs."""
    parts = name.split(".")[1:]
    files = [PACKAGE.joinpath(*parts[:depth], "__init__.py") for depth in range(len(parts) + 1)]
    return [
        path for path in (*files, PACKAGE.joinpath(*parts).with_suffix(".py")) if path.is_file()
    ]


@cache
def _imported(path: Path) -> frozenset[Path]:
    names = []
    # Only the import lines are parsed: whole files would slow every start of Snakemake.
    for statement in _IMPORT.findall(_TYPES_ONLY.sub("", path.read_text(encoding="utf-8"))):
        (node,) = ast.parse(statement.strip()).body
        if isinstance(node, ast.ImportFrom):
            names += [f"{node.module}.{alias.name}" for alias in node.names]
            names.append(str(node.module))
        elif isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
    return frozenset(file for name in names for file in _module_files(name))


def code_of(*files: Path) -> list[Path]:
    """The files, and every module of the package that they import, however indirectly."""
    found, pending = set(files), [path for path in files if path.suffix == ".py"]
    while pending:
        new = _imported(pending.pop()) - found
        found |= new
        pending += new
    return sorted(found)


@cache
def _hash_as_of(path: Path, state: tuple[int, ...]) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def content_hash(path: Path) -> str:
    """A file too large to hash at every start counts as changed whenever it is written."""
    try:
        state = path.stat()
        if not path.is_file():
            return "not read"
        stamp = (state.st_ino, state.st_size, state.st_ctime_ns)
        return str(stamp) if state.st_size > LARGEST_FILE_BYTES else _hash_as_of(path, stamp)
    except OSError:
        return "unreadable"


@cache
def _versions() -> str:
    return " ".join(version(library) for library in LIBRARIES)


def _near(path: Path) -> str:
    """Relative where it can be, so that moving a checkout rebuilds nothing."""
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


class Needs:
    """One rule's dependencies.

    `files` are raw data and code beyond the script's own imports. `tables` come from a checkpoint,
    which rewrites all its files at once, so only their content counts. `watched` files count by
    name and content without being inputs, because Snakemake would read braces in a user's file name
    as a wildcard. `settings` reach the script through the params.
    """

    def __init__(
        self,
        script: str,
        files: Iterable[Path] = (),
        tables: Sequence[Tables] = (),
        watched: Iterable[Path] = (),
        **settings: object,
    ) -> None:
        self._files = code_of(WORKFLOW / "scripts" / script, *files)
        self._tables, self._watched, self._settings = tables, list(watched), settings
        self.files = [_near(path) for path in self._files]

    def tables(self, wildcards: Any) -> list[str]:
        return [_near(path) for source in self._tables for path in source(wildcards)]

    def params(self, wildcards: Any) -> dict[str, object]:
        paths = [*self._files, *self._watched, *map(Path, self.tables(wildcards))]
        described = [_versions(), *(f"{path.name} {content_hash(path)}" for path in paths)]
        digest = hashlib.sha256("\n".join(described).encode(errors="replace")).hexdigest()
        return {"content": digest, **self._settings}
