"""starris from Python. The manual is docs/clients.md."""

from ._calls import channels, score, solve
from ._engine import close
from ._messages import StarrisError
from ._protocol import serve
from ._results import Results, Table, load
from ._run import run

__all__ = [
    "Results",
    "StarrisError",
    "Table",
    "channels",
    "close",
    "load",
    "run",
    "score",
    "serve",
    "solve",
]
