from normtrace import resources
from normtrace.editions.folders import is_shipped


def test_everything_under_the_shipped_rules_counts_as_shipped_and_so_is_never_edited(tmp_path):
    folders = (resources.RULES, resources.RULES / "snip-1985", resources.RULES / "snip-1985" / "more", tmp_path)
    assert [is_shipped(folder) for folder in folders] == [True, True, True, False]
