"""The queries, and the answers that each server owes to them."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from harness.data.network import CARRIER_HOSTS, TIERS, Jurisdiction, Network, TrunkGroup
from harness.data.numbering import NumberingPlan
from harness.data.routes import Routes

_PORTED_SHARE = 0.3
_NEVER_PORTED = ("1500", "152", "1533", "1544", "1566", "1577", "1588", "1600", "1622", "1900")  # personal, premium
_UNKNOWN_CALLER_SHARE = 0.05
_SAME_AREA_SHARE = 0.25
_CONTACTS_CHECKED = 3


@dataclass(frozen=True)
class Query:
    trunk_group: TrunkGroup
    calling: str
    called: str
    routing_number: str  # ten digits, or empty
    jurisdiction: Jurisdiction

    @property
    def searched_number(self) -> str:
        return "1" + self.routing_number if self.routing_number else self.called


def draw_queries(count: int, network: Network, plan: NumberingPlan, routes: Routes, random: Random) -> Iterator[Query]:
    """Aims each query at another code of the table, in random order, so that no cache can hold the part in use."""
    trunk_groups_of = {tier: [group for group in network.trunk_groups if group.main_tier == tier] for tier in TIERS}
    for choice in random.sample(range(len(routes.prefixes) * len(TIERS)), count):
        position, tier_index = divmod(choice, len(TIERS))
        called, routing_number = _complete(routes.prefixes[position], random), ""
        if called.startswith("1") and not called.startswith(_NEVER_PORTED) and random.random() < _PORTED_SHARE:
            # Within the area code, since slcr ignores a routing number of another country, and +1 has many.
            called, routing_number = f"{called[:4]}{random.randrange(2_000_000, 10**7)}", called[1:]
        calling = _draw_caller(called, plan, random)
        trunk_group = random.choice(trunk_groups_of[TIERS[tier_index]])
        yield Query(trunk_group, calling, called, routing_number, _jurisdiction(calling, called, plan))


def slcr_line(query: Query, routes: Routes) -> str:
    group = query.trunk_group
    skips = group.skips + group.customer.skips
    carriers = routes.carriers_for(group.tiers[query.jurisdiction], query.searched_number)
    return answer_line(query, [carrier for carrier in carriers if carrier not in skips])


def kamailio_line(query: Query, routes: Routes) -> str:
    """Kamailio's set-up knows neither jurisdictions nor skips."""
    return answer_line(query, routes.carriers_for(query.trunk_group.main_tier, query.searched_number))


def answer_line(query: Query, carriers: list[str]) -> str:
    hosts = " ".join([CARRIER_HOSTS[carrier] for carrier in carriers[:_CONTACTS_CHECKED]])
    return f"{query.trunk_group.number},{query.calling},{query.called},{query.routing_number},{hosts}\n"


def _complete(prefix: str, random: Random) -> str:
    length = 11 if prefix.startswith("1") else 12
    return f"{prefix}{random.randrange(10**9, 10**10)}"[:length]


def _number_in(exchanges: list[str], random: Random) -> str:
    return f"1{random.choice(exchanges)}{random.randrange(10_000):04}"


def _draw_caller(called: str, plan: NumberingPlan, random: Random) -> str:
    if random.random() < _UNKNOWN_CALLER_SHARE:
        return _number_in(plan.exchanges_without_area, random)
    if (area := plan.area_of_number(called)) and random.random() < _SAME_AREA_SHARE:
        return _number_in(plan.exchanges_in[area], random)
    return _number_in(plan.exchanges_with_area, random)


def _jurisdiction(calling: str, called: str, plan: NumberingPlan) -> Jurisdiction:
    area = plan.area_of_number(calling)
    if area is None:
        return Jurisdiction.UNKNOWN
    return Jurisdiction.INTRA_AREA if area == plan.area_of_number(called) else Jurisdiction.INTER_AREA
