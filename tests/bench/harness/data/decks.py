"""Fifty carriers' price lists, and the answers that a tier over all of them owes."""

from array import array
from collections.abc import Iterator
from pathlib import Path
from random import Random

from harness.data.data_set import cached_directory
from harness.data.network import CARRIER_HOSTS, Jurisdiction, Network
from harness.data.numbering import NumberingPlan
from harness.data.queries import Query, answer_line, draw_queries
from harness.data.routes import Routes, country_of

DECK_CARRIERS = list(CARRIER_HOSTS)[:50]
RATES_PER_DECK = 200_000
# Each carrier leaves out another sixth of these, so that their longest prefixes differ.
_PREFIXES = 240_000
_QUERIES = 600_000
_HIGHEST_RATE = 99_999  # in millionths


class DeckFiles:
    def __init__(self, directory: Path) -> None:
        self.directory = directory
        self.queries = directory / "queries.csv"

    def deck(self, carrier: str) -> Path:
        return self.directory / f"{carrier}.csv"


class _Deck:
    """Three unrelated rates for each prefix, which is the most that a deck has to keep."""

    def __init__(self, random: Random) -> None:
        self.has = bytearray(b"\1" * _PREFIXES)
        for position in random.sample(range(_PREFIXES), _PREFIXES - RATES_PER_DECK):
            self.has[position] = 0
        self._keys = array("I", random.randbytes(4 * len(Jurisdiction) * _PREFIXES))

    def rate(self, position: int, column: int) -> int:
        return self._keys[3 * position + column] % _HIGHEST_RATE + 1

    def lines(self, prefixes: list[str]) -> Iterator[str]:
        yield "Destination,Prefix,Interstate,Intrastate,Indeterminate,Increment\n"
        for position, prefix in enumerate(prefixes):
            if self.has[position]:
                inter, intra, unknown = (self.rate(position, column) for column in range(3))
                name = f"Country {country_of(prefix)} zone {prefix[:4]}"
                yield f"{name},{prefix},0.{inter:06},0.{intra:06},0.{unknown:06},6/6\n"


def prepare_decks(workspace: Path) -> DeckFiles:
    return DeckFiles(cached_directory(workspace / "data-decks", "decks", lambda path: _generate(DeckFiles(path))))


def _generate(files: DeckFiles) -> None:
    random = Random(1)  # The same network and plan as the other data sets have.
    network = Network(random)
    plan = NumberingPlan(random)
    routes = Routes(_PREFIXES, plan, random)
    decks = {carrier: _Deck(random) for carrier in DECK_CARRIERS}
    for carrier, deck in decks.items():
        files.deck(carrier).write_text("".join(deck.lines(routes.prefixes)))
    with files.queries.open("w") as file:
        for query in draw_queries(_QUERIES, network, plan, routes, random):
            if carriers := _cheapest_first(query, routes, decks):
                file.write(answer_line(query, carriers))


def _cheapest_first(query: Query, routes: Routes, decks: dict[str, _Deck]) -> list[str]:
    positions = list(routes.positions_matching(query.searched_number))
    column = list(Jurisdiction).index(query.jurisdiction)
    skips = query.trunk_group.skips + query.trunk_group.customer.skips
    offers = []
    for carrier, deck in decks.items():
        for position in positions:
            if deck.has[position]:
                offers.append((deck.rate(position, column), carrier))
                break
    return [carrier for _, carrier in sorted(offers) if carrier not in skips]
