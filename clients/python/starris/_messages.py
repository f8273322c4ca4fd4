"""The engine's errors and warnings, in the words of this package."""

import re
import sys
import warnings


class StarrisError(Exception):
    """A call was refused, or starris could not be run. The next call starts afresh."""


_WORDS = {
    r"--set (?=[^\s=]*=)": "the setting ",
    "with --set": "in the settings",
    r"--(redo|drop) ([\w-]+)": r'\1="\2"',
    r"--(redo|drop|out)\b": r"\1=",
    r"--designer (\S+)=COMMAND or --designs \S+": r'designers={"\1": ...}',
    r", as in --designer '.*| \(solve --point .* repeats it\)": "",
    "the same command": "the same call",
    "command, script or file has": "code, or a module or value that it uses, has",
}


def reworded(message: str) -> str:
    for option, argument in _WORDS.items():
        message = re.sub(option, argument, message)
    return message.strip()


class Transcript:
    """What a run prints. Progress is shown at once, and the rest at the end."""

    def __init__(self, shows_progress: bool) -> None:
        self.has_ended = False
        self._shows_progress = shows_progress
        self._unfinished = b""
        self._lines: list[str] = []
        self._warnings: list[str] = []
        self._error: list[str] = []
        self._in_warning = False

    def add(self, printed: bytes) -> None:
        """Takes the next piece, which is empty at the end."""
        self.has_ended = not printed
        *lines, self._unfinished = (self._unfinished + printed).split(b"\n")
        for line in (line.decode(errors="replace") for line in lines):
            goes_on = self._in_warning and line.startswith("  ")
            self._in_warning = goes_on or line.startswith("warning: ")
            if self._error or line.startswith("error: "):
                self._error.append(line.removeprefix("error: "))
            elif goes_on:
                self._warnings[-1] += "\n" + line
            elif self._in_warning:
                self._warnings.append(line.removeprefix("warning: "))
            elif self._shows_progress:
                print(line, file=sys.stderr, flush=True)
            else:
                self._lines.append(line)

    def conclude(self, status: int) -> None:
        for message in self._warnings:
            warnings.warn(reworded(message), stacklevel=4)
        if status != 0:
            said = self._error or [f"starris ended with status {status}", *self._lines]
            raise StarrisError(reworded("\n".join(said)))
