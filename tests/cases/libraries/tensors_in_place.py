from typing import Annotated
import torch
T = torch.Tensor
def celsius(x: Annotated[T, "K"]) -> Annotated[T, "degC"]:
    x.sub_(273.15)
    return x
def step(x: Annotated[T, "m"], v: Annotated[T, "m/s"], dt: Annotated[float, "s"]) -> Annotated[T, "m"]:
    return x.add(v, alpha=dt)
def peak(x: Annotated[T, "m"], dt: Annotated[float, "s"]) -> Annotated[T, "s"]:
    return x.max(0)[1] * dt
def peak_along(x: Annotated[T, "m"], dim: int, dt: Annotated[float, "s"]) -> Annotated[T, "s"]:
    _, i = x.max(dim)
    return i * dt
def middle(x: Annotated[T, "m"], dt: Annotated[float, "s"]) -> Annotated[T, "s"]:
    _, i = x.median(dim=0)
    return i * dt
M, V, S = Annotated[T, "m"], Annotated[T, "m/s"], Annotated[float, "s"]
def chained(x: Annotated[T, "degF"]) -> Annotated[T, "degC"]:
    x.sub_(32).div_(1.8)
    return x
def converted(x: Annotated[T, "mm"]) -> M:
    x.data.mul_(0.001)
    return x
def upside_down(x: Annotated[T, "mm"]) -> M:
    x.mul_(1000)
    return x  # expect: SIL102
def through_a_view(v: V, dt: S) -> M:
    v.view(-1).mul_(dt)
    return v
def sine(a: Annotated[T, "rad"], b: M) -> Annotated[T, "1"]:
    a.sin_()
    b.sigmoid_()
    return a + b
def euler(x: M, v: V, dt: S, y: M):
    x.add_(v, alpha=dt)
    torch.sub(x, v, alpha=dt)
    x.add(y, alpha=dt)  # expect: SIL101
    x.add_(v)  # expect: SIL101
def pairs(x: M, dt: S) -> S:
    _, counts = x.unique(return_counts=True)
    return (x.mode()[1] + x.cummax(0)[1] + x.topk(3).indices + torch.sort(x)[1] + counts) * dt
def values(x: M):
    a: V = x.max(0)[0]  # expect: SIL101
    b: V = x.min(1).values  # expect: SIL101
    c: V = torch.median(x, dim=0).values  # expect: SIL101
    d: V = x.median()  # expect: SIL101
def an_array_beside_tensors(v: Annotated[T, "m/s"], dt: S) -> M:
    return v.numpy().max(0)[1] * dt
