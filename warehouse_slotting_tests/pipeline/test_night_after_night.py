"""What goes wrong over many nights in a Dagster deployment."""

from datetime import UTC, datetime
from importlib import import_module
from pathlib import Path

import dagster as dg
import pytest
import sqlalchemy as sa
from click.testing import CliRunner

from warehouse_slotting import Settings, build_definitions, cli
from warehouse_slotting.pipeline import automation, ingest
from warehouse_slotting_tests.histories import picks
from warehouse_slotting_tests.pipeline.test_definitions import materialize
from warehouse_slotting_tests.sites import skus
from warehouse_slotting_tests.user import User

VALIDATED = dg.AssetKey(["slotting", "validated_inputs"])
TWO = datetime(2025, 4, 1, 2, tzinfo=UTC)


@pytest.fixture
def instance(stored_instance):
    return stored_instance


def job_of(user, source_url=None, **settings):
    definitions = build_definitions(
        db_url=user.url, source_url=source_url, settings=Settings(**settings)
    )
    return definitions.resolve_job_def("slotting_job")


def night(user, instance, site="main", **settings):
    instance.add_dynamic_partitions("slotting_sites", [site])
    job = job_of(user, **settings)
    return job.execute_in_process(instance=instance, partition_key=site, raise_on_error=False)


def tick(user, instance, at, **settings):
    repository = build_definitions(
        db_url=user.url, settings=Settings(**settings)
    ).get_repository_def()
    context = dg.build_schedule_context(instance, at, repository_def=repository)
    return repository.get_schedule_def("slotting_nightly").evaluate_tick(context).run_requests


def launch(user, instance, request):
    return job_of(user).execute_in_process(
        request.run_config,
        instance=instance,
        partition_key=request.partition_key,
        tags=request.tags,
        raise_on_error=False,
    )


def check_results(instance, name):
    storage, key = instance.event_log_storage, dg.AssetCheckKey(VALIDATED, name)
    found = storage.get_asset_check_partition_info([key])
    return {each.partition_key: each.latest_execution_status.value for each in found}


@pytest.mark.parametrize("comes_back", [True, False])
def test_a_database_that_is_down_at_the_tick(sqlite_user, instance, monkeypatch, comes_back):
    file = Path(sa.make_url(sqlite_user.load().url).database)
    away, read_site, tries = file.rename(file.with_suffix(".away")), ingest.read_site, []

    def counted(*arguments):
        tries.append(arguments)
        if comes_back and len(tries) == 3:
            away.rename(file)
        return read_site(*arguments)

    monkeypatch.setattr(ingest, "WAITS_IN_SECONDS", (0.01,) * 3)
    monkeypatch.setattr(ingest, "read_site", counted)
    (request,) = tick(sqlite_user, instance, datetime(2025, 4, 1, 2, tzinfo=UTC))
    result = launch(sqlite_user, instance, request)
    assert (result.success, len(tries)) == ((True, 3) if comes_back else (False, 4))
    if comes_back:
        assert sqlite_user.statuses() == ["published"]
    else:
        assert instance.get_run_by_id(result.run_id).is_failure
        assert "no database at" in str(result.get_step_failure_events()[0].step_failure_data.error)
        assert not night(sqlite_user, instance).success and len(tries) == 5  # by hand, once


@pytest.mark.parametrize("settings", [{}, {"sites": {"north": {"seed": 1}}}])
def test_empty_tables_at_the_tick_keep_the_sites_that_were_last_known(
    sqlite_user, instance, settings
):
    instance.delete_dynamic_partition("slotting_sites", "main")
    assert len(tick(sqlite_user.load("north").load("south"), instance, TWO, **settings)) == 2
    sqlite_user.execute(*(f"DELETE FROM wms_{name}" for name in ("sku", "location", "placement")))
    requests = tick(sqlite_user, instance, TWO, **settings)
    assert [request.partition_key for request in requests] == ["north", "south"]
    (sensor,) = build_definitions(db_url=sqlite_user.url, settings=Settings(**settings)).sensors
    assert not sensor(dg.build_sensor_context(instance=instance)).dynamic_partitions_requests


