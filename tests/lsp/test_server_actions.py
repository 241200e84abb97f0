"""Each code action leaves valid code without the finding."""

import ast

from editor_client import CLEAN, FAULTY, HEAD, editing
from lsprotocol import types

SUPPRESS = "Suppress SIL102 on this line"


async def test_the_fix_and_the_changed_annotation_both_clear_the_finding(tmp_path):
    text = (
        "from typing import Annotated\r\n"
        'def f(é: Annotated[float, "Hz"], s="😀") -> Annotated[float, "rad/s"]:\r\n'
        '    s = "😀"; return é\r\n'
    )
    async with editing(tmp_path, "utf-8") as editor:
        (found,) = await editor.type("a.py", text)
        actions = (await editor.actions("a.py", found.range)).values()
        assert all(a.diagnostics[0].code == "SIL201" and not a.is_preferred for a in actions)
        converted, declared, silenced = (editor.after("a.py", action) for action in actions)
        assert "import math\r\n" in converted
        assert converted.endswith("return 2 * math.pi * é\r\n")
        assert declared == text.replace("rad/s", "Hz")
        assert silenced.endswith("return é  # si-lint: ignore[SIL201]\r\n")
        for repaired in (converted, declared, silenced):
            assert not await editor.type("a.py", repaired)


async def test_actions_are_for_the_current_text_the_line_and_the_kind_asked(tmp_path):
    async with editing(tmp_path) as editor:
        await editor.type("a.py", CLEAN)
        editor.send("a.py", FAULTY)
        line = types.Range(types.Position(4, 0), types.Position(4, 0))
        above = types.Range(types.Position(3, 0), types.Position(4, 0))
        assert SUPPRESS in await editor.actions("a.py", line, ["quickfix"])
        assert not await editor.actions("a.py", line, ["source.fixAll"])
        assert not await editor.actions("a.py", above)


async def test_a_parameter_whose_unit_is_inferred_offers_its_annotation(tmp_path):
    text = (
        "import time\n\n\n"
        "def wait(\n    pause: float,\n    depth_ft: float,\n    other: float,\n):\n"
        "    time.sleep(pause)\n"
    )

    async def offered(marked):
        at = editor.at("a.py", marked)
        return await editor.actions("a.py", types.Range(at, at))

    async with editing(tmp_path) as editor:
        await editor.type("a.py", text)
        assert list(await offered("dep|th_ft")) == ["Annotate parameter `depth_ft` of `wait` as ft"]
        assert not await offered("oth|er")
        assert not await offered("sleep(pa|use)")
        (action,) = (await offered("pa|use: ")).values()
        after = editor.after("a.py", action)
        assert "from typing import Annotated\n" in after
        assert 'pause: Annotated[float, "s"],' in after
        assert not await editor.type("a.py", after)
        assert not await offered("pa|use: ")


# `@` marks what the action inserts: a new comment, or a code in the list.
NEW = "  # si-lint: ignore[SIL102]"
PLACES = [
    ("y: Metres = x@", NEW),
    ("y: Metres = x  # type: ignore[misc]@", NEW),
    ("y: Metres = x  # noqa: E501@", NEW),
    ("y: Metres = x  # a backslash \\@\n    pass", NEW),
    ("y: Metres = x  # si-lint: ignore[SIL101@]  # why", ", SIL102"),
    ("y: Metres = x  #si-lint:ignore[ unit-dose, SIL101@, ]", ", SIL102"),
    ('y: Metres = x; s = "# si-lint: ignore[SIL101]"@', NEW),
    ("y: Metres = x \\\n  + x \\\n  + x@\n    pass", NEW),
    ("y: Metres = (x@\n  + x)", NEW),
    ('y: Metres = x; s = """\n# text\n"""; t = \\\n 1@', NEW),
    ('y: Metres = x; s = "a\\\nb"@', NEW),
    ('def g(m: Metres): ...\n    s = f"""\n{g(x)}\n"""@', NEW),
]


async def test_a_suppression_goes_where_a_comment_fits(tmp_path):
    async with editing(tmp_path) as editor:
        for code, inserted in PLACES:
            marked = f"{HEAD}def f(x: Feet):\n    {code}"
            before = marked.replace("@", "")
            (found,) = await editor.type("a.py", before)
            after = editor.after("a.py", (await editor.actions("a.py", found.range))[SUPPRESS])
            assert after == marked.replace("@", inserted)
            assert ast.dump(ast.parse(after)) == ast.dump(ast.parse(before))
            assert not await editor.type("a.py", after), code


async def test_no_comment_is_put_into_the_field_of_a_format_string(tmp_path):
    string = 'f"""' + "words " * 50 + '{\n g(x)\n}"""'
    text = f"{HEAD}def g(m: Metres): ...\ndef f(x: Feet):\n    return {string}\n"
    async with editing(tmp_path) as editor:
        (found,) = await editor.type("a.py", text)
        actions = await editor.actions("a.py", found.range)
        assert actions
        for action in actions.values():
            assert "#" not in editor.after("a.py", action).rpartition("}")[0]
