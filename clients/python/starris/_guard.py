"""Ends a group of processes when this one ends, even by kill -9."""

from __future__ import annotations

import os
import subprocess


class Guard:
    """A shell that signals the group when its pipe from this process closes."""

    def __init__(self, group: int, signal: str) -> None:
        self._shell = subprocess.Popen(
            ["/bin/sh", "-c", f"read line; kill -s {signal} -- -{group}"],
            stdin=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        _armed.add(self)

    def fire(self) -> None:
        """Sends the signal now, unless it has been sent."""
        if self in _armed:
            _armed.remove(self)
            self._shell.communicate()


def _close_pipes() -> None:
    """A fork would keep the pipes open after this process has ended."""
    while _armed:
        pipe = _armed.pop()._shell.stdin
        assert pipe
        pipe.close()


_armed: set[Guard] = set()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_close_pipes)
