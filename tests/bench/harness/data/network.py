"""The carriers, customers and trunk groups, which are the same at every table size."""

from dataclasses import dataclass
from enum import Enum, auto
from random import Random

TIERS = ("TIER1", "TIER2", "TIER3", "TIER4", "TIER5")
CARRIER_HOSTS = {f"C{number:02}": f"198.51.100.{number + 10}" for number in range(60)}
_CUSTOMER_COUNT = 20
_TRUNK_GROUPS_PER_TIER = 20


class Jurisdiction(Enum):
    INTER_AREA = auto()
    INTRA_AREA = auto()
    UNKNOWN = auto()


@dataclass(frozen=True)
class Customer:
    name: str
    skips: list[str]


@dataclass(frozen=True)
class TrunkGroup:
    number: str
    tiers: dict[Jurisdiction, str]
    skips: list[str]
    customer: Customer

    @property
    def main_tier(self) -> str:
        return self.tiers[Jurisdiction.INTER_AREA]


class Network:
    def __init__(self, random: Random) -> None:
        carriers = list(CARRIER_HOSTS)
        self.customers = [Customer(f"CUST{index}", random.sample(carriers, 2)) for index in range(_CUSTOMER_COUNT)]
        self.trunk_groups = [
            TrunkGroup(
                number=str(40000001 + index),
                # A different tier for each jurisdiction, so that a wrong jurisdiction is a wrong answer.
                tiers={kind: TIERS[(index + step) % len(TIERS)] for step, kind in enumerate(Jurisdiction)},
                skips=random.sample(carriers, 2),
                customer=random.choice(self.customers),
            )
            for index in range(_TRUNK_GROUPS_PER_TIER * len(TIERS))
        ]
