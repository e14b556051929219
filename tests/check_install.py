"""Install from a built wheel, then from a git URL, each in a clean environment outside the checkout.

The README's examples must run in both. `make wheel` runs this; it needs the package index, so pytest does not.
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

from doc_examples import ROOT, run_page


def run(*command):
    subprocess.run([str(word) for word in command], check=True)


def check(requirement, folder):
    venv.create(folder / "environment")
    programs = folder / "environment" / "bin"
    run(sys.executable, "-m", "pip", "--python", programs / "python", "install", "--quiet", "--no-compile", requirement)
    os.chdir(folder)
    run(programs / "python", __file__, "--inside")


def inside():
    """In the clean environment: the package is the installed one, whole, and the README holds."""
    import homologate

    package = Path(homologate.__file__).parent
    assert not package.is_relative_to(ROOT), package
    tracked = subprocess.run(
        ["git", "-C", ROOT, "ls-files"], capture_output=True, text=True, check=True
    ).stdout.splitlines()
    shipped = [
        name.removeprefix("engine/homologate/")
        for name in tracked
        if name.startswith(("engine/", "rules/", "schemas/", "mappings/"))
    ]
    assert not (lacking := [name for name in shipped if not (package / name).is_file()]), lacking
    run_page(ROOT / "README.md")
    run(Path(sys.executable).with_name("homologate"), "test", "--rules", "examples/rules")
    run(sys.executable, "-c", "import homologate.server.app, homologate.batch.running")


def main():
    with tempfile.TemporaryDirectory() as scratch:
        run(sys.executable, "-m", "build", "--quiet", "--outdir", Path(scratch, "dist"), ROOT)
        (wheel,) = Path(scratch, "dist").glob("*.whl")
        for name, requirement in (("wheel", wheel), ("git", f"git+{ROOT.as_uri()}")):
            check(requirement, Path(scratch, name))
            print(f"installed from {name}: the README's examples run")
        os.chdir(ROOT)


if __name__ == "__main__":
    inside() if "--inside" in sys.argv else main()
