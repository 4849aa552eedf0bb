import classical
from tests.solving import example


def test_compare_says_why_a_method_does_not_apply():
    methods = classical.compare(example("portal-sway")).to_dict()["methods"]
    assert {name for name, entry in methods.items() if not entry["applies"]} == {
        *("integration", "moment-area", "conjugate-beam", "three-moment")
    }
    assert all(entry["reason"] for entry in methods.values() if not entry["applies"])
    assert {entry["reactions"]["A"]["fy"]["exact"] for entry in methods.values() if entry["applies"]} == {"1200/7"}
    assert methods["slope-deflection"]["unknowns"] == methods["force"]["unknowns"] == 3
