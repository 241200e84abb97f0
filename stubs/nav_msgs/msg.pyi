"""Odometry."""

from geometry_msgs.msg import PoseWithCovariance, TwistWithCovariance
from std_msgs.msg import Header

class Odometry:
    header: Header
    pose: PoseWithCovariance
    twist: TwistWithCovariance
