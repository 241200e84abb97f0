"""An annotation wins over the glossary, and an entry says nothing of what is no number."""
from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated, TypedDict

import numpy as np

Millivolts = Annotated[float, "mV"]
u_offset: Millivolts = 3.0


def parameter(u_raw: Millivolts):
    u_raw = u_raw + u_offset
    u_dc = u_raw  # expect: SIL102


def local(reading: Millivolts):
    u_raw: Millivolts = reading
    u_raw = reading


@dataclass
class Sample:
    u_raw: Millivolts
    u_name: str = ""
    i_name: str = ""


class Calibrated(Sample):
    u_raw: float = 0.0

    def zero(self, reading: Millivolts):
        self.u_raw = reading


class Row(TypedDict):
    u_raw: Millivolts


class Meter:
    def show(self, u_raw: Millivolts): ...


class Logger(Meter):
    def show(self, u_raw):
        parameter(u_raw)


def records(sample: Sample, reading: Millivolts, row: Row, all_mv: dict[str, Millivolts]) -> Row:
    sample.u_raw = reading
    row["u_raw"] = sample.u_raw
    all_mv["u_raw"] = all_mv["u_other"]
    Sample(u_raw=reading)
    replace(sample, u_raw=reading)
    partial(parameter, u_raw=reading)
    partial(parameter)(u_raw=reading)
    print(sample.u_name + sample.i_name)
    return {"u_raw": reading}


class Filter:
    def run(self, reading: Millivolts): ...


class Drive:
    def __init__(self):
        self.u_filter = Filter()
        self.u_title: str = input()
        self.i_title: str = input()
        self.u_peak: float = 0.0

    def step(self, u_s):
        self.u_filter.run(u_s)  # expect: SIL102
        print(self.u_title + self.i_title)
        self.u_peak = u_offset  # expect: SIL102


def no_numbers(u_label: str, i_label: str, u_s, read, i_on=True):
    u_filter = Filter()
    u_filter.run(u_s)  # expect: SIL102
    i_text: str = read()
    u_text: str = read()
    return u_label + i_label, i_text + u_text


def u_to_i(u_s, R_s):
    """A function's name declares nothing."""
    return u_s / R_s


def transposed(matrix, u_s):
    u_out = matrix.T @ u_s
    return np.linspace(0, u_out, num=5)
