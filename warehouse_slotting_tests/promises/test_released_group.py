"""At 571550b every asset stood in the group `slotting`, so a job of that group made a plan."""

import dagster as dg
import pytest

from warehouse_slotting import Settings, build_definitions
from warehouse_slotting_tests.sites import placed, skus
from warehouse_slotting_tests.user import User

SELECT = dg.AssetSelection
VALIDATED = SELECT.assets(["slotting", "validated_inputs"])


@pytest.fixture
def instance():
    with dg.DagsterInstance.ephemeral() as made:
        yield made


def run(user, instance, selection, prefix="slotting", config=None, assets=(), upstream=()):
    ours = build_definitions(
        db_url=user.url, key_prefix=prefix, settings=Settings(), upstream=upstream
    )
    mine = dg.Definitions(assets, jobs=[dg.define_asset_job("mine", selection)])
    name = prefix.replace("/", "_")
    instance.add_dynamic_partitions(f"{name}_sites", ["main"])
    return (
        dg.Definitions.merge(ours, mine)
        .resolve_job_def("mine")
        .execute_in_process(
            config and {"ops": {f"{name}_ingest": {"config": config}}},
            instance=instance,
            partition_key="main",
            raise_on_error=False,
        )
    )


def made(result):
    return {event.asset_key.path[-1] for event in result.get_asset_materialization_events()}


def test_a_job_of_the_group_publishes_what_the_whole_job_does(sqlite_user, instance, new_database):
    group, config = SELECT.groups("eu_slotting"), {"as_of": "2025-04-01"}
    result = run(sqlite_user.load(), instance, group, "eu/slotting", config)
    assert result.success and sqlite_user.run_ids() == [result.run_id]
    assert sqlite_user.column("SELECT as_of FROM current_slotting_run") == ["2025-04-01"]
    assert [check.passed for check in result.get_asset_check_evaluations()] == [True] * 8

    other = User(new_database()).load()
    whole = run(other, instance, SELECT.key_prefixes(["slotting"]), config=config)
    assert other.statuses() == ["published"] and other.published()["slot_move"]
    assert sqlite_user.published() == other.published()
    assert made(result) == made(whole)


def test_it_reads_afresh_and_a_failed_check_stops_it(sqlite_user, instance):
    group = SELECT.groups("slotting")
    assert run(sqlite_user.load(), instance, group).success
    assert run(sqlite_user.load(placement=placed(L1="A", L2="B", L3="C")), instance, group).success
    assert not sqlite_user.published()["slot_move"]
    failed = run(sqlite_user.load(sku=skus([9, 5, -1])), instance, group)
    assert not failed.success and "sku_profile" not in made(failed)
    assert sqlite_user.statuses() == ["superseded", "published", "failed"]


def warnings_of(instance, result):
    return " ".join(
        each.user_message for each in instance.all_logs(result.run_id) if each.level == 30
    )


def test_it_waits_for_the_users_loader_and_warns_of_an_asset_that_will_not_wait(
    sqlite_user, instance
):
    @dg.asset
    def a_extract(): ...

    @dg.asset(deps=[a_extract])
    def z_load():
        sqlite_user.load(placement=placed(L1="A", L2="B", L3="C"))

    @dg.asset(deps=[["slotting", "slot_assignment"]])
    def labels(): ...

    mine = [a_extract, z_load, labels]
    selection = SELECT.groups("slotting") | SELECT.assets(*mine)
    result = run(sqlite_user.load(), instance, selection, assets=mine, upstream=[z_load])
    assert sqlite_user.statuses() == ["published"] and not sqlite_user.published()["slot_move"]
    assert warnings_of(instance, result).startswith("labels may run before tonight's plan")


def test_validating_alone_or_with_the_reading_publishes_nothing(sqlite_user, tmp_path):
    sqlite_user.load()
    with dg.DagsterInstance.ephemeral(str(tmp_path)) as instance:
        for selection in (
            VALIDATED | SELECT.groups("slotting_read"),
            VALIDATED,
            VALIDATED.upstream(),
        ):
            result = run(sqlite_user, instance, selection)
            assert result.success and "validated_inputs" in made(result)
        assert "This run publishes no plan" in warnings_of(instance, result)
    assert sqlite_user.statuses() == []
