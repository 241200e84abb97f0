"""The readings of sensors. `JointState` is left out, since a joint may turn or slide."""

from typing import Annotated

from _units import Degrees, Metres, Pure, Radians, RadiansPerSecond, Seconds, behaviour
from std_msgs.msg import Header

class Imu:
    header: Header

    @property
    @behaviour("ros_vector_field")
    def angular_velocity(self) -> RadiansPerSecond: ...
    @property
    @behaviour("ros_vector_field")
    def linear_acceleration(self) -> Annotated[float, "m/s^2"]: ...

class MagneticField:
    header: Header

    @property
    @behaviour("ros_vector_field")
    def magnetic_field(self) -> Annotated[float, "T"]: ...

class LaserScan:
    header: Header
    angle_min: Radians
    angle_max: Radians
    angle_increment: Radians
    time_increment: Seconds
    scan_time: Seconds
    range_min: Metres
    range_max: Metres
    ranges: list[Metres]

class Range:
    header: Header
    field_of_view: Radians
    min_range: Metres
    max_range: Metres
    range: Metres

class NavSatFix:
    header: Header
    latitude: Degrees
    longitude: Degrees
    altitude: Metres

class Temperature:
    header: Header
    temperature: Annotated[float, "degC"]

class FluidPressure:
    header: Header
    fluid_pressure: Annotated[float, "Pa"]

class RelativeHumidity:
    header: Header
    relative_humidity: Pure

class Illuminance:
    header: Header
    illuminance: Annotated[float, "lx"]

class BatteryState:
    header: Header
    voltage: Annotated[float, "V"]
    temperature: Annotated[float, "degC"]
    current: Annotated[float, "A"]
    charge: Annotated[float, "A h"]
    capacity: Annotated[float, "A h"]
    design_capacity: Annotated[float, "A h"]
    # From 0 to 1, in spite of its name.
    percentage: Pure
