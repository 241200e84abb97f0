from pathlib import Path

import libcst as cst
import pytest
from libcst.metadata import MetadataWrapper, PositionProvider

from si_lint.source.errors import SourceError
from si_lint.source.lexing import prose
from si_lint.source.parsing import open_source, parse_source

TRICKY = '''\
"""Doc
def not_a_definition():
"""
@first
# between
@second(1)
async def f(a: "x" = 1, *rest) -> (int):
    return (a
@ rest)
x = 1 \\
@ 2
class C:
    s = f"{x["("]:>{w}} #" "é😀"; t = [(1), -(2 + 3) * 4]
if x:
    pass
else:
    y = lambda q: q.r[1:2](k=3)
'''
PLACED = (cst.BaseExpression, cst.BaseStatement, cst.BaseSmallStatement, cst.Param, cst.Arg)


def nodes(statements, kind=PLACED):
    for node in statements:
        if isinstance(node, kind):
            yield node
        yield from nodes(node.children, kind)


def names(source):
    return {node.value: source.span(node)[:2] for node in nodes(source.statements, cst.Name)}


@pytest.mark.parametrize("text", [TRICKY, Path(__file__).read_text(encoding="utf-8")], ids=len)
def test_spans_agree_with_libcst(text):
    whole = MetadataWrapper(cst.parse_module(text), unsafe_skip_copy=True)
    ranges = whole.resolve(PositionProvider)
    expected = [
        (r.start.line, r.start.column + 1, r.end.line, r.end.column + 1)
        for r in map(ranges.get, nodes(whole.module.body))
    ]
    source = parse_source("m.py", text)
    assert [source.span(node) for node in nodes(source.statements)] == expected


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("a = 1\rb = here\r", (2, 5)),
        ("a = 1\r\ndef f():\r\n\treturn here\r\n", (3, 9)),
        ("a = 1\n\fb = here\n", (2, 6)),
        ("a = '\u2028\f\x85'\nb = here", (2, 5)),
        ("\\\nb = here\n", (2, 5)),
        ("if a:\n    b\n    \\\n  c = here\n", (4, 7)),
        ("(b): int = here\n", (1, 12)),
        ("if (a): ((b.c)): int = here\n", (1, 24)),
        ("try: pass\nexcept E   : here\n", (2, 14)),
    ],
)
def test_odd_layout_keeps_its_positions(text, place):
    source = parse_source("m.py", text)
    assert names(source)["here"] == place
    for name in nodes(source.statements, cst.Name):
        assert source.text_at(source.span(name)) == name.value


def test_an_edit_reparses_only_its_own_definition():
    before = parse_source("m.py", TRICKY + "def g():\n    return here\n")
    assert names(before)["here"] == (19, 12)
    after = parse_source("m.py", before.text.replace("class C:", "class C:\n    z = 1"), before)
    fresh = [node for node in after.statements if node not in before.statements]
    assert [type(node) for node in fresh] == [cst.ClassDef, cst.If]
    assert names(after)["here"] == (20, 12)


def test_repeated_text_gives_distinct_nodes():
    one = "def f():\n    pass\n"
    source = parse_source("m.py", one * 3, parse_source("m.py", one))
    assert [source.span(node).line for node in source.statements] == [1, 3, 5]


def test_long_runs_of_plain_statements_are_cut_between_statements():
    text = "try:\n    a = [\n1,\nb]\nexcept E:\n    pass\nelse:\n    pass\n" * 300
    before = parse_source("m.py", text)
    after = parse_source("m.py", text + "z = 1\n", before)
    assert after.statements[0] is before.statements[0]
    assert after.span(after.statements[-1]).line == 2401


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("def f():\n    pass\ndef g(:\n    pass\n", 3, "syntax error"),
        ("a = 1\nb = f(1,\nc = 2\ndef g():\n    pass\n", 2, "`(` is never closed"),
        ("def f():\ndef g():\n    pass\n", 2, "indented block"),
        ("a = 1\nb = '\ud800'\n", 2, "surrogate"),
        ("(a): int = 1\nb = = 2\n", 2, "syntax error"),
    ],
    ids=ascii,
)
def test_syntax_errors_name_their_line(text, line, words):
    with pytest.raises(SourceError) as caught:
        parse_source("m.py", text)
    assert (caught.value.code, caught.value.span.line) == ("SIL901", line)
    assert words in caught.value.message


@pytest.mark.parametrize(
    "code",
    [
        "'# no'",
        "'''\n# no\n'''",
        r"'\'# no'",
        r"r'\\'",
        'f"{a["# no"]}"',
        'f"{{# no"',
        'f"{a:#x} {b!r:{c["#"]}}"',
        'f"{f"{"# no"}"}"',
        r'rf"\{a["#"]}"',
    ],
)
def test_comments_are_told_from_strings(code):
    text = f"x = {code}  # yes\n"
    assert [text[a:b] for a, b, is_comment in prose(text) if is_comment] == ["# yes"]


def large_class(last_line="return x"):
    methods = "".join(
        f'    @staticmethod\n    def m{n}(x):\n        """One\n    def not_a_method(): line."""\n'
        f"        return x * {n}\n\n    # between\n"
        for n in range(200)
    )
    return f"@final\nclass Large(Base):\n{methods}    def last(x):\n        {last_line}\n"


def test_an_edit_in_a_large_class_reparses_one_method():
    before = parse_source("m.py", large_class())
    after = parse_source("m.py", large_class("return -x"), before)
    [old], [new] = before.statements, after.statements
    assert len(new.body.body) == 201
    assert [a is b for a, b in zip(old.body.body, new.body.body, strict=True)] == [True] * 200 + [
        False
    ]
    assert after.text_at(after.span(new.body.body[-1].body.body[0].body[0].value)) == "-x"
    assert after.text_at(after.span(new)) == after.text.removeprefix("@final\n").rstrip()


def test_a_syntax_error_in_a_large_class_names_its_line():
    text = large_class("return x +")
    with pytest.raises(SourceError) as raised:
        parse_source("m.py", text)
    assert raised.value.span.line == text.count("\n")


def parsed_names(source):
    return [part.names for part in source.parts if part.chunks]


def test_opening_parses_only_what_does_not_tell_its_names():
    source = open_source("m.py", "import a\n@b\ndef f():\n    pass\ng = h = f\nclass C: ...\n")
    assert [part.names for part in source.parts] == [None, ["f", "g", "h"], ["C"]]
    assert parsed_names(source) == [None]
    [definition] = source.parts[2].statements
    assert source.span(definition).line == 6
    assert parsed_names(source) == [None, ["C"]]


@pytest.mark.parametrize(
    "statement",
    ["a = f(\nb=1)", "a = b, c = f()", "a = 1; b = 2", "a: int = 1", "a = \\\nb = 1", "a == 1"],
)
def test_names_are_not_guessed(statement):
    assert [part.names for part in open_source("m.py", statement + "\n").parts] == [None]
