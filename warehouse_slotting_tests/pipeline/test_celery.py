"""The configuration in `deploy/`, with a real daemon, broker and two workers."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest
from dagster_graphql import DagsterGraphQLClient, DagsterGraphQLClientError

from warehouse_slotting.database.connection import Database
from warehouse_slotting_tests.resources import ROOT, missing
from warehouse_slotting_tests.sites import AS_OF, tangled_site
from warehouse_slotting_tests.user import User

BIN = Path(sys.executable).parent
SITES = [f"site{number}" for number in range(4)]
PATIENCE_SECONDS = 600


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < deadline:
        with suppress(DagsterGraphQLClientError):
            if result := condition():
                return result
        time.sleep(0.5)
    pytest.fail("gave up waiting; the logs are in the test's temporary folder")


class Cluster:
    def __init__(self, folder, wms_url, storage_url):
        shutil.copy(ROOT / "deploy" / "dagster.yaml", folder)
        self.folder, self.processes = folder, {}
        self.redis_port, self.port = free_port(), free_port()
        self.environment = os.environ | {
            "DAGSTER_HOME": str(folder),
            "DAGSTER_POSTGRES_URL": storage_url.replace("+psycopg", "+psycopg2"),
            "CELERY_BROKER_URL": f"redis://127.0.0.1:{self.redis_port}/0",
            "CELERY_RESULT_BACKEND": f"redis://127.0.0.1:{self.redis_port}/1",
            "WAREHOUSE_SLOTTING_DB_URL": wms_url,
        }

    def start(self, name, *command):
        with (self.folder / f"{name}.log").open("w") as log:
            self.processes[name] = subprocess.Popen(
                list(map(str, command)),
                cwd=self.folder,
                env=self.environment | {"PGAPPNAME": name},
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def kill(self, name):
        process = self.processes.pop(name)
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()

    def submit(self, site):
        return DagsterGraphQLClient("127.0.0.1", self.port).submit_job_execution(
            "slotting_job",
            run_config={"ops": {"slotting_ingest": {"config": {"as_of": str(AS_OF)}}}},
            tags={"dagster/partition": site},
        )


@pytest.fixture
def cluster(tmp_path, new_database):
    if not shutil.which("redis-server"):
        missing("redis-server is not installed")
    made = Cluster(tmp_path, new_database("postgres"), new_database("postgres"))
    yield made
    for name in list(made.processes):
        made.kill(name)


def test_two_workers_publish_what_local_runs_do_and_survive_the_loss_of_one(cluster, sqlite_user):
    remote, local = User(cluster.environment["WAREHOUSE_SLOTTING_DB_URL"]), sqlite_user
    storage = User(cluster.environment["DAGSTER_POSTGRES_URL"].replace("+psycopg2", ""))
    for seed, site in enumerate(SITES):
        for user in (remote, local):
            user.load(site, **tangled_site(seed, 25))
    cluster.start(
        "redis", "redis-server", "--port", cluster.redis_port, "--bind", "127.0.0.1", "--save", ""
    )
    cluster.start(
        "dagster", BIN / "dagster", "dev", "-w", ROOT / "workspace.yaml", "-p", cluster.port
    )
    for name in ("one", "two"):
        worker = ["worker", "-n", name, "--concurrency", 1, "--disable-prefetch"]
        cluster.start(name, BIN / "celery", "-A", "dagster_celery.app", *worker)
    local.do("run")

    wait_for(lambda: "Serving dagster-webserver" in (cluster.folder / "dagster.log").read_text())
    wait_for(lambda: storage.column("SELECT COUNT(*) FROM dynamic_partitions") == [len(SITES)])
    for site in SITES:
        wait_for(lambda site=site: cluster.submit(site))
    wait_for(lambda: storage.column("SELECT status FROM runs").count("SUCCESS") >= len(SITES))
    assert all(
        "RUN_SUCCESS" in (cluster.folder / f"{name}.log").read_text() for name in ("one", "two")
    )
    expected = {site: local.published(site) for site in SITES}
    assert {site: remote.published(site) for site in SITES} == expected

    # The lock stalls the next run halfway through its publish, where its worker is killed.
    with Database(remote.url).transaction(write=True) as blocker:
        blocker.exec_driver_sql("LOCK TABLE slotting_sku IN SHARE MODE")
        cluster.submit(SITES[0])
        stalled = (
            "SELECT application_name FROM pg_stat_activity "
            "WHERE wait_event_type = 'Lock' AND datname = current_database()"
        )
        cluster.kill(wait_for(lambda: remote.column(stalled))[0])
    assert {site: remote.published(site) for site in SITES} == expected
    assert remote.column("SELECT COUNT(DISTINCT run_id) FROM slot_assignment") == [len(SITES)]

    cluster.submit(SITES[0])
    wait_for(lambda: remote.statuses(SITES[0]) == ["superseded", "published"])
    assert remote.published(SITES[0]) == expected[SITES[0]]
