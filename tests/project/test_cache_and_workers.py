import json
import os
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from sample_projects import FAULTY, HEAD, as_json, check, places, settings, write

import si_lint
from si_lint.analysis.program import Program
from si_lint.project.engine import Engine
from si_lint.project.running import workers
from si_lint.project.running.scheduling import Scheduler
from si_lint.project.running.tasks import Checking
from si_lint.source.modules import bundled_stubs

CHAIN = {
    "units.py": HEAD + "DEPTH: Metres = 1.0\n",
    "relay.py": "from units import DEPTH\n",
    "m.py": HEAD + 'from relay import DEPTH\nx: Annotated[float, "ft"] = DEPTH\n',
}
FOUND = [("m.py", 5, "SIL102")]


def analysed():
    """How many files a run has to analyse."""
    totals = [0]
    check(progress=lambda done, total: totals.append(total))
    return totals[-1]


def shard():
    (file,) = Path(".si_lint_cache").glob("*.json")
    return file


def test_a_warm_run_gives_the_same_findings_without_libcst():
    write(CHAIN | {"book.ipynb": "[]"})
    cold = check()
    assert cold[-1].fix and cold[-1].related
    assert (check(), analysed()) == (cold, 0)
    json.loads(shard().read_text())
    warm = [sys.executable, "-X", "importtime", "-m", "si_lint"]
    imported = subprocess.run(warm, capture_output=True, text=True).stderr
    assert "si_lint.project.running.cache" in imported
    assert not any(heavy in imported for heavy in ("libcst", "rich", "multiprocessing"))


def test_an_edit_two_imports_away_rechecks_what_it_reaches():
    write(CHAIN | {"other.py": HEAD})
    assert places() == FOUND
    write({"units.py": CHAIN["units.py"].replace('"m"', '"ft"')})
    assert analysed() == 3
    assert places() == []


def test_an_import_that_comes_to_resolve():
    write({"m.py": CHAIN["m.py"]})
    assert places() == []
    write(CHAIN)
    assert places() == FOUND


def test_settings_and_stubs_are_part_of_the_key():
    write({"m.py": HEAD + 'import time\ndef f(t: Annotated[int, "tick"]):\n    time.sleep(t)\n'})
    fault = [("m.py", 6, "SIL102")]
    for table, expected in [
        ('units = { tick = "ms" }', fault),
        ('units = { tick = "ms" }\nignore = ["SIL102"]', []),
        ('units = { tick = "s" }', []),
    ]:
        settings(table)
        assert places("m.py") == expected
    settings('units = { tick = "s" }\nstub-paths = ["mine"]')
    for unit, expected in [("s", []), ("ms", fault)]:
        write({"mine/time.pyi": HEAD + f'def sleep(t: Annotated[float, "{unit}"]): ...'})
        assert places("m.py") == expected


@pytest.mark.parametrize("edited", ["version.py", "units/catalogue.txt", "stubs/math.pyi"])
def test_another_build_of_the_checker_starts_afresh(tmp_path, edited):
    copy = tmp_path / "build/si_lint"
    shutil.copytree(Path(si_lint.__file__).parent, copy)
    shutil.copytree(bundled_stubs(), copy / "stubs", dirs_exist_ok=True)
    write(CHAIN)

    def parses():
        run = [sys.executable, "-X", "importtime", "-m", "si_lint"]
        environment = os.environ | {"PYTHONPATH": str(copy.parent)}
        return b"libcst" in subprocess.run(run, capture_output=True, env=environment).stderr

    assert [parses(), parses()] == [True, False]
    with open(copy / edited, "a") as file:
        file.write("\n")
    assert parses()


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data.replace(b"SIL102", b"SIL101"),
        lambda data: b"\xff\0" * 50,
        lambda data: b"[" * 100_000,
    ],
)
def test_a_corrupt_cache_changes_nothing_and_heals(damage):
    write(CHAIN)
    check()
    shard().write_bytes(damage(shard().read_bytes()))
    assert (places(), analysed()) == (FOUND, 0)


