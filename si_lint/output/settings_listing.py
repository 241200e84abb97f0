"""The settings in force, as TOML."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping

from si_lint.project.configuration.settings import Settings


def listing(settings: Settings) -> list[str]:
    origin = settings.file or "the defaults, as no pyproject.toml has a [tool.si-lint]"
    return [
        f"# From {origin}",
        *(
            f"# {key} is not set" if value is None else f"{key} = {_toml(value)}"
            for key, value in settings.in_force().items()
        ),
    ]


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        pairs = ", ".join(f"{_key(key)} = {_toml(inner)}" for key, inner in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_toml, value))}]"
    return json.dumps(value, ensure_ascii=False, default=str)


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _toml(key)
