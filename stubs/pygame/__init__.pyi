"""pygame. Times are in milliseconds, and most angles in degrees."""

from pygame.math import Vector2 as Vector2
from pygame.math import Vector3 as Vector3
