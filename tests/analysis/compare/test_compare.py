"""Expected shares are worked by hand: for x · y, the share of x is Δx times the mean of y."""

import math
from fractions import Fraction
from itertools import combinations, permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, SHIPPED, shipped, write_edition

from normtrace.analysis.compare.comparison import compare
from normtrace.analysis.compare.shares import shares, trials
from normtrace.analysis.compare.sweep import sweep
from normtrace.cli.options import read_arguments
from normtrace.editions.loader import load_rulebook
from normtrace.errors import NormtraceError

KGF = Fraction("9.80665")


def compared(editions, *arguments, **options):
    named = [(str(e), shipped(e) if isinstance(e, str) else load_rulebook(e)) for e in editions]
    return compare(read_arguments(list(map(str, arguments))), named, **options)


def split(change):
    return {cause.name: cause.share for cause in change.causes}


def edition(folder, inputs="x: {}", **formulas):
    rules = "".join(f"\n    {name}: {{formula: '{formula}'}}" for name, formula in formulas.items())
    return write_edition(folder, f"1:\n  inputs: {{{inputs}}}\n  rules:{rules}\n")


def test_snow_from_1962_to_1985_grows_by_the_load_factor_and_the_ground_value():
    arguments = ("snow.design", "site.snow_region=II", "roof.slope=3", "roof.weight=0.4")
    (change,) = compared(["snip-1962", "snip-1985"], *arguments).changes
    assert change.ratio == Fraction("1.6") * 700 / (Fraction("1.4") * 70 * KGF)
    assert split(change) == {
        "snow.gamma_f": Fraction("0.2") * (700 + 70 * KGF) / 2,
        "snow.ground": (700 - 70 * KGF) * Fraction("1.5"),
    }
    assert [step.citations[0].clause for step in change.causes[0].steps[0]] == ["5.4", "5.7"]


def test_a_direct_design_value_is_a_difference_of_formula():
    arguments = ("snow.design", "site.snow_region=II", "roof.slope=3", "roof.weight=3")
    (change,) = compared(["snip-1985", "krasnodar-2003"], *arguments).changes
    assert split(change) == {"snow.ground": 500 * Fraction("1.2"), "snow.design": Fraction("-0.4") * 950}
    assert [cause.kind for cause in change.causes] == ["value", "formula"]
    assert "snow.gamma_f" in [step.name for step in change.causes[1].shapes[0].alone]


@pytest.mark.parametrize("example", ["warehouse", "workshop", "flats", "tower"])
def test_shares_add_up_and_change_sign_for_every_pair_of_shipped_editions(example):
    for pair in combinations(SHIPPED, 2):
        forth, back = (compared(editions, EXAMPLES / f"{example}.yaml") for editions in (pair, pair[::-1]))
        for change, undone in zip(forth.changes, back.changes, strict=True):
            assert sum(split(change).values()) == change.end - change.start
            assert split(undone) == {name: -share for name, share in split(change).items()}


@settings(max_examples=20, deadline=None)
@given(
    pair=st.permutations(["snip-1962", "snip-1985", "krasnodar-2003", "sp20-2016"]),
    region=st.sampled_from(["I", "II"]),
    slope=st.integers(0, 19),
    weight=st.decimals("0.1", "4", places=1),
    height=st.decimals("0.2", "6", places=1),
    z=st.integers(2, 120),
)
def test_shares_add_up_and_change_sign_at_any_inputs(pair, region, slope, weight, height, z):
    typed = f"site.snow_region={region} roof.slope={slope} roof.weight={weight} step.height={height} wind.z={z}"
    forth, back = (compared(e, EXAMPLES / "workshop.yaml", *typed.split()) for e in (pair[:2], pair[1::-1]))
    assert forth.changes
    for change, undone in zip(forth.changes, back.changes, strict=True):
        assert sum(split(change).values()) == change.end - change.start
        assert split(undone) == {name: -share for name, share in split(change).items()}


