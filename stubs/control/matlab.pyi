"""The functions that the MATLAB interface shares with the package."""

from control import bandwidth as bandwidth
from control import c2d as c2d
from control import damp as damp
from control import freqresp as freqresp
from control import margin as margin
