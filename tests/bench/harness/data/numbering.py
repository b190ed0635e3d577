"""An invented North American numbering plan: its exchanges (NPA-NXX) and their areas."""

from collections import defaultdict
from random import Random

_EXCHANGES_PER_NPA = 750
_EXCHANGES_WITH_AREA = 150_000
_AREAS = [first + second for first in "ABCDE" for second in "ABCDEFGHIJ"]


class NumberingPlan:
    def __init__(self, random: Random) -> None:
        assignable = [str(number) for number in range(200, 1000) if number % 100 != 11]
        npas = random.sample(assignable, len(assignable))
        self.exchanges = [npa + nxx for npa in npas for nxx in random.sample(assignable, _EXCHANGES_PER_NPA)]
        self.exchanges_with_area = self.exchanges[:_EXCHANGES_WITH_AREA]
        self.exchanges_without_area = self.exchanges[_EXCHANGES_WITH_AREA:]

        area_of_npa = {npa: random.choice(_AREAS) for npa in npas}
        self.area_of = {exchange: area_of_npa[exchange[:3]] for exchange in self.exchanges_with_area}
        self.exchanges_in: dict[str, list[str]] = defaultdict(list)
        for exchange, area in self.area_of.items():
            self.exchanges_in[area].append(exchange)

    def area_of_number(self, number: str) -> str | None:
        return self.area_of.get(number[1:7]) if number.startswith("1") else None
