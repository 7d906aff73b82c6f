"""The component, the new assets and groups, and our assets as inputs of the user's own."""

import os
from unittest.mock import patch

import dagster as dg
import pandas as pd
from dagster.components.testing import create_defs_folder_sandbox
from depot import AS_OF, INPUTS, SETTINGS, do, require, select

from warehouse_slotting import SlottingComponent, build_definitions

GROUPS = {
    "slotting_read": "wms_sku wms_location wms_port wms_path wms_placement wms_forecast "
    "throughput_history stock_history",
    "slotting": "validated_inputs",
    "slotting_profile": "sku_profile slot_distances slot_grants",
    "slotting_plan": "previous_clusters earlier_lists sku_clusters slot_target slot_move_outcome "
    "slot_move",
    "slotting_publish": "audited_plan slot_assignment report",
}


def main():
    select_assets()
    with patch.dict(os.environ, WMS_URL="sqlite:///night.db"):
        run_a_night()


def component(**attributes):
    """As a project's `defs.yaml` has it, beside a settings file."""
    contents = {"type": "warehouse_slotting.SlottingComponent", "attributes": attributes}
    with create_defs_folder_sandbox() as project:
        folder = project.scaffold_component(SlottingComponent, defs_yaml_contents=contents)
        (folder / "site.toml").write_text(SETTINGS)
        with project.load_component_and_build_defs(folder) as (_, definitions):
            return definitions


def select_assets():
    graph = build_definitions().resolve_asset_graph()

    def selected(selection):
        return [key.path[-1] for key in selection.resolve(graph)]

    for group, assets in GROUPS.items():
        require(assets, selected(dg.AssetSelection.groups(group)))
        require(assets, selected(dg.AssetSelection.from_string('key:"slotting/*"')))
    assert graph.get(dg.AssetKey(["slotting", "slot_assignment"])).freshness_policy

    ours = component(
        key_prefix="eu", settings={"schedule": "0 3 * * *"}, upstream={"forecast": ["erp/plans"]}
    )
    forecast = ours.resolve_asset_graph().get(dg.AssetKey(["eu", "wms_forecast"]))
    assert dg.AssetKey(["erp", "plans"]) in forecast.parent_keys
    assert forecast.group_name == "eu_read"
    assert ours.resolve_schedule_def("eu_nightly").cron_schedule == "0 3 * * *"


def run_a_night():
    do("init", "--db", "sqlite:///night.db")
    do("load", INPUTS, "--db", "sqlite:///erp.db")
    slotting = component(
        db_url="{{ env.WMS_URL }}", source_url="sqlite:///erp.db", settings="site.toml"
    )
    given = {}

    @dg.asset(
        ins={"moves": dg.AssetIn(["slotting", "slot_move"])},
        deps=[["slotting", "slot_assignment"]],
        partitions_def=dg.DynamicPartitionsDefinition(name="slotting_sites"),
    )
    def labels(moves: pd.DataFrame) -> None:
        given["slot_move"] = moves

    @dg.asset(ins={"homes": dg.AssetIn(["slotting", "slot_assignment"])})
    def all_sites(homes: pd.DataFrame) -> None:
        given["slot_assignment"] = homes

    jobs = [dg.define_asset_job(f"make_{name}", [name]) for name in ("labels", "all_sites")]
    project = dg.Definitions.merge(dg.Definitions(assets=[labels, all_sites], jobs=jobs), slotting)
    with dg.DagsterInstance.ephemeral() as instance:
        instance.add_dynamic_partitions("slotting_sites", ["main"])
        site = {"instance": instance, "partition_key": "main"}
        config = {"ops": {"slotting_ingest": {"config": {"as_of": AS_OF}}}}
        night = project.resolve_job_def("slotting_job").execute_in_process(config, **site)
        project.resolve_job_def("make_labels").execute_in_process(**site)
        project.resolve_job_def("make_all_sites").execute_in_process(instance=instance)

    shown = {
        event.asset_key.path[-1]: event.materialization.metadata
        for event in night.get_asset_materialization_events()
    }
    require(" ".join(GROUPS.values()), shown)
    require("summary saved_hours move_hours", shown["slot_assignment"])
    require("summary", shown["report"])
    require("forecast", [each.check_name for each in night.get_asset_check_evaluations()])
    for name in ("slot_move", "slot_assignment"):
        view = select("night.db", f"SELECT * FROM current_{name}")
        require(" ".join(set(view) - {"withdrawn"}), given[name])
        assert len(view) and sorted(given[name].sku) == sorted(view.sku), name
