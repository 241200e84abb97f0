"""The code that `suggest` writes. Each result is also imported, and suggested on once more."""

import subprocess
import sys
from textwrap import dedent

import pytest

from si_lint.adoption.suggestions import suggest

BOTH = "from typing import Annotated, Any\n"


@pytest.fixture
def annotate(tmp_path):
    def annotate_files(source, then="", **others):
        files = {name: dedent(text).lstrip("\n") for name, text in {"m": source, **others}.items()}
        for name, text in files.items():
            (tmp_path / f"{name}.py").write_text(text, encoding="utf-8")
        drafts, failures, *_ = suggest([str(tmp_path)])
        assert failures == []
        for draft in drafts:
            (tmp_path / draft.path).write_text(draft.after, encoding="utf-8")
        assert suggest([str(tmp_path)]).drafts == []
        script = f"import {', '.join(files)}\n{then}"
        subprocess.run([sys.executable, "-B", "-c", script], cwd=tmp_path, check=True)
        return (tmp_path / "m.py").read_text(encoding="utf-8")

    return annotate_files


def lines_with(word, text):
    return [line.strip() for line in text.splitlines() if word in line and "import" not in line]


@pytest.mark.parametrize(
    "docstring",
    [
        "Parameters\n----------\nv : float\n    Speed [m/s]\nt : array-like\n    Time in seconds."
        "\n\nReturns\n-------\nnumeric\n    Distance (km)",
        "Args:\n    v (float): Speed [m/s]\n    t: Time\n        in seconds."
        "\n\nReturns:\n    Distance (km)",
        ":param float v: Speed [m/s]\n:param t: Time in seconds.\n:type t: ndarray"
        "\n:returns: Distance (km)",
    ],
    ids=["numpy", "google", "sphinx"],
)
def test_docstring_styles(annotate, docstring):
    body = f'    """Go.\n\n{docstring}\n"""\n'.replace("\n", "\n    ") + "return v * t\n"
    assert lines_with("def", annotate("def go(v, t=1):\n" + body)) == [
        'def go(v: Annotated[float, "m/s"], t: Annotated[Any, "s"] = 1) -> Annotated[Any, "km"]:'
    ]


def test_values_that_are_no_numbers_get_nothing(annotate):
    source = '''
        def f(a, b, c, d, delay_ms, pause_ms="5", wait_ms: str = None, *rest_ms):
            """
            Parameters
            ----------
            a : str
                Name of the height [m]
            b : callable
                Height [m]
            c : DataFrame or Series
                Height [m]
            d : bool
                Give it in meters.
            delay_ms : dict
            """
    '''
    assert "Annotated" not in annotate(source)


def test_sources_that_disagree_and_units_that_can_be_switched_get_nothing(annotate):
    source = '''
        import math

        def f(delay_ms):
            """:param delay_ms: Delay [s]"""

        def g(angle, degrees=False):
            """:param angle: Angle [rad]"""
            return math.sin(angle)
    '''
    assert "Annotated" not in annotate(source)


def test_written_types_are_kept_and_written_units_respected(annotate):
    source = """
        from typing import Annotated, Final, Optional
        Secs = Annotated[float, "s"]
        Vector = list[float]
        LIMIT: Final = 3.5  # kg
        TOP: Final[int] = 3  # m

        def f(a_hz: Optional[int], b_hz: "Vector", nap_ms: Secs, lag_ms: Annotated[int, "s"]): ...
    """
    assert annotate(source).splitlines()[3:] == [
        'LIMIT: Final[Annotated[float, "kg"]] = 3.5  # kg',
        'TOP: Final[Annotated[int, "m"]] = 3  # m',
        "",
        'def f(a_hz: Annotated[Optional[int], "Hz"], b_hz: Annotated["Vector", "Hz"], '
        'nap_ms: Secs, lag_ms: Annotated[int, "s"]): ...',
    ]


@pytest.mark.parametrize(
    ("returned", "second", "expected"),
    [
        ("d, t", "[s]", ' -> tuple[Annotated[float, "m"], Annotated[float, "s"]]'),
        ("t, d", "[s]", ""),
        ("d, t", "unknown", ""),
        ("d", "[s]", ""),
        ("(d, t) if d else None", "[s]", ""),
    ],
)
def test_tuple_results_need_every_member_and_the_order(annotate, returned, second, expected):
    source = f'''
        def f():
            """
            Returns
            -------
            d : float
                Way [m]
            t : float
                Time {second}
            """
            return {returned}
    '''
    assert lines_with("def", annotate(source)) == [f"def f(){expected}:"]


def test_constants_and_comments(annotate):
    source = """
        G = 9.81  # m/s^2
        PAUSE = 5 * 60  # seconds
        NAP = 5 * 60  # minutes
        LINE = 500e-9  # nm
        FOOT = 0.3048  # m
        KM_TO_M = 1000  # m
        A = B = 2.0  # m
        C = 1; D = 2  # m
        TYPED = 1.0  # type: float  # m
        level = 0.0  # m

        def fill(
            rate=1.0,  # kg/s
            a=1, b=2,  # m
        ):
            global level
            level = rate
    """
    assert lines_with("Annotated", annotate(source)) == [
        'G: Annotated[float, "m/s^2"] = 9.81  # m/s^2',
        'PAUSE: Annotated[int, "s"] = 5 * 60  # seconds',
        'rate: Annotated[Any, "kg/s"] = 1.0,  # kg/s',
    ]


