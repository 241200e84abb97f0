import gc
import signal
import subprocess
import sys

import pytest

from si_lint.source.deep_stack import on_deep_stack


def test_it_recurses_deeply_and_restores_the_process():
    def down(n):
        return n and 1 + down(n - 1)

    limit = sys.getrecursionlimit()
    assert on_deep_stack(lambda: (down(50_000), gc.isenabled())) == (50_000, False)
    with pytest.raises(ZeroDivisionError):
        on_deep_stack(lambda: 1 / 0)
    assert (sys.getrecursionlimit(), gc.isenabled()) == (limit, True)


def test_ctrl_c_stops_the_work():
    script = """
import signal, sys
from si_lint.source.deep_stack import on_deep_stack
signal.signal(signal.SIGINT, signal.default_int_handler)
def spin():
    print("started", flush=True)
    while True:
        pass
try:
    on_deep_stack(spin)
except KeyboardInterrupt:
    print(sys.getrecursionlimit())
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[0] == b"1000\n"
