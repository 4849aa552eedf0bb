import classical
from tests.exam.papers import VARY

# C lies on AB without joining it.
CROSSED = """nodes: {A: [0, 0], B: [10, 0], C: [L, 0], D: [L, -3]}
members: [AB, CD]
supports: {A: fixed, D: fixed}
loads: [{member: AB, distributed: w}]
"""


def test_a_warning_names_the_users_own_file_once(tmp_path):
    path = tmp_path / "crossed.yaml"
    path.write_text(CROSSED + VARY)
    exam = classical.write_exam(path, tmp_path / "exam", variants=1, seed=1, format="json")
    assert exam.warnings
    for warning in exam.warnings:
        assert warning.startswith(f"{path}, line ")
        assert warning.count("crossed") == 1
