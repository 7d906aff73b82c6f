"""Fuzzy c-means, independent of warehouses."""

from warehouse_slotting.core.clustering.fcm.api import FcmResult, fuzzy_c_means, memberships_of

__all__ = ["FcmResult", "fuzzy_c_means", "memberships_of"]
