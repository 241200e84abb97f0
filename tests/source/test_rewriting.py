import subprocess

import pytest

from si_lint.source.decoding import decode
from si_lint.source.diffs import unified_diff
from si_lint.source.errors import SourceError
from si_lint.source.rewriting import apply_edits, write_back
from si_lint.source.spans import Edit, Span


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251"])
def test_every_other_byte_stays(tmp_path, encoding, end):
    text = f"# coding: {encoding.removesuffix('-sig')}\nя = '\f'; b = 2".replace("\n", end)
    file, link = tmp_path / "m.py", tmp_path / "link.py"
    file.write_bytes(text.encode(encoding))
    file.chmod(0o751)
    link.symlink_to(file)
    edits = [Edit(Span(2, 14, 2, 15), "3"), Edit(Span(2, 1, 2, 1), "import math\n")]
    write_back(str(link), text, apply_edits(text, edits))
    expected = text.replace("я", f"import math{end}я").replace("= 2", "= 3")
    assert file.read_bytes() == expected.encode(encoding)
    assert (file.stat().st_mode & 0o777, link.is_symlink()) == (0o751, True)
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    ("data", "change", "words"),
    [
        (b"# coding: latin-1\n", lambda text: (text, text + "'Ω'"), "has no 'Ω'"),
        (b"# coding: cp932\n'\x87\x90'", lambda text: (text, text + "\n"), "would not survive"),
        (b"# coding: latin-1\n'\xe9'", lambda text: (text, "a\nb\n" + text), "UTF-8"),
        (b"a = 1\n", lambda text: ("a = 2\n", "a = 3\n"), "has changed"),
    ],
)
def test_a_file_that_would_be_damaged_is_left_alone(tmp_path, data, change, words):
    file = tmp_path / "m.py"
    file.write_bytes(data)
    with pytest.raises(SourceError, match=words):
        write_back(str(file), *change(decode(data)))
    assert file.read_bytes() == data


def test_a_read_only_file_is_left_alone(tmp_path):
    file = tmp_path / "m.py"
    file.write_text("a")
    file.chmod(0o444)
    with pytest.raises(SourceError, match="read-only"):
        write_back(str(file), "a", "b")


@pytest.mark.parametrize("before", ["a\n\fb\nc", "a\r\nb\r\nc\r\n"])
def test_git_applies_the_diff(tmp_path, before):
    after = before.replace("c", "d")
    (tmp_path / "m.py").write_bytes(before.encode())
    patch = unified_diff("m.py", before, after).encode()
    subprocess.run(["git", "apply", "-p0"], input=patch, cwd=tmp_path, check=True)
    assert (tmp_path / "m.py").read_bytes() == after.encode()
