"""Chains spelled out as numbered steps, each with its saving and a reason."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from warehouse_slotting.core.model.chains import Cause, Chain, Relocation
from warehouse_slotting.core.model.layout import NOTHING, Layout
from warehouse_slotting.core.model.site import Site
from warehouse_slotting.core.model.wording import amount, counted, trips_a_day

COUNTED_KINDS = ("move", "park", "close")
_COLUMNS = {
    "chain_id": np.int64,
    "kind": "str",
    "sku": np.int64,
    "origin": np.int64,
    "destination": np.int64,
    "saving": float,
    "tour_saving": float,
    "reason": "str",
}


@dataclass(frozen=True)
class MoveList:
    steps: pd.DataFrame
    assignment: Layout
    """The placement once the steps are done, pins included."""

    @property
    def moves(self) -> int:
        return int(self.steps.kind.isin(COUNTED_KINDS).sum())


def list_steps(
    site: Site, chains: list[Chain], tour_savings: np.ndarray | None = None
) -> pd.DataFrame:
    """`sku`, `origin` and `destination` are row numbers. A parked load saves when unparked."""
    links = [link for chain in chains for link in chain.relocations]
    sku, origin, destination = np.array([link[:3] for link in links], np.int64).reshape(-1, 3).T
    near_before, near_after = (
        np.where(place == NOTHING, 0, site.distance(sku, place)) for place in (origin, destination)
    )
    opened = (origin == NOTHING).astype(int) - (destination == NOTHING)
    figures = zip(
        _savings(site, sku, near_after - near_before, opened).tolist(),
        np.full(len(links), np.nan) if tour_savings is None else tour_savings,
        (near_before - near_after).tolist(),
        strict=True,
    )
    no_tour_saving = np.nan if tour_savings is None else 0.0
    reasons, rows = _Reasons(site), []
    for chain_id, chain in enumerate(chains, start=1):
        followers = [*chain.relocations[1:], chain.relocations[0] if chain.is_cycle else None]
        steps = []
        for link, follower in zip(chain.relocations, followers, strict=True):
            saving, tour_saving, nearer = next(figures)
            kind = (
                "open"
                if link.origin == NOTHING
                else "close"
                if link.destination == NOTHING
                else "move"
            )
            reason = reasons.why(link, follower, nearer)
            steps.append((chain_id, kind, *link[:3], saving, tour_saving, reason))
        if chain.is_cycle:
            waiting, (*_, saving, tour_saving, reason) = chain.relocations[0], steps[0]
            parked = f"{reason} Set it aside until {reasons.place[waiting.destination]} is free."
            steps[0] = (
                chain_id,
                "park",
                waiting.sku,
                waiting.origin,
                NOTHING,
                0,
                no_tour_saving,
                parked,
            )
            back = "Bring it back from staging: its new slot is now free."
            steps.append(
                (
                    chain_id,
                    "unpark",
                    waiting.sku,
                    NOTHING,
                    waiting.destination,
                    saving,
                    tour_saving,
                    back,
                )
            )
        rows += steps
    return pd.DataFrame(rows, columns=list(_COLUMNS)).astype(_COLUMNS)


def _savings(site: Site, sku: np.ndarray, farther: np.ndarray, opened: np.ndarray) -> np.ndarray:
    """Each step's change in expected distance, so that together they make the whole saving."""
    today, skus = site.current, len(site.skus)
    total = np.bincount(today.sku, site.distance(today.sku, today.location), skus)[sku]
    total = total + pd.Series(farther).groupby(sku).cumsum().to_numpy()
    held = today.held(skus)[sku] + pd.Series(opened).groupby(sku).cumsum().to_numpy()

    def mean_trip(total: np.ndarray, held: np.ndarray) -> np.ndarray:
        return np.where(held > 0, total / np.maximum(held, 1), 0)

    return (
        site.throughput[sku] * (mean_trip(total - farther, held - opened) - mean_trip(total, held))
        + 0.0
    )


class _Reasons:
    def __init__(self, site: Site) -> None:
        self.site = site
        self.name = site.skus.sku.to_numpy()
        self.place = site.floor.locations.location_id.to_numpy()

    def why(self, link: Relocation, follower: Relocation | None, nearer: float) -> str:
        slots, pace = self.site.slots[link.sku], trips_a_day(self.site.throughput[link.sku])
        frees = f"frees {self.place[link.origin]} for {self.name[follower.sku]}" if follower else ""
        if link.origin == NOTHING:
            return (
                "It has no slot yet."
                if link.cause == Cause.HOMELESS
                else f"It now needs {slots} slots."
            )
        fault = f"{self._fault(link)} " if link.cause == Cause.MISPLACED else ""
        if link.destination == NOTHING:
            if slots:
                return (
                    f"{fault}It now gets {counted(slots, 'slot')}: merge this load into the rest."
                )
            wanted = self.site.skus.slots_needed.iloc[link.sku] > 0
            why = "There is no slot for it" if wanted else "It needs no slot"
            return f"{fault}{why}: take it off the floor."
        if fault:
            return fault.strip()
        if link.cause == Cause.CROWDED:
            return f"It has {pace}; this chain relieves a crowded aisle."
        if link.cause == Cause.TOURS:
            return f"It has {pace}; this chain shortens the pickers' rounds."
        if nearer > 0:
            return f"It has {pace}, and each is {amount(nearer)} shorter from its new slot."
        return (
            f"It has {pace}; moving it {frees}."
            if frees
            else f"It has {pace}; this slot suits it better."
        )

    def _fault(self, link: Relocation) -> str:
        fit, sku, at = self.site.fit, link.sku, link.origin
        place = self.place[at]
        if fit.location_class[at] == NOTHING:
            return f"{place} is blocked."
        if fit.sku_class[sku] != fit.location_class[at]:
            return f"{place} is of the wrong storage class for it."
        if fit.sku_weight[sku] > fit.location_weight[at]:
            return f"It is too heavy for {place}."
        if fit.sku_volume[sku] > fit.location_volume[at]:
            return f"It is too large for {place}."
        return f"{place} holds more than it has room for."
