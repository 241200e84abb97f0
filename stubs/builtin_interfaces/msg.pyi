"""Times in the messages of ROS 2."""

from _units import Nanoseconds, Seconds

class Time:
    sec: Seconds
    nanosec: Nanoseconds

class Duration:
    sec: Seconds
    nanosec: Nanoseconds
