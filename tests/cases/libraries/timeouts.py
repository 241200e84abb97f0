"""Timeouts of the network, of processes and of the operating system."""
import http.client
import multiprocessing
import select
import signal
import smtplib
import sqlite3
import urllib.request
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Annotated

import httpx
import requests

Seconds, Millis = Annotated[float, "s"], Annotated[float, "ms"]


async def network(url, s: Seconds, ms: Millis):
    requests.get(url, timeout=ms)  # expect: SIL102
    requests.post(url, None, timeout=(s, ms / 1000))
    requests.post(url, timeout=(s, ms))  # expect: SIL102
    with requests.Session() as session:
        session.put(url, timeout=ms)  # expect: SIL102
    httpx.get(url, timeout=httpx.Timeout(s, connect=ms))  # expect: SIL102
    async with httpx.AsyncClient(timeout=s) as client:
        await client.get(url, timeout=ms)  # expect: SIL102
    urllib.request.urlopen(url, timeout=ms)  # expect: SIL102
    http.client.HTTPSConnection(url, timeout=ms)  # expect: SIL102
    smtplib.SMTP(url, timeout=ms)  # expect: SIL102


def system(s: Seconds, ms: Millis):
    select.select([], [], [], ms)  # expect: SIL102
    select.poll().poll(ms)
    select.poll().poll(s)  # expect: SIL102
    select.epoll().poll(s)
    signal.alarm(ms)  # expect: SIL102
    sqlite3.connect("log.db", ms)  # expect: SIL102
    multiprocessing.Process().join(ms)  # expect: SIL102
    with ThreadPoolExecutor() as pool:
        future = pool.submit(print)
        future.result(ms)  # expect: SIL102
        wait([future], timeout=s)
