from datetime import datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from warehouse_slotting import Settings, SlottingError, build_definitions
from warehouse_slotting.definitions import defs
from warehouse_slotting_tests.sites import row_of, skus

FROM_PROFILE = [
    "sku_profile",
    "slot_distances",
    "slot_grants",
    "sku_clusters",
    "slot_target",
    "slot_move",
    "audited_plan",
    "slot_assignment",
]


def materialize(user, instance, only=None, **settings):
    job = build_definitions(db_url=user.url, settings=Settings(**settings)).resolve_job_def(
        "slotting_job"
    )
    selection = only and [dg.AssetKey(["slotting", name]) for name in only]
    return job.execute_in_process(
        instance=instance, partition_key="main", asset_selection=selection, raise_on_error=False
    )


def shown(result):
    events = result.get_asset_materialization_events()
    return {event.asset_key.path[-1]: event.materialization.metadata for event in events}


def test_the_ready_made_location_loads_without_a_database():
    definitions = defs()
    dg.Definitions.validate_loadable(definitions)
    assert all(spec.description for spec in definitions.resolve_all_asset_specs())


def test_two_prefixes_merge_into_a_users_project_below_its_assets():
    @dg.asset
    def picks(): ...

    merged = dg.Definitions.merge(
        dg.Definitions(assets=[picks]),
        build_definitions(key_prefix=["eu", "slotting"], upstream={"movement": ["picks"]}),
        build_definitions(key_prefix="us", upstream=[picks]),
    )
    dg.Definitions.validate_loadable(merged)
    children = merged.resolve_asset_graph().get(picks.key).child_keys
    below = {key.path[-1] for key in children if key.path[0] == "eu"}
    assert below == {"throughput_history", "input_rows"}  # the second counts every input
    assert dg.AssetKey(["us", "wms_sku"]) in children


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ({"key_prefix": "my plans"}, "'my plans'"),
        ({"upstream": {"picks": []}}, "'picks'"),
        ({"settings": Settings(schedule="0 25 * * *")}, "'0 25"),
    ],
)
def test_a_wrong_argument_is_named(arguments, said):
    with pytest.raises(SlottingError, match=said):
        build_definitions(**arguments)


@pytest.mark.draws
def test_each_asset_shows_what_a_person_wants(sqlite_user, instance):
    result = materialize(sqlite_user.load(), instance)
    metadata = shown(result)
    assert [check.passed for check in result.get_asset_check_evaluations()] == [True] * 8
    assert all("dagster/row_count" in metadata[name] for name in metadata.keys() - {"report"})
    assert metadata["wms_sku"]["preview"].records[0].data["sku"] == "A"
    assert metadata["slot_assignment"]["planned_distance"].value == 220
    run = sqlite_user.frame("current_slotting_run").iloc[0]
    for name in ("slot_assignment", "report"):
        assert metadata[name]["summary"].text.startswith(f"Tonight: {run.moves} moves, about")
        for hours in ("saved_hours", "move_hours"):
            assert metadata[name][hours].value == pytest.approx(run[hours], abs=1e-6)
    assert "image/png" in metadata["sku_clusters"]["scatter_plot"].value
    assert "image/png" in metadata["slot_target"]["floor_plan"].value
    assert metadata["report"]["report"].url.endswith(metadata["report"]["file"].path)
    assert sqlite_user.run_ids() == [result.run_id]


@pytest.mark.parametrize(
    "only",
    [FROM_PROFILE, FROM_PROFILE[-2:], FROM_PROFILE[-1:], ["validated_inputs", "slot_assignment"]],
)
def test_no_selection_publishes_after_a_failed_validation(sqlite_user, instance, only):
    user = sqlite_user.load()
    assert materialize(user, instance, ["validated_inputs"]).success is False
    assert materialize(user, instance, publish={"approval": True}).success
    failed = materialize(user.load(sku=skus([9, 5, -1])), instance, publish={"approval": True})
    assert [c.check_name for c in failed.get_asset_check_evaluations() if not c.passed] == ["sku"]
    assert "sku_profile" not in shown(failed)
    assert not materialize(user, instance, only, publish={"approval": True}).success
    assert user.statuses() == ["draft", "failed", "failed"]


