"""Calls the function under audit when Java asks."""

import contextvars
import ctypes
import json
import operator
import threading
import traceback
from collections.abc import Callable, Iterable
from typing import Any

from tokenswap._answer import Answer
from tokenswap._jvm import Message

Swapper = Callable[[list[Any], dict[int, int]], Any]


class _TimeIsUp(BaseException):
    """Raised inside a function that takes too long. It is no Exception, so that the function does not catch it."""


class Subject:
    """Each call has a thread of its own, so that one which hangs does not hang the audit."""

    def __init__(self, function: Swapper) -> None:
        self._function = function
        self._running: dict[int, threading.Thread] = {}
        self._lock = threading.Lock()

    def hear(self, message: Message, reply: Callable[[Message], None]) -> None:
        if "abandon" in message:
            self._abandon(message["abandon"])
            return
        thread = threading.Thread(target=contextvars.copy_context().run, args=(self._run, message, reply), daemon=True)
        self._running[message["ask"]] = thread
        thread.start()

    def abandon_all(self) -> None:
        for number in list(self._running):
            self._abandon(number)

    def _abandon(self, number: int) -> None:
        """This ends Python code. Native code runs on until it returns."""
        with self._lock:
            thread = self._running.pop(number, None)
            if thread is not None and thread.ident is not None and hasattr(ctypes, "pythonapi"):
                ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread.ident), ctypes.py_object(_TimeIsUp))

    def _run(self, message: Message, reply: Callable[[Message], None]) -> None:
        try:
            outcome = self._outcome(message["instance"])
            with self._lock:
                self._running.pop(message["ask"], None)
            reply({"answer": message["ask"], **outcome})
        except _TimeIsUp:
            return

    def _outcome(self, instance: Message) -> Message:
        edges = [tuple(edge) for edge in instance["edges"]]
        if "costs" in instance:
            edges = [(*edge, cost) for edge, cost in zip(edges, instance["costs"], strict=True)]
        try:
            return {"line": _line(self._function(edges, read_mapping(instance)))}
        except _TimeIsUp:
            raise
        # A panic in Rust and a call of sys.exit are findings too.
        except BaseException as error:
            frames = error.__traceback__.tb_next if error.__traceback__ else None
            return {"traceback": "".join(traceback.format_exception(type(error), error, frames)).rstrip()}


def read_mapping(instance: Message) -> dict[int, int]:
    return {int(vertex): destination for vertex, destination in instance["mapping"].items()}


def _line(returned: Any) -> str:
    """Java judges the line, so anything that is no answer goes there as it prints."""
    swaps = returned.swaps if isinstance(returned, Answer) else returned
    if swaps is None:
        return '{"status": "infeasible"}'
    if not isinstance(swaps, Iterable) or isinstance(swaps, str):
        return f"returned {swaps!r}"
    items = list(swaps)
    try:
        rows = [list(item) for item in items]
        if all(isinstance(part, Iterable) for row in rows for part in row):
            rows = [list(swap) for layer in rows for swap in layer]
        return json.dumps({"swaps": [[operator.index(vertex) for vertex in row] for row in rows]})
    except TypeError:
        return f"returned {items!r}"
