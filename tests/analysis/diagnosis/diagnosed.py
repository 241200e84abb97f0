"""Small modules with a fault, and what is said about them."""

from si_lint import check_source

HEAD = "import math; from typing import Annotated\n"


def module(body, result, **units):
    """A function of these parameters. Statements are parted by `;`, and the last is returned."""
    parameters = ", ".join(f'{name}: Annotated[float, "{unit}"]' for name, unit in units.items())
    returns = f' -> Annotated[float, "{result}"]' if result else ""
    *statements, last = body.split("; ")
    lines = "".join(f"    {statement}\n" for statement in statements)
    return f"{HEAD}def f({parameters}){returns}:\n{lines}    return {last}\n"


def only_finding(text, tmp_path):
    (finding,) = check_source(text, tmp_path / "module.py")
    return finding


def marked(text, place):
    span = place.span
    return text.split("\n")[span.line - 1][span.column - 1 : span.end_column - 1]
