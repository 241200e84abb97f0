"""Timers and durations in ROS 2."""

from rclpy.node import Node

def create_node(node_name, **kwargs) -> Node: ...
