import json
import re
import subprocess
import sys

INVALID_REQUEST = -32600


def test_a_request_after_shutdown_is_refused(tmp_path):
    place = {"textDocument": {"uri": "file:///a.py"}, "position": {"line": 0, "character": 0}}
    messages = [
        {"id": 1, "method": "initialize", "params": {"capabilities": {}}},
        {"id": 2, "method": "shutdown"},
        {"id": 3, "method": "textDocument/hover", "params": place},
        {"method": "textDocument/didClose", "params": {"textDocument": place["textDocument"]}},
        {"id": 4, "method": "unknown/method", "params": {}},
        {"method": "exit"},
    ]
    bodies = (json.dumps({"jsonrpc": "2.0", **message}) for message in messages)
    done = subprocess.run(
        [sys.executable, "-m", "si_lint", "server"],
        input="".join(f"Content-Length: {len(body)}\r\n\r\n{body}" for body in bodies).encode(),
        cwd=tmp_path,
        capture_output=True,
        timeout=120,
    )
    answers = map(json.loads, re.split(rb"(?:Content-.*\r\n)+\r\n", done.stdout)[1:])
    errors = {answer["id"]: answer.get("error", {}).get("code") for answer in answers}
    assert errors == {1: None, 2: None, 3: INVALID_REQUEST, 4: INVALID_REQUEST}
    assert done.returncode == 0
