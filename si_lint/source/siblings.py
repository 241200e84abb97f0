"""The packages that lie beside a project in a monorepo or a ROS workspace."""

import os
from collections.abc import Iterator

from si_lint.source.folders import Folders, upwards

_ROS_MANIFEST = "package.xml"
_MANIFESTS = ("pyproject.toml", "setup.py", "setup.cfg", _ROS_MANIFEST)
_SOURCE_FOLDERS = ("src", "python")
# These hold copies of packages: what a build or an installer has written.
_OUTPUT_FOLDERS = frozenset(
    "__pycache__ _build build devel dist install node_modules site-packages venv".split()
)
_SKIP_MARKS = ("pyvenv.cfg", "conda-meta", "AMENT_IGNORE", "CATKIN_IGNORE", "COLCON_IGNORE")
# Limits on the search for projects, which keep it cheap in a huge repository.
_MOST_LEVELS = 4
_MOST_FOLDERS = 2000


def workspace_of(folder: str, folders: Folders) -> str | None:
    """The folder under which the siblings of the code in `folder` lie, if anything marks one."""
    ros_parent = repository = outermost = None
    for step in upwards(folder):
        names = folders.names(step)
        # A ROS workspace keeps its packages in `src`, often from several repositories.
        if ros_parent and os.path.basename(step) == "src":
            return step
        if _ROS_MANIFEST in names and not ros_parent:
            ros_parent = os.path.dirname(step)
        if ".git" in names or ".hg" in names:
            repository = repository or step
            if not ros_parent:
                break
        if "pyproject.toml" in names:
            outermost = step
    return repository or outermost or ros_parent


class Siblings:
    """What the projects of one workspace offer for import."""

    def __init__(self, workspace: str, folders: Folders) -> None:
        self._folders = folders
        # For each entry of a project or of its source folder, the folders that have one so named.
        self._holders: dict[str, list[str]] = {}
        for project in self._projects(workspace):
            sources = (name for name in _SOURCE_FOLDERS if name in folders.names(project))
            for root in (project, *(os.path.join(project, name) for name in sources)):
                for name in folders.names(root):
                    self._holders.setdefault(name, []).append(root)

    def root_of(self, name: str) -> str | None:
        """The folder that holds the package or module. None if several do, as with `tests`."""
        roots = [
            root
            for root in self._holders.get(name, ())
            if self._folders.is_package(os.path.join(root, name))
        ]
        # A file at the top of a project is a script, unless it bears the project's name.
        roots += (
            root
            for root in self._holders.get(f"{name}.py", ())
            if os.path.basename(root).replace("-", "_") in (name, *_SOURCE_FOLDERS)
        )
        return roots[0] if len(set(roots)) == 1 else None

    def namespace_roots(self, name: str) -> Iterator[str]:
        """The folders that hold a portion of a namespace package."""
        for root in self._holders.get(name, ()):
            portion = os.path.join(root, name)
            inner = (os.path.join(portion, entry) for entry in self._folders.names(portion))
            is_source = os.path.basename(root) in _SOURCE_FOLDERS
            if not self._folders.is_package(portion) and (
                (is_source and self._folders.holds_modules(portion))
                or any(map(self._folders.is_package, inner))
            ):
                yield root

    def _projects(self, workspace: str) -> Iterator[str]:
        """Shallow ones first. Symlinks are followed: ROS workspaces are often made of them."""
        queue, seen = [(workspace, 0)], {workspace}
        for folder, level in queue:
            names = self._folders.names(folder)
            if level and not names.isdisjoint(_SKIP_MARKS):
                continue
            if not names.isdisjoint(_MANIFESTS):
                yield folder
            elif level and self._folders.is_package(folder):
                continue
            if level < _MOST_LEVELS and len(queue) < _MOST_FOLDERS:
                for inner in _subfolders(folder)[: _MOST_FOLDERS - len(queue)]:
                    if inner not in seen:
                        seen.add(inner)
                        queue.append((inner, level + 1))


def _subfolders(folder: str) -> list[str]:
    try:
        with os.scandir(folder) as entries:
            return sorted(
                os.path.realpath(entry) if entry.is_symlink() else entry.path
                for entry in entries
                if entry.name[0] != "."
                and entry.name not in _OUTPUT_FOLDERS
                and (os.path.isdir(entry) if entry.is_symlink() else entry.is_dir())
            )
    except OSError:
        return []
