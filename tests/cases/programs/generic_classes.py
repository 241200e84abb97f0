"""Unit variables that a constructor binds for its instance."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

S, Amps, Volts = Annotated[float, "s"], Annotated[float, "A"], Annotated[float, "V"]
Angular, Torque = Annotated[float, "rad/s"], Annotated[float, "N m"]
Kp, Ki = Annotated[float, "N m s/rad"], Annotated[float, "N m/rad"]
Ohms, Celsius = Annotated[float, "ohm"], Annotated[float, "degC"]
U, Y = Annotated[float, "'u"], Annotated[float, "'y"]
Gain, IntegralGain = Annotated[float, "'u/'y"], Annotated[float, "'u/('y s)"]


class Controller:
    def __init__(self, kp: Annotated[float, "'u/'y"], ki: Annotated[float, "'u/('y s)"]):
        self.kp, self.ki = kp, ki

    def output(self, error: Annotated[float, "'y"]) -> Annotated[float, "'u"]:
        return self.kp * error


def right_loop(kp: Kp, ki: Ki, error: Angular) -> Torque:
    return Controller(kp, ki).output(error)


def wrong_loop(kp: Kp, ki: Ki, error: Angular) -> Amps:
    return Controller(kp, ki).output(error)  # expect: SIL101


def same_gain_twice(kp: Kp):
    return Controller(kp, kp)  # expect: SIL101


def wrong_input(kp: Kp, ki: Ki, error: Amps) -> Torque:
    return Controller(kp, ki).output(error)  # expect: SIL101


def read_from_outside(kp: Kp, ki: Ki, any_loop: Controller) -> Kp:
    return Controller(kp, ki).kp + any_loop.kp


def tuned_by_numbers(error: Angular) -> Torque:
    return Controller(2.0, 0.5).output(error)


class PI:
    def __init__(self, kp: Gain, ki: IntegralGain, limit: U = math.inf):
        self.kp, self.ki, self.limit = kp, ki, limit
        self.integral: U = 0.0

    def output(self, reference: Y, measured: Y) -> U:
        error: Y = reference - measured
        return min(self.kp * error + self.integral, self.limit)

    def update(self, error: Y, dt: S) -> None:
        self.integral += self.ki * error * dt

    def step_forgotten(self, error: Y) -> None:
        self.integral += self.ki * error  # expect: SIL101

    def swapped(self, error: Y) -> U:
        return self.output(error, self.integral)  # expect: SIL101

    def proportional(self, error):
        return self.kp * error

    def both(self, error: Y) -> U:
        return self.proportional(error) + self.integral

    @property
    def gain(self):
        return self.kp

    def __call__(self, error: Y) -> U:
        return self.both(error)


def two_loops(kp: Kp, ki: Ki, r: Ohms, dt: S, w: Angular, i: Amps) -> tuple[Torque, Volts]:
    speed, current = PI(kp, ki), PI(r, r / dt)
    speed.update(w, dt)
    current.update(i, dt)
    return speed.output(w, 0.0) + speed.proportional(w), current(i) + current.gain * i


def from_bandwidth(
    alpha: Angular, J: Annotated[float, "kg m^2"], top: Torque, w: Angular
) -> Torque:
    return PI(2 * alpha * J, alpha**2 * J, top).output(w, w)


def limited(kp: Kp, ki: Ki, top: Torque, n: Annotated[float, "rpm"], i: Amps, dt: S):
    loop = PI(kp, ki, top)
    loop.update(i, dt)  # expect: SIL101
    loop.update(n, dt)  # expect: SIL102
    loop.integral = top
    loop.integral = i  # expect: SIL101
    return PI(kp, ki, top).integral + i  # expect: SIL101


def thermostat(kp: Annotated[float, "W/K"], dt: S, want: Celsius, room: Celsius):
    loop = PI(kp, kp / dt)
    power: Annotated[float, "W"] = loop.output(want, room)
    limited = PI(kp, kp / dt, power)
    limited.update(want - room, dt)
    return limited.output(want, room) + power


def of_any_loop(loop: PI, w: Angular, i: Amps) -> Torque:
    loop.integral = i
    return loop.proportional(w) + loop.output(w, w) + loop.gain * w


def run(loop: PI, error):
    return loop(error)


def handed_on(r: Ohms, dt: S, i: Amps) -> Torque:
    return run(PI(r, r / dt), i)  # expect: SIL101


def current_loop(r: Ohms, dt: S) -> PI:
    return PI(r, r / dt)


def from_a_factory(r: Ohms, dt: S, i: Amps) -> Torque:
    return current_loop(r, dt)(i)  # expect: SIL101


class Drive:
    def __init__(self, kp: Kp, ki: Ki):
        self.speed = PI(kp, ki)

    def torque(self, w: Angular) -> Torque:
        return self.speed(w)

    def current(self, w: Angular) -> Amps:
        return self.speed(w)  # expect: SIL101


class TypedDrive:
    def __init__(self, kp: Kp, ki: Ki):
        self.speed: PI = PI(kp, ki)

    def current(self, w: Angular) -> Amps:
        return self.speed(w)  # expect: SIL101


class SpeedLoop(PI):
    def __init__(self, kp: Kp, ki: Ki):
        super().__init__(kp, ki)

    def torque(self, w: Angular) -> Torque:
        self.integral = self.kp * w
        return self.kp * w + self.proportional(w) + self.output(w, w) + super().proportional(w)


class Cascade:
    def __init__(self, kp: Annotated[float, "'a/'b"], dt: S):
        self.inner = PI(kp, kp / dt)

    def output(self, error: Annotated[float, "'b"]) -> Annotated[float, "'a"]:
        return self.inner(error)


def through_a_cascade(r: Ohms, dt: S, i: Amps) -> Volts:
    return Cascade(r, dt).output(i) + Cascade(r, dt).inner(i)


@dataclass
class Gains:
    kp: Gain
    ki: IntegralGain

    def reset_time(self) -> S:
        return self.kp / self.ki

    def output(self, error: Y) -> U:
        return self.kp * error


def of_fields(kp: Kp, ki: Ki, w: Angular) -> Torque:
    return Gains(kp, ki).output(w) + Gains(kp=kp, ki=ki).kp * w


def fields_swapped(kp: Kp, ki: Ki):
    return Gains(ki, kp)  # expect: SIL101


class Span(NamedTuple):
    low: U
    high: U


def unpacked(i: Amps, other: Span) -> Amps:
    low, high = Span(i, 2 * i)
    first, _ = other
    return high - low + first


def ends_unlike(i: Amps, u: Volts):
    return Span(i, u)  # expect: SIL101


def partly_declared(gain, error) -> Torque:
    return gain * error


def calls_it(r: Ohms, i: Amps, kp: Kp, w: Angular):
    partly_declared(kp, w)
    partly_declared(r, i)  # expect: SIL101


M = Annotated[float, "m"]


class LowPass:
    def __init__(self, tau: S, y0: U = 0.0):
        self.tau, self.y, self.log = tau, y0, []

    def __call__(self, x: U, dt: S) -> U:
        self.y += dt / self.tau * (x - self.y)
        self.log.append(self.y)
        return self.y

    def last(self):
        return self.log[-1]

    def reset(self, y=0.0):
        self.y = y

    def copy(self):
        return LowPass(self.tau, self.y)

    def pair(self, other: "LowPass"):
        return self.y, other.y

    @classmethod
    def fast(cls, tau: S):
        return cls(tau / 2)

    @staticmethod
    def make(tau):
        return LowPass(tau)

    def closure(self):
        return lambda k: k + self.y

    def each(self):
        yield self.y


def use(t: S, h: M, c: Annotated[float, "degC"], lp: LowPass, flag) -> M:
    a, b, d = LowPass(t), LowPass(t, h), LowPass(t, c)
    a(t, t)
    a(h, t)
    b.reset(h)
    a.reset(t)
    lp.reset(h)
    k: Annotated[float, "degC"] = d(c, t)
    e = b if flag else d
    bank = [LowPass(t, 0.0) for _ in range(3)]
    return (
        b(h, t)
        + b.y
        + b.last()
        + a.y
        + a.last()
        + b.copy().y
        + b.copy()(h, t)
        + b.pair(d)[0]
        + d.pair(b)[1]
        + LowPass.fast(t)(h, t)
        + LowPass.make(t).y
        + e.y
        + bank[0](h, t)
        + b.closure()(h)
        + lp.closure()(h)
        + next(b.each())
        + LowPass.last(b)
        + lp.pair(b)[0]
        + list(map(b, [h], [t]))[0]
    )


def gen(x: U, y) -> U:
    def inner(z: U) -> U:
        return z + x

    return inner(x) * y


def gen2(x: U):
    def inner():
        w: U = x
        return w

    lp = LowPass(1.0, x)
    return inner() + lp.y


def use2(h: M, k: Annotated[float, "1"]) -> M:
    return gen(h, k) + gen2(h)


def conv(value, unit) -> M:
    if unit == "km":
        return value * 1000
    return value


def conv2(value, factor=1.0) -> M:
    return value * factor


def conv3(value, metric) -> M:
    return value if metric else value * 0.3048


def conv4(value) -> M:
    if isinstance(value, int):
        return value / 1000
    return float(value)


def use3(k: Annotated[float, "km"], h: M, ft: Annotated[float, "ft"], u, flag):
    return (
        conv(k, "km"),
        conv(h, "m"),
        conv2(k, 1000),
        conv2(h),
        conv3(ft, False),
        conv3(h, True),
        conv4(h),
        conv(k, u),
        conv3(h, flag),
    )
