"""The numbers and units written in the stubs are those of the libraries."""

import ast
import datetime
import importlib
import math

import pytest
import scipy.constants
from stub_reading import TREES, definitions, public_definitions, written_unit

from si_lint.units.parser import parse_unit

CONSTANTS = public_definitions("scipy.constants")
DECLARED = {
    name: unit
    for name, node in CONSTANTS.items()
    if isinstance(node, ast.AnnAssign) and (unit := written_unit(node.annotation))
}


@pytest.mark.parametrize("module", ["math", "cmath", "numpy", "scipy.constants"])
def test_literals_agree(module):
    library = importlib.import_module(module)
    literals = {
        name: node.value.value
        for name, node in public_definitions(module).items()
        if isinstance(node, ast.Assign)
    }
    # No literal spells `nan`. Infinity stands for it, since both fit any unit.
    real = {name: math.inf if name == "nan" else getattr(library, name) for name in literals}
    assert "pi" in literals
    # A measured value, such as the atomic mass constant, moves a little between releases.
    assert literals == pytest.approx(real, rel=1e-8, abs=0)


@pytest.mark.parametrize("name", DECLARED)
def test_declared_unit_agrees_with_physical_constants(name):
    value = getattr(scipy.constants, name)
    ours = parse_unit(DECLARED[name])
    tabulated = [
        parse_unit(unit or "1")
        for number, unit, _ in scipy.constants.physical_constants.values()
        if number == value
    ]
    assert ours.scale == pytest.approx(1)
    assert ours.dimension in [unit.dimension for unit in tabulated]


@pytest.mark.parametrize("module", TREES)
def test_units_parse(module):
    for node in ast.walk(TREES[module]):
        if text := written_unit(node):
            parse_unit(text)


def test_timedelta_parameters():
    # `timedelta` publishes no signature, so calls have to show its order and its units.
    constructor = definitions(definitions(TREES["datetime"])["timedelta"])["__new__"]
    arguments = constructor.args.args[1:]
    assert len(arguments) == 7
    for position, argument in enumerate(arguments):
        one = datetime.timedelta(**{argument.arg: 1})
        assert one == datetime.timedelta(*[0] * position, 1)
        annotation = argument.annotation
        if isinstance(annotation, ast.Name):
            annotation = definitions(TREES["_units"])[annotation.id].value
        assert parse_unit(written_unit(annotation)).scale == pytest.approx(one.total_seconds())
