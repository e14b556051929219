"""The recipe of docs/frames.md, as printed, on a local cluster of two workers."""

import pickle
import subprocess
import sys

import pandas as pd
import polars as pl

import homologate
from doc_examples import BLOCK
from small_rules import NUMBER, rule_file, write_regulation


def test_the_recipe_answers_every_partition(root, tmp_path):
    blocks = BLOCK.finditer((root / "docs" / "frames.md").read_text("utf-8"))
    (tmp_path / "recipe.py").write_text(next(block["text"] for block in blocks if "map_partitions" in block["text"]))
    (tmp_path / "fleet").mkdir()
    for part, masses in enumerate([[480.0, 480.5], [None, None], [1305.0, -5.0], [1305.5, 3000.0]]):
        rows = pd.DataFrame({"id": [2 * part, 2 * part + 1], "reference_mass": pd.array(masses, dtype="float64")})
        rows.to_parquet(tmp_path / "fleet" / f"{part}.parquet")

    ran = subprocess.run([sys.executable, "recipe.py"], cwd=tmp_path, capture_output=True, text=True, timeout=300)

    assert ran.returncode == 0, ran.stderr
    answers = pl.read_parquet(tmp_path / "answers").sort("id")
    assert answers["inertia"].to_list() == [455, 510, None, None, 1250, None, 1360, 2270]
    assert answers["problem"].is_not_null().arg_true().to_list() == [2, 3, 5]


def test_a_used_library_pickles_with_its_own_rules(tmp_path):
    library = homologate.load(write_regulation(tmp_path, rule_file(a=NUMBER, twice="2 * a")))
    frame = pl.DataFrame({"a": [1.5]})
    library.evaluate_frame("T", frame, "twice")
    sent = pickle.dumps(library)
    (tmp_path / "T" / "00" / "rules.yaml").unlink()
    assert pickle.loads(sent).evaluate_frame("T", frame, "twice")["twice"].to_list() == [3]
