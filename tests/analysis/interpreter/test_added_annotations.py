"""Adding a true annotation to a class never loses a finding, and never adds one to right code."""

import random
from itertools import accumulate

import pytest

from si_lint import check_source

BASES = ("m", "kg", "A", "mol")
# Each place that can take an annotation, with its unit in terms of the output and the input.
PLACES = {
    "kp": "{u}/{y}",
    "ki": "{u}/({y} s)",
    "kept": "{u}/{y}",
    "error": "{y}",
    "dt": "s",
    "local": "{u}",
    "result": "{u}",
}
CLASSES = [
    """
class Loop:
    def __init__(self, kp{kp}, ki{ki}):
        self.kp{kept} = kp
        self.ki = ki
""",
    """
@dataclass
class Loop:
    kp{kp}
    ki{ki}
""",
]
METHOD = """
    def output(self, error{error}, dt{dt}){result}:
        first{local} = self.kp * error
        return first + self.ki * error * dt
"""
USES = [
    "return Loop({kp}, {ki}).output({error}, {dt})",
    "loop = Loop(ki={ki}, kp={kp})\n    return loop.output({error}, dt={dt})",
    "return run(Loop({kp}, {ki}), {error}, {dt})",
]
CALLER = """
def run(loop, error, dt):
    return loop.output(error, dt)

def use(kp{kp}, ki{ki}, error{error}, dt{dt}, other: Annotated[float, "cd"]){result}:
    """


def annotations(places, u, y):
    texts = {place: f'Annotated[float, "{PLACES[place].format(u=u, y=y)}"]' for place in places}
    return {
        place: ((" -> " if place == "result" else ": ") + texts[place]) if place in texts else ""
        for place in PLACES
    }


def stages(seed, is_wrong):
    """One program, and then the same with one more annotation at a time."""
    rng = random.Random(seed)
    u, y = rng.sample(BASES, 2)
    head, use = rng.choice(CLASSES), rng.choice(USES)
    units = rng.choice([(u, y), ("'u", "'y")])
    order = rng.sample(list(PLACES), len(PLACES))
    names = {name: name for name in ("kp", "ki", "error", "dt")}
    caller = annotations(PLACES, u, y)
    slip = rng.choice([*names, "result"])
    if is_wrong and slip == "result":
        caller["result"] = ' -> Annotated[float, "cd"]'
    elif is_wrong:
        names[slip] = "other"
    for places in accumulate(([place] for place in order), initial=[]):
        own = annotations(places, *units)
        fields = {name: text or ": float" for name, text in own.items()}
        yield (
            "from dataclasses import dataclass\nfrom typing import Annotated\n"
            + head.format(**(fields if "@" in head else own))
            + METHOD.format(**own)
            + CALLER.format(**caller)
            + use.format(**names)
        )


@pytest.mark.parametrize("seed", range(30))
def test_a_slip_is_found_at_every_stage(seed, tmp_path):
    for text in stages(seed, is_wrong=True):
        assert check_source(text, tmp_path / "a.py"), text


@pytest.mark.parametrize("seed", range(12))
def test_right_code_is_quiet_at_every_stage(seed, tmp_path):
    for text in stages(seed, is_wrong=False):
        assert check_source(text, tmp_path / "a.py") == [], text
