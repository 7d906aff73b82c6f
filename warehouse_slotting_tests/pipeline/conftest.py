import dagster as dg
import pytest

from warehouse_slotting.pipeline import reports
from warehouse_slotting.pipeline.wiring import Step


@pytest.fixture
def instance(tmp_path):
    with dg.DagsterInstance.ephemeral(str(tmp_path)) as made:
        made.add_dynamic_partitions("slotting_sites", ["main"])
        yield made


@pytest.fixture
def stored_instance(tmp_path):
    """Slower, but a schedule or another process can reach it."""
    with dg.DagsterInstance.local_temp(str(tmp_path), {"telemetry": {"enabled": False}}) as made:
        made.add_dynamic_partitions("slotting_sites", ["main"])
        yield made


@pytest.fixture(autouse=True)
def _no_drawing(request, monkeypatch):
    """It is a third of a small night, so only the tests that look at it draw."""
    if not request.node.get_closest_marker("draws"):
        monkeypatch.setattr(Step, "draw", lambda *_: None)
        monkeypatch.setattr(reports, "render_report", lambda *_: "")
