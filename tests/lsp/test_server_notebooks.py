"""A notebook's cells are one module, and every answer is placed in its cell."""

import json
import subprocess
import sys

from editor_client import HEAD, editing
from lsprotocol import types

DEFINITIONS = HEAD + "def dive(to: Metres): ...\nheight: Feet = 3.0"
FILE = "n.ipynb"


def cell(name):
    return f"vscode-notebook-cell:/{FILE}#{name}"


class Book:
    """Sends a notebook as VS Code does. A cell whose name starts with `text` is Markdown."""

    def __init__(self, editor, uri=FILE, **sources):
        self.editor, self.uri = editor, editor.uri(uri)
        items = [self.item(name, source) for name, source in sources.items()]
        notebook = types.NotebookDocument(self.uri, "jupyter-notebook", 1, self.cells(sources))
        params = types.DidOpenNotebookDocumentParams(notebook, items)
        editor.client.notebook_document_did_open(params)

    def item(self, name, source):
        self.editor.texts[cell(name)], self.editor.versions[cell(name)] = source, 1
        language = "markdown" if name.startswith("text") else "python"
        return types.TextDocumentItem(cell(name), language, 1, source)

    def cells(self, names):
        kinds = {True: types.NotebookCellKind.Markup, False: types.NotebookCellKind.Code}
        return [types.NotebookCell(kinds[name.startswith("text")], cell(name)) for name in names]

    def change(self, **changes):
        self.editor.client.notebook_document_did_change(
            types.DidChangeNotebookDocumentParams(
                types.VersionedNotebookDocumentIdentifier(version=2, uri=self.uri),
                types.NotebookDocumentChangeEvent(
                    cells=types.NotebookDocumentCellChanges(**changes)
                ),
            )
        )

    def splice(self, start, removed, names, **new):
        array = types.NotebookCellArrayChange(start, removed, self.cells(names))
        opened = [self.item(name, source) for name, source in new.items()]
        self.change(structure=types.NotebookDocumentCellChangeStructure(array, opened))

    def replace(self, name, old, new):
        editor, uri = self.editor, cell(name)
        where = types.Range(editor.at(uri, f"|{old}"), editor.at(uri, f"{old}|"))
        self.apply(uri, [types.TextEdit(where, new)])

    def apply(self, uri, edits):
        editor = self.editor
        editor.texts[uri] = editor.edited(uri, edits)
        editor.versions[uri] += 1
        target = types.VersionedTextDocumentIdentifier(version=editor.versions[uri], uri=uri)
        changes = [
            types.TextDocumentContentChangePartial(range=edit.range, text=edit.new_text)
            for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True)
        ]
        self.change(text_content=[types.NotebookDocumentCellContentChanges(target, changes)])

    async def found(self):
        """The code and the marked text of each diagnostic, by cell."""
        await self.editor.hints(cell("a"))
        return {
            uri.rpartition("#")[2]: [
                (d.code, self.editor.text_in(self.editor.texts[uri], d.range)) for d in diagnostics
            ]
            for uri, diagnostics in self.editor.client.diagnostics.items()
            if diagnostics
        }


async def test_cells_share_their_names_and_follow_edits(tmp_path, capfd):
    async with editing(tmp_path) as editor:
        (selector,) = editor.offered.notebook_document_sync.notebook_selector
        assert [wanted.language for wanted in selector.cells] == ["python"]
        editor.write(FILE, "what is on disk does not count")
        timed = '%%time\r\n  !ls\r\n\f\r\n  s = "😀"; dive(x)'
        book = Book(editor, text="# (", a=DEFINITIONS, b="%time x = height", c=timed)
        assert await book.found() == {"c": [("SIL102", "x")]}
        (related,) = editor.client.diagnostics[cell("c")][0].related_information[:1]
        assert related.location.uri == cell("a")
        assert editor.text_in(DEFINITIONS, related.location.range) == "Metres"

        book.replace("c", "(x)", "(x + x)")
        assert await book.found() == {"c": [("SIL102", "x + x")]}
        book.replace("b", "height", "height * 0.3048")
        assert await book.found() == {}
        book.splice(3, 0, ["d"], d="x = height")
        assert await book.found() == {"c": [("SIL102", "x + x")]}
        book.splice(2, 2, ["d", "b"])
        assert await book.found() == {}
        book.splice(3, 1, [])
        assert await book.found() == {"c": [("SIL102", "x + x")]}
        book.splice(0, 4, [])
        assert await book.found() == {}
    assert capfd.readouterr().err == ""


