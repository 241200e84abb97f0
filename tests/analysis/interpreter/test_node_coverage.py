"""An unknown node passes quietly for users, so a test must notice one."""

import inspect

import libcst as cst

from si_lint.analysis.interpreter.handlers import EXPRESSIONS, STATEMENTS


def concrete(*bases):
    classes = (item for item in vars(cst).values() if inspect.isclass(item))
    return {
        item for item in classes if issubclass(item, bases) and not item.__name__.startswith("Base")
    }


def test_every_expression_has_a_handler():
    assert concrete(cst.BaseExpression) - set(EXPRESSIONS) == set()


def test_every_statement_but_pass_has_a_handler():
    assert concrete(cst.BaseStatement, cst.BaseSmallStatement) - set(STATEMENTS) == {cst.Pass}
