"""Filters, control and mechanics in the ways that people write them. Nearly all of it is right."""

import math
from dataclasses import dataclass, field
from typing import Annotated
import numpy as np
import numpy.typing as npt
from scipy import linalg
from scipy.integrate import solve_ivp
import torch, jax.numpy as jnp

M, V, S = Annotated[float, "m"], Annotated[float, "m/s"], Annotated[float, "s"]
Rad, W = Annotated[float, "rad"], Annotated[float, "rad/s"]
Kg, Acc = Annotated[float, "kg"], Annotated[float, "m/s^2"]
X = ("m", "m", "rad", "m/s")
State = Annotated[npt.NDArray[np.float64], X]
Cov = Annotated[np.ndarray, (X, "*", X)]
Z = ("m", "rad")
Meas = Annotated[np.ndarray, Z]
In = Annotated[np.ndarray, ("m/s", "rad/s")]
DT = 0.1
Q = np.diag([0.1, 0.1, np.deg2rad(1.0), 1.0]) ** 2
R = np.diag([1.0, np.deg2rad(5)]) ** 2


def motion(x: State, u: In, dt: S) -> State:
    F = np.array([[1.0, 0, 0, 0], [0, 1.0, 0, 0], [0, 0, 1.0, 0], [0, 0, 0, 0]])
    B = np.array([[dt * math.cos(x[2, 0]), 0], [dt * math.sin(x[2, 0]), 0], [0.0, dt], [1.0, 0.0]])
    return F @ x + B @ u


def motion2(x: State, u: In) -> State:
    F = np.array([[1.0, 0, 0, 0], [0, 1.0, 0, 0], [0, 0, 1.0, 0], [0, 0, 0, 0]])
    B = np.array([[DT * math.cos(x[2]), 0], [DT * math.sin(x[2]), 0], [0.0, DT], [1.0, 0.0]])
    return F @ x + B @ u


def jac(x, u, dt):
    yaw, v = x[2], u[0]
    return np.array(
        [
            [1.0, 0.0, -dt * v * math.sin(yaw), dt * math.cos(yaw)],
            [0.0, 1.0, dt * v * math.cos(yaw), dt * math.sin(yaw)],
            [0, 0, 1.0, 0],
            [0, 0, 0, 1.0],
        ]
    )


def ekf(x: State, P: Cov, u: In, z: Meas, dt: S, lx: M, ly: M, sr: M, sb: Rad) -> tuple[State, Cov]:
    x = motion(x, u, dt)
    J = jac(x, u, dt)
    P = J @ P @ J.T + Q
    dx, dy = lx - x[0], ly - x[1]
    q = dx**2 + dy**2
    H = np.array([[-dx / math.sqrt(q), -dy / math.sqrt(q), 0, 0], [dy / q, -dx / q, -1, 0]])
    y = z - np.array([math.sqrt(q), math.atan2(dy, dx) - x[2]])
    y[1] = (y[1] + np.pi) % (2 * np.pi) - np.pi
    Sm = H @ P @ H.T + R + np.diag([sr, sb]) ** 2
    K = np.linalg.solve(Sm.T, H @ P.T).T
    if y @ np.linalg.inv(Sm) @ y > 9.21 or y.T @ linalg.inv(Sm) @ y > 3:
        return x, P
    P = (np.eye(len(x)) - K @ H) @ P - K @ Sm @ K.T
    P = 0.5 * (P + P.T)
    P += 1e-9 * np.eye(4)
    return x + K.dot(y), P


def ekf_bad(x: State, P: Cov, u: In, dt: S) -> Cov:
    J = jac(x, u, dt)
    return J.T @ P @ J + Q  # expect: SIL101


def slam_h(x: State, P: Cov, dx: M, dy: M) -> Annotated[np.ndarray, (Z, "*", Z)]:
    q = dx**2 + dy**2
    sq = math.sqrt(q)
    G = np.array([[-sq * dx, -sq * dy, 0, 0], [dy, -dx, -q, 0]])
    G = G / q
    return G @ P @ G.T


def ukf(x: State, P: Cov, w) -> Cov:
    L = np.linalg.cholesky(P)
    pts = [x] + [x + L[:, i] for i in range(4)] + [x - c for c in L.T]
    pts = np.array(pts)
    mean = w @ pts
    C = np.zeros((4, 4))
    for i, p in enumerate(pts):
        d = p - x
        C += w[i] * np.outer(d, d)
    D = pts - x
    return C + D.T @ np.diag(w) @ D + np.cov(pts.T)


def corr(P: Cov):
    s = np.sqrt(np.diag(P))
    Dm = np.diag(1 / s)
    return P / np.outer(s, s) + Dm @ P @ Dm + P / s / s[:, None], P[
        :2, :2
    ].trace() + np.linalg.eigvalsh(P[:2, :2])


