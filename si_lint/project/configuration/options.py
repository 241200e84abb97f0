"""The keys of `[tool.si-lint]`: reading them from a file, and refusing wrong ones."""

import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from si_lint.project.configuration.patterns import Patterns
from si_lint.project.configuration.selection import prefix_of
from si_lint.project.errors import SettingsError
from si_lint.rules.registry import RULES
from si_lint.source.decoding import read_bytes, wide_encoding
from si_lint.source.errors import SourceError
from si_lint.source.glossary import is_pattern

OUTPUT_FORMATS = ("full", "concise", "json", "sarif", "github", "gitlab")


class _WrongValue(Exception):
    """Completes a sentence that starts with the key."""


def read_table(path: str, *, named: bool = False) -> Mapping[str, object] | None:
    """The file's `[tool.si-lint]`. A file named by `--config` may also hold the bare keys."""
    document = _read_toml(path)
    tools = document.get("tool")
    if not isinstance(tools, dict):
        tools = {}
    for name in tools:
        if name != "si-lint" and name.lower().replace("_", "").replace("-", "") == "silint":
            raise SettingsError(f"{shown(path)}: write [tool.si-lint], not [tool.{name}]")
    table = tools.get("si-lint")
    if table is None and named:
        return {} if tools or os.path.basename(path) == "pyproject.toml" else document
    if table is not None and not isinstance(table, dict):
        raise SettingsError(f"{shown(path)}: `tool.si-lint` must be a table")
    return table


def shown(path: str) -> str:
    """A path as a message gives it: from the working directory, if it lies below."""
    return path.removeprefix(os.path.join(os.getcwd(), ""))


def _read_toml(path: str) -> dict[str, Any]:
    import tomllib

    try:
        data = read_bytes(path)
        if not (wide := wide_encoding(data)):
            return tomllib.loads(data.decode("utf-8-sig"))
        cause = f"the file is in {wide}; save it as UTF-8"
    except SourceError as error:
        cause = error.message
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        cause = f"line {line} is not valid UTF-8; save the file as UTF-8"
    except (ValueError, RecursionError) as error:
        cause = f"not valid TOML: {error}"
    raise SettingsError(f"{shown(path)}: {cause}")


def validate(table: Mapping[str, object], file: str | None) -> dict[str, Any]:
    """The settings in their plain forms. `file` is None for the command line's options."""
    valid = {}
    for key, value in table.items():
        where = f"{shown(file)}: `{_one_line(key)}`" if file else f"--{key}"
        if key not in _CHECKS:
            nearest = _nearest(key.replace("_", "-"), _CHECKS, 0)
            raise SettingsError(f"{where} is not a setting; the nearest is `{nearest}`")
        try:
            if value is not None:
                valid[key] = _CHECKS[key](value)
        except _WrongValue as error:
            raise SettingsError(f"{where} {error}") from None
    return valid


def _one_line(text: str) -> str:
    return text if text.isprintable() else ascii(text)[1:-1]


def _nearest(word: str, known: Iterable[str], cutoff: float) -> str | None:
    from difflib import get_close_matches

    return next(iter(get_close_matches(word, list(known), 1, cutoff)), None)


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise _WrongValue(f"must be true or false, not {value!r}")
    return value


def _strings(value: object) -> list[str]:
    if not isinstance(value, list | tuple) or not all(isinstance(item, str) for item in value):
        example = value if isinstance(value, str) else "..."
        raise _WrongValue(f'must be a list of strings, such as ["{_one_line(example)}"]')
    if any("\0" in item for item in value):
        raise _WrongValue("holds a NUL character")
    return list(value)


def _path(value: object) -> str:
    if not isinstance(value, str) or not value or "\0" in value:
        raise _WrongValue(f"must be a path, not {value!r}")
    return value


def _path_or_false(value: object) -> str | None:
    return None if value is False else _path(value)


