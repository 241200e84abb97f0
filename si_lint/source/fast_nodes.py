"""Cuts the cost of a parse, while a process is ours alone.

Much of LibCST's parse goes into its nodes' constructors, which fill frozen dataclasses through
`object.__setattr__` and then validate what the parser has just accepted. Plain constructors build
the same trees. They change LibCST's classes for the whole process, so only the command line and
its workers allow them: under mypy, flake8 or a caller of the Python API, LibCST stays as it is.

None of this is promised by LibCST, so a class that is built in any other way is left alone.
"""

_KNOWN_MAJOR_VERSION = "1"
_REPLACED = ("__init__", "__setattr__", "__delattr__", "__hash__", "__eq__")

_allowed = False
_installed = False
_originals: list[tuple[type, str, object]] = []


def allow() -> None:
    """Declare that nothing else in this process uses LibCST. This does not import it."""
    global _allowed
    _allowed = True


def withdraw() -> None:
    """Give LibCST its own constructors back."""
    global _allowed, _installed
    _allowed = _installed = False
    while _originals:
        setattr(*_originals.pop())


def install_if_allowed() -> None:
    global _installed
    if _installed or not _allowed:
        return
    _installed = True
    import libcst as cst

    try:
        if cst.LIBCST_VERSION.partition(".")[0] == _KNOWN_MAJOR_VERSION:
            for kind in list(vars(cst).values()):
                if isinstance(kind, type) and cst.CSTNode in kind.__mro__ and _is_plain(kind):
                    _replace_constructor(kind)
    except Exception:  # an unforeseen LibCST may cost time, but no result
        withdraw()


def _is_plain(kind: type) -> bool:
    """Whether the constructor is that of a dataclass, and only stores its fields and validates."""
    from dataclasses import fields

    if not {"__dataclass_fields__", *_REPLACED} <= vars(kind).keys():
        return False
    constructor = vars(kind)["__init__"].__code__
    names = ("self", *(field.name for field in fields(kind)))
    return (
        constructor.co_filename == "<string>"
        and constructor.co_varnames == names
        and constructor.co_argcount == len(names)
        and _names_in(kind, "__post_init__") == ("_validate",)
        and _names_in(kind, "__hash__") == ("id",)
        and "__setattr__" not in _names_in(kind, "_validate")
    )


def _names_in(kind: type, method: str) -> tuple[str, ...]:
    return tuple(getattr(kind, method).__code__.co_names)


def _replace_constructor(kind: type) -> None:
    from dataclasses import MISSING, fields

    scope: dict[str, object] = {}
    parameters, body = ["self"], ["pass"]
    for field in fields(kind):
        # Nodes are never changed, so one default serves all.
        factory = field.default_factory
        scope[f"default_{field.name}"] = field.default if factory is MISSING else factory()
        parameters.append(f"{field.name}=default_{field.name}")
        body.append(f"self.{field.name} = {field.name}")
    # As in `dataclasses` itself, the source holds nothing but the fields' names.
    source = f"def __init__({', '.join(parameters)}): {'; '.join(body)}"
    exec(compile(source, "<fast node>", "exec"), scope)
    # Nodes are equal by identity already, but through Python code.
    plain = (scope["__init__"], *(getattr(object, name) for name in _REPLACED[1:]))
    for name, method in zip(_REPLACED, plain, strict=True):
        _originals.append((kind, name, vars(kind)[name]))
        setattr(kind, name, method)