def test_a_cache_that_cannot_be_written_changes_nothing():
    write(CHAIN)
    check()
    # Permissions do not stop root, but a folder in the file's place does.
    blocked = shard()
    blocked.unlink()
    blocked.mkdir()
    assert places() == FOUND
    assert len(os.listdir(".si_lint_cache")) == 3
    os.chmod(".si_lint_cache", 0o555)
    assert places() == FOUND
    os.rename(".si_lint_cache", "moved")
    write({".si_lint_cache": "a file"})
    assert places() == FOUND


def test_runs_may_share_the_cache():
    write(CHAIN)
    with ThreadPoolExecutor() as pool:
        results = list(pool.map(lambda path: as_json(path), [".", "m.py", ".", "m.py"]))
    assert results == [as_json("--no-cache")] * 4 == [as_json()] * 4


def enough_for_workers():
    write({f"m{n}.py": FAULTY + "# padding\n" * 2500 for n in range(8)})
    return [(f"m{n}.py", 5, "SIL101") for n in range(8)]


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_jobs_change_nothing(monkeypatch, method):
    monkeypatch.setattr(workers, "START_METHOD", method)
    expected = enough_for_workers()
    assert check(jobs=3, use_cache=False) == check(jobs=1, use_cache=False)
    assert places(jobs=2) == expected


def test_a_dead_worker_costs_one_file(monkeypatch):
    real, parent = Program.check, os.getpid()

    def fatal(self, path, text, **options):
        if path.endswith("m0.py") and os.getpid() != parent:
            os.kill(os.getpid(), signal.SIGKILL)
        return real(self, path, text, **options)

    monkeypatch.setattr(Program, "check", fatal)
    expected = enough_for_workers()
    assert places(jobs=2) == [("m0.py", 1, "SIL903"), *expected[1:]]
    assert places(jobs=2) == expected


def test_an_interrupted_run_leaves_no_worker_and_keeps_its_work():
    def interrupt(done, total):
        raise KeyboardInterrupt

    enough_for_workers()
    with pytest.raises(KeyboardInterrupt):
        check(jobs=2, progress=interrupt)
    assert workers.multiprocessing.active_children() == []
    assert analysed() == 7


def test_an_edit_costs_only_the_files_that_drew_on_it():
    write(
        {
            "pack/__init__.py": "from pack.depth import DEPTH\nfrom pack.leaf import WIDTH\n",
            "pack/depth.py": HEAD + "DEPTH: Metres = 1.0\n",
            "pack/leaf.py": HEAD + "WIDTH: Metres = 1.0\n",
            "m.py": HEAD + 'from pack import DEPTH\nx: Annotated[float, "ft"] = DEPTH\n',
        }
    )
    assert places() == FOUND
    write({"pack/leaf.py": HEAD + "WIDTH: Metres = 2.0\n"})
    assert analysed() == 1
    write({"pack/depth.py": HEAD + 'DEPTH: Annotated[float, "ft"] = 1.0\n'})
    assert places() == []


@pytest.mark.parametrize("library", ["a_library", "z_library"])
def test_a_syntax_error_hides_only_its_own_definition_from_importers(library):
    whole, broken = "def whole(x: Metres):\n    pass\n", "def broken(x: Metres):\n    x +\n"
    use = f'from {library} import *\ndef f(t: Annotated[float, "s"]):\n  whole(t)\n  broken(t)\n'
    write({f"{library}.py": HEAD + whole + broken, "m.py": HEAD + use})
    assert set(places()) == {(f"{library}.py", 7, "SIL901"), ("m.py", 6, "SIL101")}


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_workers_last_from_task_to_task_and_see_drafts(monkeypatch, method):
    monkeypatch.setattr(workers, "START_METHOD", method)
    files, engine = [path for path, *_ in enough_for_workers()], Engine()
    with Scheduler(engine, jobs=2, use_cache=False) as scheduler:

        def faulty():
            reports = scheduler.perform(Checking(), files)
            return [path for path in files if reports[path].findings]

        assert faulty() == files
        first = set(workers.multiprocessing.active_children())
        engine.draft("m0.py", HEAD)
        assert faulty() == files[1:]
        engine.draft("m0.py", None)
        assert faulty() == files
        assert len(first) == 2 and set(workers.multiprocessing.active_children()) == first
