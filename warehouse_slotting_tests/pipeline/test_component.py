"""`SlottingComponent` in a project that `dg` works on."""

import os
import subprocess
import sys
import traceback
from pathlib import Path

import dagster as dg
import pytest
from dagster.components.testing import create_defs_folder_sandbox

from warehouse_slotting import SlottingComponent

TYPE = "warehouse_slotting.SlottingComponent"
PYPROJECT = """
[project]
name = "depot"
version = "0"
[tool.dg]
directory_type = "project"
[tool.dg.project]
root_module = "depot"
[tool.dg.cli]
suppress_warnings = ["project_and_activated_venv_mismatch"]
"""
DEFINITIONS = """
from pathlib import Path
import dagster as dg

@dg.definitions
def defs():
    return dg.load_from_defs_folder(path_within_project=Path(__file__).parent)
"""


@pytest.fixture(autouse=True)
def _no_settings_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_dg_lists_scaffolds_and_checks_it(tmp_path):
    (tmp_path / "src/depot/defs").mkdir(parents=True)
    (tmp_path / "pyproject.toml").write_text(PYPROJECT)
    (tmp_path / "src/depot/definitions.py").write_text(DEFINITIONS)
    for folder in ("src/depot", "src/depot/defs"):
        (tmp_path / folder / "__init__.py").touch()
    (tmp_path / "dagster.yaml").write_text("telemetry:\n  enabled: false\n")
    (tmp_path / "dg_cli.toml").write_text("[cli.telemetry]\nenabled = false\n")
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join([str(tmp_path / "src"), *sys.path]),
        "DAGSTER_HOME": str(tmp_path),
        "DG_CLI_CONFIG": str(tmp_path / "dg_cli.toml"),
        "DAGSTER_DG_UPDATE_CHECK_ENABLED": "0",
    }

    def run_dg(*words):
        command = [Path(sys.executable).with_name("dg"), *words]
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        return done.returncode, done.stdout + done.stderr

    assert TYPE in run_dg("list", "components", "--json")[1]
    assert run_dg("scaffold", "defs", TYPE, "slotting")[0] == 0
    # Each call takes seconds, so one check sees the scaffold and a wrong copy of it.
    scaffold = (tmp_path / "src/depot/defs/slotting/defs.yaml").read_text()
    (tmp_path / "src/depot/defs/wrong").mkdir()
    (tmp_path / "src/depot/defs/wrong/defs.yaml").write_text(scaffold.replace("db_url", "database"))
    code, said = run_dg("check", "yaml")
    assert code and "database" in said
    assert "wrong/defs.yaml" in said and "slotting/defs.yaml" not in said


def built(attributes, files=None):
    with create_defs_folder_sandbox() as sandbox:
        folder = sandbox.scaffold_component(
            SlottingComponent, defs_yaml_contents={"type": TYPE, "attributes": attributes}
        )
        for name, text in (files or {}).items():
            (folder / name).write_text(text)
        with sandbox.load_component_and_build_defs(folder) as (component, definitions):
            return component, definitions


def test_it_runs_a_night(sqlite_user, instance, monkeypatch):
    monkeypatch.setenv("WMS_URL", sqlite_user.load().url)
    attributes = {"db_url": "{{ env.WMS_URL }}", "settings": {"moves": {"max": 0}}}
    component, definitions = built(attributes)
    job = definitions.resolve_job_def("slotting_job")
    assert job.execute_in_process(instance=instance, partition_key="main").success
    assert sqlite_user.column("SELECT moves FROM current_slotting_run") == [0]
    assert sqlite_user.url not in repr(component)


def test_a_settings_file_a_prefix_and_upstream_assets():
    attributes = {
        "settings": "ours.toml",
        "key_prefix": "eu/depot",
        "upstream": {"sku": ["erp/items"]},
    }
    _, definitions = built(attributes, {"ours.toml": 'timezone = "Asia/Tokyo"'})
    assert definitions.resolve_schedule_def("eu_depot_nightly").execution_timezone == "Asia/Tokyo"
    read = definitions.resolve_asset_graph().get(dg.AssetKey(["eu", "depot", "wms_sku"]))
    assert read.parent_keys == {dg.AssetKey(["erp", "items"])}


def resolved(**attributes):
    return SlottingComponent.resolve_from_dict(attributes)


@pytest.mark.parametrize(
    "text", ["90", "007", "1e3", "true", "True", "[0-9]", "[12]", "{2}", "1,2"]
)
@pytest.mark.parametrize("is_template", [False, True])
def test_text_stays_text(monkeypatch, text, is_template):
    def settings(value):
        site = {"layout": {"reserve_pattern": value}, "inputs": {"sku": value}}
        return site | {"sites": {"001": site}, "files": {"sku": [{"repeat": value}]}}

    monkeypatch.setenv("TEXT", text)
    assert resolved(settings=settings("{{ env.TEXT }}" if is_template else text)).settings == (
        settings(text)
    )


def test_names_stay_text(monkeypatch):
    monkeypatch.setenv("YEAR", "2025")
    attributes = {"key_prefix": "90", "upstream": ["1e3", "{{ env.YEAR }}"], "settings": "1"}
    _, definitions = built(attributes, {"1": ""})
    read = definitions.resolve_asset_graph().get(dg.AssetKey(["90", "wms_sku"]))
    assert read.parent_keys == {dg.AssetKey("1e3"), dg.AssetKey("2025")}


def test_a_template_still_gives_a_number_a_list_or_nothing(monkeypatch):
    monkeypatch.setenv("FIVE", "5")
    monkeypatch.delenv("UNSET", raising=False)
    settings = {
        "fcm": {"clusters": "{{ env.FIVE }}"},
        "layout": {"cross_aisles": "[0, {{ env.FIVE }}]", "reserve_pattern": "{{ env.UNSET }}"},
        "files": {"sku": {"sheet": "{{ ['A', 'B'] }}"}},
    }
    component = resolved(settings=settings, upstream="{{ ['erp/picks'] }}")
    assert component.upstream == ["erp/picks"]
    assert component.settings == {
        "fcm": {"clusters": 5},
        "layout": {"cross_aisles": [0, 5], "reserve_pattern": None},
        "files": {"sku": {"sheet": ["A", "B"]}},
    }


@pytest.mark.parametrize(
    ("attributes", "said"),
    [
        ({"settings": "ours.toml"}, "'ours.toml', and there is no such file"),
        ({"source_url": "{{ env.NO_SUCH_URL }}"}, "{{ env.NO_SUCH_URL }} is empty"),
        (
            {"settings": {"layout": {"reserve_pattern": 90}}},
            "= 90: this must be text, so put it in",
        ),
        ({"settings": {"sites": {1: {}}}}, "= 1: this must be text, so put it in quotes"),
        ({"key_prefix": "{{ nobody }}"}, "not found in scope"),
    ],
)
def test_what_is_wrong_is_named(attributes, said):
    with pytest.raises(Exception, match="Error while") as raised:
        built(attributes)
    assert said in "".join(traceback.format_exception(raised.value))
