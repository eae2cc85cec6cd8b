"""The layout of the JSON text."""

import json

import freecad_joints
from tests.support.projects import results_of
from tools.models.projects import typed


def test_the_json_has_a_line_for_each_check_whatever_the_names():
    results = results_of(typed(name='Ñ "1" {a}\\'))
    text = freecad_joints.to_json(results)
    [joint] = json.loads(text)["joints"]
    assert joint["id"] == 'Ñ "1" {a}\\'
    assert len(joint["checks"]) == len(results.joints[0].checks) == sum('"clause"' in line for line in text.split("\n"))
