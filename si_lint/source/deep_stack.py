"""Runs parsing and analysis with room to recurse, and without the cycle collector.

Generated code nests thousands of levels deep, which overflows an ordinary stack inside LibCST's
parser. The collector would spend a fifth of the time walking trees that are all still in use.
"""

import gc
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")

# Address space only: a page costs memory once it is touched. Windows refuses 256 MiB and more.
_STACK_BYTES = 255 * 2**20
_RECURSION_LIMIT = 120_000

_lock = threading.Lock()
_here = threading.local()


class _Shared:
    """A process-wide setting, changed by the first thread in and restored by the last one out."""

    def __init__(self, change: Callable[[], Callable[[], None]]) -> None:
        self._change = change
        self._users = 0

    @contextmanager
    def held(self) -> Iterator[None]:
        with _lock:
            if not self._users:
                self._restore = self._change()
            self._users += 1
        try:
            yield
        finally:
            with _lock:
                self._users -= 1
                if not self._users:
                    self._restore()


def _pause_collector() -> Callable[[], None]:
    restore = gc.enable if gc.isenabled() else gc.disable
    gc.disable()
    return restore


def _raise_recursion_limit() -> Callable[[], None]:
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(_RECURSION_LIMIT)
    return lambda: sys.setrecursionlimit(before)


collector_paused = _Shared(_pause_collector).held
_recursion_allowed = _Shared(_raise_recursion_limit).held


def _in_one_block(work: Callable[[], T]) -> T:
    return work()


# CPython allocates frames in blocks of 16 KiB, and a call across a block's end maps and unmaps one.
# That is slow. A huge frame gets a block of twice its size, which has room for all calls below it.
_in_one_block.__code__ = _in_one_block.__code__.replace(co_stacksize=2**17)


def on_deep_stack(work: Callable[[], T]) -> T:
    """Return what `work` returns, or raise what it raises. Nested calls cost nothing."""
    if getattr(_here, "deep", False):
        return work()
    results: list[T] = []
    failures: list[BaseException] = []
    finished = threading.Event()

    def run() -> None:
        _here.deep = True
        try:
            with collector_paused(), _recursion_allowed():
                results.append(_in_one_block(work))
        except BaseException as failure:
            failures.append(failure)
        finally:
            finished.set()

    thread = threading.Thread(target=run, name="si-lint", daemon=True)
    try:
        _start(thread)
        # A wait without a timeout is deaf to Ctrl-C on Windows.
        while not finished.wait(0.2):
            pass
    except BaseException:
        if thread.ident is not None and not finished.is_set():
            _interrupt(thread.ident)
            finished.wait(5)
        raise
    thread.join()
    if failures:
        raise failures.pop()
    return results.pop()


def _start(thread: threading.Thread) -> None:
    with _lock:
        before = threading.stack_size(_STACK_BYTES)
        try:
            thread.start()
        except RuntimeError as error:
            raise MemoryError("no room for a thread with a deep stack") from error
        finally:
            threading.stack_size(before)


def _interrupt(thread_id: int) -> None:
    """Pass Ctrl-C on: Python delivers signals to the main thread alone."""
    import ctypes

    ctypes.pythonapi.PyThreadState_SetAsyncExc(
        ctypes.c_ulong(thread_id), ctypes.py_object(KeyboardInterrupt)
    )
