import json

import pytest

HEADER = "cusip,type,maturity,market_value,issuer"


@pytest.fixture
def value(run, tmp_path):
    def value(rows, *options):
        (tmp_path / "portfolio.csv").write_text(f"{HEADER}\n{rows}")
        fixed = ["--edition", "2007", "--as-of", "2009-08-03", "--format", "csv"]
        return run("collateral", tmp_path / "portfolio.csv", *fixed, *options)

    return value


def test_each_row_has_its_haircut_and_value(value):
    ran = value('037833100,Treasury,8/15/2021,"$1,000.50",\n=cmd,Ginnie Mae,,200,')
    assert ran.out == "cusip,haircut,collateral_value\n037833100,5,950.48\n'=cmd,6,188.00\n"
    assert "$1,138.48" in ran.err


def test_limits_need_the_required_deposit(value):
    rows = "A,agency,2010-01-04,300,FHLB\nB,agency,2010-01-04,100,fhlb"
    assert "$392.00" in value(rows).err
    # One issuer counts for at most 20% of 1,000.
    assert "$196.00" in value(rows, "--required-deposit", "$1,000").err
    assert "$0.00" in value(rows, "--member", "Fhlb").err


@pytest.mark.parametrize("other", ["2009", "amendments/haircuts-2009.toml"])
def test_compare(other, run, examples):
    ran = run(
        "collateral", examples / "collateral" / "portfolio.csv", "--edition", "2007",
        "--as-of", "2009-08-03", "--compare", examples / other if "/" in other else other,
        "--format", "json",
    )  # fmt: skip
    changes = [row["change"] for row in json.loads(ran.out) if row["change"] != "0.00"]
    assert changes == ["-40000.00", "-90000.00", "-30000.00"]
    assert "The change costs $160,000.00." in ran.err


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        ("A,tresury,2010-01-04,1,", [], ':2: the type "tresury" is not known; did you mean'),
        ("A,treasury,,1,", [], ":2: A needs a maturity on or after 2009-08-03"),
        ("A,treasury,2009-08-02,1,", [], ":2: A needs a maturity"),
        ("A,treasury,2010-01-04,(1),", [], ':2: the market_value "(1)" is negative'),
        ("", [], "holds no securities"),
        ("A,ginnie-mae,,1,", ["--required-deposit", "lots"], '"lots" is not a number'),
        ("A,ginnie-mae,,1,", ["--compare", "2008"], "there is no edition or file 2008"),
        ("A,ginnie-mae,,1,GNMA", ["--member", "GNMB"], "there is no issuer GNMB"),
    ],
)  # fmt: skip
def test_faults(rows, options, message, value):
    ran = value(rows, *options)
    assert (ran.status, ran.out) == (2, "")
    assert message in ran.err
