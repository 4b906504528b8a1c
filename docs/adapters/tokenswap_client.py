"""Asks tokenswap for optimal swaps from Python, through one process that stays open.

Copy this file into your project. It needs only the standard library.

    with TokenSwap("path/to/tokenswap") as referee:
        best = referee.solve(edges, mapping)
        assert len(my_swapper(edges, mapping)) == best.optimum
"""

from __future__ import annotations

import json
import operator
import os
import re
import subprocess
import tempfile
import threading
import warnings
import weakref
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Union

Vertex = Union[int, str]
Swap = tuple[Vertex, Vertex]

# Bad input gets no line on standard output. The answer to this instance ends the reply to the one before it.
_END_MARK = '{"name": "end", "vertices": 1, "edges": [], "mapping": {}}\n'


class TokenSwapError(Exception):
    """tokenswap refused an instance, could not prove what was asked, or has ended."""


@dataclass(frozen=True)
class Answer:
    """The answer to one instance. `fields` is the whole JSON line of `tokenswap solve`."""

    fields: Mapping[str, Any]

    @property
    def status(self) -> str:
        """One of "optimal", "bounded" and "infeasible"."""
        return self.fields["status"]

    @property
    def optimum(self) -> float:
        """The least length, depth or cost. It raises unless proven, so that no test takes a bound for an optimum."""
        if self.status != "optimal":
            raise TokenSwapError(f"the answer is {self.status}: {self.fields.get('reason', 'no optimum is proven')}")
        return self.fields["lower_bound"]

    @property
    def swaps(self) -> list[Swap]:
        if self.status == "infeasible":
            raise TokenSwapError(f"the instance is infeasible: {self.fields['reason']}")
        return [(u, v) for u, v in self.fields["swaps"]]

    @property
    def layers(self) -> list[list[Swap]]:
        """The swaps in rounds that share no vertex, each as early as it can be."""
        layers: list[list[Swap]] = []
        free_from: dict[Vertex, int] = {}
        for u, v in self.swaps:
            layer = max(free_from.get(u, 0), free_from.get(v, 0))
            free_from[u] = free_from[v] = layer + 1
            if layer == len(layers):
                layers.append([])
            layers[layer].append((u, v))
        return layers


class TokenSwap:
    """A running `tokenswap solve -`. `command` is the launcher, or a list such as ["java", "-jar", "tokenswap.jar"]."""

    def __init__(
        self,
        command: str | os.PathLike[str] | Sequence[str] = "tokenswap",
        *,
        objective: str = "length",
        time_limit: float = 60,
        options: Sequence[str] = (),
    ) -> None:
        program = [os.fspath(command)] if isinstance(command, (str, os.PathLike)) else list(command)
        arguments = ["solve", "-", "--json", "--objective", objective, "--time-limit", str(time_limit), *options]
        self._command = program + arguments
        self._lock = threading.Lock()
        self._start()
        self._exchange("")

    def _start(self) -> None:
        # A file never fills up and blocks the process, as a pipe would.
        self._errors = tempfile.TemporaryFile("a+b")  # noqa: SIM115  It lives until close().
        self._errors_read = 0
        self._process = subprocess.Popen(
            self._command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._errors, encoding="utf-8"
        )
        self._is_inherited = False
        _open_clients.add(self)

    def _leave_to_parent(self) -> None:
        """After a fork, two readers of one pipe would get each other's answers."""
        assert self._process.stdin and self._process.stdout
        # Closing a pipe could block on a lock of the parent's, or flush what the parent was writing.
        with open(os.devnull, "r+b") as nothing:
            for pipe in (self._process.stdin, self._process.stdout):
                if not pipe.closed:
                    os.dup2(nothing.fileno(), pipe.fileno(), inheritable=False)
        self._process.returncode = 0
        self._is_inherited = True
        self._lock = threading.Lock()

    def solve(
        self, edges: Iterable[Sequence[Any]], mapping: Mapping[Any, Any], vertices: int | Sequence[Vertex] | None = None
    ) -> Answer:
        """Takes edges as (u, v) or (u, v, cost), and {current vertex: destination}. Other tokens may end anywhere."""
        if not isinstance(mapping, Mapping):
            raise TokenSwapError("the mapping must be a dict from current vertex to destination")
        instance = {"edges": [list(edge) for edge in edges], "mapping": {str(v): to for v, to in mapping.items()}}
        return self.solve_instance(instance if vertices is None else {**instance, "vertices": vertices})

    def solve_instance(self, instance: Mapping[str, Any]) -> Answer:
        """Takes any instance of the JSON format, such as one with `initial` and `target` colors."""
        # operator.index turns NumPy's integers into Python's.
        replies, messages = self._exchange(json.dumps({**instance, "name": "asked"}, default=operator.index) + "\n")
        if not replies or "error" in replies[0]:
            raise TokenSwapError(messages)
        if messages:
            warnings.warn(messages, stacklevel=2)
        return Answer(replies[0])

    def _exchange(self, request: str) -> tuple[list[dict[str, Any]], str]:
        with self._lock:
            if self._errors.closed:
                raise TokenSwapError("this client is closed")
            if self._is_inherited:
                self._start()
            try:
                replies = self._send(request)
            except BaseException:
                # After an interrupt, the next call would be given this call's answer.
                self._process.kill()
                self.close()
                raise
            return replies, self._messages()

    def _send(self, request: str) -> list[dict[str, Any]]:
        assert self._process.stdin and self._process.stdout
        replies = []
        try:
            self._process.stdin.write(request + _END_MARK)
            self._process.stdin.flush()
        except OSError:
            pass  # The end of the output, below, reports the cause.
        for line in self._process.stdout:
            reply = json.loads(line)
            if reply["name"] == "end":
                return replies
            replies.append(reply)
        raise TokenSwapError(f"tokenswap ended with code {self._process.wait()}: {self._messages()}")

    def _messages(self) -> str:
        self._errors.seek(self._errors_read)
        text = self._errors.read()
        self._errors_read += len(text)
        return re.sub(r"(?m)^tokenswap: (stdin[:\d]+ )?", "", text.decode("utf-8", "replace").strip())

    def close(self) -> None:
        if not self._errors.closed:
            if not self._is_inherited:
                self._process.communicate()
            self._errors.close()

    def __enter__(self) -> TokenSwap:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


_open_clients: weakref.WeakSet[TokenSwap] = weakref.WeakSet()


def _after_fork() -> None:
    for client in _open_clients:
        client._leave_to_parent()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
