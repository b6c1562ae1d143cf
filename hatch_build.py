"""Put the workflow and its raw data into the wheel, under gasproof/_workflow/."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

WORKFLOW = (
    "Snakefile",
    "config.yaml",
    "rules/*.smk",
    "scripts/*.py",
    "envs/*",
    "profiles/*/*",
    "data/raw/**/*",
    "examples/**/*",
)


class WorkflowHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # runs from the checkout, where a copy would only go stale
            return
        root = Path(self.root)
        for pattern in WORKFLOW:
            for path in filter(Path.is_file, root.glob(pattern)):
                target = f"gasproof/_workflow/{path.relative_to(root).as_posix()}"
                build_data["force_include"][str(path)] = target
