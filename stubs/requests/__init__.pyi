"""Timeouts. A pair gives one for connecting and one for reading."""

from _units import Seconds

def request(method, url, *, timeout: Seconds = ..., **kwargs): ...
def get(url, *args, timeout: Seconds = ..., **kwargs): ...

delete = get
head = get
options = get
patch = get
post = get
put = get

class Session:
    def __enter__(self) -> Session: ...
    def request(
        self,
        method,
        url,
        params=...,
        data=...,
        headers=...,
        cookies=...,
        files=...,
        auth=...,
        timeout: Seconds = ...,
        *args,
        **kwargs,
    ): ...
    def get(self, url, *args, timeout: Seconds = ..., **kwargs): ...

    delete = get
    head = get
    options = get
    patch = get
    post = get
    put = get

def session() -> Session: ...
