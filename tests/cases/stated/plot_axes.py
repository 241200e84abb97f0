from typing import Annotated
import matplotlib.pyplot as plt
import numpy as np
def styled(u: Annotated[np.ndarray, "V"], k):
    plt.plot(u, f"C{k}-")
    plt.xlabel("Time [ms]")
def levels(z: Annotated[np.ndarray, "K"]):
    plt.contourf(z, 20)
    plt.xlabel("Distance [mm]")
def sideways(z: Annotated[np.ndarray, "m"], t: Annotated[np.ndarray, "K"]):
    plt.stem(z, t, orientation="horizontal")
    plt.xlabel("Temperature [K]")
Volts, Seconds = Annotated[np.ndarray, "V"], Annotated[np.ndarray, "s"]
def format_not_known(u: Volts, style, colour):
    plt.plot(u, style)
    plt.xlabel("Time [ms]")
def format_added_up(u: Volts, colour):
    plt.semilogy(u, colour + "--")  # expect: SIL102
    plt.ylabel("Voltage [mV]")
def values_not_known(t: Seconds, y):
    plt.plot(t, y)  # expect: SIL102
    plt.xlabel("Time [ms]")
def two_lines(t: Seconds, u: Volts):
    plt.plot(t, u, "k", t, u * 1000, "r")
    plt.ylabel("Voltage [mV]")
def lying(t: Seconds):
    plt.hist(t, orientation="horizontal")  # expect: SIL102
    plt.xlabel("Voltage [V]")
    plt.ylabel("Time [ms]")
def bars(t: Seconds, u: Volts):
    plt.barh(t, u)  # expect: SIL102
    plt.xlabel("Voltage [mV]")
    plt.ylabel("Time [s]")
def field(t: Seconds, u: Volts, z):
    plt.contourf(t, u, z)  # expect: SIL102
    plt.xlabel("Time [ms]")
def on_a_wall(t: Seconds, u: Volts, ax):
    ax.plot(t, u, zdir="x")
    ax.set_xlabel("Distance [m]")
