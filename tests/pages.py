"""Follows a page of the manual, block by block, as its reader would."""

import os
import re
import shlex
import sys
from pathlib import Path

from harness import LAUNCHER, shell
from standalone import ROOT


def blocks(page, instead=None):
    """Each block's language and text. `instead` swaps words, to make a study smaller."""
    text = (ROOT / page).read_text()
    for old, new in (instead or {}).items():
        assert old in text, f"{page} no longer has {old}"
        text = text.replace(old, new)
    return re.findall(r"```(\w*)\n(.*?)```", text, re.S)


def follow(steps, folder, env=os.environ):
    """Saves each block whose first line names a file, and runs the others. Gives their output."""
    (folder / "bin").mkdir(exist_ok=True)
    if not (folder / "bin/sortie").exists():
        (folder / "bin/sortie").symlink_to(LAUNCHER)
    path = os.pathsep.join([str(folder / "bin"), str(Path(sys.executable).parent), env["PATH"]])
    options = {"cwd": folder, "env": {**env, "PATH": path, "PYTHONPATH": str(ROOT / "python")}}
    done = []
    for language, text in steps:
        if named := re.match(r"(?:#|//) (\S+\.\w+)\n", text):
            (folder / named[1]).write_text(text)
        else:
            command = {"sh": text, "python": f"python -c {shlex.quote(text)}"}[language]
            done.append(shell(f"set -e\n{command}", **options))
    return done


def anchors(page):
    """The names that GitHub gives to a page's headings."""
    text = re.sub(r"```.*?```", "", page.read_text(), flags=re.S)
    return {
        re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        for heading in re.findall(r"(?m)^#+ (.*)", text)
    }
