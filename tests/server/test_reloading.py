import shutil

import pytest
from starlette.testclient import TestClient

from homologate.server.app import create_app

QUESTION = {"target": "CYCLE@00", "get": ["test_mass"], "given": {"kind": "city", "empty_mass": 20}}


@pytest.fixture
def folder(root, tmp_path):
    return shutil.copytree(root / "examples/rules", tmp_path / "rules")


def test_a_saved_edit_shows_and_a_broken_one_leaves_the_last_good_rules(folder):
    file = folder / "CYCLE/00/cycle.yaml"
    original = file.read_text("utf-8")
    with TestClient(create_app([folder])) as client:

        def masses():
            """From the server's own process, and from a worker."""
            one = client.post("/v1/evaluate", json=QUESTION).json()
            many = client.post("/v1/evaluate-many", json=QUESTION | {"cases": [{}]}).json()["results"][0]
            return one["values"]["test_mass"], many["values"]["test_mass"]

        assert masses() == (95, 95)
        link = "/calculate?target=CYCLE@00&get=test_mass&in.kind=city&in.empty_mass=20&fingerprint="
        link += client.post("/v1/evaluate", json=QUESTION).json()["fingerprint"]
        assert "The rules have changed" not in client.get(link).text

        file.write_text(original.replace("empty_mass + 75", "empty_mass + 100"), "utf-8")
        assert masses() == (120, 120)
        assert "The rules have changed" in client.get(link).text

        file.write_text(original.replace("empty_mass + 75", "emty_mass + 75"), "utf-8")
        assert masses() == (120, 120)
        assert client.post("/v1/evaluate", json=QUESTION).headers["homologate-rules"] == "stale"
        health = client.get("/v1/health").json()
        assert health["status"] == "stale"
        assert "emty_mass" in health["errors"][0]["source"]
        assert "<mark>emty_mass</mark>" in client.get("/").text

        shutil.rmtree(folder)
        assert masses() == (120, 120)
        (folder / "CYCLE").mkdir(parents=True)
        assert client.get("/v1/health").json()["status"] == "stale"


def test_a_new_amendment_appears_and_mending_it_clears_the_errors(folder, write):
    with TestClient(create_app([folder])) as client:
        write("rules/CYCLE/03/new.yaml", "version: {id: '03', amends: '07', status: draft}")
        assert client.get("/v1/regulations/CYCLE/versions/03").status_code == 404
        write("rules/CYCLE/03/new.yaml", "version: {id: '03', amends: '01', status: draft}\n\n")
        mended = client.get("/v1/regulations/CYCLE/versions/03")
        assert mended.status_code == 200
        assert "homologate-rules" not in mended.headers


def test_rules_that_never_loaded_stop_the_server_from_starting(folder, cli):
    (folder / "CYCLE/00/cycle.yaml").write_text("add: [")
    ran = cli("serve", "--port", "0", "--rules", folder)
    assert ran.status == 2
    assert "cycle.yaml:" in ran.err