@settings(max_examples=40, deadline=None)
@given(st.lists(st.tuples(st.integers(-5, 5), st.integers(-5, 5)), min_size=1, max_size=14), st.randoms())
def test_shares_of_any_number_of_factors_add_up_change_sign_and_heed_no_order(factors, chance):
    def split_product(order, swapped):
        def product(made):
            return Fraction(math.prod(pair[(str(i) in made) != swapped] for i, pair in enumerate(factors)))

        return shares(order, {made: product(made) for made in trials(order)})

    names = [str(index) for index in range(len(factors))]
    found = split_product(names, False)
    assert sum(found.values()) == math.prod(b for _, b in factors) - math.prod(a for a, _ in factors)
    assert split_product(chance.sample(names, len(names)), True) == {name: -share for name, share in found.items()}


def test_shares_are_the_mean_over_every_order_however_the_rules_are_nested(tmp_path):
    old = edition(tmp_path / "old", a="2", b="3", c="5", inner="a * b", r="inner * c + a")
    new = edition(tmp_path / "new", a="4", b="1", c="7", inner="a * b", r="inner * c + a")
    expected = dict.fromkeys("abc", Fraction(0))
    for order in permutations("abc"):
        v = {"a": 2, "b": 3, "c": 5}
        for name in order:
            before = v["a"] * v["b"] * v["c"] + v["a"]
            v[name] = {"a": 4, "b": 1, "c": 7}[name]
            expected[name] += Fraction(v["a"] * v["b"] * v["c"] + v["a"] - before, 6)
    assert split(compared([old, new], "r").changes[0]) == expected


def test_forty_like_causes_get_like_shares(tmp_path):
    names = [f"f{i}" for i in range(40)]
    old, new = (edition(tmp_path / f"e{n}", r=" * ".join(names), **dict.fromkeys(names, n)) for n in "12")
    assert split(compared([old, new], "r").changes[0]) == dict.fromkeys(names, Fraction(2**40 - 1, 40))


def test_changes_that_cancel_out_are_still_shown(tmp_path):
    old, new = edition(tmp_path / "old", a="2", b="3", r="a * b"), edition(tmp_path / "new", a="3", b="2", r="a * b")
    assert split(compared([old, new], "r").changes[0]) == {"a": Fraction(5, 2), "b": Fraction(-5, 2)}


def test_a_name_with_no_value_between_the_editions_is_taken_whole(tmp_path):
    old = edition(tmp_path / "old", a="1", b="2", q="1 / (a - b)", r="3 * q")
    new = edition(tmp_path / "new", a="2", b="1", q="1 / (a - b)", r="3 * q")
    assert split(compared([old, new], "r").changes[0]) == {"q": 6}


def test_an_input_set_apart_is_a_cause(tmp_path):
    old, new = edition(tmp_path / "old", r="2 * x"), edition(tmp_path / "new", r="x + x")
    (cause,) = compared([old, new], "r", "x=1", "new:x=4").changes[0].causes
    assert (cause.name, cause.kind, cause.share) == ("x", "input", 6)


def test_a_rule_used_at_other_arguments_is_traced(tmp_path):
    old = edition(tmp_path / "old", k="2 * x", r="k(x = 10) + 1")
    new = edition(tmp_path / "new", k="3 * x", r="k(x = 10) + 1")
    assert split(compared([old, new], "r").changes[0]) == {"k": 10}


def test_names_of_one_edition_alone_do_not_stop_the_others(tmp_path):
    old = edition(tmp_path / "old", r="2 * x")
    new = edition(tmp_path / "new", "x: {}, y: {}", r="2 * x + y", extra="y")
    comparison = compared([old, new], "r", "extra", "x=1", "y=5")
    assert [(change.declared.name, split(change)) for change in comparison.changes] == [("r", {"r": 5})]
    assert [(caveat.code, caveat.editions) for caveat in comparison.caveats] == [("unknown_input", ("old",))]
    assert not comparison.is_complete


