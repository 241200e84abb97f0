"""Timeouts."""

from _units import Seconds

def request(method, url, *, timeout: Seconds = ..., **kwargs): ...

stream = request

def get(url, *, timeout: Seconds = ..., **kwargs): ...

delete = get
head = get
options = get
patch = get
post = get
put = get

class Timeout:
    def __init__(
        self,
        timeout: Seconds = ...,
        *,
        connect: Seconds = ...,
        read: Seconds = ...,
        write: Seconds = ...,
        pool: Seconds = ...,
    ): ...

class _Client:
    def __init__(self, *, timeout: Seconds = ..., **kwargs): ...
    def request(self, method, url, *, timeout: Seconds = ..., **kwargs): ...

    stream = request

    def get(self, url, *, timeout: Seconds = ..., **kwargs): ...

    delete = get
    head = get
    options = get
    patch = get
    post = get
    put = get

class Client(_Client):
    def __enter__(self) -> Client: ...

class AsyncClient(_Client):
    async def __aenter__(self) -> AsyncClient: ...
