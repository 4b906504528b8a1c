"""The one Java process of this Python process. `org.tokenswap.bridge.Bridge` describes the messages."""

import atexit
import contextlib
import itertools
import json
import os
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable
from queue import Empty, SimpleQueue
from typing import Any

from tokenswap import _java
from tokenswap._errors import JavaError

Message = dict[str, Any]
Listener = Callable[[Message, Callable[[Message], None]], None]
"""Hears a message that does not end its call, and gets a function to reply with."""

# A process that ends this soon after a call was most likely dying before it.
_ALREADY_DYING_SECONDS = 1.0
# Windows delivers Ctrl-C only between waits.
_WAIT_SECONDS = 0.25
_LOG_TAIL_BYTES = 2000


class _Ended(JavaError):
    """The process ended before it said anything about a call."""


class _Jvm:
    """Threads of its own read and write, so that no KeyboardInterrupt leaves half a line in a pipe."""

    def __init__(self) -> None:
        command = _java.command("org.tokenswap.bridge.Bridge", str(os.getpid()))
        # A file never fills up and blocks the process, as a pipe would.
        self._log = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115  It lives as long as the process.
        try:
            # Its own session keeps a terminal's Ctrl-C from it. Unbuffered pipes have no lock for a fork to inherit.
            self.process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                bufsize=0,
                start_new_session=True,
                env=_java.environment(),
            )
        except OSError as error:
            self._log.close()
            raise JavaError(f"cannot start {command[0]}: {error}") from error
        assert self.process.stdin and self.process.stdout
        self._input, self._output = self.process.stdin, self.process.stdout
        self._ids = itertools.count(1)
        self._inboxes: dict[int, SimpleQueue[bytes | None]] = {}
        self._outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self.last_words: str | None = None
        for work in (self._read, self._write):
            threading.Thread(target=work, name="tokenswap", daemon=True).start()

    def call(self, request: Message, listener: Listener | None) -> Message:
        call_id = next(self._ids)

        def send(message: Message) -> None:
            self._outbox.put(json.dumps({"id": call_id, **message}).encode() + b"\n")

        inbox = self._inboxes[call_id] = SimpleQueue()
        failure: type[JavaError] = _Ended
        try:
            send(request)
            while (line := self._take(inbox)) is not None:
                message: Message = json.loads(line)
                if "exit" in message:
                    return message
                failure = JavaError
                if listener:
                    listener(message, send)
            raise failure(self.last_words)
        except BaseException:
            send({"stop": True})
            raise
        finally:
            del self._inboxes[call_id]

    def _take(self, inbox: "SimpleQueue[bytes | None]") -> bytes | None:
        while self.last_words is None or not inbox.empty():
            with contextlib.suppress(Empty):
                return inbox.get(timeout=_WAIT_SECONDS)
        return None

    def _read(self) -> None:
        pending: list[bytes] = []
        other_output = b""
        while chunk := self._output.read(1 << 16):
            *ends, rest = chunk.split(b"\n")
            for end in ends:
                line, pending = b"".join([*pending, end]), []
                if not line.startswith(b'{"id":'):
                    other_output = (other_output + line + b"\n")[-_LOG_TAIL_BYTES:]
                elif inbox := self._inboxes.get(int(line[len(b'{"id":') : line.index(b",")])):
                    inbox.put(line)
            pending.append(rest)
        code = self.process.wait()
        self._log.seek(max(0, os.fstat(self._log.fileno()).st_size - _LOG_TAIL_BYTES))
        said = (other_output + (self._log.read() or b"")).decode(errors="replace").strip()
        self._log.close()
        self._output.close()
        self.last_words = f"the Java process ended with code {code}" + (f": {said}" if said else "")
        self._outbox.put(None)
        for inbox in list(self._inboxes.values()):
            inbox.put(None)

    def _write(self) -> None:
        # The reader reports why a pipe broke.
        with contextlib.suppress(OSError), self._input:
            while (line := self._outbox.get()) is not None:
                rest = memoryview(line)
                while rest:
                    rest = rest[self._input.write(rest) :]

    def close(self) -> None:
        """Java exits at the end of its input."""
        self._outbox.put(None)
        try:
            self.process.wait(timeout=5)
        except subprocess.TimeoutExpired:
            self.process.kill()

    def disown(self) -> None:
        """Leaves the process to the parent of a fork."""
        for file in (self._input, self._output, self._log):
            file.close()
        self.process.returncode = 0


_lock = threading.Lock()
_current: _Jvm | None = None


def call(request: Message, listener: Listener | None = None) -> Message:
    """Returns the message that ends the call."""
    jvm, is_new = _running()
    start = time.monotonic()
    try:
        return jvm.call(request, listener)
    except _Ended as ended:
        if is_new or time.monotonic() - start > _ALREADY_DYING_SECONDS:
            raise JavaError(str(ended)) from None
    return call(request, listener)


def _running() -> tuple[_Jvm, bool]:
    global _current
    with _lock:
        if _current is not None and _current.last_words is None:
            return _current, False
        _current = _Jvm()
        return _current, True


@atexit.register
def _close() -> None:
    if _current is not None:
        _current.close()


def _forget_after_fork() -> None:
    global _current, _lock
    if _current is not None:
        _current.disown()
    _current, _lock = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_after_fork)
