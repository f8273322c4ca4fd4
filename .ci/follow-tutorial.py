"""Does what docs/tutorial.md says, in the working folder, which must be a fresh clone.

A block after "as `NAME`:" is saved, the sh blocks run in one shell, and a text block
must be in what they print, where a decimal may be off by one in its last place. The
figures on the page must have the run's words.
"""

import os
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

PAGE = Path("docs/tutorial.md")
WORK = Path("../paper")
DECIMAL = re.compile(r"(-?\d+\.\d+)")


def is_printed(promised: str, printed: str) -> bool:
    pieces = DECIMAL.split(promised)
    found = re.search(DECIMAL.pattern.join(map(re.escape, pieces[::2])), printed)
    return found is not None and all(
        abs(int(ours.replace(".", "")) - int(theirs.replace(".", ""))) <= 1
        for ours, theirs in zip(pieces[1::2], found.groups())
    )


def words(figure: Path) -> list[str]:
    texts = ElementTree.parse(figure).iterfind(".//{*}text")
    labels = ["".join(text.itertext()) for text in texts]
    return [label for label in labels if any(map(str.isalpha, label))]


def main() -> None:
    page = PAGE.read_text(encoding="utf-8")
    WORK.mkdir()
    script, promised = "", []
    block = r"(?s)(?:as\s`([^`]+)`:\n\n)?```(\w+)\n(.*?)```"
    for name, language, text in re.findall(block, page):
        if name:
            (WORK / name).write_text(text, encoding="utf-8")
        elif language == "sh":
            script += text
        elif language == "text":
            promised.append(text)
        else:
            sys.exit(f"{PAGE} does not say what to do with this:\n{text}")

    # The page's python3 is to be this one, which has NumPy.
    os.environ["PATH"] = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
    printed = subprocess.check_output(["bash", "-eux", "-c", script], encoding="utf-8")
    print(printed)
    for text in promised:
        if not is_printed(text, printed):
            sys.exit(f"{PAGE} promises this, which was not printed:\n{text}")

    for name in ("sweep.svg", "convergence.svg", "outage.svg"):
        shown, drawn = PAGE.with_suffix("") / name, WORK / "out/paper/figures" / name
        if words(shown) != words(drawn):
            sys.exit(f"{shown} is out of date: follow {PAGE}, and copy {drawn} over it")


if __name__ == "__main__":
    main()