def test_a_value_outside_one_editions_range_stops_that_edition_alone(tmp_path):
    narrow = edition(tmp_path / "narrow", "x: {range: 0 .. 5}", r="x")
    wide, wider = edition(tmp_path / "wide", r="2 * x"), edition(tmp_path / "wider", r="3 * x")
    (change,) = compared([narrow, wide, wider], "r", "x=10").changes
    assert (change.before.label, change.after.label, change.ratio) == ("wide", "wider", Fraction(3, 2))


def test_later_editions_are_set_against_the_first_or_the_one_before(tmp_path):
    editions = [edition(tmp_path / f"e{n}", r=str(n)) for n in (1, 2, 6)]
    assert [change.ratio for change in compared(editions, "r").changes] == [2, 6]
    assert [change.ratio for change in compared(editions, "r", successive=True).changes] == [2, 3]


def test_folders_with_one_id_go_by_their_folders(tmp_path):
    old, new = (edition(tmp_path / name / "code", r="x") for name in ("old", "new"))
    comparison = compared([old, new], "r", "code:x=1", f"{new}:x=3")
    assert [column.label for column in comparison.columns] == [old.as_posix(), new.as_posix()]
    assert comparison.changes[0].ratio == 3


@pytest.mark.parametrize(
    ("apart", "warned"),
    [((), True), (("snip-1962:site.snow_region=II",), False), (("sp20-2016:site.snow_region=I",), True)],
)
def test_one_region_on_two_maps_is_warned_of(apart, warned):
    comparison = compared(
        ["snip-1962", "snip-1985"], "snow.ground", "site.snow_region=II", "site.wind_region=I", *apart
    )
    assert [caveat.code for caveat in comparison.caveats] == ["map_region"] * warned


def test_an_overlay_on_its_bases_map_is_not_warned_of(tmp_path):
    overlay = write_edition(tmp_path / "overlay", "1: {about: Nothing.}", "extends: snip-1985")
    assert compared(["snip-1985", overlay], "snow.ground", "site.snow_region=II").caveats == []


def test_lines_cross_where_the_formulas_are_equal(tmp_path):
    old, new = edition(tmp_path / "old", r="x * x"), edition(tmp_path / "new", r="2")
    (crossing,) = sweep(compared([old, new], "r"), "x=0..10").crossings
    assert float(crossing.at) == pytest.approx(math.sqrt(2))
    assert (crossing.above, crossing.jump) == ("old", False)


def test_lines_that_touch_do_not_cross_and_a_jump_is_told_apart(tmp_path):
    flat, bowl = edition(tmp_path / "flat", r="2,5"), edition(tmp_path / "bowl", r="2,5 + (x - 3)^2")
    assert sweep(compared([flat, bowl], "r"), "x=0..10").crossings == []
    (crossing,) = sweep(compared([flat, edition(tmp_path / "stairs", r="floor(x)")], "r"), "x=0..7").crossings
    assert (crossing.at, crossing.jump) == (3, True)


@pytest.mark.parametrize(
    ("over", "step", "points"),
    [
        ("wind.z=5..45", "15", [5, 20, 35, 45]),
        ("wind.z=500..100 cm", "2 m", [1, 3, 5]),
        ("wind.z=100..500 cm", "200", [1, 3, 5]),
        ("wind.z=5..1e2", "50", [5, 55, 100]),
        ("wind.z=10;2,5", None, [10, Fraction(5, 2)]),
        ("site.terrain", None, ["A", "B", "C"]),
        ("site.wind_region=2..4", None, ["II", "III", "IV"]),
    ],
)
def test_a_sweep_takes_ranges_lists_and_choices(over, step, points):
    assert sweep(compared(["snip-1962", "snip-1985"], "wind.k"), over, step).points == points


@pytest.mark.parametrize(("over", "step"), [("wind.z=5..150", "1e-9"), ("wind.z=5..5", None), ("wind.z=1..9", "0")])
def test_a_huge_or_empty_sweep_is_refused(over, step):
    with pytest.raises(NormtraceError):
        sweep(compared(["snip-1962", "snip-1985"], "wind.k"), over, step)
