"""A job is any function that pickles, so these use the standard library's in place of a library's."""

import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
from starlette.testclient import TestClient

from homologate import LimitError
from homologate.server.app import create_app
from homologate.server.workers import Workers

DRAFT = "version: {id: mine, amends: 00-s6, status: draft}\n"


def test_a_job_that_overruns_is_killed():
    with closing(Workers(seconds=0.3)) as workers, pytest.raises(LimitError, match=r"more than 0\.3 seconds"):
        workers.run(time.sleep, 600)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap on memory")
def test_a_job_that_takes_too_much_memory_is_stopped_and_the_next_one_runs():
    with closing(Workers(count=1, memory=300_000_000)) as workers:
        with pytest.raises(LimitError, match="at most 300 MB"):
            workers.run(bytearray, 400_000_000)
        assert workers.run(abs, -3) == 3
        with pytest.raises(RuntimeError, match="ValueError"):
            workers.run(int, "x")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="it holds a worker with a named pipe")
def test_quick_requests_are_answered_while_the_workers_are_full(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    workers, many = Workers(count=1, waiting=0), {"target": "R115", "cases": []}
    with TestClient(create_app(workers=workers)) as client, ThreadPoolExecutor() as pool:
        slow = pool.submit(workers.run, Path.read_text, pipe)
        with pipe.open("w") as release:
            quick = client.post("/v1/evaluate", json={"target": "R83@04", "get": ["inertia"]})
            assert quick.json()["missing"] == ["reference_mass"]
            assert client.get("/regulations/R115").status_code == 200
            refused = client.post("/v1/evaluate-many", json=many)
            assert (refused.status_code, refused.headers["retry-after"]) == (503, "5")
            release.write("done")
        assert slow.result() == "done"
        assert client.post("/v1/evaluate-many", json=many).json() == {"results": []}


def test_a_draft_that_is_stopped_keeps_its_text():
    with TestClient(create_app(workers=Workers(seconds=0.001))) as client:
        page = client.post("/draft", data={"regulation": "R115", "text": DRAFT}).text
    assert "the work was stopped" in page
    assert DRAFT in page
