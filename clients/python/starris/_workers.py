"""Answers the engine's requests with functions of this process.

A worker is a fork, so it has lambdas, closures and a notebook's functions without any
pickling. The engine asks for one by starting _relay.py.
"""

from __future__ import annotations

import contextlib
import functools
import os
import random
import selectors
import signal
import socket
import sys
import traceback
from pathlib import Path
from shlex import quote
from typing import Any, BinaryIO, Mapping, NoReturn

import numpy as np

from ._guard import Guard
from ._protocol import Designer, answer


def seed_generators(seed: int) -> None:
    """Global draws then repeat, and differ between forks."""
    random.seed(seed)
    np.random.seed(seed)


def command(name: str, fingerprint: str) -> str:
    """A folder keeps a hash of this text, so paths stay in the environment."""
    return f'exec "$STARRIS_PYTHON" -I -S "$STARRIS_RELAY" {quote(name)} {fingerprint}'


class Workers:
    """The functions of one run. Each key of the selector has a callback as its data."""

    def __init__(
        self,
        functions: Mapping[str, Designer],
        folder: str,
        events: selectors.BaseSelector,
        fork: bool,
    ) -> None:
        self._functions, self._events, self._fork = functions, events, fork
        self._ends: dict[socket.socket, contextlib.ExitStack] = {}
        self._listener = socket.socket(socket.AF_UNIX)
        self._listener.bind(os.path.join(folder, "socket"))
        self._listener.listen()
        events.register(self._listener, selectors.EVENT_READ, self._accept)
        self.environment = {
            "STARRIS_PYTHON": sys.executable,
            "STARRIS_RELAY": str(Path(__file__).with_name("_relay.py")),
            "STARRIS_SOCKET": self._listener.getsockname(),
        }

    def close(self) -> None:
        for relay in list(self._ends):
            self._end(relay)
        self._listener.close()

    def _accept(self) -> None:
        relay, _ = self._listener.accept()
        end = self._ends[relay] = contextlib.ExitStack()
        end.enter_context(relay)
        name, pipes, _, _ = socket.recv_fds(relay, 100, 2)
        # The relay says no more, so it is readable only once the engine has ended it.
        self._watch(relay, lambda: self._end(relay), end)
        if not pipes:
            return
        design = functools.partial(_seeded, self._functions[name.decode()])
        requests, answers = os.fdopen(pipes[0], "rb"), os.fdopen(pipes[1], "wb")
        if self._fork:
            with requests, answers:
                self._start(design, requests, answers, relay)
        else:
            end.enter_context(requests)
            end.enter_context(answers)

            def reply() -> None:
                if not _answer_next(design, requests, answers):
                    self._end(relay)

            self._watch(requests, reply, end)

    def _start(
        self,
        design: Designer,
        requests: BinaryIO,
        answers: BinaryIO,
        relay: socket.socket,
    ) -> None:
        end = self._ends[relay]
        reading, writing = os.pipe()
        worker = os.fork()
        if worker == 0:
            _work(design, requests, answers, writing)
        os.close(writing)
        # Both sides do this, since either may be first.
        with contextlib.suppress(OSError):
            os.setpgid(worker, worker)
        printed = end.enter_context(os.fdopen(reading, "rb", buffering=0))
        end.callback(_report_status, worker, relay)
        end.callback(Guard(worker, "KILL").fire)

        def show() -> None:
            text = printed.read(1 << 16)
            if text:
                sys.stderr.write(text.decode(errors="replace"))
            else:
                self._end(relay)

        self._watch(printed, show, end)

    def _watch(self, file: Any, callback: Any, end: contextlib.ExitStack) -> None:
        self._events.register(file, selectors.EVENT_READ, callback)
        end.callback(self._events.unregister, file)

    def _end(self, relay: socket.socket) -> None:
        self._ends.pop(relay).close()


def _seeded(design: Designer, problem: dict[str, Any]) -> Mapping[str, Any]:
    seed_generators(problem["seed"])
    return design(problem)


def _answer_next(design: Designer, requests: BinaryIO, answers: BinaryIO) -> bool:
    request = requests.readline()
    if request.endswith(b"\n"):
        line = answer(design, request).encode() + b"\n"
        with contextlib.suppress(BrokenPipeError):
            while line:
                line = line[os.write(answers.fileno(), line) :]
    return bool(request)


def _work(
    design: Designer, requests: BinaryIO, answers: BinaryIO, output: int
) -> NoReturn:
    """A fork's whole life. It must never return into the caller's code."""
    status = 1
    try:
        os.setpgid(0, 0)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(output, 1)
        os.dup2(output, 2)
        # The old streams are kept, or their unwritten text would be printed twice.
        inherited = sys.stdout, sys.stderr  # noqa: F841
        sys.stdout = sys.stderr = open(output, "w", buffering=1, encoding="utf-8")
        while _answer_next(design, requests, answers):
            pass
        status = 0
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(status)


def _report_status(worker: int, relay: socket.socket) -> None:
    with contextlib.suppress(OSError):
        status = os.waitstatus_to_exitcode(os.waitpid(worker, 0)[1])
        relay.send(bytes([status if status >= 0 else 128 - status]))
