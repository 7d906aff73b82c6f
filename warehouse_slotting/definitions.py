"""The ready-made code location. It is set up by the `WAREHOUSE_SLOTTING_*` variables."""

import dagster as dg

from warehouse_slotting.pipeline.factory import build_definitions


@dg.definitions
def defs() -> dg.Definitions:
    # The executor is for runs that are started from the asset graph, and not through the job.
    return dg.Definitions.merge(
        build_definitions(), dg.Definitions(executor=dg.in_process_executor)
    )
