"""The routing table: every tier has the same codes, each with a carrier list of its own."""

from array import array
from collections.abc import Iterator
from random import Random

from harness.data.network import CARRIER_HOSTS, TIERS
from harness.data.numbering import NumberingPlan

_FOREIGN_COUNTRIES = ("234", "33", "353", "39", "44", "49", "52", "55", "61", "63", "81", "86", "880", "91", "92")

# The mix is the same at every size. What these shares leave is international.
_EXCHANGE_SHARE = 0.25  # six digits
_BLOCK_SHARE = 0.55  # seven digits
_WHOLE_NUMBER_SHARE = 0.05  # ten digits


def country_of(prefix: str) -> str:
    if prefix.startswith("1"):
        return "1"
    return prefix[:2] if prefix[:2] in _FOREIGN_COUNTRIES else prefix[:3]


def _draw_prefixes(count: int, plan: NumberingPlan, random: Random) -> list[str]:
    exchange_count = int(count * _EXCHANGE_SHARE)
    exchanges = plan.exchanges[: exchange_count * 9 // 8]
    prefixes = {"1" + exchange[:3] for exchange in exchanges}
    prefixes.update("1" + exchange for exchange in random.sample(exchanges, exchange_count))
    for share, extra_digits in ((_BLOCK_SHARE, 1), (_WHOLE_NUMBER_SHARE, 4)):
        span = 10**extra_digits
        for choice in random.sample(range(len(exchanges) * span), int(count * share)):
            prefixes.add(f"1{exchanges[choice // span]}{choice % span:0{extra_digits}}")
    while len(prefixes) < count:
        digits = random.randint(2, 6)
        prefixes.add(random.choice(_FOREIGN_COUNTRIES) + str(random.randrange(10 ** (digits - 1), 10**digits)))
    return sorted(prefixes)


class _ListMaker:
    """Turns a random key into a list of 6 to 10 carriers; few keys give the same list.

    Joining two ready-made halves, which share no carrier, is many times quicker than drawing each list.
    """

    _SPLITS = 64
    _HALVES = 1024

    def __init__(self, random: Random) -> None:
        self._splits = []
        for _ in range(self._SPLITS):
            carriers = random.sample(list(CARRIER_HOSTS), len(CARRIER_HOSTS))
            self._splits.append((self._draw_halves(carriers[::2], random), self._draw_halves(carriers[1::2], random)))

    def _draw_halves(self, carriers: list[str], random: Random) -> list[str]:
        return [",".join(random.sample(carriers, random.randint(3, 5))) for _ in range(self._HALVES)]

    def make(self, key: int) -> str:
        heads, tails = self._splits[key % self._SPLITS]
        head, tail = divmod(key // self._SPLITS, self._HALVES)
        return f"{heads[head % self._HALVES]},{tails[tail]}"


class Routes:
    def __init__(self, codes_per_tier: int, plan: NumberingPlan, random: Random) -> None:
        self.prefixes = _draw_prefixes(codes_per_tier, plan, random)  # sorted, and with the country code
        self._position_of = {prefix: position for position, prefix in enumerate(self.prefixes)}
        self._lists = _ListMaker(random)
        self._list_keys = {tier: array("I", random.randbytes(4 * codes_per_tier)) for tier in TIERS}

    def rows(self, tier: str) -> Iterator[tuple[str, str]]:
        """Each prefix with its comma-separated carriers."""
        return zip(self.prefixes, map(self._lists.make, self._list_keys[tier]))

    def positions_matching(self, number: str) -> Iterator[int]:
        """Of the number's prefixes, longest first."""
        for length in range(len(number), 0, -1):
            if (position := self._position_of.get(number[:length])) is not None:
                yield position

    def carriers_for(self, tier: str, number: str) -> list[str]:
        """The list of the longest matching prefix."""
        for position in self.positions_matching(number):
            return self._lists.make(self._list_keys[tier][position]).split(",")
        return []
