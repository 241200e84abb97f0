"""Hover, inlay hints and completion."""

from contextlib import suppress

from editor_client import ACTIONS, FAULTY, HEAD, editing
from lsprotocol import types
from markdown_it import MarkdownIt
from pygls.exceptions import JsonRpcRequestCancelled

MOTION = (
    HEAD
    + """\
def motion(d: Metres, t: Annotated[float, "duration [s]"], other):
    speed = d / t
    declared: Metres = d
    unknown = other * d
    both = d, t
    return speed / t
"""
)


def shown(hover):
    """The text of a hover, which has to be one code block and nothing else."""
    (block,) = MarkdownIt().parse(hover.contents.value)
    assert block.type == "fence"
    return block.content.splitlines()


async def test_hover_shows_the_unit_of_the_innermost_expression(tmp_path):
    expected = {
        "= |d / t": "d: m",
        "= d |/ t": "d / t: m/s",
        "sp|eed = ": "speed: m/s",
        "speed |/ t": "speed / t: m/s²",
        "|both": "both: (m, s)",
        '"f|t"': "ft = 0.3048 m",
        '"dura|tion': "s",
    }
    async with editing(tmp_path) as editor:
        await editor.type("a.py", MOTION)
        assert {at: shown(await editor.hover("a.py", at))[0] for at in expected} == expected
        assert await editor.hover("a.py", "|def") is None


async def test_hover_says_why_a_unit_is_unknown(tmp_path):
    async with editing(tmp_path) as editor:
        await editor.type("a.py", MOTION)
        line = HEAD.count("\n") + 1
        reason = f"line {line}: parameter `other` of `motion` has no unit"
        assert shown(await editor.hover("a.py", "unkn|own")) == ["unknown: unknown", reason]
        assert shown(await editor.hover("a.py", "|other * d")) == ["other: unknown", reason]


async def test_hover_gives_the_units_of_a_function_and_of_an_alias(tmp_path):
    signature = "motion: (d: m, t: s, other) -> m/s²"
    expected = {
        "def mo|tion": signature,
        "= mo|tion(1": signature,
        "d: Met|res, t": "Metres: m",
        "Fe|et = ": "Feet: ft",
    }
    async with editing(tmp_path) as editor:
        await editor.type("a.py", MOTION + "result = motion(1, 2, 3)\n")
        assert {at: shown(await editor.hover("a.py", at))[0] for at in expected} == expected


async def test_users_text_stays_text(tmp_path):
    code = 'x["```\u202e<b>[a](b)"]'
    text = f"{HEAD}def f(x: dict[str, Feet]):\n    return {code}\n"
    async with editing(tmp_path) as editor:
        await editor.type("a.py", text)
        first, meaning = shown(await editor.hover("a.py", 'x|["'))
        assert (first, meaning) == ('x["```\\u202e<b>[a](b)"]: ft', "ft = 0.3048 m")


async def test_a_client_without_capabilities_gets_plain_forms(tmp_path):
    async with editing(tmp_path, announced=types.ClientCapabilities()) as editor:
        (found,) = await editor.type("a.py", f"{HEAD}def f(x: Feet) -> Metres:\n    return x\n")
        contents = (await editor.hover("a.py", "return |x")).contents
        assert (contents.kind, contents.value) == ("plaintext", "x: ft\nft = 0.3048 m")
        assert not await editor.actions("a.py", found.range)
        assert not isinstance(editor.offered.code_action_provider, types.CodeActionOptions)


async def test_edits_name_a_version_only_to_a_client_that_knows_them(tmp_path):
    text_document = types.TextDocumentClientCapabilities(code_action=ACTIONS)
    announced = types.ClientCapabilities(text_document=text_document)
    async with editing(tmp_path, announced=announced) as editor:
        assert list(editor.offered.code_action_provider.code_action_kinds) == ["quickfix"]
        (found,) = await editor.type("a.py", FAULTY)
        actions = (await editor.actions("a.py", found.range)).values()
        assert {uri for action in actions for uri in action.edit.changes} == {editor.uri("a.py")}


