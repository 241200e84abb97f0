import subprocess
import sys

from editor_client import FAULTY, editing


async def test_known_findings_are_hidden_and_the_baseline_is_followed(tmp_path):
    async with editing(tmp_path) as editor:
        editor.write("pyproject.toml", '[tool.si-lint]\nbaseline = "known.json"\n')
        editor.write("a.py", FAULTY)
        await editor.type("other.py", "")
        (missing,) = await editor.type("a.py", "# moved, and not saved\n" + FAULTY)
        assert "known.json" in missing.message
        command = [sys.executable, "-m", "si_lint", "--write-baseline"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        await editor.comes_to("a.py", [])
        (new,) = await editor.type("a.py", FAULTY + "depth(depth(3))\n")
        assert new.range.start.line == 5
        editor.write("known.json", '{"si-lint-baseline": 1, "findings": []}')
        await editor.comes_to("a.py", ["SIL102", "SIL102"])
