"""Every kind of place at which the glossary declares a name."""
import math
from dataclasses import dataclass, replace
from types import SimpleNamespace

import numpy as np
import pandas as pd
from unseen import R_line, build

T_s = 1e-4
L_bad = 3 * T_s  # expect: SIL101


def constants(i_s):
    u_ok = R_line * i_s
    u_bad = T_s * i_s  # expect: SIL101
    return u_ok, u_bad


def drop(R_s, i_s):
    return R_s * i_s


def arguments(par):
    drop(par.R_s, par.i_s)
    drop(par.L_d, par.i_s)  # expect: SIL101
    drop(R_s=par.R_s, i_s=par.u_s)  # expect: SIL101
    build(u_max=par.i_s)  # expect: SIL101
    SimpleNamespace(u_max=par.i_s)  # expect: SIL101
    dict(u_max=par.i_s)  # expect: SIL101
    return lambda u_x, i_x: u_x + i_x  # expect: SIL101


def reassigned(u_s, i_s):
    u_s = 2 * u_s
    u_s = i_s  # expect: SIL101


def unpacked(par, rows):
    u_a, i_a = par.u_s, par.i_s
    u_b, i_b = par.i_s, par.i_s  # expect: SIL101
    for u_c, i_c in rows:
        print(u_c - i_c)  # expect: SIL101


def keys(sheet, out, i_s):
    out["u_dc"] = sheet["u_dc"]
    out["u_dc"] = sheet["i_dc"]  # expect: SIL101
    u_a = sheet.get("i_dc", 0)  # expect: SIL101
    known = {"R_s": 0.5}
    u_b = known["R_s"] * i_s
    u_c = known["R_s"] / i_s  # expect: SIL101
    return {"u_dc": i_s}  # expect: SIL101


def columns(path):
    log = pd.read_csv(path)
    log["u_a"] = log["R_s"] * log["i_s"]
    log["u_b"] = log["R_s"] / log["i_s"]  # expect: SIL101
    log["u_c"] = log.i_s  # expect: SIL101
    log.loc[0, "u_d"] = log.loc[0, "i_s"]  # expect: SIL101
    log = log.assign(u_e=log["i_s"])  # expect: SIL101


def lists(u_s, i_s):
    u_log = []
    u_log.append(u_s)
    u_log.append(i_s)  # expect: SIL101
    u_abc = np.zeros(3)
    u_abc[0] = u_s
    u_abc[1] = i_s  # expect: SIL101
    u_pair = [u_s, i_s]  # expect: SIL101
    i_all = np.array([u_s, u_s])  # expect: SIL101


@dataclass
class Machine:
    R_s: float
    L_d: float = 0.01
    i_limits: list[float] | None = None

    @property
    def w_corner(self):
        return self.L_d / self.R_s  # expect: SIL101

    def start(self, u_s):
        self.i_peak = u_s / self.R_s
        self.i_wrong = u_s * self.R_s  # expect: SIL101
        self.psi_s = 0

    def step(self, u_s):
        self.psi_s += T_s * u_s
        self.psi_s += u_s  # expect: SIL101


def records(machine: Machine, par):
    Machine(par.L_d)  # expect: SIL101
    replace(machine, R_s=par.L_d)  # expect: SIL101
    return machine.i_limits[0] + par.u_s  # expect: SIL101


def most_specific(u_s, psi_s, u_a_pu, w_shaft_rpm):
    d_psi_s = u_s
    d_psi_r = psi_s  # expect: SIL101
    u_a = u_a_pu * u_s
    w_m = w_shaft_rpm * math.pi / 30
    w_n = w_shaft_rpm  # expect: SIL102
    for i_row in range(3):
        print(i_row + psi_s)


def the_name_tells_the_kind(radius, w_m, f_nom):
    v_tip = w_m * radius
    v_tip = f_nom * radius  # expect: SIL201
