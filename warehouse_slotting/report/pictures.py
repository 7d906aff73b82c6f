"""A plan's pictures, each as PNG bytes. matplotlib is imported only when one is drawn."""

from warehouse_slotting.report.cluster_map import floor_by_cluster
from warehouse_slotting.report.heat_maps import heat_maps
from warehouse_slotting.report.saving_curve import saving_curve
from warehouse_slotting.report.scatter import cluster_scatter

__all__ = ["cluster_scatter", "floor_by_cluster", "heat_maps", "saving_curve"]