def test_no_class_gains_a_field(annotate):
    source = """
        import dataclasses, enum, typing, pydantic

        @dataclasses.dataclass(slots=True)
        class Data:
            mass: float = 1.0  # kg
            top = 2.0  # m

        class Row(typing.NamedTuple):
            mass: float  # kg
            top = 2.0  # m

        class Size(enum.Enum):
            SMALL = 2.0  # m

        class Mixin:
            TOP = 2.0  # m

        class Slotted:
            __slots__ = ("depth",)

            def __init__(self):
                self.depth = 0.5  # m

        class Model(pydantic.BaseModel, Mixin):
            mass: float = 1.0  # kg
    """
    then = (
        "assert [f.name for f in m.dataclasses.fields(m.Data)] == list(m.Row._fields) == ['mass']\n"
        "assert list(m.Model.model_fields) == ['mass'] and m.Model(mass='2').mass == 2"
    )
    assert lines_with("Annotated", annotate(source, then)) == [
        'mass: Annotated[float, "kg"] = 1.0  # kg',
        'mass: Annotated[float, "kg"]  # kg',
        'TOP: ClassVar[Annotated[float, "m"]] = 2.0  # m',
        'self.depth: Annotated[float, "m"] = 0.5  # m',
        'mass: Annotated[float, "kg"] = 1.0  # kg',
    ]


def test_functions_whose_annotations_are_read_get_nothing(annotate):
    source = """
        import functools

        @functools.singledispatch
        def wait(delay_ms): ...

        @wait.register
        def _(delay_ms: int): ...

        def main(timeout_ms=5): ...

        def old(timeout_ms):
            # type: (int) -> None
            pass

        if __name__ == "__main__":
            import typer
            typer.run(main)
    """
    assert "Annotated" not in annotate(source)


@pytest.mark.parametrize(
    ("head", "expected"),
    [
        ("", BOTH + "\n\n"),
        ("#!/bin/sh\n# coding: utf-8\n", "#!/bin/sh\n# coding: utf-8\n" + BOTH + "\n\n"),
        ("# About f.\n", BOTH + "\n\n# About f.\n"),
        ('"""Doc."""\n\n', f'"""Doc."""\n\n{BOTH}\n'),
        ("from __future__ import division\n\n", f"from __future__ import division\n\n{BOTH}\n"),
        ("import os\n\nimport numpy\n\n", f"import os\n{BOTH}\nimport numpy\n\n"),
        ("import numpy\n\n", f"{BOTH}\nimport numpy\n\n"),
        ("from typing import Any, List\n", "from typing import Annotated, Any, List\n"),
        ("from typing import Annotated\n", BOTH),
        ("import os\nfrom numpy import *\n", f"import os\nfrom numpy import *\n{BOTH}"),
    ],
)
def test_place_of_the_import(annotate, head, expected):
    after = annotate(head + "def f(freq_hz): ...\n")
    assert after == expected + 'def f(freq_hz: Annotated[Any, "Hz"]): ...\n'


@pytest.mark.parametrize(
    "source",
    [
        "class Annotated: ...\nAny = 3\ndef f(freq_hz): ...\nassert Any == 3",
        "from other import *\ndef f(freq_hz): ...\nassert Any == 3",
        "x = 1\nfrom other import *\ndef f(freq_hz): ...",
        "from typing import Annotated, Any\nfrom other import *\ndef f(freq_hz): ...",
        "def f(freq_hz): ...\nfrom typing import Annotated, Any",
        "import typing\nif typing.TYPE_CHECKING:\n    from typing import Any\ndef f(freq_hz): ...",
        "from typing import Any\nclass C:\n    Any = 1\n    def f(_, freq_hz): ...\nf = C.f",
    ],
)
def test_imported_names_neither_hide_nor_are_hidden(annotate, source):
    then = (
        "import typing; assert m.f.__annotations__['freq_hz'] == typing.Annotated[typing.Any, 'Hz']"
    )
    annotate(source, then, other="Annotated = Any = 3\n")


def test_new_names_do_not_leak_through_a_star_import(annotate):
    annotate("def f(freq_hz): ...\n", "assert user.Any == 3", user="Any = 3\nfrom m import *\n")


def test_inference_reaches_a_fixed_point_across_files(annotate):
    source = """
        from middle import relay

        def outer(pause):
            return relay(pause)
    """
    middle = "from inner import wait\n\ndef relay(x):\n    return wait(x)\n"
    after = annotate(source, middle=middle, inner="def wait(delay_ms):\n    return 2 * delay_ms\n")
    assert 'def outer(pause: Annotated[Any, "ms"]) -> Annotated[Any, "ms"]:' in after


@pytest.mark.parametrize(
    "body",
    [
        "wait(x); tune(x)",
        "wait(x * 1000)",
        "wait(x['pause'])",
        "a, b = x; wait(a)",
        "wait(x) if flag else wait(x * 1000)",
        "if flag: wait(x)\n    else: print(x)",
    ],
)
def test_parameter_is_not_inferred_unless_passed_straight_on(annotate, body):
    source = f"def wait(delay_ms): ...\ndef tune(freq_hz): ...\ndef f(x, flag):\n    {body}\n"
    assert "def f(x, flag):" in annotate(source)


@pytest.mark.parametrize(("name", "is_annotated"), [("x", False), ("reynolds", True)])
def test_a_dimensionless_function_of_x_is_taken_for_generic(annotate, name, is_annotated):
    docstring = f"Look up.\n\n    Args:\n        {name} (float): Position [-]\n    "
    text = annotate(f'def look_up({name}):\n    """{docstring}"""\n    print({name})\n')
    assert ("Annotated" in text) == is_annotated
