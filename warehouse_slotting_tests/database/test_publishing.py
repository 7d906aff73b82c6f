import pandas as pd
import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from warehouse_slotting import Settings
from warehouse_slotting.database.connection import Database
from warehouse_slotting.database.tables import RUN_TABLES, output_metadata
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting_tests.sites import SHARED_AS_OF, plan, row_of, skus, tangled_site

IDS = ["0017", "17", "1E3", "NA", "85123a", "85123A", "Größe-Ü"]
TEXTS = ["<script>", "=SUM(A1)", "'); DROP TABLE wms_sku; --", "100%s :site", "a\\b", "😀", "\\N"]


def test_the_migrations_make_the_tables_that_the_code_expects(user):
    assert "are now up to date" in user.do("init")
    assert "were already" in user.do("init")
    with Database(user.url).transaction() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": "slotting_version"})
        assert compare_metadata(context, output_metadata) == []
        views = sa.inspect(connection).get_view_names()
    assert {f"current_{name}" for name in output_metadata.tables} < set(views)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("UPDATE slotting_version SET version_num = '9999'", "newer"),
        ("DROP TABLE slotting_version", "older"),
    ],
)
def test_another_version_of_the_tables_is_refused(user, change, said):
    user.load().execute(change)
    output = user.do("run", exit_code=1)
    assert said in output and "`warehouse-slotting init`" in output
    assert user.statuses() == []


def test_ids_and_text_come_back_unchanged(user):
    user.load(
        sku=skus(range(7), sku=IDS, description=TEXTS), location=row_of(7, location_id=IDS)
    ).do("run")
    assert dict(user.query("SELECT sku, description FROM current_slotting_sku")) == dict(
        zip(IDS, TEXTS, strict=True)
    )
    assert dict(user.query("SELECT location_id, sku FROM current_slot_assignment")) == dict(
        zip(IDS, IDS[::-1], strict=True)
    )


def test_the_job_publishes_what_plan_slots_gives(user):
    frames = tangled_site(3, 40)
    user.load(**frames).do("run")
    warehouse, expected = Warehouse(user.url, None, Settings()), plan(**frames)
    stored = warehouse.read_plan(warehouse.choose_run(None, None))
    assert stored.figures == expected.figures
    for name in ("assignment", "target", "zones", "moves", "skus", "clusters"):
        rows = getattr(stored, name)
        pd.testing.assert_frame_equal(
            rows, getattr(expected, name)[list(rows)], check_dtype=False, obj=name
        )


def test_drafts_approval_and_rollback(user):
    user.load().do("run", set=["moves.max=0"])
    first = user.published()
    assert "approve" in user.do("run", set=["publish.approval=true"])
    assert (user.statuses(), user.published()) == (["published", "draft"], first)

    user.do("approve", user.run_ids()[1][:8])
    assert user.statuses() == ["superseded", "published"] and user.published() != first
    user.do("run")
    user.do("rollback")
    user.do("rollback")
    assert (user.statuses(), user.published()) == (["published", "superseded", "superseded"], first)
    assert "cannot be rolled back" in user.do("rollback", exit_code=1)
    assert "no run 'nonsense'" in user.do("approve", "nonsense", exit_code=1)


def test_an_older_date_displaces_a_newer_plan_only_by_force(sqlite_user):
    user = sqlite_user.load()
    user.do("run")
    assert "later date" in user.do("run", as_of="2025-03-01")
    assert "--force" in user.do("approve", user.run_ids()[1], exit_code=1)
    assert user.statuses() == ["published", "draft"]
    user.do("run", "--force", as_of="2025-03-01")
    assert user.statuses() == ["superseded", "draft", "published"]


def test_old_runs_are_pruned_but_never_the_published_one(user):
    user.load().do("run")
    for _ in range(3):
        user.do("run", set=["publish.keep_runs=2", "publish.approval=true"])
    assert user.statuses() == ["published", "draft", "draft"]
    user.do("run", set=["publish.keep_runs=1"])
    assert user.statuses() == ["published"]
    for table in RUN_TABLES:
        assert set(user.column(f"SELECT run_id FROM {table.name}")) <= set(user.run_ids())


def test_a_failed_run_is_recorded_and_the_last_plan_stays(user):
    user.load().do("run")
    before = user.published()
    output = user.load(location=row_of(4, location_id=["L1", "L1", "L3", "L4"])).do(
        "run", exit_code=1
    )
    assert "'L1': It is listed more than once" in output
    assert (user.statuses(), user.published()) == (["published", "failed"], before)
    assert user.query("SELECT severity, input, row_key FROM slotting_finding") == [
        ("error", "location", "L1")
    ]
    assert "failed" in user.do("approve", user.run_ids()[1], exit_code=1)


def test_the_put_away_view_lists_what_fits_nearest_first(user):
    user.load(
        sku=skus([4, 4], weight=[1, 50], slots=2), location=row_of(4, max_weight=[9, 99, 9, 99])
    )
    listing = "SELECT location_id FROM current_slot_putaway WHERE sku = :sku ORDER BY sequence"
    user.do("run")
    assert user.column(listing, sku="A") == ["L1", "L3"]
    user.do("run", set=["policy=class"])
    assert user.column(listing, sku="A") == ["L1", "L2", "L3", "L4"]
    assert user.column(listing, sku="B") == ["L2", "L4"]


def run_shared(user, folder):
    user.do("load", folder)
    config = ["--config", folder / "slotting.toml"] if (folder / "slotting.toml").exists() else []
    user.do("run", *config, as_of=SHARED_AS_OF.get(folder.name, "2025-01-01"))
    return user


@pytest.mark.parametrize("name", ["naik-small", "naik-medium", "naik-large", "pickface", "pallets"])
def test_the_independent_check_passes(sqlite_user, shared_data, name):
    assert run_shared(sqlite_user, shared_data / name).independent_check() == "the plan holds"


@pytest.mark.parametrize(
    ("rows", "said", "remedy"),
    [(10, "looks stale", ["--set", "quality.stale_days=inf"]), (0, "It has 0 rows", ["--force"])],
    ids=["stopped", "emptied"],
)
def test_a_stale_feed_leaves_the_last_plan(sqlite_user, rows, said, remedy):
    picks = pd.DataFrame({"moved_at": pd.date_range("2025-03-12", "2025-03-31"), "sku": "A"})
    user = sqlite_user.load(sku=skus([None]), location=row_of(1), movement=picks)
    user.do("run")
    assert said in user.load(movement=picks[:rows]).do("run", exit_code=1)
    assert user.statuses() == ["published", "failed"]
    user.do("run", *remedy)


def test_a_failed_write_back_says_that_the_plan_is_published(sqlite_user):
    user = sqlite_user.load()
    user.do("run", set=["publish.approval=true"])
    settings = ["inputs.preset=tryton", "publish.write_back=true"]
    output = user.do("approve", user.run_ids()[0], set=settings, exit_code=1)
    assert "is published, but was not written back" in output
    assert user.statuses() == ["published"]
