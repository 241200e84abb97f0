"""The header of a message."""

from builtin_interfaces.msg import Time

class Header:
    stamp: Time
