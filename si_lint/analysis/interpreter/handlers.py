"""The handler of each type of node."""

from si_lint.analysis.interpreter import attributes, expressions, operators, statements, subscripts
from si_lint.analysis.interpreter.calls import call_expressions
from si_lint.analysis.interpreter.flow import blocks, branches, loops, patterns
from si_lint.analysis.interpreter.frames import Expressions, Statements

EXPRESSIONS: Expressions = {
    **attributes.EXPRESSIONS,
    **call_expressions.EXPRESSIONS,
    **expressions.EXPRESSIONS,
    **branches.EXPRESSIONS,
    **operators.EXPRESSIONS,
    **subscripts.EXPRESSIONS,
}
STATEMENTS: Statements = {
    **blocks.STATEMENTS,
    **branches.STATEMENTS,
    **loops.STATEMENTS,
    **patterns.STATEMENTS,
    **statements.STATEMENTS,
}
