"""A warehouse that holds, sells and receives units. It shares no code with the product."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np
import pandas as pd


@dataclass
class Bin:
    x: float
    y: float
    positions: int
    max_weight: float = np.nan
    blocked: bool = False


@dataclass
class Product:
    pace: float
    weight: float
    full: int
    """The units that fill a slot."""
    is_full_stated: bool
    slots_ordered: int
    """A delivery brings the stock up to this many full slots."""
    promotion: float = 0
    days_undelivered: int = 0
    reserve: int = 0


@dataclass(eq=False)
class Home:
    bin: str
    sku: str
    lots: list[int] = field(default_factory=list)
    pinned: bool = False

    @property
    def units(self):
        return sum(self.lots)


class Warehouse:
    """`has_rules` adds weight limits, pins and blocked bins. `is_counted` exports units by bin."""

    def __init__(self, seed, *, has_baskets, has_rules, is_counted=True, skus=50, bins=64):
        self.random = random = np.random.default_rng(seed)
        self.has_baskets, self.has_rules, self.is_counted = has_baskets, has_rules, is_counted
        self.today, self.movements, self.stock_rows = date(2025, 3, 1), [], []
        self.bins = {
            f"B{row:02}": Bin(
                x=6.0 * (row % 4),
                y=4.0 + 7 * (row // 4),
                positions=2 if row % 9 == 0 else 1,
                max_weight=random.choice([np.nan, np.nan, 60, 250]) if has_rules else np.nan,
            )
            for row in range(bins)
        }
        self.products, self.homes = {}, []
        for _ in range(skus):
            sku = self._introduce()
            for _ in range(self.products[sku].slots_ordered):
                if free := [name for name in self.bins if self.room(name)]:
                    is_pinned = has_rules and random.random() < 0.04
                    self.homes.append(Home(str(random.choice(free)), sku, pinned=is_pinned))
        for sku in self.products:
            self._receive(sku)

    def homes_of(self, sku):
        return [home for home in self.homes if home.sku == sku]

    def room(self, name):
        return self.bins[name].positions - sum(home.bin == name for home in self.homes)

    def units(self, sku):
        return self.products[sku].reserve + sum(home.units for home in self.homes_of(sku))

    def holdings(self):
        return Counter((home.bin, home.sku) for home in self.homes)

    def slot_distances(self):
        names = [name for name, each in self.bins.items() for _ in range(each.positions)]
        return pd.Series([self.bins[name].x + self.bins[name].y for name in names], names)

    def work_a_day(self):
        self._let_things_change()
        for sku, product in self.products.items():
            if self.units(sku) < product.full * product.slots_ordered / 4:
                self._receive(sku)
        for number, order in enumerate(self._orders()):
            for sku in order:
                self._pick(sku, f"W{number}" if self.has_baskets else None)
        self.stock_rows += [(self.today, sku, self.units(sku)) for sku in self.products]
        self.today += timedelta(1)

    def export(self):
        products = self.products.values()
        return {
            "sku": pd.DataFrame(
                {
                    "sku": list(self.products),
                    "weight": [each.weight for each in products],
                    "units_per_slot": [
                        each.full if each.is_full_stated else np.nan for each in products
                    ],
                }
            ),
            "location": pd.DataFrame(
                [{"location_id": name, **vars(each)} for name, each in self.bins.items()]
            ),
            "port": pd.DataFrame({"port_id": ["P"], "x": 0, "y": 0}),
            "placement": self._placement(),
            "movement": pd.DataFrame(
                self.movements, columns=["moved_at", "sku", "kind", "quantity", "order_id"]
            ).astype({"moved_at": "datetime64[s]"}),
            "stock": pd.DataFrame(self.stock_rows, columns=["stock_date", "sku", "quantity"]),
        }

    def _placement(self):
        """A row for each lot, except in bins of two positions, where that would mean two slots."""
        rows = []
        for home in self.homes:
            if self.bins[home.bin].positions > 1:
                rows.append((home.bin, home.sku, 1, home.pinned, home.units))
            else:
                rows += [(home.bin, home.sku, None, home.pinned, lot) for lot in home.lots or [0]]
        table = pd.DataFrame(rows, columns=["location_id", "sku", "slots", "pinned", "quantity"])
        return table if self.is_counted else table.drop(columns="quantity")

    def _introduce(self):
        random, sku = self.random, f"S{len(self.products):02}"
        is_stated = random.random() < 0.7
        self.products[sku] = Product(
            pace=random.lognormal(0.7, 1.2),
            weight=random.choice([0.2, 0.5, 2, 8]),
            full=int(random.choice([20, 50, 100])),
            is_full_stated=is_stated,
            slots_ordered=int(random.choice([1, 1, 1, 1, 2, 3])) if is_stated else 1,
        )
        return sku

    def _let_things_change(self):
        random = self.random
        for product in self.products.values():
            product.pace *= random.lognormal(0, 0.06)
            product.promotion *= 0.7
            product.days_undelivered = max(product.days_undelivered - 1, 0)
            if random.random() < 0.01:
                product.promotion = min(product.pace * random.uniform(10, 100), 200)
            if random.random() < 0.01:
                product.days_undelivered = int(random.integers(5, 30))
            if product.is_full_stated and random.random() < 0.005:
                product.slots_ordered = int(random.integers(1, 4))
        if random.random() < 0.1:
            self._introduce()
        for each in self.bins.values() if self.has_rules else ():
            each.blocked ^= bool(random.random() < (0.2 if each.blocked else 0.004))

    def _orders(self):
        """In baskets, SKUs whose numbers end alike tend to be bought together."""
        random = self.random
        counts = random.poisson([each.pace + each.promotion for each in self.products.values()])
        lines = [str(sku) for sku in np.repeat(list(self.products), counts)]
        if not self.has_baskets:
            return [[sku] for sku in lines]
        lines.sort(
            key=lambda sku: (int(sku[-1]) if random.random() < 0.7 else 10) + random.random()
        )
        cuts = np.flatnonzero(random.random(len(lines)) < 0.35)
        baskets = [sorted(set(part.tolist())) for part in np.split(np.array(lines), cuts)]
        return [baskets[row] for row in random.permutation(len(baskets))]

    def _pick(self, sku, order_id):
        if not self.units(sku):
            self._receive(sku)
        if not any(home.units for home in self.homes_of(sku)):
            self._put_away(sku)
        if filled := [home for home in self.homes_of(sku) if home.units]:
            lots = min(filled, key=lambda home: home.units).lots
            taken = min(int(self.random.integers(1, 4)), lots[0])
            lots[:1] = [lots[0] - taken] if lots[0] > taken else []
        else:
            taken = min(self.products[sku].reserve, 1)
            self.products[sku].reserve -= taken
        if taken:
            self.movements.append((self.today, sku, "pick", taken, order_id))

    def _receive(self, sku):
        product = self.products[sku]
        if not product.days_undelivered:
            units = product.full * product.slots_ordered - self.units(sku)
            product.reserve += units
            self.movements.append((self.today, sku, "putaway", units, None))
            self._put_away(sku)

    def _put_away(self, sku):
        """As much as each home holds and bears. The rest waits in reserve."""
        product = self.products[sku]
        for home in self.homes_of(sku):
            place = self.bins[home.bin]
            most = int(np.fmin(product.full, np.floor(place.max_weight / product.weight)))
            if (units := min(most - home.units, product.reserve)) > 0 and not place.blocked:
                home.lots.append(units)
                product.reserve -= units
