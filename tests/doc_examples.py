"""Running the examples of a page of the docs, in a folder with a copy of `examples`.

In a `console` block, each `$` line is a command, and the lines under it must be in its output, where `...` stands
for anything. `python` blocks are executed and `pycon` blocks are doctests. `<!-- file: PATH -->` saves the next block,
and `<!-- not run -->` skips it.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"^(?:<!-- (?P<mark>.*?) -->\n+)?```(?P<kind>\w*)\n(?P<text>.*?)^```", re.M | re.S)


def run_console(text):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    environment.pop("GITHUB_ACTIONS", None)
    for example in re.split(r"^\$ ", text.replace("\\\n", " "), flags=re.M)[1:]:
        command, _, expected = example.partition("\n")
        ran = subprocess.run(["bash", "-c", command], capture_output=True, text=True, env=environment, check=False)
        output, place = " ".join((ran.stdout + ran.stderr).split()), 0
        report = f"$ {command}\n{ran.stdout}{ran.stderr}"
        assert "Traceback" not in ran.stderr, report
        assert ran.returncode == 0 or expected.strip(), report
        for piece in (" ".join(part.split()) for line in expected.splitlines() for part in line.split("...")):
            place = output.find(piece, place)
            assert place >= 0, f"not in the output: {piece}\n{report}"
            place += len(piece)


def run_page(page):
    """Run a page's examples in the current folder."""
    shutil.copytree(ROOT / "examples", "examples", dirs_exist_ok=True)
    names = {"__name__": "example"}
    for block in BLOCK.finditer(page.read_text("utf-8")):
        mark, kind, text = block["mark"] or "", block["kind"], block["text"]
        if mark.startswith("file: "):
            path = Path(mark.removeprefix("file: "))
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        elif mark == "not run":
            continue
        elif kind == "console":
            run_console(text)
        elif kind == "python":
            exec(compile(text, str(page), "exec"), names)
        elif kind == "pycon":
            test = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
            assert runner.run(test, clear_globs=False).failed == 0
            names = test.globs
