"""Correct code in which one array, attribute or table holds several quantities in its time."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
import pandas as pd
import scipy.linalg
from scipy.integrate import odeint, quad, solve_ivp
from scipy.optimize import curve_fit, fsolve, minimize

from elsewhere import advance, convert

Metres = Annotated[np.ndarray, "m"]
Millimetres = Annotated[np.ndarray, "mm"]
Speeds = Annotated[np.ndarray, "m/s"]
Accelerations = Annotated[np.ndarray, "m/s^2"]
Kelvins = Annotated[np.ndarray, "K"]
Celsius = Annotated[np.ndarray, "degC"]
Length = Annotated[float, "m"]
Speed = Annotated[float, "m/s"]
Seconds = Annotated[float, "s"]
Mass = Annotated[float, "kg"]
Stiffness = Annotated[float, "N/m"]
Pure = Annotated[float, "1"]
G: Annotated[float, "m/s^2"] = 9.81


def boundary_row(q: Annotated[float, "K/m^2"], wall: Annotated[float, "K"], a, n: int):
    b = np.full(n, -q)
    b[0] = wall
    b[-1] = wall
    return np.linalg.solve(a, b)


def boundary_row_of_a_product(source: Annotated[np.ndarray, "W/m^3"], k: Annotated[float, "W/(m K)"], wall: Annotated[float, "K"], a):
    b = -source / k
    b[0], b[-1] = wall, wall
    return np.linalg.solve(a, b)


def boundary_row_of_a_copy(old: Kelvins, flux: Annotated[float, "K/m"], a):
    b = old.copy()
    b[-1] = flux
    return np.linalg.solve(a, b)


def diagonal_with_a_boundary(dx: Length, n: int):
    main = -2 * np.ones(n) / dx**2
    main[0] = 1
    main[-1] = 1 / dx
    return main


def differentiated_in_place(x: Metres, dt: Seconds) -> Speeds:
    work = x.copy()
    for i in range(len(work) - 1):
        work[i] = (work[i + 1] - work[i]) / dt
    return work[:-1]


def differentiated_by_slice(x: Metres, dt: Seconds) -> Speeds:
    work = x.copy()
    work[:-1] = np.diff(work) / dt
    return work[:-1]


def scaled_one_by_one(v: Speeds, dt: Seconds) -> Metres:
    out = np.array(v)
    for i in range(len(out)):
        out[i] *= dt
    return out


def scratch_in_two_loops(x: Metres, v: Speeds) -> tuple[Length, Speed]:
    work = np.zeros(len(x))
    for i in range(len(x)):
        work[i] = x[i]
    furthest = work.max()
    for i in range(len(x)):
        work[i] = v[i]
    return furthest, work.max()


def scratch_by_slices(x: Metres, v: Speeds, n: int) -> Speeds:
    work = np.empty(1000)
    work[:n] = x
    work[:n] = v
    return work[:n]


def scratch_in_the_interior(x: Metres, dt: Seconds) -> Accelerations:
    work = np.zeros_like(x)
    work[1:-1] = (x[2:] - x[:-2]) / (2 * dt)
    work[1:-1] = (work[2:] - work[:-2]) / (2 * dt)
    return work


def copied_into(x: Metres, v: Speeds) -> Speeds:
    work = x.copy()
    np.copyto(work, v)
    return work


def out_by_position(x: Metres, dt: Seconds) -> Speeds:
    work = x.copy()
    np.divide(work, dt, work)
    return work


def out_before_another_option(x: Metres, dt: Seconds) -> Speeds:
    work = x.copy()
    np.divide(work, dt, out=work, where=work > 0)
    return work


def through_another_name(x: Metres, dt: Seconds) -> Speeds:
    work = x.copy()
    alias = work
    alias /= dt
    return work


def through_a_view(x: Metres) -> Millimetres:
    work = x.copy()
    flat = work.ravel()
    flat *= 1000
    return work


def through_a_column(x: Metres, v: Speeds) -> Millimetres:
    table = np.column_stack([x, v])
    first = table[:, 0]
    first *= 1000
    return table[:, 0]


def each_of_several(x: Metres, y: Metres) -> Millimetres:
    a, b = x.copy(), y.copy()
    for array in (a, b):
        array *= 1000
    return a + b


def one_column_converted(points: Metres, dt: Seconds) -> Speeds:
    table = points.copy()
    table[:, 1] /= dt
    return table[:, 1]


def to_polar_in_place(points: Metres) -> Annotated[np.ndarray, "rad"]:
    out = points.copy()
    out[:, 0] = np.hypot(points[:, 0], points[:, 1])
    out[:, 1] = np.arctan2(points[:, 1], points[:, 0])
    return out[:, 1]


def padded_into_a_state(r: Metres, v: Speeds):
    state = np.pad(r, (0, 3))
    state[3:] = v
    return state


def _differentiate(values, dt):
    values[:-1] = np.diff(values) / dt


def by_a_helper(x: Metres, dt: Seconds) -> Speeds:
    work = x.copy()
    _differentiate(work, dt)
    return work[:-1]


def list_cleared(x: Metres, v: Speeds) -> Speed:
    seen = []
    seen.extend(x)
    seen.clear()
    seen.extend(v)
    return max(seen)


def list_converted(x: Metres) -> Millimetres:
    seen = [p for p in x]
    for i, p in enumerate(seen):
        seen[i] = p * 1000
    return np.array(seen)


def dict_converted(x: Length, y: Length) -> Annotated[float, "mm"]:
    sizes = {"x": x, "y": y}
    for key in sizes:
        sizes[key] *= 1000
    return sizes["x"]


def transition_matrix(dt: Seconds, x: Length, v: Speed) -> Length:
    f = np.eye(2)
    f[0, 1] = dt
    return (f @ np.array([x, v]))[0]


def process_noise(dt: Seconds, q: Annotated[float, "m^2/s^3"]) -> Annotated[float, "m^2/s^2"]:
    noise = q * np.array([[dt**3 / 3, dt**2 / 2], [dt**2 / 2, dt]])
    return noise[1, 1]


def covariance_from_identity(sx: Length, sv: Speed) -> Speed:
    p = np.eye(4) * sx**2
    p[2, 2] = p[3, 3] = sv**2
    return np.sqrt(p[2, 2])


def covariance_in_blocks(sx: Length, sv: Speed) -> Speed:
    p = np.zeros((6, 6))
    p[:3, :3] = np.eye(3) * sx**2
    p[3:, 3:] = np.eye(3) * sv**2
    return np.sqrt(np.diag(p))[4]


def covariance_of_samples(x: Metres, v: Speeds) -> Annotated[float, "m^2/s"]:
    return np.cov(x, v)[0, 1]


def diagonal_filled(sx: Length, v: Speeds) -> Speeds:
    p = np.full((3, 3), sx**2)
    np.fill_diagonal(p, v**2)
    return np.sqrt(np.diag(p))


def beam_element(ei: Annotated[float, "N m^2"], span: Length) -> Annotated[float, "N m"]:
    k = ei / span**3 * np.array([[12, 6 * span], [6 * span, 4 * span**2]])
    return k[1, 1]


def homogeneous(angle: Annotated[float, "rad"], x: Length, y: Length, point: Metres) -> Metres:
    t = np.array([[np.cos(angle), -np.sin(angle), x], [np.sin(angle), np.cos(angle), y], [0, 0, 1]])
    return (t @ np.append(point, 1))[:2]


def homogeneous_from_identity(rotation: Annotated[np.ndarray, "1"], shift: Metres) -> Metres:
    t = np.eye(4)
    t[:3, :3] = rotation
    t[:3, 3] = shift
    return (t @ t)[:3, 3]


def literal_state_matrix(x: Length, v: Speed, dt: Seconds) -> Length:
    a = np.array([[0.0, 1.0], [-4.0, -0.2]])
    y = np.array([x, v])
    return (y + dt * a.dot(y))[0]


def state_matrix(k: Stiffness, m: Mass, dt: Seconds):
    a = np.array([[0, 1], [-k / m, 0]])
    return np.eye(2) + a * dt, scipy.linalg.expm(a * dt)


def state_matrix_of_zeros(k: Stiffness, m: Mass, dt: Seconds):
    a = np.zeros((2, 2))
    a[0, 1] = 1
    a[1, 0] = -k / m
    return np.eye(2) + a * dt + a @ a * dt**2 / 2


def design_matrix(t: Annotated[np.ndarray, "s"], x: Metres) -> Speed:
    a = np.column_stack([t, np.ones_like(t)])
    slope, _ = np.linalg.lstsq(a, x, rcond=None)[0]
    return slope


def design_matrix_of_ones(t: Annotated[np.ndarray, "s"], x: Metres) -> Length:
    a = np.ones((len(t), 2))
    a[:, 1] = t
    return np.linalg.solve(a.T @ a, a.T @ x)[0]


def converged(x: Length, v: Speed) -> bool:
    y = np.array([x, v])
    new = advance(y)
    return np.linalg.norm(new - y) < 1e-9 and np.max(np.abs(y)) < 1e9 and np.allclose(new, y)


def difference_quotient(x: Length, v: Speed, f):
    y, jacobian = np.array([x, v]), np.zeros((2, 2))
    for i in range(2):
        step = np.zeros(2)
        step[i] = 1e-6 * y[i]
        jacobian[:, i] = (f(y + step) - f(y)) / step[i]
    return jacobian


def scaled_equation(k: Stiffness, m: Mass, start: Length, end: Seconds) -> Metres:
    omega = np.sqrt(k / m)
    solution = solve_ivp(lambda tau, y: [y[1], -y[0]], (0, omega * end), [1.0, 0.0])
    return solution.y[0] * start


def scaled_state_only(k: Stiffness, m: Mass, start: Length, scale: Length, end: Seconds) -> Speeds:
    solution = solve_ivp(lambda t, y: [y[1], -k / m * y[0]], (0, end), [start / scale, 0.0])
    return solution.y[1] * scale


def scaled_time_only(start: Length, zeta: Pure) -> Metres:
    return odeint(lambda y, tau: [y[1], -2 * zeta * y[1] - y[0]], [start, 0], np.linspace(0, 20))[:, 0]


def with_unit_constants(start: Length, end: Seconds) -> Metres:
    def rates(t, y):
        k, m = 1.0, 1.0
        return [y[1], -k / m * y[0]]

    return solve_ivp(rates, (0, end), [start, 0.0]).y[0]


def over_height(p0: Annotated[float, "Pa"], scale: Length, top: Length) -> Annotated[np.ndarray, "Pa"]:
    return solve_ivp(lambda z, p: -p / scale, (0, top), [p0]).y[0]


def logarithmic_state(x0: Length, rate: Annotated[float, "1/s"], end: Seconds) -> Metres:
    return np.exp(solve_ivp(lambda t, y: [-rate], (0, end), [np.log(x0)]).y[0])


def rates_in_a_copy(x: Length, v: Speed, end: Seconds) -> Metres:
    def rates(t, y):
        out = y.copy()
        out[0], out[1] = y[1], -G
        return out

    return solve_ivp(rates, (0, end), [x, v]).y[0]


def like_rates_in_a_copy(x: Metres, tau: Seconds, end: Seconds) -> Metres:
    def rates(t, y):
        out = np.copy(y)
        out[0] = -y[0] / tau
        out[1:] = (y[:-1] - y[1:]) / tau
        return out

    return solve_ivp(rates, (0, end), x).y[0]


def bodies(r: Metres, v: Speeds, mu: Annotated[float, "m^3/s^2"], end: Seconds, n: int):
    def rates(t, y):
        position, speed = y[: 3 * n].reshape(n, 3), y[3 * n :].reshape(n, 3)
        pull = -mu * position / np.linalg.norm(position, axis=1)[:, None] ** 3
        return np.concatenate([speed.ravel(), pull.ravel()])

    return solve_ivp(rates, (0, end), np.concatenate([r.ravel(), v.ravel()]))


def plane_orbit(r: Metres, v: Speeds, m: Mass, flow: Annotated[float, "kg/s"], end: Seconds):
    def rates(t, y):
        return [y[2], y[3], 0, -G, -flow]

    return solve_ivp(rates, (0, end), [*r, *v, m]).y[4]


def at_rest(r: Metres, end: Seconds) -> Speeds:
    def rates(t, y):
        return np.hstack([y[3:], [0, 0, -G]])

    return solve_ivp(rates, (0, end), np.hstack([r, np.zeros(3)])).y[3:]


def at_rest_in_a_buffer(r: Metres, end: Seconds) -> Speeds:
    start = np.zeros(6)
    start[:3] = r
    return solve_ivp(lambda t, y: np.r_[y[3:], 0, 0, -G], (0, end), start).y[5]


def unlike_residuals(x: Length, t: Seconds, v: Speed) -> Seconds:
    return fsolve(lambda p: [p[0] - v * p[1], p[0] - x], [x, t])[1]


def penalised(x: Length, v: Speed, target: Length) -> Length:
    return minimize(lambda p: (p[0] - target) ** 2 + 0.01 * p[1] ** 2, [x, v]).x[0]


def fitted_in_scaled_units(t: Annotated[np.ndarray, "s"], x: Metres) -> Seconds:
    (_, tau), _ = curve_fit(lambda s, a, b: a * np.exp(-s / b), t / t.max(), x / x.max())
    return tau * t.max()


def substituted(radius: Length) -> Annotated[float, "m^2"]:
    return radius**2 * quad(lambda u: 2 * np.pi * u, 0, 1)[0]


def over_mere_numbers(v: Speed) -> Length:
    return quad(lambda t: v, 0, 10)[0]


class Probe:
    def __init__(self):
        self.value = 0.0
        self.history = []

    def measure(self, x: Length) -> Length:
        self.value = x
        self.history.append(x)
        return self.value

    def time(self, t: Seconds) -> Seconds:
        self.value = t
        self.history.append(t)
        return self.history[-1]


class Accumulator:
    def __init__(self):
        self.total = 0.0

    def add(self, v: Speed, dt: Seconds):
        self.total += v * dt

    def finish(self, duration: Seconds) -> Speed:
        self.total /= duration
        return self.total


class Track:
    def __init__(self, x: Metres):
        self.points = x * 1.0

    def to_millimetres(self):
        self.points *= 1000

    def export(self) -> Millimetres:
        self.to_millimetres()
        return self.points


class Holder:
    def __init__(self):
        self.level = 0.0

    def fill(self, h: Length):
        self.level = h


def set_from_outside(t: Seconds) -> Seconds:
    holder = Holder()
    holder.level = t
    return holder.level


def _to_millimetres(box):
    box.size = box.size * 1000


@dataclass
class Box:
    size: float


def changed_by_a_helper(x: Length) -> Annotated[float, "mm"]:
    box = Box(x)
    _to_millimetres(box)
    return box.size


def changed_in_a_loop(x: Length) -> Annotated[float, "mm"]:
    box = Box(x)
    for item in [box]:
        item.size *= 1000
    return box.size


def replaced(x: Length) -> Annotated[float, "mm"]:
    box = Box(x)
    return replace(box, size=box.size * 1000).size


class Kalman:
    def __init__(self, x: Length, sigma: Length, dt: Seconds):
        self.x = np.array([x, 0.0])
        self.p = np.eye(2) * sigma**2
        self.f = np.array([[1, dt], [0, 1]])
        self.h = np.array([[1.0, 0.0]])
        self.r = sigma**2

    def predict(self, dt: Seconds, noise: Annotated[float, "m^2/s^3"]):
        self.x = self.f @ self.x
        self.p = self.f @ self.p @ self.f.T
        self.p[1, 1] += noise * dt

    def update(self, z: Length) -> Speed:
        gain = self.p[:, 0] / (self.p[0, 0] + self.r)
        self.x = self.x + gain * (z - self.x[0])
        self.p = self.p - np.outer(gain, self.p[0])
        return self.x[1]

    def speed_error(self) -> Speed:
        return np.sqrt(self.p[1, 1])


def kalman_from_identity(z: Metres, sigma: Length, dt: Seconds) -> Speed:
    x, p = np.zeros(2), np.eye(2) * sigma**2
    f, h = np.array([[1, dt], [0, 1]]), np.array([1.0, 0.0])
    for reading in z:
        gain = p @ h / (h @ p @ h + sigma**2)
        x = f @ (x + gain * (reading - h @ x))
        p = f @ (p - np.outer(gain, h) @ p) @ f.T
    return x[1]


class Pid:
    def __init__(self, kp: float, ki: float, kd: float):
        self.kp, self.ki, self.kd = kp, ki, kd
        self.integral, self.last = 0.0, 0.0

    def step(self, error, dt: Seconds):
        self.integral += error * dt
        slope, self.last = (error - self.last) / dt, error
        return self.kp * error + self.ki * self.integral + self.kd * slope


def cascade(x: Length, v: Speed, dt: Seconds) -> Annotated[float, "N"]:
    outer, inner = Pid(1.2, 0.1, 0.0), Pid(40, 2, 1)
    return inner.step(outer.step(x, dt) - v, dt)


def _table(x: Metres, t: Annotated[np.ndarray, "s"]):
    return pd.DataFrame({"x": x, "t": t})


def columns_in_a_loop(x: Metres, t: Annotated[np.ndarray, "s"]) -> Millimetres:
    table = _table(x, t)
    for name in table.columns:
        table[name] *= 1000
    return table["x"]


def column_by_loc(x: Metres, t: Annotated[np.ndarray, "s"]) -> Speeds:
    table = _table(x, t)
    table.loc[:, "x"] /= table["t"]
    return table["x"]


def column_cell_by_cell(x: Metres, t: Annotated[np.ndarray, "s"]) -> Millimetres:
    table = _table(x, t)
    for i, row in table.iterrows():
        table.at[i, "x"] = row["x"] * 1000
    return table["x"]


def column_by_eval(x: Metres, t: Annotated[np.ndarray, "s"]) -> Speeds:
    table = _table(x, t)
    table.eval("x = x / t", inplace=True)
    return table["x"]


def columns_swapped(x: Metres, t: Annotated[np.ndarray, "s"]) -> Metres:
    table = _table(x, t)
    table[["x", "t"]] = table[["t", "x"]].to_numpy()
    return table["t"]


def tables_in_a_dict(x: Metres, t: Annotated[np.ndarray, "s"]) -> Millimetres:
    tables = {"a": _table(x, t)}
    convert(tables)
    return tables["a"]["x"]


def tables_in_a_list(x: Metres, t: Annotated[np.ndarray, "s"]) -> Millimetres:
    table = _table(x, t)
    convert([table])
    return table["x"]


def table_in_a_closure(x: Metres, t: Annotated[np.ndarray, "s"]) -> Millimetres:
    table = _table(x, t)

    def rescale():
        table["x"] = table["x"] * 1000

    rescale()
    return table["x"]


def array_in_a_closure(x: Metres) -> Millimetres:
    work = x.copy()

    def rescale():
        work[:] = work * 1000

    rescale()
    return work


def column_of_mixed_rows(x: Length, t: Seconds) -> Seconds:
    table = pd.DataFrame({"name": ["x", "t"], "value": [x, t]}).set_index("name")
    return table.loc["t", "value"]
