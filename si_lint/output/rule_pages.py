"""A rule's page for the terminal and in Markdown, and the reference made of all the pages."""

from __future__ import annotations

from textwrap import indent

from si_lint.rules.registry import RULES, Default, Rule

_WHEN: dict[Default, str] = {"on": "yes", "off": "no", "strict": "under `strict`"}
_HOW_ENABLED: dict[Default, str] = {
    "on": "On by default.",
    "off": "Off by default: turn it on with `--extend-select {code}`.",
    "strict": "On under `--strict`.",
}
_INTRODUCTION = """\
<!-- Made from si_lint/rules/pages/ by `python -m si_lint.output.rule_pages > docs/rules.md`. -->

# Rules

`si-lint explain CODE` prints any of these sections. A rule's name serves wherever its code does,
and is its error code in mypy. The sources are the SI Brochure, 9th edition, and GOST 8.417 as
numbered in the final draft of the revision that replaces GOST 8.417-2002.
"""


def as_list() -> list[str]:
    """A line for each rule, with when it is on."""
    longest = max(len(rule.name) for rule in RULES.values())
    return [
        f"{code}  {rule.name:<{longest}}  {rule.default:<6}  {rule.summary}"
        for code, rule in RULES.items()
    ]


def as_text(rule: Rule) -> str:
    parts = [f"{rule.code} {rule.name}: {rule.summary}", rule.explanation]
    if rule.wrong:
        parts += ["Wrong:", indent(rule.wrong, "    "), "Right:", indent(rule.right, "    ")]
    return _page(rule, parts)


def as_markdown(rule: Rule) -> str:
    parts = [f"## {rule.code} {rule.name}", rule.summary, rule.explanation]
    if rule.wrong:
        parts += ["Wrong:", f"```python\n{rule.wrong}```", "Right:", f"```python\n{rule.right}```"]
    return _page(rule, parts)


def reference() -> str:
    """The text of docs/rules.md."""
    table = "| Code | Name | Finding | On by default |\n| --- | --- | --- | --- |\n" + "".join(
        f"| [{code}](#{code.lower()}-{rule.name}) | {rule.name} | {rule.summary} "
        f"| {_WHEN[rule.default]} |\n"
        for code, rule in RULES.items()
    )
    return "\n".join([_INTRODUCTION, table, *map(as_markdown, RULES.values())])


def _page(rule: Rule, parts: list[str]) -> str:
    closing = [_HOW_ENABLED[rule.default].format(code=rule.code)]
    if rule.clause:
        closing.append(f"Source: {rule.clause}")
    return "\n".join(part.rstrip() + "\n" for part in (*parts, *closing))


if __name__ == "__main__":
    print(reference(), end="")
