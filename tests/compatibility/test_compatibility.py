"""What was released keeps working. A later release adds to these files and edits none."""

import json
from pathlib import Path

import pytest

from compatibility.surface import RELEASED, surface

FORMATS = sorted(Path(__file__).parent.glob("format-*"))


def test_no_released_call_flag_route_key_or_name_is_gone():
    released = set(RELEASED.read_text("utf-8").splitlines())
    assert len(released) > 500
    assert sorted(released - surface()) == []


@pytest.fixture(params=FORMATS, ids=lambda path: path.name)
def run(request, cli, monkeypatch):
    monkeypatch.chdir(request.param)
    return lambda *words: cli(*words, "--rules", "rules", "--rules", "drafts")


def test_released_rule_and_test_files_open_whole(run):
    assert run("test", "rules").out == "9 passed, 0 failed\n"
    assert run("test", "tests.yaml").out == "3 passed, 0 failed\n"


@pytest.mark.parametrize("case", ["case.yaml", "case.json"])
def test_released_case_files_open_whole(run, case):
    assert json.loads(run("eval", "POST@00", case, "--get", "total_mass", "price", "--json").out)["values"] == {
        "total_mass": 1.8,
        "price": 5,
    }


def test_released_mapping_files_open_whole(run):
    ran = run("batch", "POST@00", "fleet.csv", "--mapping", "mapping.yaml", "--get", "price")
    assert (ran.status, [line.split(";")[-2] for line in ran.out.splitlines()]) == (0, ["price", "3,5", "5,0"])
