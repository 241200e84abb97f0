"""Matrices that mix angles, torques, hertz, Celsius and prefixes."""

from typing import Annotated

import numpy as np

D, L = ("m", "rad"), ("N", "N m")
Disp, Load = Annotated[np.ndarray, D], Annotated[np.ndarray, L]
Stiff = Annotated[np.ndarray, (L, "/", D)]
Flex = Annotated[np.ndarray, (D, "/", L)]
S, M, J = Annotated[float, "s"], Annotated[float, "m"], Annotated[float, "J"]


def declared_stiffness(K: Stiff, u: Disp, f: Load) -> Load:
    e: J = 0.5 * u @ K @ u + f @ u + f @ np.linalg.inv(K) @ f
    C: Flex = np.linalg.inv(K)
    v: Disp = C @ f + np.linalg.solve(K, f) + C @ K @ u
    K2: Stiff = K @ C @ K + K.T + 0.5 * (K + K.T)
    return K @ u + K.T @ u + f + u @ K


def built_stiffness(
    k: Annotated[float, "N/m"],
    kt: Annotated[float, "N m/rad"],
    r: M,
    u: Disp,
    f: Load,
    m: Annotated[float, "kg"],
    I: Annotated[float, "kg m^2"],
    w: Annotated[float, "rad/s"],
) -> Stiff:
    K = np.array([[k, k * r], [k * r, kt + k * r**2]])
    g: Load = K @ u + w**2 * np.diag([m, I]) @ u
    T = np.array([[1, r], [0, 1]])
    g2: Load = T.T @ f
    e: J = u @ K @ u / 2 + (T.T @ f) @ u + f @ T @ u
    v: Disp = np.linalg.solve(K - w**2 * np.diag([m, I]), f)
    return T.T @ K @ T + np.diag([k, kt]) - w**2 * np.diag([m, I])


PLL = ("rad", "Hz")


def pll(
    x: Annotated[np.ndarray, PLL],
    P: Annotated[np.ndarray, (PLL, "*", PLL)],
    dt: S,
    z: Annotated[float, "rad"],
    s: Annotated[float, "rad"],
) -> tuple[Annotated[np.ndarray, PLL], Annotated[np.ndarray, (PLL, "*", PLL)]]:
    F = np.array([[1, 2 * np.pi * dt], [0, 1]])
    H = np.array([[1, 0]])
    x = F @ x
    P = F @ P @ F.T
    K = P @ H.T @ np.linalg.inv(H @ P @ H.T + s**2)
    P = (np.eye(2) - K @ H) @ P
    return x + K @ (z - H @ x), P


def pll_bad(x: Annotated[np.ndarray, PLL], dt: S):
    return np.array([[1, dt], [0, 1]]) @ x  # expect: SIL201


MOT = ("A", "rad/s", "N m")


def motor(
    x: Annotated[np.ndarray, MOT],
    P: Annotated[np.ndarray, (MOT, "*", MOT)],
    R: Annotated[float, "ohm"],
    Lh: Annotated[float, "H"],
    ke: Annotated[float, "V s/rad"],
    kt: Annotated[float, "N m/A"],
    I: Annotated[float, "kg m^2"],
    dt: S,
    z: Annotated[float, "rad/s"],
) -> tuple[Annotated[np.ndarray, MOT], Annotated[np.ndarray, (MOT, "*", MOT)]]:
    F = np.eye(3) + dt * np.array([[-R / Lh, -ke / Lh, 0], [kt / I, 0, -1 / I], [0, 0, 0]])
    H = np.array([[0, 1, 0]])
    for _ in range(10):
        x = F @ x
        P = F @ P @ F.T
        K = P @ H.T / (H @ P @ H.T + z**2)
        x = x + K @ (z - H @ x)
        P = P - K @ H @ P
    return x, P


TH = ("degC", "K/s")


def thermal(
    x: Annotated[np.ndarray, TH],
    P: Annotated[np.ndarray, (TH, "*", TH)],
    dt: S,
    z: Annotated[float, "degC"],
    s: Annotated[float, "delta_degC"],
) -> tuple[Annotated[np.ndarray, TH], Annotated[np.ndarray, (TH, "*", TH)]]:
    F, H = np.array([[1, dt], [0, 1]]), np.array([[1, 0]])
    x = F @ x
    P = F @ P @ F.T + np.diag([s**2, (s / dt) ** 2])
    K = P @ H.T @ np.linalg.inv(H @ P @ H.T + s**2)
    y = x + K[:, 0] * (z - x[0])
    sd: Annotated[float, "delta_degC"] = np.sqrt(P[0, 0])
    return x + K @ (z - H @ x), P - K @ H @ P


MM = ("mm", "deg", "m/s")


def scaled(
    x: Annotated[np.ndarray, MM],
    P: Annotated[np.ndarray, (MM, "*", MM)],
    dt: S,
    z: Annotated[float, "deg"],
) -> tuple[Annotated[np.ndarray, MM], Annotated[np.ndarray, (MM, "*", MM)]]:
    F = np.array([[1, 0, dt * 1000], [0, 1, 0], [0, 0, 1]])
    H = np.array([[0, 1, 0]])
    P = F @ P @ F.T
    K = P @ H.T @ np.linalg.inv(H @ P @ H.T + z**2)
    A = np.eye(3) - K @ H
    return F @ x + K @ (z - H @ x), A @ P @ A.T + K * z**2 @ K.T


def scaled_h(
    x: Annotated[np.ndarray, MM],
    P: Annotated[np.ndarray, (MM, "*", MM)],
    z: Annotated[float, "rad"],
    r: M,
) -> tuple[Annotated[np.ndarray, MM], Annotated[np.ndarray, (MM, "*", MM)]]:
    H = np.array([[0, r * np.pi / 180, 0]])
    K = P @ H.T @ np.linalg.inv(H @ P @ H.T + r**2)
    A = np.eye(3) - K @ H
    return x + K @ (r - H @ x), A @ P @ A.T


GN = ("m", "m/s", "s", "1")


def clock(
    x: Annotated[np.ndarray, GN], P: Annotated[np.ndarray, (GN, "*", GN)], dt: S, r: M
) -> Annotated[np.ndarray, GN]:
    H = np.array([[1, 0, 299792458.0, 0]])
    F = np.kron(np.eye(2), [[1, dt], [0, 1]])
    K = P @ H.T @ np.linalg.inv(H @ P @ H.T + r**2)
    return F @ x + K @ (r - H @ x)