def perm(x: State, P: Cov) -> Annotated[np.ndarray, ("m/s", "m")]:
    sub = P[np.ix_([3, 0], [3, 0])]
    return x[[3, 0]] + np.sqrt(np.diag(sub)) + x[::-3] + np.roll(x, 1)[:2]


def history(x: State, n: int, u: In, dt: S) -> M:
    h = np.zeros((4, 1))
    xs = np.zeros((n, 4))
    cols = np.zeros((4, n))
    for k in range(n):
        x = motion(x, u, dt)
        h = np.hstack((h, x.reshape(4, 1)))
        xs[k] = x
        cols[:, k] = x
    return (
        h[0, -1]
        + xs[-1, 1]
        + cols[1].max()
        + np.vstack([x, x])[1, 0]
        + np.column_stack([x, x])[0, 1]
        + np.stack([x, x]).mean(axis=0)[1]
    )


def stack2(x: State) -> V:
    col = x.reshape(-1, 1)
    both = np.hstack((col, col))
    aug = np.vstack((col, col))
    return (
        both[3, 1]
        + aug[7, 0]
        + np.concatenate([x, x])[7]
        + np.append(x, 0)[3]
        + both.mean(axis=1)[3]
        + both.sum(1)[3]
    )


CP = ("m", "m/s", "rad", "rad/s")
Cart = Annotated[np.ndarray, CP]


def cartpole(x: Cart, f: Annotated[float, "N"], m: Kg, Mc: Kg, l: M, g: Acc, dt: S) -> Cart:
    A = np.array(
        [[0, 1, 0, 0], [0, 0, -m * g / Mc, 0], [0, 0, 0, 1], [0, 0, (Mc + m) * g / (Mc * l), 0]]
    )
    B = np.array([[0], [1 / Mc], [0], [-1 / (Mc * l)]])
    Ad = np.eye(4) + A * dt + A @ A * dt**2 / 2
    Bd = B * dt + A @ B * dt**2 / 2
    Qw, Rw = np.diag([1, 1, 10, 1]), np.array([[0.01]])
    Pm = Qw
    for _ in range(100):
        Pm = (
            Ad.T @ Pm @ Ad
            - Ad.T @ Pm @ Bd @ np.linalg.inv(Rw + Bd.T @ Pm @ Bd) @ Bd.T @ Pm @ Ad
            + Qw
        )
    K = np.linalg.inv(Rw + Bd.T @ Pm @ Bd) @ Bd.T @ Pm @ Ad
    C = np.hstack([B, A @ B, A @ A @ B])
    T = np.linalg.inv(np.eye(4) - A * dt / 2) @ (np.eye(4) + A * dt / 2)
    E = linalg.expm(np.block([[A, B], [np.zeros((1, 5))]]) * dt)
    return (
        (Ad - Bd @ K) @ x
        + (Bd * f).flatten()
        + T @ x
        + Bd @ np.array([f])
        + Bd[:, 0] * f
        + Bd.dot(f).ravel()
        + E[:4, :4] @ x
    )


def resolvent(
    w: W, k: Annotated[float, "N/m"], m: Kg, c: Annotated[float, "N s/m"]
) -> Annotated[complex, "m/N"]:
    A = np.array([[0, 1], [-k / m, -c / m]])
    B, C = np.array([[0], [1 / m]]), np.array([[1, 0]])
    return (C @ np.linalg.inv(1j * w * np.eye(2) - A) @ B)[0, 0] + (
        C @ np.linalg.solve(1j * w * np.identity(2) - A, B)
    ).item()


def ode(x0: Cart, g: Acc, l: M, end: S) -> Rad:
    A = np.array([[0, 1, 0, 0], [0, 0, g, 0], [0, 0, 0, 1], [0, 0, g / l, 0]])
    return solve_ivp(lambda t, y: A @ y, (0, end), x0).y[2, -1]


def modal(
    m: Kg,
    J: Annotated[float, "kg m^2"],
    k: Annotated[float, "N/m"],
    a: M,
    b: M,
    q: Annotated[np.ndarray, ("m", "rad")],
    qd: In,
    w: W,
):
    Mm = np.diag([m, J])
    K = np.array([[2 * k, k * (b - a)], [k * (b - a), k * (a**2 + b**2)]])
    C = 0.01 * K + 0.1 * Mm
    acc = np.linalg.solve(Mm, -K @ q - C @ qd)
    A = np.block([[np.zeros((2, 2)), np.eye(2)], [-np.linalg.inv(Mm) @ K, -np.linalg.inv(Mm) @ C]])
    e: Annotated[float, "J"] = 0.5 * qd @ Mm @ qd + 0.5 * q @ K @ q
    r: Annotated[np.ndarray, ("m/s", "rad/s", "m/s^2", "rad/s^2")] = A @ np.concatenate([q, qd])
    return (
        np.linalg.inv(K - w**2 * Mm),
        acc + w * qd,
        np.linalg.eigvals(np.linalg.inv(Mm) @ K) + w**2,
    )