def test_the_sensor_keeps_sites_that_were_added_by_hand(sqlite_user, instance):
    inputs = {"location": "SELECT :site AS location_id", "sku": "SELECT :site AS sku"}
    sqlite_user.do("init")
    instance.add_dynamic_partitions("slotting_sites", ["north"])
    (sensor,) = build_definitions(db_url=sqlite_user.url, settings=Settings(inputs=inputs)).sensors
    assert not sensor(dg.build_sensor_context(instance=instance)).dynamic_partitions_requests


def test_a_site_that_only_the_settings_named_goes_with_them(sqlite_user, instance):
    inputs = {"location": "SELECT 'L1' AS location_id", "sku": "SELECT 'A' AS sku"}
    sqlite_user.load().execute(*(f"DELETE FROM wms_{n}" for n in ("sku", "location", "placement")))
    requests = tick(sqlite_user, instance, TWO, inputs=inputs, sites={"north": {}})
    assert [request.partition_key for request in requests] == ["north"]


@pytest.mark.parametrize("scheme", ["postgresql", "mariadb"])
def test_a_silent_server_does_not_outlast_the_tick(instance, silent_port, monkeypatch, scheme):
    assert automation.TICK_SECONDS < 60
    monkeypatch.setattr(automation, "TICK_SECONDS", 0.2)
    instance.add_dynamic_partitions("slotting_sites", ["north"])
    requests = tick(User(f"{scheme}://me@127.0.0.1:{silent_port}/erp"), instance, TWO)
    assert [request.partition_key for request in requests] == ["main", "north"]


@pytest.mark.parametrize("comes_back", [True, False])
def test_a_scheduled_run_waits_for_a_placement_that_has_vanished(
    sqlite_user, instance, monkeypatch, comes_back
):
    sqlite_user.load().do("run")
    calm, read_site, tries = sqlite_user.published(), ingest.read_site, []
    sqlite_user.execute("DELETE FROM wms_placement")

    def counted(*arguments):
        tries.append(arguments)
        if comes_back and len(tries) == 2:
            sqlite_user.load()
        return read_site(*arguments)

    monkeypatch.setattr(ingest, "WAITS_IN_SECONDS", (0.01,) * 2)
    monkeypatch.setattr(ingest, "read_site", counted)
    (request,) = tick(sqlite_user, instance, TWO)
    assert (launch(sqlite_user, instance, request).success, len(tries)) == (
        comes_back,
        3 - comes_back,
    )
    assert sqlite_user.published() == calm
    assert check_results(instance, "placement") == {"main": "SUCCEEDED" if comes_back else "FAILED"}
    if not comes_back:
        request.run_config["ops"]["slotting_ingest"]["config"]["force"] = True
        assert launch(sqlite_user, instance, request).success


def test_each_site_has_its_own_check_result(sqlite_user, instance):
    sqlite_user.load("a").load("b").load("a", sku=skus([9, 5, -1]))
    assert [night(sqlite_user, instance, site).success for site in "ab"] == [False, True]
    assert check_results(instance, "sku") == {"a": "FAILED", "b": "SUCCEEDED"}


@pytest.mark.parametrize(
    ("source", "said"), [("gone", "no such table"), ("wms_sku", "no column 'moved_at'")]
)
def test_a_missing_table_or_column_is_a_failed_check(sqlite_user, instance, source, said):
    assert night(sqlite_user.load(), instance).success
    result = night(sqlite_user, instance, inputs={"movement": source})
    (check,) = result.get_asset_check_evaluations()
    assert not result.success and said in check.description
    assert check_results(instance, "movement") == {"main": "FAILED"}


def job_from_the_environment():
    definitions = build_definitions(db_url=dg.EnvVar("WMS_URL"), settings=Settings())
    return definitions.resolve_job_def("slotting_job")


