"""Checks that each link between the Markdown pages of a folder finds its target.

Usage: check-links.py FOLDER. Links to the web are not followed.
"""

import re
import sys
from pathlib import Path
from typing import Iterator
from urllib.parse import unquote, urlsplit


def prose(page: Path) -> str:
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> set[str]:
    """The names that GitHub gives to the headings."""
    return {
        re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        for heading in re.findall(r"(?m)^#+ (.*)$", prose(page))
    }


def dead_links(page: Path, root: Path) -> Iterator[str]:
    for link in re.findall(r"\]\(([^)\s]+)", re.sub(r"`[^`\n]*`", "", prose(page))):
        url = urlsplit(link)
        if url.scheme:
            continue
        target = (page.parent / unquote(url.path)).resolve() if url.path else page
        if not (target.is_relative_to(root) and target.exists()):
            yield f"{link} leads to no file"
        elif url.fragment and unquote(url.fragment) not in anchors(target):
            yield f"{link} leads to no heading"


def main(folder: str) -> None:
    root = Path(folder).resolve()
    pages = sorted(root.rglob("*.md"))
    faults = [
        f"{page.relative_to(root)}: {fault}"
        for page in pages
        for fault in dead_links(page, root)
    ]
    if faults or not pages:
        sys.exit("\n".join(faults) or f"{root} has no pages")
    print(f"The links of {len(pages)} pages are alive.")


if __name__ == "__main__":
    main(*sys.argv[1:])
