"""The geometric messages of ROS 1 and 2, in the SI units that REP 103 prescribes."""

from typing import Annotated

from _units import Metres, MetresPerSecond, Radians, RadiansPerSecond, behaviour
from std_msgs.msg import Header

_Acceleration = Annotated[float, "m/s^2"]
_AngularAcceleration = Annotated[float, "rad/s^2"]
_Force = Annotated[float, "N"]
_Torque = Annotated[float, "N m"]

# Not a class, so that `Annotated[Vector3, "N"]` keeps its unit.
@behaviour("ros_vector")
def Vector3(x=..., y=..., z=...): ...

Point = Vector3

class Pose:
    def __init__(self, position: Metres = ..., orientation=...): ...
    @property
    @behaviour("ros_vector_field")
    def position(self) -> Metres: ...

class Pose2D:
    x: Metres
    y: Metres
    theta: Radians

class Transform:
    def __init__(self, translation: Metres = ..., rotation=...): ...
    @property
    @behaviour("ros_vector_field")
    def translation(self) -> Metres: ...

class Twist:
    def __init__(self, linear: MetresPerSecond = ..., angular: RadiansPerSecond = ...): ...
    @property
    @behaviour("ros_vector_field")
    def linear(self) -> MetresPerSecond: ...
    @property
    @behaviour("ros_vector_field")
    def angular(self) -> RadiansPerSecond: ...

class Accel:
    def __init__(self, linear: _Acceleration = ..., angular: _AngularAcceleration = ...): ...
    @property
    @behaviour("ros_vector_field")
    def linear(self) -> _Acceleration: ...
    @property
    @behaviour("ros_vector_field")
    def angular(self) -> _AngularAcceleration: ...

class Wrench:
    def __init__(self, force: _Force = ..., torque: _Torque = ...): ...
    @property
    @behaviour("ros_vector_field")
    def force(self) -> _Force: ...
    @property
    @behaviour("ros_vector_field")
    def torque(self) -> _Torque: ...

class PoseWithCovariance:
    pose: Pose

class TwistWithCovariance:
    twist: Twist

class PoseStamped:
    header: Header
    pose: Pose

class PoseWithCovarianceStamped:
    header: Header
    pose: PoseWithCovariance

class TransformStamped:
    header: Header
    transform: Transform

class TwistStamped:
    header: Header
    twist: Twist

class TwistWithCovarianceStamped:
    header: Header
    twist: TwistWithCovariance

class AccelStamped:
    header: Header
    accel: Accel

class WrenchStamped:
    header: Header
    wrench: Wrench
