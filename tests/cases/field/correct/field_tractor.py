"""Heading and speed hold for an autonomous field tractor."""
import math
import time
from dataclasses import dataclass
from typing import Annotated, Callable, Optional

Seconds = Annotated[float, "s"]
Speed = Annotated[float, "m/s"]
Radians = Annotated[float, "rad"]

WHEELBASE: Annotated[float, "m"] = 2.6
TYRE_RADIUS: Annotated[float, "m"] = 0.78
MAX_STEER_DEG = 35.0


@dataclass
class Sample:
    stamp_ms: float
    wheel_rpm: float
    yaw_rate: Annotated[float, "deg/s"]


class Odometry:
    def __init__(self):
        self.heading = 0.0
        self.speed = 0.0
        self.distance = 0.0
        self.last_stamp = None

    def feed(self, sample: Sample) -> None:
        now = sample.stamp_ms / 1000.0
        self.speed = sample.wheel_rpm * 2 * math.pi / 60 * TYRE_RADIUS
        if self.last_stamp is not None:
            dt = now - self.last_stamp
            self.heading += math.radians(sample.yaw_rate) * dt
            self.distance += self.speed * dt
        self.last_stamp = now

    def travelled(self) -> Annotated[float, "km"]:
        return self.distance / 1000.0


class SpeedHold:
    def __init__(self, kp: Annotated[float, "1/s"], ki: Annotated[float, "1/s^2"]):
        self.kp = kp
        self.ki = ki
        self.integral = 0.0
        self.target: Optional[float] = None

    def engage(self, speed_kmh: float) -> None:
        self.target = speed_kmh / 3.6
        self.integral = 0.0

    def update(self, measured: Speed, dt: Seconds) -> Annotated[float, "m/s^2"]:
        if self.target is None:
            return 0.0
        error = self.target - measured
        self.integral += error * dt
        return self.kp * error + self.ki * self.integral


def steering(error: Radians, speed: Speed, settle: Seconds) -> Annotated[float, "deg"]:
    if speed < 0.1:
        return 0.0
    wanted_rate = math.atan2(math.sin(error), math.cos(error)) / settle
    angle = math.degrees(math.atan(wanted_rate * WHEELBASE / speed))
    return max(-MAX_STEER_DEG, min(MAX_STEER_DEG, angle))


def drive(
    read: Callable[[], Sample],
    actuate: Callable[[Annotated[float, "m/s^2"], Annotated[float, "deg"]], None],
    course_deg: float,
    row_length: Annotated[float, "m"],
    rate: Annotated[float, "Hz"] = 20.0,
) -> Annotated[float, "km"]:
    odo = Odometry()
    hold = SpeedHold(0.8, 0.15)
    hold.engage(9.0)
    period = 1.0 / rate
    while odo.distance < row_length:
        began = time.monotonic()
        odo.feed(read())
        off_course = math.radians(course_deg) - odo.heading
        actuate(hold.update(odo.speed, period), steering(off_course, odo.speed, 2.0))
        time.sleep(max(0.0, period - (time.monotonic() - began)))
    return odo.travelled()


if __name__ == "__main__":
    print(drive(lambda: Sample(time.monotonic() * 1000, 30.0, 0.2), print, 5.0, 1.0))
