"""python-control. Its frequencies are in rad/s, even where `Hz=True` plots them in Hz."""

from typing import Any

from _units import Degrees, Radians, RadiansPerSecond, behaviour

@behaviour("frequency_limits")
@behaviour("frequency_response")
def frequency_response(
    sysdata, omega: RadiansPerSecond = ..., *args, **kwargs
) -> tuple[Any, Radians, RadiansPerSecond]: ...
@behaviour("frequency_response")
def freqresp(sys, omega: RadiansPerSecond) -> tuple[Any, Radians, RadiansPerSecond]: ...
@behaviour("frequency_limits")
def bode_plot(data, omega: RadiansPerSecond = ..., *fmt, **kwargs): ...

bode = bode_plot
nichols_plot = bode_plot
nyquist_plot = bode_plot

@behaviour("frequency_limits")
def nyquist_response(sysdata, omega: RadiansPerSecond = ..., *args, **kwargs): ...

singular_values_response = nyquist_response

def margin(
    system, phase: Degrees = ..., omega: RadiansPerSecond = ..., /, *args
) -> tuple[Any, Degrees, RadiansPerSecond, RadiansPerSecond]: ...
def stability_margins(
    sysdata, *args, **kwargs
) -> tuple[Any, Degrees, Any, RadiansPerSecond, RadiansPerSecond, RadiansPerSecond]: ...
def phase_crossover_frequencies(sys) -> tuple[RadiansPerSecond, Any]: ...
def bandwidth(sys, dbdrop=...) -> RadiansPerSecond: ...
def damp(sys, doprint=...) -> tuple[RadiansPerSecond, Any, Any]: ...

# A model may count time in minutes or hours, so `Ts` has no fixed unit.
def sample_system(
    sysc, Ts, method=..., alpha=..., prewarp_frequency: RadiansPerSecond = ..., *args, **kwargs
): ...

c2d = sample_system
