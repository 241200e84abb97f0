"""As in PySide6."""

from PySide6.QtCore import *