@pytest.mark.parametrize(
    ("bad", "failed_step"),
    [
        ({"sku": skus([9, 5, -1])}, "slotting__validated_inputs"),
        ({"sku": skus([9, 5, 1], storage_class="cold")}, "slotting__slot_grants"),
    ],
)
def test_re_executing_from_a_failure_reads_afresh(
    sqlite_user, instance, monkeypatch, bad, failed_step
):
    monkeypatch.setenv("WMS_URL", sqlite_user.load().load(**bad).url)
    job, tags = dg.reconstructable(job_from_the_environment), {"dagster/partition": "main"}
    config = {"ops": {"slotting_ingest": {"config": {"as_of": "2025-04-01"}}}}
    with dg.execute_job(job, instance, run_config=config, tags=tags) as first:
        assert [each.step_key for each in first.get_step_failure_events()] == [failed_step]
    sqlite_user.load().load(sku=skus([7, 5, 1]))
    again = dg.ReexecutionOptions.from_failure(first.run_id, instance)
    with dg.execute_job(job, instance, tags=tags, reexecution_options=again) as second:
        assert second.success
    assert sqlite_user.statuses() == ["failed", "published"]
    assert sqlite_user.column("SELECT MAX(throughput) FROM current_slotting_sku") == [7]
    assert sqlite_user.column("SELECT as_of FROM current_slotting_run") == ["2025-04-01"]


@pytest.mark.parametrize(("hour", "trips"), [(2, 4), (23, 6)])
def test_an_evening_schedule_counts_that_days_picks(sqlite_user, instance, hour, trips):
    sqlite_user.load().load(movement=picks("A", 2, 3))
    at = datetime(2025, 3, 31, hour, tzinfo=UTC)
    (request,) = tick(sqlite_user, instance, at, schedule=f"0 {hour} * * *")
    made = launch(sqlite_user, instance, request).asset_materializations_for_node("slotting_ingest")
    assert [each.metadata["trips"].value for each in made if "trips" in each.metadata] == [trips]


@pytest.mark.parametrize("hour", [2, 23])
def test_an_evening_run_by_hand_says_what_it_leaves_out(sqlite_user, monkeypatch, hour):
    class Clock:
        now = staticmethod(lambda zone: datetime(2025, 3, 31, hour, tzinfo=zone))

    monkeypatch.setattr(import_module("warehouse_slotting.cli.run"), "datetime", Clock)
    said = CliRunner().invoke(cli.main, ["run", "--db", sqlite_user.load().url]).output
    assert ("picks are left out" in said and "--as-of 2025-04-01" in said) == (hour == 23)


def test_a_retired_site_is_not_run_and_loses_its_partition(sqlite_user, instance):
    def retired():
        (sensor,) = build_definitions(db_url=sqlite_user.url).sensors
        requests = sensor(dg.build_sensor_context(instance=instance)).dynamic_partitions_requests
        gone = (each for each in requests if isinstance(each, dg.DeleteDynamicPartitionsRequest))
        return [site for each in gone for site in each.partition_keys]

    at, tables = datetime(2025, 4, 1, 2, tzinfo=UTC), ("wms_sku", "wms_location", "wms_placement")
    assert len(tick(sqlite_user.load().load("old"), instance, at)) == 2
    sqlite_user.execute(*(f"DELETE FROM {table} WHERE site_id = 'old'" for table in tables))
    assert [request.partition_key for request in tick(sqlite_user, instance, at)] == ["main"]
    assert retired() == ["old"]
    sqlite_user.execute(*(f"DELETE FROM {table}" for table in tables))
    assert retired() == []


def test_no_stored_plan_is_published_after_a_missing_column(sqlite_user, instance):
    assert night(sqlite_user.load(), instance, publish={"approval": True}).success
    sqlite_user.execute("ALTER TABLE wms_sku RENAME COLUMN sku TO code")
    assert not night(sqlite_user, instance, publish={"approval": True}).success
    assert not materialize(
        sqlite_user, instance, ["slot_assignment"], publish={"approval": True}
    ).success


def test_a_refused_login_is_not_tried_again(new_database, instance, monkeypatch):
    monkeypatch.setattr(ingest, "WAITS_IN_SECONDS", (0.01,))
    url = sa.make_url(new_database("mariadb")).set(username="nobody_here", password="wrong")
    user = User(url.render_as_string(hide_password=False))
    (request,) = tick(user, instance, datetime(2025, 4, 1, 2, tzinfo=UTC))
    result = launch(user, instance, request)
    assert not result.success and not result.retry_attempts_for_node("slotting_ingest")
