"""The manual's links, the schema, completion, and the Python package's names."""

import json
import re
import shlex

import pytest
import yaml
from jsonschema import Draft7Validator

import sortie as package
from harness import LAUNCHER, shell, sortie
from pages import anchors
from standalone import ROOT

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")]
BUNDLED = ROOT / "datasets/src/main/resources"
STUDIES = [
    *BUNDLED.glob("studies/*.yaml"),
    *ROOT.glob("benchmarks/*.yaml"),
    *ROOT.glob("examples/*/study.yaml"),
    *ROOT.glob("tests/releases/*/study.yaml"),
]


@pytest.fixture(scope="module")
def faults():
    schemas = {kind: json.loads(sortie("schema", kind).stdout) for kind in ("study", "case")}
    Draft7Validator.check_schema(schemas["study"])

    def faults(kind, text):
        errors = Draft7Validator(schemas[kind]).iter_errors(yaml.safe_load(text))
        return [f"{error.json_path}: {error.message}" for error in errors]

    return faults


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for page in PAGES:
        for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.relative_to(ROOT)}: {file}#{anchor}")
    assert broken == []


def test_the_manual_names_no_folder_outside_the_project():
    assert [page for page in PAGES if "../shared" in page.read_text()] == []


def test_the_reference_has_each_name_of_the_python_package():
    page = (ROOT / "docs/reference/python.md").read_text()
    assert [name for name in package.__all__ if not re.search(rf"[`.]{name}\b", page)] == []


def test_the_schema_accepts_every_study_and_case_that_comes_with_sortie(faults):
    files = [("study", file) for file in STUDIES]
    files += [("case", file) for file in BUNDLED.glob("cases/*.yaml")]
    assert len(files) > 30
    assert [(file.name, f) for kind, file in files for f in faults(kind, file.read_text())] == []


def test_the_schema_accepts_what_sortie_writes(faults):
    for study in ("msa-paper", "local-multires-paper"):
        assert faults("study", sortie("show", study).stdout) == []
    case = sortie("case", ROOT / "tests/releases/1/results", "--scenario=0").stdout
    assert faults("case", case) == []


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ("wrolds: 3", "wrolds"),
        ("world: {storms: {cuont: 1}}", "cuont"),
        ("world: {clutter: {}}", "clutter"),
        ("domain: multirotor\nvehicle: {v_maks: 3}", "v_maks"),
        ("domain: multirotor\nvehicle: {control: jerks}", "jerks"),
        ("planners: [{use: msa2, wieght: 2}]", "wieght"),
        ("until: {planner: msa2, whithin: 0.1}", "whithin"),
        ("worlds: many", "many"),
    ],
)
def test_the_schema_rejects_a_mistake(faults, keys, named):
    (fault,) = faults("study", f"planners: [msa2]\n{keys}")
    assert named in fault


def test_bash_completes_commands_flags_and_names():
    script = f"source <({shlex.quote(LAUNCHER)} completion)\n"
    for typed in ("com", "run --ma", "run qui", "plan wall --planner clear-"):
        script += f"""
            COMP_LINE='sortie {typed}'; COMP_WORDS=($COMP_LINE); COMP_CWORD={len(typed.split())}
            _complete_sortie; echo "${{COMPREPLY[@]}}"
        """
    offered = [line.split() for line in shell(script).stdout.splitlines()]
    assert offered == [["compare", "completion"], ["--master"], ["quick"], ["clear-sky"]]