def test_a_partial_run_works_on_stored_values_until_they_are_outdated(sqlite_user, instance):
    user = sqlite_user.load()
    materialize(user, instance)
    assert materialize(user, instance, ["sku_clusters", "slot_target"]).success
    assert not materialize(user, instance, ["slot_target"], policy="ts").success
    assert not materialize(user, instance, ["slot_assignment"]).success
    assert user.statuses() == ["published", "failed", "failed"]


def test_one_sites_bad_data_does_not_fail_anothers_run(user):
    user.load("a").load("b").load("a", location=row_of(2, distance=None))
    assert "1 of 2 sites failed: a." in user.do("run", exit_code=1)
    assert (user.statuses("a"), user.statuses("b")) == (["failed"], ["published"])


def test_each_site_is_scheduled_in_its_own_zone_and_new_sites_are_found(
    sqlite_user, stored_instance
):
    user, instance = sqlite_user.load("main").load("tokyo"), stored_instance
    definitions = build_definitions(
        db_url=user.url, settings=Settings(sites={"tokyo": {"timezone": "Asia/Tokyo"}})
    )
    repository = definitions.get_repository_def()
    user.load("new")
    sensed = definitions.sensors[0](dg.build_sensor_context(instance=instance))
    assert sensed.dynamic_partitions_requests[0].partition_keys == ["new", "tokyo"]

    requested = {}
    for schedule in repository.schedule_defs:
        assert schedule.default_status == dg.DefaultScheduleStatus.RUNNING
        at = datetime(2025, 4, 1, 2, tzinfo=ZoneInfo(schedule.execution_timezone))
        context = dg.build_schedule_context(instance, at, repository_def=repository)
        for request in schedule.evaluate_tick(context).run_requests:
            assert request.run_config["ops"]["slotting_ingest"]["config"]["as_of"] == "2025-04-01"
            requested[request.partition_key] = schedule.execution_timezone
    assert requested == {"main": "UTC", "new": "UTC", "tokyo": "Asia/Tokyo"}


def test_the_groups_follow_the_night_from_left_to_right():
    graph = build_definitions().resolve_asset_graph()
    order = ["slotting_read", "slotting", "slotting_profile", "slotting_plan", "slotting_publish"]
    groups = {key: order.index(graph.get(key).group_name) for key in graph.get_all_asset_keys()}
    assert len(set(groups.values())) == 5
    assert all(groups[up] <= groups[key] for key in groups for up in graph.get(key).parent_keys)


def test_assets_have_kinds_table_names_and_described_columns(sqlite_user, instance):
    inputs = {"schema": "erp", "sku": "items", "location": "SELECT 1"}
    definitions = build_definitions(settings=Settings(inputs=inputs, publish={"schema": "plans"}))
    specs = {spec.key.path[-1]: spec for spec in definitions.resolve_all_asset_specs()}
    assert all(spec.kinds for spec in specs.values())
    names = ("wms_sku", "wms_location", "throughput_history", "slot_move", "slot_assignment")
    assert [specs[name].metadata.get("dagster/table_name") for name in names] == [
        *("erp.items", None, "erp.wms_movement", "plans.slot_move", "plans.slot_assignment")
    ]
    materialize(sqlite_user.load(), instance)
    undescribed = [
        f"{name}.{column.name}"
        for name, metadata in shown(materialize(sqlite_user, instance)).items()
        if "dagster/column_schema" in metadata
        for column in metadata["dagster/column_schema"].schema.columns
        if not column.description
    ]
    assert not undescribed


@pytest.mark.parametrize(("cron", "hours"), [("0 2 * * *", 28), ("0 2 * * 1-5", 76)])
def test_the_published_plan_is_late_after_the_schedules_longest_pause(cron, hours):
    graph = build_definitions(settings=Settings(schedule=cron)).resolve_asset_graph()
    policy = graph.get(dg.AssetKey(["slotting", "slot_assignment"])).freshness_policy
    assert policy.fail_window.to_timedelta().total_seconds() == hours * 3600


def test_the_group_that_reads_can_be_run_alone(sqlite_user, instance):
    keys = dg.AssetSelection.groups("slotting_read").resolve(build_definitions().assets)
    names = {key.path[-1] for key in keys}
    assert set(shown(materialize(sqlite_user.load(), instance, names))) == names
