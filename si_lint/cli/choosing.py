"""The options that choose files and settings, which every command that reads code shares."""

from __future__ import annotations

import argparse
import os

from si_lint.project.configuration.options import SETTINGS
from si_lint.source.folders import relative_path


def add_flag(group: argparse._ActionsContainer, names: str, purpose: str) -> None:
    # None, not False: an option that is not given must leave the setting alone.
    group.add_argument(*names.split(), action="store_true", default=None, help=purpose)


def add_list(group: argparse._ActionsContainer, names: str, what: str, purpose: str) -> None:
    group.add_argument(*names.split(), action="extend", type=_split, metavar=what, help=purpose)


def add_file_options(parser: argparse.ArgumentParser) -> argparse._ArgumentGroup:
    files = parser.add_argument_group("files")
    add_list(files, "--exclude --extend-exclude", "PATTERNS", "also skip these paths")
    add_flag(files, "--force-exclude", "skip excluded paths even when they are named")
    add_flag(files, "--tracked-only", "skip files that git does not track")
    add_setting_options(files)
    return files


def add_setting_options(group: argparse._ActionsContainer) -> None:
    group.add_argument(
        "--config", type=non_empty, metavar="FILE", help="take the settings from this TOML file"
    )
    group.add_argument(
        "--search-path", action="append", metavar="DIR", help="also look for imports here"
    )


def add_running_options(parser: argparse.ArgumentParser) -> argparse._ArgumentGroup:
    running = parser.add_argument_group("running")
    running.add_argument("--jobs", type=int, metavar="N", help="use at most N processes")
    running.add_argument("--cache-dir", metavar="DIR", help="keep the cache in this directory")
    add_flag(running, "-n --no-cache", "neither read nor write the cache")
    return running


def overrides_of(arguments: argparse.Namespace, *own: str) -> dict[str, object]:
    """The options that override settings, by key. `own` names the command's unrelated ones."""
    given = {name.replace("_", "-"): value for name, value in vars(arguments).items()}
    overrides = {key: given[key] for key in SETTINGS if given.get(key) is not None}
    if "exclude" in overrides:
        overrides["exclude"] = [_as_pattern(entry) for entry in arguments.exclude]
    return {key: value for key, value in overrides.items() if key not in own}


def non_empty(text: str) -> str:
    if not text:  # such as an unset variable in a script
        raise argparse.ArgumentTypeError("the path is empty")
    return text


def _as_pattern(entry: str) -> str:
    """Turn a path that is absolute or starts with `..` into a pattern relative to here."""
    if (os.path.isabs(entry) or entry.startswith(os.pardir)) and os.path.exists(entry):
        relative = relative_path(os.path.realpath(entry), os.path.realpath(os.curdir))
        if not relative.startswith(os.pardir) and not os.path.isabs(relative):
            return "/" + relative.replace(os.sep, "/")
    return entry.replace(os.sep, "/") if os.path.exists(entry) else entry


def _split(text: str) -> list[str]:
    parts = [part.strip() for part in text.split(",") if part.strip()]
    if not parts:  # such as an unset variable in a script, which must not pass for "no rules"
        raise argparse.ArgumentTypeError("the list is empty")
    return parts
