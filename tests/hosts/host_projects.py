"""A small project on disk, and the real tools run on it."""

import json
import os
import subprocess
import sys
import time

UNITS = 'from typing import Annotated\n\nLength = Annotated[float, "{}"]\n'
# The unit of `Length` is two imports away from its use, and no type changes with it.
CHAIN = {
    "plant/__init__.py": "",
    "plant/units.py": UNITS.format("m"),
    "plant/gauge.py": (
        "from plant.units import Length\n\n\ndef read() -> Length:\n    return 1.0\n"
    ),
    "app.py": (
        "from typing import Annotated\n\nfrom plant.gauge import read\n\n\n"
        'def depth() -> Annotated[float, "m"]:\n    return read()\n'
    ),
}
BROKEN_CHAIN = [("app.py", 7, 12, "SIL102")]
IN_FEET = {"plant/units.py": UNITS.format("ft")}

HEAD = (
    "from typing import Annotated\n\n\n"
    'def depth(x: Annotated[float, "ft"]) -> Annotated[float, "m"]:\n'
)
FAULTY = HEAD + "    return x\n"

# Between them these files need every setting to be honoured.
CONFIGURED = {
    "pyproject.toml": (
        '[tool.si-lint]\nstrict = true\nextend-select = ["SIL501"]\nignore = ["SIL101"]\n'
        'exclude = ["generated"]\nper-file-ignores = { "legacy.py" = ["SIL102"] }\n'
        '[tool.si-lint.units]\ntick = "10 ms"\n'
    ),
    "generated/table.py": FAULTY,
    "legacy.py": FAULTY,
    "ignored.py": FAULTY.replace('"ft"', '"s"'),
    "silenced.py": HEAD + "    return x  # si-lint: ignore[unit-scale]\n",
    "own.py": FAULTY.replace('"ft"', '"tick"').replace('"m"', '"s"'),
    "notation.py": 'from typing import Annotated\n\nspeed: Annotated[float, "m/sec"]\n',
    "unknown.py": FAULTY.replace('Annotated[float, "ft"]', "float"),
}
CONFIGURED_CODES = {"notation.py": "SIL501", "own.py": "SIL102", "unknown.py": "SIL602"}


def write(folder, files):
    for name, text in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        # mypy compares whole seconds, so an edit must look later than what it replaces.
        stamp = path.stat().st_mtime + 2 if path.exists() else time.time() - 60
        path.write_text(text, encoding="utf-8")
        os.utime(path, (stamp, stamp))


# mypy gives a worker 3 s to start and its daemon 5 s, which a busy machine exceeds. The limits
# are compiled in, so the process that waits gets a slow clock.
PATIENT = """
import runpy, sys, time
real, start = time.time, time.time()
time.time = lambda: start + (real() - start) / 100
runpy.run_module(sys.argv.pop(1), run_name="__main__", alter_sys=True)
"""


def run(folder, module, *arguments, stdin=None, **environment):
    launcher = ["-c", PATIENT] if module.startswith("mypy") else ["-m"]
    done = subprocess.run(
        [sys.executable, *launcher, module, *arguments],
        cwd=folder,
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "PYTHONUTF8": "1", **environment},
        timeout=600,
    )
    assert "Traceback" not in done.stdout + done.stderr, done.stdout + done.stderr
    return done


def command_line_findings(folder):
    report = json.loads(run(folder, "si_lint", "--no-cache", "--output-format=json").stdout)
    return [(os.path.normpath(f["path"]), f["line"], f["column"], f["code"]) for f in report]
