"""Properties of fluids, in SI units."""

from CoolProp.CoolProp import AbstractState as AbstractState
