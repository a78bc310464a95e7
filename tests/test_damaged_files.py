from fuzzing import attempt


def test_damaged_rule_and_case_files_give_only_our_own_errors(tmp_path):
    refused = sum(bool(attempt(seed, tmp_path)) for seed in range(500))
    assert 250 < refused < 500
