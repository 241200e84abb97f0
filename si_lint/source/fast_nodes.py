"""Cuts the cost of a parse, in a process that is ours alone.

Much of LibCST's parse goes into its nodes' constructors, which fill frozen dataclasses through
`object.__setattr__` and then validate what the parser has just accepted. Plain constructors build
the same trees. They change LibCST's classes for the whole process, so only the command line and
its workers allow them: under mypy, flake8 or a caller of the Python API, LibCST stays as it is.
"""

_allowed = False
_installed = False


def allow() -> None:
    """Declare that nothing else in this process uses LibCST. This does not import it."""
    global _allowed
    _allowed = True


def install_if_allowed() -> None:
    global _installed
    if _installed or not _allowed:
        return
    _installed = True
    import libcst as cst

    for kind in list(vars(cst).values()):
        if isinstance(kind, type) and cst.CSTNode in kind.__mro__ and _is_plain_record(kind):
            _replace_constructor(kind)


def _is_plain_record(kind: type) -> bool:
    """Whether the constructor only stores fields and validates. Others are left alone."""
    import libcst as cst

    generated = {"__dataclass_fields__", "__init__", "__setattr__"} <= vars(kind).keys()
    return generated and getattr(kind, "__post_init__", None) is cst.CSTNode.__post_init__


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
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(body)}", scope)
    methods = {
        "__init__": scope["__init__"],
        "__setattr__": object.__setattr__,
        "__delattr__": object.__delattr__,
    }
    for name, method in methods.items():
        setattr(kind, name, method)