def arm(
    l1: M,
    l2: M,
    q1: Rad,
    q2: Rad,
    f: Annotated[np.ndarray, "N"],
    v: Annotated[np.ndarray, "m/s"],
    wrench: Annotated[np.ndarray, ("N", "N", "N m")],
) -> Annotated[np.ndarray, "N m"]:
    J = np.array([[-l1 * np.sin(q1), -l2 * np.sin(q2)], [l1 * np.cos(q1), l2 * np.cos(q2)]])
    qd: Annotated[np.ndarray, "rad/s"] = np.linalg.pinv(J) @ v
    damped: Annotated[np.ndarray, "rad/s"] = J.T @ np.linalg.inv(J @ J.T + 0.01 * np.eye(2)) @ v
    full = np.vstack([J, [1, 1]])
    full2 = np.array([[-l1, -l2], [l1, l2], [1, 1]])
    return J.T @ f + full.T @ wrench + full2.T @ wrench


def inertia(
    m: Kg,
    r: Annotated[np.ndarray, "m"],
    x: M,
    y: M,
    z: M,
    I0: Annotated[np.ndarray, "kg m^2"],
    w: Annotated[np.ndarray, "rad/s"],
    tau: Annotated[np.ndarray, "N m"],
) -> Annotated[np.ndarray, "rad/s^2"]:
    I = I0 + m * (r @ r * np.eye(3) - np.outer(r, r))
    I2 = m * np.array(
        [
            [y**2 + z**2, -x * y, -x * z],
            [-x * y, x**2 + z**2, -y * z],
            [-x * z, -y * z, x**2 + y**2],
        ]
    )
    Dg = m / 12 * np.diag([y**2 + z**2, x**2 + z**2, x**2 + y**2])
    return np.linalg.inv(I + I2 + Dg) @ (tau - np.cross(w, I2 @ w)) + np.linalg.solve(
        Dg, tau - np.cross(w, Dg @ w)
    )


def rodrigues(
    w: Annotated[np.ndarray, "rad/s"], dt: S, v: Annotated[np.ndarray, "m/s"]
) -> Annotated[np.ndarray, "m/s"]:
    Wm = np.array([[0, -w[2], w[1]], [w[2], 0, -w[0]], [-w[1], w[0], 0]])
    n = np.linalg.norm(w)
    Rm = np.eye(3) + np.sin(n * dt) / n * Wm + (1 - np.cos(n * dt)) / n**2 * Wm @ Wm
    return Rm @ v + (np.eye(3) + Wm * dt) @ v


def camera(
    f: Annotated[float, "px"],
    c: Annotated[float, "px"],
    p: Annotated[np.ndarray, "m"],
    t: Annotated[np.ndarray, "m"],
    Rm: Annotated[np.ndarray, "1"],
    d: M,
) -> Annotated[np.ndarray, "px"]:
    K = np.array([[f, 0, c], [0, f, c], [0, 0, 1]])
    T = np.eye(4)
    T[:3, :3], T[:3, 3] = Rm, t
    h = T @ np.append(p, 1)
    back: Annotated[np.ndarray, "m"] = d * np.linalg.inv(K) @ np.array([c, c, 1])
    back2: Annotated[np.ndarray, "m"] = np.linalg.inv(T)[:3, 3] + (T @ T)[:3, 3]
    uv = K @ h[:3]
    uv2 = K @ p
    return uv[:2] / uv[2] + uv2[:2] / uv2[2]


def abcd(d: M, f: M, ray: Meas, Zs: Annotated[complex, "ohm"], Y: Annotated[complex, "S"]) -> Meas:
    two = np.array([[1, Zs], [0, 1]]) @ np.array([[1, 0], [Y, 1]])
    zin: Annotated[complex, "ohm"] = two[0, 0] / two[1, 0]
    return np.array([[1, d], [0, 1]]) @ np.array([[1, 0], [-1 / f, 1]]) @ ray


def quintic(T: S, p: M, v: V, a: Acc) -> M:
    A = np.array(
        [[T**3, T**4, T**5], [3 * T**2, 4 * T**3, 5 * T**4], [6 * T, 12 * T**2, 20 * T**3]]
    )
    c = np.linalg.solve(A, np.array([p, v, a]))
    B = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [1, T, T**2, T**3], [0, 1, 2 * T, 3 * T**2]])
    d = np.linalg.solve(B, [p, v, p, 0])
    return (
        c[0] * T**3 + c[2] * T**5 + d[0] + d[1] * T + d[3] * T**3 + np.array([1, T, T**2, T**3]) @ d
    )


