"""The nightly job without a database: each night remembers the clusters of the one before."""

import pandas as pd

from warehouse_slotting import Settings
from warehouse_slotting.core.clustering.clusters import Memory
from warehouse_slotting.core.stages import run_stages
from warehouse_slotting.dataframes import gather_inputs
from warehouse_slotting.quality.validate import validate
from warehouse_slotting_tests.sites import AS_OF


class Job:
    def __init__(self, settings=None):
        self.settings, self._memory = Settings(**settings or {}), None

    def plan(self, frames, as_of=AS_OF):
        return self.plan_validated(self.validated(frames, as_of))

    def validated(self, frames, as_of=AS_OF):
        """Validation takes most of a night. Tests that change only a number or two do it once."""
        return validate(gather_inputs(self.settings, as_of, **frames), self.settings).inputs()

    def plan_validated(self, inputs):
        values = run_stages(inputs, self.settings, self._memory)
        clusters, names = values["sku_clusters"], values["slot_grants"].skus.sku
        if clusters.model:
            self._memory = Memory(clusters.model, pd.Series(clusters.cluster, names))
        return values["audited_plan"]
