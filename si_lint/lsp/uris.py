"""Converts the client's URIs to the engine's paths."""

from __future__ import annotations

import os
import re
from urllib.parse import quote

from pygls.uris import to_fs_path

from si_lint.source.texts import is_notebook

# pygls would take this host for a network share.
_THIS_MACHINE = re.compile(r"\Afile://localhost(?=/)", re.IGNORECASE)


def file_path(uri: str) -> str | None:
    try:
        path = to_fs_path(_THIS_MACHINE.sub("file://", uri))
    except ValueError:
        return None
    return path if path and "\0" not in path else None


def document_path(uri: str, root: str, *, has_cells: bool) -> str:
    """A buffer that is no file gets a path in the workspace's root that cannot be imported."""
    path = file_path(uri)
    suffix = ".ipynb" if has_cells else ".py"
    if path is None:
        return os.path.join(root, f"buffer-{quote(uri, safe='', errors='replace')}{suffix}")
    # Some editors show a notebook as Python, or Python as a notebook.
    return path if is_notebook(path) == has_cells else path + suffix