def lsq(t1: S, t2: S, t3: S, y: Annotated[np.ndarray, "m"]) -> V:
    A = np.array([[t1, 1], [t2, 1], [t3, 1]])
    return (
        (np.linalg.inv(A.T @ A) @ A.T @ y)[0]
        + (np.linalg.pinv(A) @ y)[0]
        + np.linalg.lstsq(A, y)[0][0]
    )


def mixer(
    l: M, k: M, f: Annotated[np.ndarray, "N"], wr: Annotated[np.ndarray, ("N", "N m", "N m", "N m")]
) -> Annotated[np.ndarray, "N"]:
    Mx = np.array([[1, 1, 1, 1], [0, l, 0, -l], [-l, 0, l, 0], [k, -k, k, -k]])
    return np.linalg.solve(Mx, wr + Mx @ f)


def mecanum(
    r: M, L: M, tw: Annotated[np.ndarray, ("m/s", "m/s", "rad/s")]
) -> Annotated[np.ndarray, "rad/s"]:
    return np.array([[1, -1, -L], [1, 1, L], [1, 1, -L], [1, -1, L]]) @ tw / r


def scales(x: Annotated[np.ndarray, ("km", "deg")]) -> Meas:
    return (
        np.diag([1000, np.pi / 180]) @ x
        + x * np.array([1000, np.pi / 180])
        + np.array([[1e3, 0], [0, 0.01745]]) @ x
    )


def scales2(x: Annotated[np.ndarray, ("m", "deg")]) -> Meas:
    return np.diag([1, np.pi / 180]) @ x + x * np.array([1, np.pi / 180])


def in_place(x: Annotated[np.ndarray, ("m", "deg")]) -> Meas:
    y = np.array(x)
    y[1] = np.radians(y[1])
    return y


def limits(x: State, P: Cov):
    lo = np.array([-1, -1, -np.pi, 0])
    return (
        np.clip(x, lo, -lo),
        np.abs(x) < 3 * np.sqrt(np.diag(P)),
        np.linalg.norm(x) < 1e-3,
        x.sum(),
        x @ np.diag([1, 1, 0.5, 1]) @ x,
        np.maximum(P, 0),
        x == 0,
    )


def converged(x: State, y: State):
    d = x - y
    return d @ d < 1e-9, np.dot(d, d), np.sum(d**2), d @ np.eye(4) @ d


def gains(x: Cart) -> Annotated[float, "N"]:
    return (
        -(np.array([[1.0, 2.1, 30, 1.0]]) @ x)[0]
        + np.array([0, 0, 25.0, 0]) @ x
        + np.dot([1, 2, 3, 4], x)
    )


def tens(x: Annotated[torch.Tensor, CP], dt: S) -> Annotated[torch.Tensor, CP]:
    F = torch.tensor([[1, dt, 0, 0], [0, 1, 0, 0], [0, 0, 1, dt], [0, 0, 0, 1]])
    return (
        F @ x + x @ F.T + jnp.array([[1, dt, 0, 0], [0, 1, 0, 0], [0, 0, 1, dt], [0, 0, 0, 1]]) @ x
    )


@dataclass
class KF:
    x: Cart = field(default_factory=lambda: np.zeros(4))
    P: Annotated[np.ndarray, (CP, "*", CP)] = field(default_factory=lambda: np.eye(4))

    def predict(self, dt: S, q: Annotated[float, "m^2/s^3"]):
        F = np.eye(4)
        F[0, 1] = F[2, 3] = dt
        Q = np.zeros((4, 4))
        Q[:2, :2] = q * np.array([[dt**3 / 3, dt**2 / 2], [dt**2 / 2, dt]])
        self.x = F @ self.x
        self.P = F @ self.P @ F.T + Q
        self.P[2:, 2:] *= 1.01
        self.x[2] %= 2 * np.pi
        self.P[np.diag_indices(4)] += 1e-6
        self.x[:2] = 0, 0
        self.x[[0, 1]] = [0, 0]
        self.P[:] = np.eye(4) * 100
        p, v, a, w = self.x
        self.x[:] = p, v, a, w
        self.x = np.array([[p], [v], [a], [w]])
        self.x = np.array([[p, v, a, w]]).T
        self.x = np.r_[p, v, a, w]
        self.x = np.hstack([p, v, self.x[2:]])
        self.x = np.concatenate(([p], [v], [0, 0]))
        self.x = [p, v, a, w]
        self.x = np.random.multivariate_normal(self.x, self.P)
        self.x += np.random.randn(4) * 0.1
