"""Which steps still need a shipment, given the stock and what people have begun or done."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby

from warehouse_slotting.database.runs import Run
from warehouse_slotting.database.shipments.records import (
    SHIPMENT,
    Draft,
    Line,
    Shipment,
    reference,
    run_mark,
)
from warehouse_slotting.database.shipments.site import Hold, TrytonSite
from warehouse_slotting.database.shipments.steps import Step

_Stock = dict[tuple[int, int], dict[int, float]]
"""For a product and a place, each company's quantity."""
_NEXT_TO_NOTHING = 1e-9
_HOLDS = {
    "reserved": "another shipment has reserved {goods} in {place}",
    "incoming": "another shipment brings {goods} to {place}",
    "negative": "{place} has negative stock of {goods}",
}


class _HeldBack(Exception):
    def __init__(self, step: Step, why: str) -> None:
        super().__init__(f"Chain {step.chain} is not sent: at step {step.number}, {why}.")


class Drafting:
    """Plays the list through, so that each draft can be assigned when its turn comes."""

    def __init__(
        self, run: Run, site: TrytonSite, steps: list[Step], shipments: list[Shipment]
    ) -> None:
        self.drafts: list[Draft] = []
        self.left_out: list[str] = []
        self._run, self._site = run, site
        self._bins = {place: name for name, place in site.bins.items()}
        self._not_emptied: set[int | None] = set()
        self._not_filled: set[tuple[str, int | None]] = set()

        taken_up = [shipment for shipment in shipments if not shipment.is_untouched]
        self._of_this_run = {each.step: each for each in taken_up if each.run == run_mark(run)}
        # A person's own draft may never be carried out, so it stands in nobody's way.
        work = [
            (shipment, line)
            for shipment in taken_up
            if shipment.state != "cancelled"
            and (shipment.is_ours or shipment.state not in ("draft", "request"))
            for line in shipment.lines
        ]
        self._stock: _Stock = defaultdict(lambda: defaultdict(float))
        for product, place, company, quantity in site.holdings:
            self._stock[product, place][company] += quantity
        self._book(line for shipment, line in work if shipment.state != "done")
        self._stocked = {(each.product, each.place) for each in site.holdings}
        self._holds = self._book_holds(steps, work)
        self._other_work = [pair for pair in work if pair[0].run != run_mark(run)]
        self._covers = {
            step.number: lines for step in steps if (lines := self._take_cover(step)) is not None
        }
        self._open = [step for step in steps if step.number not in self._covers]
        self.covered = len(self._covers)
        for _, chain in groupby(steps, key=lambda step: step.chain):
            self._add_chain(list(chain))

    def _book_holds(
        self, steps: list[Step], work: list[tuple[Shipment, Line]]
    ) -> dict[int | None, list[Hold]]:
        """Take reserved goods out of the stock, and return the holds by place."""
        goals = {(step.product.id, step.target) for step in steps if step.product}
        booked = {f"{SHIPMENT},{shipment.id}" for shipment, _ in work}
        # A person's shipment that does what a step asks for is not in that step's way.
        helping = {
            (f"{SHIPMENT},{shipment.id}", line.product)
            for shipment, line in work
            if (line.product, line.target) in goals
        }
        holds: dict[int | None, list[Hold]] = defaultdict(list)
        for hold in self._site.holds:
            if hold.kind == "reserved" and hold.shipment not in booked:
                self._stock[hold.product, hold.place][hold.company] -= hold.quantity
            if (hold.shipment, hold.product) not in helping:
                holds[hold.place].append(hold)
        return holds

    def _take_cover(self, step: Step) -> list[Line] | None:
        """The moves that stand for this step. No move stands for two."""
        if same := self._of_this_run.get(step.number):
            return None if same.state == "cancelled" else same.lines
        if step.product is None:
            return None
        found: dict[int, list[tuple[Shipment, Line]]] = defaultdict(list)
        for shipment, line in self._other_work:
            # Assigning from a zone splits a move among its bins.
            routes = (line.source, line.target), (shipment.source, shipment.target)
            if line.product == step.product.id and (step.source, step.target) in routes:
                found[shipment.id].append((shipment, line))
        for pairs in found.values():
            lines = [line for _, line in pairs]
            if pairs[0][0].is_ours or sum(line.quantity for line in lines) >= (step.quantity or 0):
                self._other_work = [pair for pair in self._other_work if pair not in pairs]
                return lines
        return None

    def _add_chain(self, chain: list[Step]) -> None:
        """All of its open steps or none, as work cannot stop inside a chain."""
        drafts: list[Draft] = []
        notes: list[str] = []
        parked: dict[str, list[Line]] = {}
        try:
            for step in chain:
                lines = self._covers.get(step.number)
                if lines is None:
                    draft = self._draft(step, parked.get(step.sku))
                    lines = [draft.line] if draft else []
                    self._book(lines)
                    if draft:
                        drafts.append(draft)
                    elif step.quantity != 0:
                        place = self._bins.get(step.source or 0, "the zone")
                        notes.append(f"Step {step.number} is not sent: {place} has no {step.sku}.")
                if step.kind == "park" and lines:
                    parked[step.sku] = lines
        except _HeldBack as held:
            self._book((draft.line for draft in drafts), sign=-1)
            for step in chain:
                if step.number not in self._covers:
                    self._not_emptied.add(step.source)
                    self._not_filled.add((step.sku, step.target))
            drafts, notes = [], [str(held)]
        self.drafts += drafts
        self.left_out += notes

    def _draft(self, step: Step, parked: list[Line] | None) -> Draft | None:
        if why := step.obstacle or self._obstacle(step) or self._hold(step):
            raise _HeldBack(step, why)
        assert step.product and step.source and step.target
        source = step.source
        if step.kind == "unpark" and parked:
            # What was set aside, and where, even if a person changed that. A delivery may have
            # been assigned some of it since.
            source, company = parked[0].target, parked[0].company
            there = self._stock[step.product.id, source][company]
            quantity = min(sum(line.quantity for line in parked), there)
        else:
            company, quantity = self._load(step, step.product.id, source)
        quantity = step.product.rounded(quantity)
        if quantity <= 0 or source == step.target:
            return None
        line = Line(step.product.id, source, step.target, company, quantity)
        text = reference(self._run, step.number, step.chain, step.reason)
        return Draft(text, line, step.product.unit)

    def _obstacle(self, step: Step) -> str | None:
        assert step.product
        if step.number in self._of_this_run:
            return "its shipment was cancelled"
        if (step.target in self._bins and step.target in self._not_emptied) or (
            step.source in self._bins and (step.sku, step.source) in self._not_filled
        ):
            return "it needs an earlier chain that is not sent"
        for shipment, line in self._other_work:
            if line.product != step.product.id:
                if shipment.run and line.target == step.target and line.target in self._bins:
                    place = self._bins[line.target]
                    return f"shipment {shipment.name} puts other goods in {place}"
            elif shipment.state != "done" and step.source == line.source:
                left = sum(self._stock[line.product, line.source].values())
                is_short = left + _NEXT_TO_NOTHING < (step.quantity or step.product.rounding)
                if is_short and line.target != step.target:
                    return f"shipment {shipment.name} takes {step.sku} somewhere else"
        return None

    def _hold(self, step: Step) -> str | None:
        """The rule of `presets/holds.py`, for what has happened since the list was made."""
        assert step.product
        product = step.product.id
        if step.source in self._bins:
            free = sum(self._stock[product, step.source].values())
            for hold in self._holds[step.source]:
                # A fill takes only part of a load, and is cut to the units that are free.
                is_used_up = hold.kind == "reserved" and free < _NEXT_TO_NOTHING
                if hold.product == product and (step.kind != "open" or is_used_up):
                    return _HOLDS[hold.kind].format(goods=step.sku, place=self._bins[hold.place])
        if step.target in self._bins and (product, step.target) not in self._stocked:
            for hold in self._holds[step.target]:
                if hold.product != product and (hold.product, hold.place) not in self._stocked:
                    place = self._bins[hold.place]
                    return _HOLDS[hold.kind].format(goods="other goods", place=place)
        return None

    def _load(self, step: Step, product: int, source: int) -> tuple[int, float]:
        """Whose goods the step carries, and how many."""
        is_from_anywhere = step.kind == "open" and source not in self._bins
        held = self._stock[product, source]
        if is_from_anywhere and sum(held.values()) < _NEXT_TO_NOTHING:
            held = {
                each.company: each.quantity
                for each in self._site.holdings
                if each.product == product
            }
        owners = [company for company, quantity in held.items() if quantity > _NEXT_TO_NOTHING]
        if not owners:
            return 0, 0
        if len(owners) > 1:
            raise _HeldBack(step, f"{step.sku} belongs to several companies. Move it by hand")
        there = held[owners[0]]
        if step.quantity is None:
            loads = sum(
                (each.sku, each.source) == (step.sku, source) and each.number >= step.number
                for each in self._open
            )
            return owners[0], there / loads
        # Some may have been picked or reserved since the list was made.
        if is_from_anywhere:
            there = sum(
                max(held.get(owners[0], 0), 0)
                for (each, place), held in self._stock.items()
                if each == product and place != step.target
            )
        return owners[0], min(step.quantity, there)

    def _book(self, lines: Iterable[Line], sign: int = 1) -> None:
        for product, source, target, company, quantity in lines:
            self._stock[product, source][company] -= sign * quantity
            self._stock[product, target][company] += sign * quantity
