"""The published files, unedited."""

import csv
import io
import runpy
import statistics
import zipfile
from fractions import Fraction

import pytest


def test_the_uk_file_of_2001_is_answered_as_published(batch, shared, tmp_path):
    source = shared / "data" / "Part_C_Euro_II_jan2001.csv"
    columns = ["fuel=Fuel Type", "co2=CO2 g/km", "co=Emissions CO", "hc=Emissions HC"]
    options = [word for column in columns for word in ("--map", column)]
    options += ["--on", "2001-01-15", "--set", "fuel_density=0.75", "--out", "out.csv"]
    assert batch(source, *options, target="R101", get="fuel_consumption").status == 0
    rows = csv.DictReader(io.StringIO((tmp_path / "out.csv").read_text("utf-8-sig")))
    petrol = [row for row in rows if row["Fuel Type"] == "Petrol"]
    assert len(petrol) == 530
    for row in petrol:
        hc, co, co2 = (Fraction(row[name]) for name in ("Emissions HC", "Emissions CO", "CO2 g/km"))
        exact = Fraction(1154, 7500) * (866 * hc + 429 * co + 273 * co2) / 1000
        assert Fraction(row["fuel_consumption"]) == Fraction(int(exact * 10 + Fraction(1, 2)), 10)
    errors = [abs(float(row["fuel_consumption"]) / float(row["Metric Combined"]) - 1) for row in petrol]
    assert statistics.median(errors) == pytest.approx(0.012, abs=0.001)


def test_every_cell_of_the_ademe_file_comes_back(batch, shared):
    source = shared / "data" / "carlab-mars-2014-complete.zip"
    with zipfile.ZipFile(source) as archive:
        text = archive.read(archive.namelist()[0]).decode("cp1252")
    written = batch(source, "--mapping", "ademe-2014", target="R101@01", get="fuel_consumption").rows(";")
    assert len(written) == 1 + 55_044
    assert [row[:-2] for row in written] == list(csv.reader(io.StringIO(text, newline=""), delimiter=";"))
    assert all(bool(row[-2]) != bool(row[-1]) for row in written[1:])


def test_the_page_on_agreement_holds_todays_figures(library, shared, root):
    script = runpy.run_path(str(root / "benchmarks" / "agreement.py"))
    results = {source.title: script["compared"](library, shared / "data", source) for source in script["SOURCES"]}
    page = (root / "docs" / "agreement.md").read_text("utf-8").splitlines()
    assert [line for line in script["tables"](results) if line not in page] == []
    for title in ("UK 2013, Euro 5", "ADEME 2014"):
        petrol = script["comparable"](results[title], "petrol")
        assert script["figures"](petrol, "01")[0] < 1 < script["figures"](petrol, "00-s2")[0]
