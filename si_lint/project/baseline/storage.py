"""The baseline as it is stored. Users commit it, so every released version stays readable."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from typing import NamedTuple

VERSION = 1
# The settings that bring more findings, each more than the one before.
DEPTHS = ("", "check-unannotated", "infer")

_VERSION_KEY = "si-lint-baseline"
_DEPTH_KEY = "found-with"
_ENTRY_KEYS = ("path", "code", "scope", "source")
_CONFLICT_MARK = "\n<<<<<<< "


class Entry(NamedTuple):
    """One known finding. It has no line number and no message, since both change."""

    # From the baseline's folder, with forward slashes.
    path: str
    code: str
    # The classes and functions around the line, joined by dots.
    scope: str
    source: str
    depth: str = ""


class NoBaseline(Exception):
    """Why a text cannot serve as a baseline."""


def parse(text: str) -> list[Entry]:
    document = _load(text)
    if not isinstance(document, dict) or _VERSION_KEY not in document:
        raise NoBaseline(f'it has no "{_VERSION_KEY}" key, so si-lint did not write it')
    version = document[_VERSION_KEY]
    if type(version) is not int or version < 1:
        raise NoBaseline(f'"{_VERSION_KEY}" must be a format version, such as {VERSION}')
    if version > VERSION:
        raise NoBaseline(
            f"it has format version {version}, and this si-lint reads up to {VERSION}; "
            "upgrade si-lint"
        )
    _refuse_unknown_keys(document, (_VERSION_KEY, "findings"), "it")
    if not isinstance(document.get("findings"), list):
        raise NoBaseline('"findings" must be a list')
    return [_entry(item, f"entry {number}") for number, item in enumerate(document["findings"], 1)]


def render(entries: Iterable[Entry]) -> str:
    """Sorted, and one entry a line, so that a change of the file reads well and merges."""
    rows = ",".join(f"\n    {_row(entry)}" for entry in sorted(entries))
    findings = f"[{rows}\n  ]" if rows else "[]"
    return f'{{\n  "{_VERSION_KEY}": {VERSION},\n  "findings": {findings}\n}}\n'


def _row(entry: Entry) -> str:
    fields = dict(zip(_ENTRY_KEYS, entry, strict=False))
    if entry.depth:
        fields[_DEPTH_KEY] = entry.depth
    row = json.dumps(fields, ensure_ascii=False)
    # Escapes for what an editor would obey or UTF-8 cannot hold, such as an undecodable name.
    return "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in row)


def _load(text: str) -> object:
    if not text.strip():
        raise NoBaseline("it is empty")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        if _CONFLICT_MARK in "\n" + text:
            raise NoBaseline(f"line {error.lineno} has an unresolved merge conflict") from None
        if re.search(r",\s*]\s*}\s*\Z", text):  # left by deleting the last entry
            raise NoBaseline("the last entry must not end in a comma") from None
        place = f"line {error.lineno}, column {error.colno}"
        raise NoBaseline(f"it is not valid JSON at {place}: {error.msg}") from None
    except (ValueError, RecursionError):
        raise NoBaseline("it holds a number too long or a value too deep to read") from None


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    fields: dict[str, object] = {}
    for key, value in pairs:
        if key in fields:
            raise NoBaseline(f"the key {json.dumps(key)} occurs twice in one object")
        fields[key] = value
    return fields


def _entry(item: object, name: str) -> Entry:
    if not isinstance(item, dict):
        raise NoBaseline(f"{name} must be an object")
    _refuse_unknown_keys(item, (*_ENTRY_KEYS, _DEPTH_KEY), name)
    for key in _ENTRY_KEYS:
        if not isinstance(item.get(key), str):
            raise NoBaseline(f'{name} needs a string for "{key}"')
    if (depth := item.get(_DEPTH_KEY, "")) not in DEPTHS:
        raise NoBaseline(f'{name} needs {" or ".join(DEPTHS[1:])} for "{_DEPTH_KEY}"')
    return Entry(item["path"], item["code"], item["scope"], item["source"], depth)


def _refuse_unknown_keys(fields: Iterable[str], known: tuple[str, ...], owner: str) -> None:
    """Writing the file again would lose them."""
    for key in fields:
        if key not in known:
            raise NoBaseline(f"{owner} has the unknown key {json.dumps(key)}")