async def test_hover_and_hints_outlast_a_half_typed_cell(tmp_path):
    async with editing(tmp_path) as editor:
        book = Book(editor, a=DEFINITIONS, b=">>> area = height**2\n>>> y = 1", c="dive(height)")
        for codes in ([], ["SIL901"]):
            (hint,) = await editor.hints(cell("b"))
            assert (hint.position, hint.label) == (editor.at(cell("b"), "area| ="), "[ft²]")
            assert "height: ft" in (await editor.hover(cell("b"), "= hei|ght")).contents.value
            assert (editor.codes(cell("b")), editor.codes(cell("c"))) == (codes, ["SIL102"])
            book.replace("b", "y = ", "y = (")
        assert editor.hint_refreshes
        assert "km" in await editor.completions(cell("a"), '"f|t"')


async def test_each_action_edits_the_right_cells(tmp_path):
    imports = "from typing import Annotated"
    spin = '%%time\ndef spin(w: Annotated[float, "rad/s"]): ...\nf: Annotated[float, "Hz"] = 5.0'
    sources = {"a": imports, "b": spin, "c": "  %timeit -n 3 spin(f)"}
    async with editing(tmp_path) as editor:
        results = []
        for choice in range(3):
            book = Book(editor, **sources)
            assert await book.found() == {"c": [("SIL201", "f")]}
            actions = await editor.actions(cell("c"), editor.client.diagnostics[cell("c")][0].range)
            for change in list(actions.values())[choice].edit.document_changes:
                book.apply(change.text_document.uri, change.edits)
            assert await book.found() == {}
            texts = {name: editor.texts[cell(name)] for name in sources}
            results.append({name: text for name, text in texts.items() if text != sources[name]})
        converted, declared, silenced = results
        assert sorted(converted["a"].split("\n")) == [imports, "import math"]
        assert converted["c"] == "  %timeit -n 3 spin(2 * math.pi * f)"
        assert list(declared) == ["b"]
        assert silenced == {"c": sources["c"] + "  # si-lint: ignore[SIL201]"}


async def test_a_notebook_follows_its_imports_and_settings_until_it_is_closed(tmp_path):
    async with editing(tmp_path) as editor:
        editor.write("sea.py", DEFINITIONS)
        for uri in ("untitled:Untitled-1.ipynb?jupyter-notebook", FILE):
            book = Book(editor, uri, a="from sea import *", b="dive(height)")
            assert await book.found() == {"b": [("SIL102", "height")]}
            closed = types.NotebookDocumentIdentifier(book.uri)
            editor.client.notebook_document_did_close(
                types.DidCloseNotebookDocumentParams(closed, [])
            )
            assert await book.found() == {}
        book = Book(editor, a="from sea import *", b="dive(height)")
        await editor.type("sea.py", DEFINITIONS.replace("to: Metres", "to: Feet"))
        assert await book.found() == {}
        editor.close("sea.py")
        await editor.comes_to(cell("b"), ["SIL102"])
        editor.write("pyproject.toml", '[tool.si-lint]\nexclude = ["*.ipynb"]\n')
        await editor.comes_to(cell("b"), [])


async def test_a_baseline_hides_the_same_findings_as_from_the_command(tmp_path):
    sources = {"a": DEFINITIONS, "b": "%%timeit\n%time dive(height)"}
    cells = [{"cell_type": "code", "source": source} for source in sources.values()]
    (tmp_path / FILE).write_text(json.dumps({"cells": cells}))
    (tmp_path / "pyproject.toml").write_text('[tool.si-lint]\nbaseline = "known"\n')
    subprocess.run([sys.executable, "-m", "si_lint", "--write-baseline"], cwd=tmp_path, check=True)
    async with editing(tmp_path) as editor:
        book = Book(editor, **sources, c="dive(height + height)")
        assert await book.found() == {"c": [("SIL102", "height + height")]}