def _selectors(value: object) -> list[str]:
    selectors = [part for item in _strings(value) for part in item.replace(",", " ").split()]
    for selector in selectors:
        if prefix_of(selector) is None:
            nearest = _nearest(selector, [*RULES, *(rule.name for rule in RULES.values())], 0.6)
            hint = f"; the nearest is `{nearest}`" if nearest else ""
            raise _WrongValue(f"has `{_one_line(selector)}`, which is no rule{hint}")
    return selectors


def _patterns(value: object) -> list[str]:
    patterns = [_anchored(pattern) for pattern in _strings(value)]
    if malformed := Patterns("", patterns).malformed:
        raise _WrongValue(f"has the malformed pattern `{_one_line(malformed[0])}`")
    return patterns


def _anchored(pattern: str) -> str:
    return pattern[1:] if pattern.startswith("./") else pattern


def _table(value: object) -> dict[str, object]:
    if not isinstance(value, Mapping):
        raise _WrongValue(f"must be a table, not {value!r}")
    return dict(value)


def _per_file(value: object) -> dict[str, list[str]]:
    return {_patterns([key])[0]: _selectors(rules) for key, rules in _table(value).items()}


def _names(value: object) -> dict[str, str]:
    """From the ending of a name to its unit. The empty string mutes an ending."""
    names = {}
    for ending, unit in _table(value).items():
        if not all(word.isalnum() for word in ending.split("_")):
            raise _WrongValue(
                f"has `{_one_line(ending)}`, which is no ending of a name; "
                "write words joined by underscores, such as `kph` or `m_per_s`"
            )
        if unit is not False and not isinstance(unit, str):
            raise _WrongValue(
                f'has `{ending}` as {unit!r}; give a unit such as "km/h", or false to mute it'
            )
        names[ending] = (unit or "").strip()
    return names


def _glossary(value: object) -> dict[str, str]:
    """From a name or pattern to its unit. The empty string exempts it from wider patterns."""
    glossary = {}
    for pattern, unit in _table(value).items():
        if not is_pattern(pattern):
            raise _WrongValue(
                f"has `{_one_line(pattern)}`, which is no name or pattern; write a name such as "
                "`u_dc`, or a part of one with `*` for any characters and `?` for one, as in `u_*`"
            )
        if unit is not False and not isinstance(unit, str):
            advice = 'give a unit such as "V s", or "" for none'
            if isinstance(unit, Mapping):
                advice += "; an attribute is listed by its own name, with no dot"
            raise _WrongValue(f"has `{pattern}` as {unit!r}; {advice}")
        glossary[pattern] = (unit or "").strip()
    return glossary


def _format(value: object) -> str:
    if value not in OUTPUT_FORMATS:
        raise _WrongValue(f"must be one of {', '.join(OUTPUT_FORMATS)}, not {value!r}")
    return str(value)


def _count(value: object) -> int:
    if not isinstance(value, int) or isinstance(value, bool) or value < 1:
        raise _WrongValue(f"must be a whole number from 1, not {value!r}")
    return value


def _percentage(value: object) -> float:
    if not isinstance(value, int | float) or isinstance(value, bool) or not 0 <= value <= 100:
        raise _WrongValue(f"must be a number from 0 to 100, not {value!r}")
    return value


_CHECKS: dict[str, Callable[[object], object]] = {
    "select": _selectors,
    "extend-select": _selectors,
    "ignore": _selectors,
    "per-file-ignores": _per_file,
    "strict": _flag,
    "check-unannotated": _flag,
    "infer": _flag,
    "names": _names,
    "glossary": _glossary,
    "exclude": _patterns,
    "force-exclude": _flag,
    "tracked-only": _flag,
    "baseline": _path_or_false,
    "search-path": _strings,
    "stub-paths": _strings,
    "units": _table,
    "output-format": _format,
    "jobs": _count,
    "cache-dir": _path,
    "no-cache": _flag,
    "exit-zero": _flag,
    "fix": _flag,
    "diff": _flag,
    "unsafe-fixes": _flag,
    "fail-under": _percentage,
}
SETTINGS = tuple(_CHECKS)
