"""The one resource: the databases, the assets' values, and a run's lock on its site."""

import gc
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import dagster as dg

from warehouse_slotting.core.model.findings import BlockedError, Finding
from warehouse_slotting.database.plans import Attempt
from warehouse_slotting.database.warehouse import Warehouse
from warehouse_slotting.errors import SlottingError
from warehouse_slotting.pipeline.stage_values import StageValues

_OBJECTS_BETWEEN_COLLECTIONS = 500_000


class Observer:
    """Follows a run from the same process. The default does nothing."""

    def finished(self, asset: str, value: object) -> None: ...

    def failed(self, error: Exception) -> None: ...


class Session(ExitStack):
    """Lasts for one run. It is no configurable resource, so Dagster never stores its URLs."""

    def __init__(
        self, warehouse: Warehouse, observer: Observer, storage: Path | None, name: str
    ) -> None:
        """`storage` is the folder of the Dagster instance that shows the run, if one does."""
        super().__init__()
        self.warehouse, self.observer, self.storage = warehouse, observer, storage
        self.values = StageValues(storage and storage / name)
        self._lock: ExitStack | None = None
        self.callback(self.release_lock)
        # Millions of row tuples would set off the collector again and again, for no cycles.
        self.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)

    def hold_lock(self, site: str) -> None:
        """Until the run ends."""
        if self._lock is None:
            lock = ExitStack()
            lock.enter_context(self.warehouse.lock(site))
            self._lock = lock

    def release_lock(self) -> None:
        if self._lock is not None:
            self._lock.close()
            self._lock = None

    @contextmanager
    def recording_failure(self, attempt: Attempt) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self.record(attempt, error)
            if isinstance(error, SlottingError):
                raise dg.Failure(
                    str(error), allow_retries=not isinstance(error, BlockedError)
                ) from None
            raise

    def record(self, attempt: Attempt, error: Exception) -> None:
        self.observer.failed(error)
        cause = str(error) if isinstance(error, SlottingError) else repr(error)
        findings = [Finding("error", "run", None, self.warehouse.redact(cause))]
        if isinstance(error, BlockedError):
            findings = error.findings
        with suppress(SlottingError):  # the database itself may be what failed
            self.warehouse.record_failure(attempt, findings)
