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


def printed_in_older_styles(log, time_s, distance_km, share_pct, rest):
    log.info("%d%% done in %.1f ms", share_pct, time_s * 1000)
    log.info("%d%% done in %.1f ms", share_pct, time_s)  # expect: SIL102
    print("%.1f km in %.1f s\n" % (distance_km, time_s))
    print("%.1f m\n" % distance_km)  # expect: SIL102
    print("{1:.1f} km in {0} s".format(time_s, distance_km))
    print("{} km in {t:.1f} h".format(distance_km, t=time_s))  # expect: SIL102
    print("%d m%s" % (time_s, rest), "%*d km" % (time_s, distance_km), "%s km %s" % (*rest, time_s))
    print("{{}} km {} s".format(time_s), "{0.real} km {} s".format(time_s))