async def test_a_cancellation_is_no_error(tmp_path, capfd):
    async with editing(tmp_path) as editor:
        protocol = editor.client.protocol
        everything = types.Range(types.Position(0, 0), types.Position(99, 0))
        params = types.InlayHintParams(text_document=editor.identifier("a.py"), range=everything)
        editor.send("a.py", MOTION)
        waiting = protocol.send_request_async(types.TEXT_DOCUMENT_INLAY_HINT, params, msg_id="h")
        protocol.notify(types.CANCEL_REQUEST, types.CancelParams("h"))
        # The answer may have been quicker than the cancellation.
        with suppress(JsonRpcRequestCancelled):
            await waiting
        protocol.notify(types.CANCEL_REQUEST, types.CancelParams("h"))
        assert await editor.hints("a.py")
        assert not editor.client.log_messages
    assert capfd.readouterr().err == ""


async def test_hints_name_inferred_locals_and_outlast_a_syntax_error(tmp_path):
    async with editing(tmp_path) as editor:
        for text in (MOTION, MOTION.replace("    declared", "    half = (\n\n    declared")):
            await editor.type("a.py", text)
            assert [(hint.position, hint.label) for hint in await editor.hints("a.py")] == [
                (editor.at("a.py", "speed| ="), "[m/s]"),
                (editor.at("a.py", "both| ="), "[(m, s)]"),
            ]
        assert [hint.label for hint in await editor.hints("a.py", 4, 5)] == ["[m/s]"]
        await editor.type("a.py", MOTION.replace("= d / t", "= d /"))
        assert [hint.label for hint in await editor.hints("a.py")] == ["[(m, s)]"]


OFFERED = {
    'x: Annotated[float, "|"]': 'x: Annotated[float, "km"]',
    'x: Annotated[float, "k|': 'x: Annotated[float, "km',
    "x: t.Annotated[dict[str, int], Gt(0), 's/k|']": (
        "x: t.Annotated[dict[str, int], Gt(0), 's/km']"
    ),
    'x: A[float,  # 😀 [\n  "(°C µ|)"': 'x: A[float,  # 😀 [\n  "(°C km)"',
    'x: A[float, "m² per |"]': 'x: A[float, "m² per km"]',
    'x: A[float, "the 😀 range [k|]"]': 'x: A[float, "the 😀 range [km]"]',
    'x: A[float, Field(gt=0, unit="|")]': 'x: A[float, Field(gt=0, unit="km")]',
    'x: A[float, F(extra={"units": "|"})]': 'x: A[float, F(extra={"units": "km"})]',
    "x: \"list[A[float, '|']]\"": "x: \"list[A[float, 'km']]\"",
}
NOT_OFFERED = [
    'print("k|")',
    'x = table[1, "|"]',
    'f(unit="|")',
    'x: Annotated["|", "m"]',
    'x: Annotated[Literal["a", "|"], "m"]',
    'x: Annotated[str, "|"]',
    "x: Annotated[float, |]",
    'x: Annotated[float, "m"|]',
    'x: Annotated[float, "m"] = "|"',
    'x: Annotated[float, "m^|"]',
    'x: Annotated[float, "the length o|"]',
    'x: Annotated[float, Field(description="|")]',
    '# Annotated[float, "|"]',
    '"""Write\nAnnotated[float, "|"]."""',
]


async def test_units_are_offered_in_unit_strings_only(tmp_path):
    head = "from typing import Annotated, Annotated as A\n"
    async with editing(tmp_path) as editor:
        editor.write("pyproject.toml", '[tool.si-lint.units]\nsmoot = "1.702 m"\n')
        for marked, completed in OFFERED.items():
            editor.send("a.py", head + marked.replace("|", ""))
            items = await editor.completions("a.py", marked)
            assert "smoot" in items, marked
            assert items["km"].detail == "kilometre"
            assert editor.edited("a.py", [items["km"].text_edit]) == head + completed
        for marked in NOT_OFFERED:
            editor.send("a.py", head + marked.replace("|", ""))
            assert not await editor.completions("a.py", marked), marked
