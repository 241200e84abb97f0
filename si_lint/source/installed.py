"""Where installed packages lie, and which of them are worth reading."""

import os
import re
import sys
from collections.abc import Iterator

from si_lint.source.decoding import read_bytes
from si_lint.source.errors import SourceError
from si_lint.source.folders import Folders
from si_lint.source.siblings import workspace_of

# Large libraries, and those whose documentation shows `Annotated` with strings. None declares
# units that way, so they are not even scanned. Nor does `--infer` read their docstrings.
_WITHOUT_UNITS = frozenset(
    """
    IPython PIL PyQt5 PyQt6 PySide6 _pytest aiohttp annotated_types astropy attr attrs beartype
    bokeh boto3 botocore cattrs click cv2 cyclopts dask django fastapi flask google h5py hypothesis
    isqx jax jaxtyping keras langchain langchain_core langgraph libcst matplotlib mpl_toolkits
    msgspec mypy networkx numba numpy openai pandas pandera pint pip plotly polars pyarrow pydantic
    pydantic_core pydantic_settings pylab pytest requests rich scipy seaborn setuptools skimage
    sklearn sphinx sqlalchemy sqlmodel starlette statsmodels sympy tensorflow torch transformers
    typeguard typer typing_extensions typing_inspect typing_inspection tyro xarray
    """.split()
)
# After `Annotated[` and a comma: a short string, alone or in a call that is about a unit.
_UNIT_ANNOTATION = (
    rb"""Annotated\[(?:[^][]|\[(?:[^][]|\[[^][]{0,200}\]){0,200}\]){1,400}?"""
    rb"""(?:,\s*|(?i:units?)["']?\s*[(=:]\s*)["'][^\n]{1,60}?["']"""
)
_EDITABLE_MAPPING = re.compile(r"^MAPPING\b[^=\n]*= *(\{.*\})$", re.MULTILINE)


def environment_folders(project: str | None, folders: Folders) -> list[str]:
    """Where packages are looked for: the project's environment, the active one, then our own."""
    found = [entry for entry in os.environ.get("PYTHONPATH", "").split(os.pathsep) if entry]
    homes = filter(None, (project, project and workspace_of(project, folders)))
    prefixes = [os.path.join(home, name) for home in homes for name in (".venv", "venv")]
    prefixes += [os.environ.get("VIRTUAL_ENV", ""), os.environ.get("CONDA_PREFIX", "")]
    for prefix in filter(None, prefixes):
        library = os.path.join(prefix, "lib")
        found += [
            os.path.join(library, name, "site-packages")
            for name in sorted(folders.names(library))
            if name.startswith(("python", "pypy"))
        ]
        found.append(os.path.join(prefix, "Lib", "site-packages"))
    # The other entries of sys.path tell how we were started, which must not change a result.
    found += [
        entry for entry in sys.path if os.path.isabs(entry) and folders.holds_installed(entry)
    ]
    every = []
    for folder in dict.fromkeys(map(os.path.realpath, found)):
        if folders.names(folder):
            every += [folder, *_editable_folders(folder, folders)]
    return list(dict.fromkeys(every))


def _editable_folders(site: str, folders: Folders) -> Iterator[str]:
    """The folders that editable installs add. Their files are read as data, never run."""
    for name in sorted(folders.names(site)):
        if name.endswith(".pth"):
            for line in os.fsdecode(_content(os.path.join(site, name))).splitlines():
                if line.strip() and not line.startswith(("#", "import ", "import\t")):
                    yield os.path.realpath(os.path.join(site, line.rstrip().replace("\0", "")))
        elif name.startswith("__editable__") and name.endswith("_finder.py"):
            yield from _mapped_folders(_content(os.path.join(site, name)))


def _mapped_folders(finder: bytes) -> list[str]:
    """Setuptools keeps a table from package to folder in a generated module."""
    import ast

    table = _EDITABLE_MAPPING.search(finder.decode(errors="replace").replace("\r", ""))
    try:
        paths = ast.literal_eval(table[1]).values() if table else ()
        return [os.path.dirname(os.path.realpath(path)) for path in paths]
    except (ValueError, SyntaxError, TypeError, AttributeError):
        return []


def is_never_read(name: str) -> bool:
    return name in _WITHOUT_UNITS


def declares_units(site: str, name: str) -> bool:
    """Whether some file of an installed package plainly holds a unit annotation."""
    if is_never_read(name):
        return False
    contents = map(_content, _files(os.path.join(site, name)))
    return any(re.search(_UNIT_ANNOTATION, content) for content in contents)


def _files(package: str) -> Iterator[str]:
    yield from (package + ".pyi", package + ".py")
    for folder, below, names in os.walk(package):
        below[:] = [name for name in below if name not in ("tests", "__pycache__", "_vendor")]
        yield from (os.path.join(folder, name) for name in names if name.endswith((".py", ".pyi")))


def _content(path: str) -> bytes:
    try:
        return read_bytes(path)
    except SourceError:
        return b""
