"""Diagnostics follow the buffers, the disk and the settings."""

import os
import shutil
import subprocess
import sys

import pytest
from editor_client import CLEAN, FAULTY, HEAD, editing
from lsprotocol import types

LIBRARY = HEAD + "def depth() -> Metres: ...\n"
IN_FEET = LIBRARY.replace("-> Metres", "-> Feet")
USER = HEAD + "from sonar import depth\nreading: Metres = depth()\n"


async def test_diagnostics_follow_the_unsaved_buffer(tmp_path):
    async with editing(tmp_path) as editor:
        editor.write("a.py", CLEAN)
        (found,) = await editor.type("a.py", FAULTY)
        assert (found.code, found.source, found.severity) == ("SIL102", "si-lint", 1)
        assert "\nhelp: " in found.message
        assert "x * 0.3048" in found.message
        (related,) = found.related_information
        assert related.location.uri == editor.uri("a.py")
        assert editor.text_in(FAULTY, related.location.range) == "Metres"

        for end in range(len(HEAD), len(CLEAN)):  # a burst, half typed at every step
            editor.send("a.py", CLEAN[:end])
        assert not await editor.type("a.py", CLEAN)
        await editor.type("a.py", FAULTY + "def (")
        assert editor.codes("a.py") == ["SIL901"]
        await editor.type("a.py", FAULTY)
        assert editor.codes("a.py") == ["SIL102"]
        editor.close("a.py")
        await editor.comes_to("a.py", [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-32"])
async def test_columns_count_in_the_clients_units(tmp_path, encoding):
    library = HEAD + 'def dive(é="😀", to: Metres = 0): ...\n'
    body = (
        "from sea import dive\n\f\n# a\u2028b\x85c\n"
        'def f(x: Feet):\n    s = "°😀"; ж = x; dive(s, ж)\n'
    )
    texts = [(HEAD + body).replace("\n", end) for end in ("\n", "\r\n", "\r")]
    texts.append('\ufeffimport typing; x: typing.Annotated[float, "m/secnod"]')
    async with editing(tmp_path, encoding) as editor:
        editor.write("sea.py", library)
        for text in texts[:3]:
            (found,) = await editor.type("a.py", text)
            assert found.range.start == editor.at("a.py", "(s, |ж)")
            assert editor.text_in(text, found.range) == "ж"
            location = found.related_information[0].location
            assert location.uri == editor.uri("sea.py")
            assert editor.text_in(library, location.range) == "Metres"
            assert [h.position for h in await editor.hints("a.py")] == [editor.at("a.py", "ж| =")]
            assert editor.text_in(text, (await editor.hover("a.py", "= |x;")).range) == "x"
        (found,) = await editor.type("a.py", texts[3])
        assert editor.text_in(texts[3], found.range) == '"m/secnod"'


async def test_open_importers_follow_an_unsaved_buffer(tmp_path):
    (tmp_path / "real").mkdir()
    (tmp_path / "linked é").symlink_to(tmp_path / "real")
    async with editing(tmp_path / "linked é") as editor:
        editor.write("deep.py", LIBRARY)
        editor.write("sonar.py", "from deep import depth\n")
        assert not await editor.type("user.py", USER)
        await editor.type("other.py", FAULTY)
        untouched = editor.client.diagnostics[editor.uri("other.py")]
        await editor.type("deep.py", LIBRARY)
        refreshes = editor.hint_refreshes
        await editor.hints("user.py")
        await editor.type("deep.py", IN_FEET)
        assert editor.codes("user.py") == ["SIL102"]
        assert editor.hint_refreshes > refreshes
        assert editor.client.diagnostics[editor.uri("other.py")] is untouched
        editor.close("deep.py")  # unsaved, so the disk counts again
        await editor.comes_to("user.py", [])


async def test_an_importer_that_does_not_draw_on_an_edit_keeps_its_hints(tmp_path):
    async with editing(tmp_path) as editor:
        editor.write("sonar.py", LIBRARY + "def ping():\n    import log\n")
        editor.write("log.py", "LEVEL = 1\n")
        await editor.type("log.py", "LEVEL = 1\n")
        assert not await editor.type("user.py", USER)
        await editor.hints("user.py")
        refreshes = editor.hint_refreshes
        await editor.type("log.py", "LEVEL = 2\n")
        await editor.hints("log.py")
        assert editor.hint_refreshes == refreshes
        await editor.type("sonar.py", IN_FEET)
        await editor.comes_to("user.py", ["SIL102"])
        assert editor.hint_refreshes > refreshes


async def test_changes_on_disk_are_noticed_without_any_message(tmp_path):
    async with editing(tmp_path) as editor:
        editor.write("pyproject.toml", "")
        editor.write("src/plant/parts/notes.txt", "")
        assert not await editor.type("user.py", USER.replace("sonar", "plant.parts.sonar"))
        editor.write("src/plant/parts/sonar.py", IN_FEET)
        await editor.comes_to("user.py", ["SIL102"])
        editor.write("src/plant/parts/sonar.py", LIBRARY)
        await editor.comes_to("user.py", [])
        editor.write("src/plant/parts/sonar.pyi", IN_FEET)
        await editor.comes_to("user.py", ["SIL102"])
        shutil.rmtree(tmp_path / "src/plant")
        await editor.comes_to("user.py", [])


async def test_a_package_installed_later_is_found(tmp_path):
    site = ".venv/lib/python3.12/site-packages"
    async with editing(tmp_path) as editor:
        editor.write("pyproject.toml", "")
        editor.write(f"{site}/other.py", "")
        assert not await editor.type("user.py", USER)
        editor.write(f"{site}/sonar/__init__.py", IN_FEET)
        editor.write(f"{site}/sonar-1.dist-info/METADATA", "")
        await editor.comes_to("user.py", ["SIL102"])


async def test_a_keystroke_sees_the_disk_as_it_is(tmp_path):
    async with editing(tmp_path) as editor:
        editor.write("sonar.py", LIBRARY)
        assert not await editor.type("user.py", USER)
        editor.write("sonar.py", IN_FEET)
        assert await editor.type("user.py", USER + "\n")
        editor.write("sonar.py", LIBRARY)
        event = types.FileEvent(editor.uri("sonar.py"), types.FileChangeType.Changed)
        editor.client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams([event]))
        await editor.hints("user.py")
        assert editor.codes("user.py") == []


async def test_settings_are_followed_and_may_be_broken(tmp_path):
    async with editing(tmp_path) as editor:
        await editor.type("pkg/a.py", FAULTY)
        editor.write("pyproject.toml", '[tool.si-lint]\nignore = ["SIL102"]\n')
        await editor.comes_to("pkg/a.py", [])
        for broken in ("[tool.si-lint", "[tool.si-lint]\nselct = []", "[tool.si-lint.units]\nq=1"):
            editor.write("pyproject.toml", broken)
            (found,) = await editor.type("pkg/a.py", FAULTY)
            assert found.code == "SIL901"
            assert "pyproject.toml" in found.message
            assert "km" in await editor.completions("pkg/a.py", '"|ft"')
            assert await editor.hover("pkg/a.py", '"|ft"')
            assert not await editor.actions("pkg/a.py", found.range)
        editor.write("pyproject.toml", '[tool.si-lint]\nexclude = ["pkg"]\n')
        await editor.comes_to("pkg/a.py", [])
        (tmp_path / "pyproject.toml").unlink()
        await editor.comes_to("pkg/a.py", ["SIL102"])


async def test_buffers_that_are_no_files_import_from_the_root(tmp_path):
    names = ["untitled:Untitled-1", "untitled:Untitled-2", "git:/a.py?%7B%7D", "file://"]
    names += ["vscode-notebook-cell:/n.ipynb#" + "W" * 400, "shown_as_code.ipynb"]
    async with editing(tmp_path) as editor:
        editor.write("sonar.py", IN_FEET)
        for name in names:
            (found,) = await editor.type(name, USER)
            assert found.code == "SIL102"
            assert found.related_information[0].location.uri == editor.uri(name)
        assert not await editor.type(names[0], CLEAN)
        assert editor.codes(names[1]) == ["SIL102"]


async def test_localhost_in_a_uri_is_this_machine(tmp_path):
    root = tmp_path.as_uri().replace("file://", "file://localhost")
    async with editing(tmp_path, root_uri=root) as editor:
        editor.write("sonar.py", IN_FEET)
        names = [f"{root}/a.py", f"{root}/b.py".replace("//local", "//Local"), "untitled:1"]
        for name in names:
            assert [found.code for found in await editor.type(name, USER)] == ["SIL102"]
        await editor.type(f"{root}/sonar.py", LIBRARY)
        assert [editor.codes(name) for name in names] == [[], [], []]
        assert not await editor.type("a.py", CLEAN)
        assert await editor.type(names[0], FAULTY)
        assert editor.codes("a.py") == []


async def test_no_text_ends_the_server(tmp_path):
    texts = {
        "x = " + "(" * 50_000 + "1" + ")" * 50_000: ["SIL902"],
        "x = " + "+".join(["a"] * 30_000): ["SIL902"],
        "x = " + "+".join(["a"] * 1_000): [],
        "x = '\0'": ["SIL901"],
        "x = '\ud800'; y = (": ["SIL901"],
        'x = f"""{': ["SIL901"],
    }
    start, far = types.Position(0, 0), types.Position(10**6, 10**6)
    async with editing(tmp_path) as editor:
        client, document = editor.client, editor.identifier("a.py")
        assert await client.text_document_hover_async(types.HoverParams(document, start)) is None
        for text, codes in texts.items():
            await editor.type("a.py", HEAD + text)
            assert editor.codes("a.py") == codes
            assert not await client.text_document_hover_async(types.HoverParams(document, far))
            assert not await editor.actions("a.py", types.Range(start, far))
        assert not await editor.type("a.py", "")
        assert await editor.type("a.py", FAULTY)


@pytest.mark.skipif(not os.path.exists("/proc/self/statm"), reason="reads Linux's /proc")
async def test_memory_stays_level_over_many_edits(tmp_path):
    def text(n):
        # Cheap to check and large to keep.
        return f"{FAULTY}def f(x: Feet):\n    v{n} = x * {n}.5\n    return '{'a' * 100_000}'\n"

    async with editing(tmp_path) as editor:
        sizes = []
        for n in range(150):
            editor.send("a.py", text(n))
            await editor.client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
            assert await editor.hover("a.py", "return |x")
            with open(f"/proc/{editor.client._server.pid}/statm") as status:
                sizes.append(int(status.read().split()[1]) * os.sysconf("SC_PAGE_SIZE"))
        # Keeping the text and the tree of each version would take 20 MB or more.
        assert sizes[-1] - max(sizes[:50]) < 8 * 2**20


def test_without_pygls_the_install_command_is_printed():
    hidden = "import sys; sys.modules['pygls'] = sys.modules['lsprotocol'] = None; "
    code = hidden + "from si_lint.cli import main; sys.exit(main(['server']))"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stdout) == (2, "")
    (line,) = done.stderr.splitlines()
    assert 'pip install "pygls>=2.1"' in line


def test_the_server_ends_with_its_client():
    command = [sys.executable, "-m", "si_lint", "server"]
    done = subprocess.run(command, input=b"", capture_output=True, timeout=60)
    assert (done.returncode, done.stdout, done.stderr) == (1, b"", b"")
