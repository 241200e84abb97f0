"""Axis labels and printed units."""

import matplotlib.pyplot as plt


def label_first(time_s, power_w):
    plt.xlabel("Time / s")
    plt.ylabel("Power (kW)")
    plt.plot(time_s, power_w)  # expect: SIL102


def labels_as_keywords(time_s, power_w):
    _, axes = plt.subplots(2, 2)
    axes[0, 0].plot(time_s, power_w)
    axes[0, 1].plot(time_s, power_w / 1000)  # expect: SIL102
    axes[0, 0].set(xlabel="Time [s]", ylabel="Power [W]")
    axes[0, 1].set(xlabel="Time [min]", ylabel="Power [kW]")


def one_figure_after_another(time_s, power_w, speed_mps):
    plt.plot(time_s, power_w)
    plt.figure()
    plt.ylabel("Speed [m/s]")
    plt.plot(speed_mps, "o")


def one_series_fits(time_s, power_w, speed_mps):
    plt.plot(time_s, speed_mps)
    plt.plot(time_s, power_w)
    plt.ylabel("Power [W]")


def each_branch_has_its_label(time_s, power_w, large):
    if large:
        plt.plot(time_s, power_w / 1000)
        plt.ylabel("Power [kW]")
    else:
        plt.plot(time_s, power_w)
        plt.ylabel("Power [W]")


def name_is_used_again(time_s, power_w, speed_mps):
    axes = plt.gca()
    axes.plot(time_s, power_w)
    axes = axes.twinx()
    axes.set_ylabel("Speed [m/s]")


def printed(speed_mps, time_minutes, rows):
    print(f"{speed_mps} m per second after {time_minutes}m, over {len(rows)} months")
    print(f"({speed_mps * 3.6:.0f} km/h)")
    print(f"({speed_mps:.0f} km/h)")  # expect: SIL102
