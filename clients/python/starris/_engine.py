"""Finds the engine, and keeps the process that answers short calls."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import warnings
from pathlib import Path
from typing import Any, Iterator

from ._arguments import FileName
from ._messages import StarrisError, reworded


def launcher() -> list[str]:
    """The words that start starris: the user's, the wheel's or the checkout's."""
    if os.environ.get("STARRIS"):
        return [_found(os.environ["STARRIS"])]
    package = Path(__file__).resolve().parent
    for path in (package / "engine/starris", package / "../../../starris"):
        if path.is_file():
            if not (os.environ.get("JAVA_HOME") or shutil.which("java")):
                raise StarrisError(
                    "starris needs Java 17 or later: install it (on Debian, the package"
                    " default-jre-headless), or set JAVA_HOME"
                )
            # An installer need not keep the file executable.
            return ["bash", str(path.resolve())]
    return [_found("starris")]


def _found(name: str) -> str:
    path = shutil.which(name)
    if path is None:
        raise StarrisError(f"cannot start {name}: set STARRIS to starris's launcher")
    return path


def main() -> None:
    """The command starris of an installed package."""
    try:
        words = launcher()
    except StarrisError as error:
        sys.exit(f"error: {error}")
    os.execvp(words[0], words + sys.argv[1:])


def close() -> None:
    """Ends the starris process, to free its memory. The next call starts another."""
    with server.lock:
        server.stop()


@contextlib.contextmanager
def written(
    command: str, options: list[str], source: FileName | None, ending: str = "npz"
) -> Iterator[Path]:
    """The file that a command writes with --to."""
    with tempfile.TemporaryDirectory(prefix="starris-") as folder:
        path = Path(folder, f"written.{ending}")
        sources = [] if source is None else ["--", os.fspath(source)]
        answer = server.call({"command": [command, f"--to={path}", *options, *sources]})
        if answer["status"] != 0:
            raise StarrisError(reworded(answer["messages"].split("error: ", 1)[-1]))
        notes = answer["messages"].rpartition("Wrote ")[0]
        for message in notes.split("warning: ")[1:]:
            warnings.warn(reworded(message), stacklevel=4)
        yield path


class _Server:
    """The process `starris serve`, which answers each line of JSON with another."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.process: subprocess.Popen[bytes] | None = None
        self.folder = ""

    def forget(self) -> None:
        """A forked child must not speak on its parent's pipes."""
        self.lock = threading.Lock()
        with warnings.catch_warnings():
            # The process is not left running: it is the parent's.
            warnings.simplefilter("ignore", ResourceWarning)
            self.process = None

    def call(self, request: dict[str, Any]) -> Any:
        with self.lock:
            try:
                answer = self._exchange(json.dumps(request).encode() + b"\n")
            except BaseException:
                # After Ctrl-C, the next call would otherwise get this call's answer.
                self.stop()
                raise
        if "error" in answer:
            raise StarrisError(reworded(answer["error"]))
        return answer

    def stop(self) -> None:
        process, self.process = self.process, None
        if process is not None:
            # Leaving the block closes the pipes, and waits for the end.
            with contextlib.suppress(OSError), process:
                if process.poll() is None:
                    os.killpg(process.pid, signal.SIGTERM)

    def _exchange(self, request: bytes) -> Any:
        process = self._running()
        assert process.stdin and process.stdout
        with contextlib.suppress(BrokenPipeError):
            process.stdin.write(request)
            process.stdin.flush()
        for line in process.stdout:
            if line.startswith(b"{") and line.endswith(b"\n"):
                return json.loads(line)
            sys.stderr.write(line.decode(errors="replace"))  # The JVM's own messages.
        raise StarrisError(
            f"starris ended with status {process.wait()}: see its standard error"
        )

    def _running(self) -> subprocess.Popen[bytes]:
        # A process keeps its working folder, and relative paths must follow ours.
        folder = os.getcwd()
        if self.process and self.process.poll() is None and folder == self.folder:
            return self.process
        self.stop()
        try:
            self.process = subprocess.Popen(
                [*launcher(), "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                start_new_session=True,  # Ctrl-C at Python's prompt must spare it.
            )
        except OSError as error:
            message = f"cannot start starris: set STARRIS to its launcher ({error})"
            raise StarrisError(message) from None
        self.folder = folder
        return self.process


server = _Server()
atexit.register(server.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=server.forget)
