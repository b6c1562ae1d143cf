"""Read config.yaml and check its outline. The entries are checked by the jobs that answer them."""

import difflib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from gasproof.pipeline.layout import FIGURE_FORMATS, WORKFLOW

KEYS = ("figure_formats", "fills", "drifts")


class ConfigError(ValueError):
    """The config as a whole is unusable."""


@dataclass(frozen=True)
class Settings:
    """`fills` and `drifts` are JSON: plain text is what Snakemake tracks, order included."""

    figure_formats: list[str]
    fills: str
    drifts: str


class _Loader(yaml.BaseLoader):
    """Keeps every scalar as text, so that the gas NO is not false, and refuses repeated keys."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key.value, str):
                if key.value in seen:
                    raise yaml.YAMLError(
                        f"line {key.start_mark.line + 1} repeats the key '{key.value}'"
                    )
                seen.add(key.value)
        mapping = super().construct_mapping(node, True)
        inherited = mapping.pop("<<", {})
        return inherited | mapping if isinstance(inherited, dict) else mapping


def suggestion(word: str, choices: list[str]) -> str:
    close = difflib.get_close_matches(word, choices, n=1)
    return f" Did you mean '{close[0]}'?" if close else ""


def _as_text(value: object) -> object:
    """What Snakemake has parsed (--config, --configfile), as our loader would give it."""
    if isinstance(value, Mapping):
        return {"NO" if key is False else str(key): _as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_text(item) for item in value]
    return "" if value is None else str(value)


def load_settings(overrides: Mapping[str, object]) -> Settings:
    """The working folder's config.yaml, or else the one that ships. `overrides` come first."""
    path = Path("config.yaml") if Path("config.yaml").exists() else WORKFLOW / "config.yaml"
    try:
        config = yaml.load(path.read_bytes(), _Loader) or {}
    except (yaml.YAMLError, OSError) as error:
        raise ConfigError(
            f"config.yaml cannot be read: {error}\nMend that line, and save the file as UTF-8."
        ) from None
    if not isinstance(config, dict):
        raise ConfigError(f"config.yaml must hold 'key: value' lines with the keys {KEYS}.")
    config |= {key: _as_text(value) for key, value in overrides.items()}
    for key in config.keys() - KEYS:
        raise ConfigError(
            f"config.yaml: '{key}' is no known key; use"
            f" {', '.join(KEYS)}.{suggestion(key, list(KEYS))}"
        )
    sections = {}
    for key in ("fills", "drifts"):
        entries = config.get(key) if config.get(key) not in (None, "", "null", "~", []) else {}
        if not isinstance(entries, dict):
            raise ConfigError(
                f"config.yaml: give each entry under '{key}' as an indented 'name: {{...}}'."
            )
        sections[key] = json.dumps(entries)
    return Settings(_formats(config.get("figure_formats") or []), **sections)


def _formats(given: object) -> list[str]:
    asked = [str(name).lower() for name in (given if isinstance(given, list) else [given])]
    for name in set(asked) - set(FIGURE_FORMATS):
        raise ConfigError(
            f"config.yaml: figure_formats has '{name}'; choose from {list(FIGURE_FORMATS)}."
        )
    return [name for name in FIGURE_FORMATS if name in ("svg", *asked)]  # the report needs SVG
