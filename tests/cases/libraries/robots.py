"""ROS, wpimath and MicroPython."""
import math
import time
from typing import Annotated

import rospy
import uasyncio
import utime
from geometry_msgs.msg import Point, PoseStamped, Twist, Vector3
from nav_msgs.msg import Odometry
from rclpy.duration import Duration
from rclpy.node import Node
from sensor_msgs.msg import BatteryState, Imu, LaserScan, NavSatFix
from wpimath import units
from wpimath.geometry import Pose2d, Rotation2d, Translation2d
from wpimath.kinematics import ChassisSpeeds

Degrees, Metres, Feet = Annotated[float, "deg"], Annotated[float, "m"], Annotated[float, "ft"]
Seconds, Millis = Annotated[float, "s"], Annotated[float, "ms"]
Speed, TurnRate = Annotated[float, "m/s"], Annotated[float, "deg/s"]


def command(speed: Speed, rate: TurnRate, height: Feet):
    twist = Twist()
    twist.linear.x = speed
    twist.angular.z = rate  # expect: SIL102
    twist.angular = Vector3(x=0.0, y=0.0, z=math.radians(rate))
    Twist(linear=Vector3(x=speed), angular=Vector3(z=rate))  # expect: SIL102
    goal = PoseStamped()
    goal.pose.position = Point(0, 0, height)  # expect: SIL102
    point = Point(z=height)
    point.z = height * 0.3048
    goal.pose.position = point


def proportional_control(gap: Metres, speed: Speed, goal: PoseStamped):
    twist = Twist(linear=Vector3(x=0.5 * gap))
    twist.linear.x = min(gap, 0.2)
    twist.angular.z = math.atan2(goal.pose.position.y, goal.pose.position.x)
    goal.pose.position.x = speed  # expect: SIL101


def a_vector_keeps_its_annotation(force: Annotated[Vector3, "N"]) -> Metres:
    return force  # expect: SIL101


def readings(odometry: Odometry, imu: Imu, scan: LaserScan, fix: NavSatFix):
    speed: Speed = odometry.twist.twist.linear.x
    x: Feet = odometry.pose.pose.position.x  # expect: SIL102
    rate: TurnRate = imu.angular_velocity.z  # expect: SIL102
    stamp: Seconds = imu.header.stamp.sec + imu.header.stamp.nanosec * 1e-9
    for n, reach in enumerate(scan.ranges):
        ahead: Metres = reach * math.cos(scan.angle_min + n * scan.angle_increment)
    math.cos(fix.latitude)  # expect: SIL102


def battery(level: Annotated[float, "%"]):
    return BatteryState(percentage=level)  # expect: SIL102


class Driver(Node):
    def start(self, rate: Annotated[float, "Hz"], patience: Millis):
        self.create_timer(rate, self.start)  # expect: SIL101
        self.create_timer(1 / rate, self.start)
        Duration(seconds=patience)  # expect: SIL102
        rospy.Rate(rate)
        rospy.sleep(patience)  # expect: SIL102


def drive(heading: Degrees, x: Feet, pace: Annotated[float, "ft/s"], rate: TurnRate):
    Rotation2d(heading)  # expect: SIL102
    Rotation2d(x, x)
    Pose2d(x, 0, Rotation2d.fromDegrees(heading))  # expect: SIL102
    Pose2d(Translation2d(units.feetToMeters(x), units.feetToMeters(x)), Rotation2d())
    Translation2d(x, units.feetToMeters(x))  # expect: SIL102
    Translation2d(pace, pace)
    units.inchesToMeters(x)  # expect: SIL102
    ChassisSpeeds(units.feetToMeters(pace), units.feetToMeters(3), units.degreesToRadians(rate))
    ChassisSpeeds(0, 0, rate)  # expect: SIL102


def aliases(angle: units.degrees) -> units.radians:
    return angle  # expect: SIL102


async def blink(pause: Seconds, limit: Millis):
    utime.sleep_ms(pause)  # expect: SIL102
    time.sleep_us(limit * 1000)
    await uasyncio.sleep_ms(pause)  # expect: SIL102
    start = time.ticks_us()
    time.ticks_add(time.ticks_ms(), limit)
    return time.ticks_diff(time.ticks_us(), start) > limit  # expect: SIL102
