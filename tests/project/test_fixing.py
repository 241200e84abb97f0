import math

import pytest
from sample_projects import HEAD, write

from si_lint.project.engine import Engine
from si_lint.project.fixing import fix_file

SOURCE = f"""{HEAD}
def one(f: Annotated[float, "Hz"]) -> Annotated[float, "rad/s"]:
    return f
def two(f: Annotated[float, "Hz"], g: Annotated[float, "Hz"]) -> Annotated[float, "rad/s"]:
    return f + g
def three(x: Annotated[float, "km"]) -> Metres:
    return x  # si-lint: ignore
"""


@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_fixed_code_is_clean_and_computes_the_conversion(end):
    write({"m.py": SOURCE.replace("\n", end)})
    engine = Engine()
    result = fix_file(engine, "m.py", unsafe=True)
    assert (result.applied, result.refusal) == (2, None)
    assert engine.check_file("m.py", result.after).findings == ()
    assert result.after.count("import math") == 1
    assert result.after.count("\n") == result.after.count(end)
    names = {}
    exec(result.after, names)
    computed = [names["one"](1), names["two"](1, 2), names["three"](1)]
    assert computed == pytest.approx([2 * math.pi, 6 * math.pi, 1])
    assert engine.text_of("m.py") == result.before


def test_unsafe_fixes_need_consent():
    assert fix_file(Engine(), "m.py", unsafe=False, text=SOURCE) == (SOURCE, SOURCE, 0, None)


def test_an_unreadable_file_has_nothing_to_fix():
    write({"m.py": SOURCE.encode("utf-16")})
    assert fix_file(Engine(), "m.py", unsafe=True).applied == 0
