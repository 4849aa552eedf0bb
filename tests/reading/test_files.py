"""The examples, the starters and the schema stay in step with the reader and the writer."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from classical.methods.catalogue import METHODS
from classical.model import words
from classical.quantities.catalogue import FORCES, LENGTHS
from classical.reading import dumps, keys, load, loads

ROOT = Path(__file__).parents[2]
STARTERS = sorted((ROOT / "templates/starters").glob("*.yaml"))
FILES = [*sorted((ROOT / "examples").glob("*.yaml")), *STARTERS]
SCHEMA = json.loads((ROOT / "templates/problem.schema.json").read_text(encoding="utf-8"))
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)

EVERYTHING = """\
title: 'Everything: "quoted", #1'
question: "Two\\nlines, with a no\\u00a0break"
points: 7.5
units: {force: N, length: mm}
nodes: {A: [0, 0], B': [L*cos(phi), 1.125], C: [2L, 4*sqrt(2)], D: [3L, -1e-9]}
members:
  AB': {section: {tee: {d: 9, b: 6, tw: 1, tf: t}}, axial: true, alpha: 1e-5, hinges: [A], rigid_ends: [0, 1]}
  "null": {nodes: [B', C], GAs: 5, EI: 3/2*EI}
  CD: {type: bar}
hinges: [C]
supports: {A: {holds: [x, rz], ky: k}, C: {krz: 5}, D: {type: roller, angle: -30}}
loads:
  - {node: C, force: -P*cos(2 rad), direction: (a)}
  - {member: AB', moment: 2*m, at: L/3, direction: ccw}
  - {member: AB', distributed: w*x^2/L^2, from: 1, to: L/2, per: projection, direction: 45}
  - {member: AB', temperature: [-5, 5]}
  - {member: CD, misfit: 1}
  - {support: D, settlement: 2}
  - {support: A, rotation: 0.1deg, direction: cw}
values: {L: 2 m, phi: 3 rad}
method: force
redundants: []
find: ["AB'.M@L/2", "AB'.V@0,5"]
vary: {w: [1, 2.5], P: {from: 1, to: 2, step: 0.5}}
require: [w < P <= 9]
allowable_stress: 160 MPa
deflection_limit: span/360
"""


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_files_load_cleanly_fit_the_schema_and_are_written_back(path):
    problem = load(path)
    assert problem.warnings == ()
    assert loads(dumps(problem)) == problem
    VALIDATOR.validate(yaml.safe_load(path.read_text(encoding="utf-8")))


def test_every_key_is_written_back():
    problem = loads(EVERYTHING)
    for version in (problem, problem.substituted()):
        assert loads(dumps(version)) == version
        VALIDATOR.validate(yaml.safe_load(dumps(version)))


@pytest.mark.parametrize("path", STARTERS, ids=lambda path: path.stem)
def test_the_lines_that_starters_offer_work(path):
    offered = re.sub(r"(?m)^( *)# (?=- \{|[a-z]+: )", r"\1", path.read_text(encoding="utf-8"))
    assert len(loads(offered).loads) > len(load(path).loads)


def test_the_schema_has_the_readers_keys():
    parts = SCHEMA["$defs"]
    support, units = parts["support"]["anyOf"][1]["properties"], SCHEMA["properties"]["units"]["properties"]
    for listed, vocabulary in [
        (SCHEMA["properties"], keys.PROBLEM),
        (parts["properties"]["properties"], keys.DEFAULTS),
        (parts["properties"]["properties"] | parts["member"]["properties"], keys.MEMBER),
        (parts["section"]["properties"], keys.SECTION),
        (parts["load"]["properties"], keys.LOAD),
        (parts["range"]["properties"], keys.RANGE),
        (support, keys.SUPPORT),
        (support["type"]["enum"], words.SUPPORT_TYPES),
        (units["force"]["enum"], FORCES),
        (units["length"]["enum"], LENGTHS),
    ]:
        assert set(listed) == set(vocabulary.words)


def test_the_schema_has_every_method():
    assert SCHEMA["properties"]["method"]["enum"] == list(METHODS)


def test_the_schema_refuses_a_misspelt_key():
    assert not VALIDATOR.is_valid({"nodes": {}, "members": {"AB": {"IE": 1}}, "supports": {}})


def test_the_manual_names_every_key():
    manual = (ROOT / "docs/problem-format.md").read_text(encoding="utf-8")
    for vocabulary in (keys.PROBLEM, keys.MEMBER, keys.SUPPORT, keys.LOAD, keys.SECTION):
        assert [key for key in vocabulary.words if not re.search(rf"[`{{ ]{re.escape(key)}[`:]", manual)] == []
