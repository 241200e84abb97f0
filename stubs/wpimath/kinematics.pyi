"""The speeds of a chassis and of its wheels."""

from _units import Metres, MetresPerSecond, RadiansPerSecond
from wpimath.geometry import Rotation2d

class ChassisSpeeds:
    vx: MetresPerSecond
    vy: MetresPerSecond
    omega: RadiansPerSecond

    def __init__(
        self, vx: MetresPerSecond = ..., vy: MetresPerSecond = ..., omega: RadiansPerSecond = ...
    ): ...
    @staticmethod
    def fromFieldRelativeSpeeds(
        vx: MetresPerSecond, vy: MetresPerSecond, omega: RadiansPerSecond = ..., robotAngle=...
    ) -> ChassisSpeeds: ...

    fromRobotRelativeSpeeds = fromFieldRelativeSpeeds

class DifferentialDriveKinematics:
    def __init__(self, trackWidth: Metres): ...

class DifferentialDriveWheelSpeeds:
    left: MetresPerSecond
    right: MetresPerSecond

    def __init__(self, left: MetresPerSecond = ..., right: MetresPerSecond = ...): ...

class SwerveModuleState:
    speed: MetresPerSecond
    angle: Rotation2d

    def __init__(self, speed: MetresPerSecond = ..., angle=...): ...

class SwerveModulePosition:
    distance: Metres
    angle: Rotation2d

    def __init__(self, distance: Metres = ..., angle=...): ...
