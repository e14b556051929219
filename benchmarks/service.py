"""Rate and latency of `homologate serve` under 50 clients on 127.0.0.1, with every answer checked.

    python benchmarks/service.py [--requests N]

It starts its own server on a free port, and exits with 1 if any answer is wrong.
"""

from __future__ import annotations

import argparse
import asyncio
import json
import os
import platform
import random
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

HOST, CLIENTS, SECONDS = "127.0.0.1", 50, 120
QUESTION = {"target": "R83@04", "get": ["humidity_factor"], "on": "2000-03-01"}
DIFF = {"before": "R83@03", "after": "R83@04"}


def cases(count: int) -> Iterator[tuple[dict[str, str], Fraction]]:
    """Each with its answer, from Annex 4, Appendix 8, 1.5.2.1, worked in fractions apart from the engine."""
    draw = random.Random(0)
    for _ in range(count):
        given = {
            "relative_humidity": f"{draw.uniform(30, 70):.1f}",
            "saturation_pressure": f"{draw.uniform(2.3, 3.2):.2f}",
            "barometric_pressure": f"{draw.uniform(97, 103):.2f}",
        }
        humidity, saturation, pressure = map(Fraction, given.values())
        absolute = Fraction("6.211") * humidity * saturation / (pressure - saturation * humidity / 100)
        yield given, 1 / (1 - Fraction("0.0329") * (absolute - Fraction("10.71")))


def is_right(result: dict[str, Any], expected: Fraction) -> bool:
    return bool(abs(result.get("values", {}).get("humidity_factor", 0) - expected) < Fraction(1, 10**30))


class Connection:
    """Just enough HTTP/1.1, since a full client would cost more than the server that it measures."""

    async def open(self, port: int) -> Connection:
        self.reader, self.writer = await asyncio.open_connection(HOST, port)
        return self

    async def post(self, route: str, document: Any) -> dict[str, Any]:
        """The answer, or nothing if the status is not 200."""
        body = json.dumps(document).encode()
        head = f"POST /v1/{route} HTTP/1.1\r\nHost: {HOST}\r\nContent-Length: {len(body)}\r\n\r\n"
        self.writer.write(head.encode() + body)
        reply = await self.reader.readuntil(b"\r\n\r\n")
        content = await self.reader.readexactly(int(re.findall(rb"content-length: (\d+)", reply)[0]))
        return json.loads(content, parse_float=Fraction) if reply.startswith(b"HTTP/1.1 200") else {}

    def close(self) -> None:
        self.writer.close()


@dataclass
class Tally:
    latencies: list[float] = field(default_factory=list)
    answers: int = 0
    wrong: int = 0
    seconds: float = 0

    def line(self, load: str) -> str:
        cuts = statistics.quantiles(self.latencies, n=100, method="inclusive")
        rate = self.answers / self.seconds
        figures = (f"{self.answers:,}", f"{rate:,.0f}", f"{cuts[49] * 1000:.1f}", f"{cuts[98] * 1000:.1f}", self.wrong)
        return f"| {' | '.join(map(str, (load, *figures)))} |"


async def measure(port: int, count: int, clients: int, batch: int = 1) -> Tally:
    """Each client sends its next request as soon as the last is answered."""
    drawn, tally = list(cases(count)), Tally()
    waiting = [drawn[start : start + batch] for start in range(0, count, batch)]

    async def client() -> None:
        with closing(await Connection().open(port)) as connection:
            while waiting:
                group, sent = waiting.pop(), time.perf_counter()
                if batch == 1:
                    results = [await connection.post("evaluate", QUESTION | {"given": group[0][0]})]
                else:
                    answer = await connection.post("evaluate-many", QUESTION | {"cases": [case for case, _ in group]})
                    results = answer.get("results", [{}] * len(group))
                tally.latencies.append(time.perf_counter() - sent)
                tally.answers += len(group)
                tally.wrong += sum(not is_right(one, case[1]) for one, case in zip(results, group, strict=True))

    start = time.perf_counter()
    await asyncio.gather(*(client() for _ in range(clients)))
    tally.seconds = time.perf_counter() - start
    return tally


async def beside_diffs(port: int, count: int) -> Tally:
    """The same load, while two more clients keep both workers busy."""
    load = asyncio.create_task(measure(port, count, CLIENTS))

    async def analyst() -> int:
        failures = 0
        with closing(await Connection().open(port)) as connection:
            while not load.done():
                failures += "inertia" not in (await connection.post("diff", DIFF)).get("affected", ())
        return failures

    failures = sum(await asyncio.gather(analyst(), analyst()))
    load.result().wrong += failures
    return load.result()


async def run(port: int, count: int) -> dict[str, Tally]:
    await measure(port, 100, CLIENTS)
    await measure(port, 4, 2, batch=2)  # starts both workers
    return {
        "1 client": await measure(port, max(2, count // 5), 1),
        f"{CLIENTS} clients": await measure(port, count, CLIENTS),
        f"{CLIENTS} clients, while both workers run diffs": await beside_diffs(port, count),
        "2 clients, 1,000 cases a request": await measure(port, max(2_000, count * 2), 2, batch=1_000),
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--requests", type=int, default=10_000, help="for each load of 50 clients, 100 to 50,000")
    count = min(50_000, max(100, parser.parse_args().requests))
    command = [sys.executable, "-m", "homologate", "serve", "--host", HOST, "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            assert server.stderr
            if not (started := re.search(r":(\d+)/$", first := server.stderr.readline())):
                sys.exit(first + server.stderr.read())
            tallies = asyncio.run(asyncio.wait_for(run(int(started[1]), count), SECONDS))
        finally:
            server.terminate()
    print(f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}, Python {platform.python_version()}\n")
    print("| Load | Cases | Cases a second | Median, ms | 99th percentile, ms | Wrong or failed |\n" + "|---" * 6 + "|")
    print("\n".join(tally.line(load) for load, tally in tallies.items()))
    return int(any(tally.wrong for tally in tallies.values()))


if __name__ == "__main__":
    sys.exit(main())
