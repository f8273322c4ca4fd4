"""Runs a whole study, with functions as its designers and as its channel model."""

from __future__ import annotations

import os
import selectors
import subprocess
import sys
import tempfile
import warnings
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Iterable, Mapping

from ._arguments import FileName, Settings, assignments
from ._engine import close, launcher, server
from ._fingerprint import Fingerprint
from ._guard import Guard
from ._messages import StarrisError, Transcript
from ._models import Model, draw_all
from ._protocol import Designer
from ._results import Results, load
from ._workers import Workers, command

_PATIENCE_SECONDS = 30


def run(
    settings: Settings = None,
    study: FileName | None = None,
    *,
    out: FileName,
    designers: Mapping[str, Designer | FileName] | None = None,
    channels: Model | FileName | None = None,
    redo: str | Iterable[str] = (),
    drop: str | Iterable[str] = (),
    cores: int | None = None,
    fork: bool = True,
    progress: bool = True,
) -> Results:
    """Runs or continues a study in the folder out, and gives its results as load().

    A designer is a function, a command as text, or the Path of stored designs. channels
    is a function that draws one realization, or a file. redo and drop name designers
    whose rows are computed again, or taken out. Without fork, the functions are called
    in this very process, one row at a time.
    """
    if not isinstance(settings or {}, Mapping):
        raise StarrisError("settings must be a dict: give a study file as study=")
    options = [f"--set={setting}" for setting in assignments(settings)]
    functions = {name: f for name, f in (designers or {}).items() if callable(f)}
    with ExitStack() as stack:
        if server.process is None:
            stack.callback(close)
        scratch = stack.enter_context(tempfile.TemporaryDirectory(prefix="starris-"))
        if study is None:
            study = Path(scratch, "settings.conf")
            study.write_text("output.designs = false")
        if callable(channels):
            home = Path(os.path.abspath(out) + "-channels")
            options += draw_all(channels, options, study, home)
        elif channels is not None:
            options.append(f"--channels={os.fspath(channels)}")
        for name, designer in (designers or {}).items():
            options.append(_option(name, designer, Path(out, "manifest.json").exists()))
        for flag, names in (("--redo", redo), ("--drop", drop)):
            options += [
                f"{flag}={x}" for x in ([names] if isinstance(names, str) else names)
            ]
        if functions and not fork:
            cores = 1  # More threads would wait for each other, on the rows' clocks.
        options += [f"--master=local[{cores or '*'}]", f"--out={os.fspath(out)}"]
        events = stack.enter_context(selectors.DefaultSelector())
        with closing(Workers(functions, scratch, events, fork)) as workers:
            words = ["run", *options, "--", os.fspath(study)]
            _follow(words, workers, events, Transcript(progress))
        results = load(out)
    return results


def _option(name: str, designer: Designer | FileName, continues: bool) -> str:
    if isinstance(designer, str):
        return f"--designer={name}={designer}"
    if isinstance(designer, os.PathLike):
        return f"--designs={name}={os.fspath(designer)}"
    if not callable(designer):
        raise StarrisError(f"the designer {name} must be a function, command or Path")
    fingerprint = Fingerprint(designer)
    if fingerprint.doubts and continues:
        warnings.warn(
            f"{name} uses {', '.join(sorted(fingerprint.doubts))}, so starris cannot"
            f' tell whether its code has changed. If it has, add redo="{name}".',
            stacklevel=3,
        )
    return f"--designer={name}={command(name, fingerprint.text)}"


def _follow(
    words: list[str],
    workers: Workers,
    events: selectors.BaseSelector,
    transcript: Transcript,
) -> None:
    """Runs the engine to its end, and serves the workers meanwhile."""
    engine = subprocess.Popen(
        launcher() + words,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        # The launcher would make its class archive in a process that outlasts the run.
        env={"STARRIS_CDS": "off", **os.environ, **workers.environment},
        start_new_session=True,  # Ctrl-C must reach it once, in a notebook too.
    )
    guard = Guard(engine.pid, "TERM")
    assert engine.stdout
    output = engine.stdout.fileno()
    events.register(
        output, selectors.EVENT_READ, lambda: transcript.add(os.read(output, 1 << 16))
    )
    try:
        while not transcript.has_ended:
            # One at a time, since a callback may close the files of the others.
            events.select()[0][0].data()
        engine.wait()
    except KeyboardInterrupt:
        print(
            "Stopping. Finished rows are kept: call run again, without redo, to go on.",
            file=sys.stderr,
        )
        raise
    finally:
        try:
            guard.fire()
            engine.communicate(timeout=_PATIENCE_SECONDS)
        finally:
            # After a second Ctrl-C. The folder survives this too.
            engine.kill()
            engine.wait()
    transcript.conclude(engine.returncode)
