"""Properties of humid air."""

from CoolProp.CoolProp import HAPropsSI as HAPropsSI
