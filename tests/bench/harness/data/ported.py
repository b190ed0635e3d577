"""A hundred million ported numbers, a dial plan that dips them, and the answers that its calls owe."""

from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from random import Random

from harness.data.data_set import cached_directory
from harness.data.network import CARRIER_HOSTS, Jurisdiction, Network
from harness.data.numbering import NumberingPlan
from harness.data.queries import Query, answer_line

PORTED_NUMBERS = 100_000_000
_EXCHANGES = 160_000
_LRNS = 50_000
_LINES = 10_000
_PATTERNS = 2_000
# An exchange's numbers have moved to a few switches, and most of them to the first ones.
_SWITCH_MARKS = "ABCDEFGH"
_SWITCH_WEIGHTS = list(accumulate(1 / rank for rank in range(1, len(_SWITCH_MARKS) + 1)))
_DESTINATIONS = 16
_CALLER_DIGITS = "23456789"
_QUERIES = 1_000_000
_PORTED_SHARE = 0.5


class PortedFiles:
    def __init__(self, directory: Path) -> None:
        self.numbers = directory / "ported.csv"
        self.commands = directory / "dial-plan.txt"
        self.queries = directory / "queries.csv"
        self.sample = directory / "sample.csv"  # a ported number and its LRN


class _Pattern:
    """Which lines of an exchange are ported, and where to. Filling one in is far quicker than drawing each number."""

    def __init__(self, size: int, random: Random) -> None:
        self.lines = sorted(random.sample(range(_LINES), size))
        self.marks = dict(zip(self.lines, random.choices(_SWITCH_MARKS, cum_weights=_SWITCH_WEIGHTS, k=size)))
        self._text = "".join(f"X{line:04},{mark}\n" for line, mark in self.marks.items()).encode()

    def rows(self, exchange: str, lrns: dict[str, str]) -> bytes:
        text = self._text
        for mark, digits in [*reversed(lrns.items()), ("X", exchange)]:
            text = text.replace(mark.encode(), digits.encode())
        return text


class _Table:
    def __init__(self, plan: NumberingPlan, random: Random) -> None:
        self.exchanges = plan.exchanges[:_EXCHANGES]
        lrns_in: dict[str, list[str]] = {}
        for exchange in random.sample(self.exchanges, _LRNS):
            lrns_in.setdefault(exchange[:3], []).append(f"{exchange}{random.randrange(_LINES):04}")
        self.lrns = {
            exchange: dict(zip(_SWITCH_MARKS, random.choices(lrns_in[exchange[:3]], k=len(_SWITCH_MARKS))))
            for exchange in self.exchanges
        }
        patterns = [_Pattern(size, random) for size in _uneven_sizes(random)] * (_EXCHANGES // _PATTERNS)
        random.shuffle(patterns)
        self.patterns = dict(zip(self.exchanges, patterns))
        self._running_sizes = list(accumulate(len(pattern.lines) for pattern in patterns))

    def lrn_of(self, number: str) -> str | None:
        mark = self.patterns[number[:6]].marks.get(int(number[6:]))
        return self.lrns[number[:6]][mark] if mark else None

    def draw_ported(self, random: Random) -> str:
        exchange = random.choices(self.exchanges, cum_weights=self._running_sizes)[0]
        return f"{exchange}{random.choice(self.patterns[exchange].lines):04}"

    def draw_any(self, random: Random) -> str:
        return f"{random.choice(self.exchanges)}{random.randrange(_LINES):04}"


def _uneven_sizes(random: Random) -> list[int]:
    """From a handful of lines to nearly all, and adding up exactly."""
    total = PORTED_NUMBERS * _PATTERNS // _EXCHANGES
    sizes = [min(1 + int(random.lognormvariate(5.6, 1.2)), _LINES - 1000) for _ in range(_PATTERNS)]
    while missing := total - sum(sizes):
        index = random.randrange(_PATTERNS)
        sizes[index] = max(1, min(_LINES, sizes[index] + max(-500, min(500, missing))))
    return sizes


class _DialPlan:
    """The routing number picks a destination; then come policies on the time, the caller and the kind of line."""

    def __init__(self, exchanges: list[str], random: Random) -> None:
        self._destinations = {start: random.randrange(_DESTINATIONS) for start in sorted({e[:4] for e in exchanges})}
        self._routes = {
            (destination, digit): random.sample(list(CARRIER_HOSTS), random.randint(6, 10))  # as the tiers' lists
            for destination in range(_DESTINATIONS)
            for digit in _CALLER_DIGITS
        }

    def carriers_for(self, routing_number: str, caller: str) -> list[str]:
        return self._routes[self._destinations[routing_number[:4]], caller[0]]

    def commands(self, network: Network) -> Iterator[str]:
        yield "add lnp-profile id=ACQ all-call-query=Y"
        yield "add route id=PAYPHONE carriers=C00"
        for (destination, digit), carriers in self._routes.items():
            name = f"R{destination}-{digit}"
            yield f"add route id={name} carriers={','.join(carriers)}"
            yield f"add policy-oli id={name} oli=27 policy-type=route policy-id=PAYPHONE"
            yield f"add policy-oli id={name} policy-type=route policy-id={name}"
            yield f"add policy-odr id=D{destination} digit-string={digit} policy-type=oli policy-id={name}"
        for name in (f"D{destination}" for destination in range(_DESTINATIONS)):
            # Both halves of the day lead the same way, so that the answers hold whenever the benchmark runs.
            for hours in ("start-time=00:00 stop-time=12:00", "start-time=12:00 stop-time=24:00"):
                yield f"add policy-tod id={name} {hours} time-zone=America/Denver policy-type=odr policy-id={name}"
            yield f"add route-guide id={name} policy-type=tod policy-id={name}"
            yield f"add destination dest-id={name} call-type=local route-type=route route-guide-id={name}"
        for start, destination in self._destinations.items():
            yield f"add dial-plan id=MAIN digit-string={start} reqd-digits=10 dest-id=D{destination}"
        for group in network.trunk_groups:
            yield f"change trunk-group id={group.number} dial-plan-id=MAIN perform-lnp-query=Y"


def prepare_ported(workspace: Path) -> PortedFiles:
    return PortedFiles(cached_directory(workspace / "data-ported", "ported", lambda path: _generate(PortedFiles(path))))


def _generate(files: PortedFiles) -> None:
    random = Random(1)  # The same network and plan as the other data sets have.
    network = Network(random)
    table = _Table(NumberingPlan(random), random)
    dial_plan = _DialPlan(table.exchanges, random)
    with files.numbers.open("wb") as numbers:
        numbers.write(b"TN,LRN\n")
        numbers.writelines(pattern.rows(exchange, table.lrns[exchange]) for exchange, pattern in table.patterns.items())
    files.commands.write_text("\n".join(dial_plan.commands(network)))
    sample = table.draw_ported(random)
    files.sample.write_text(f"{sample},{table.lrn_of(sample)}")
    with files.queries.open("w") as queries:
        for _ in range(_QUERIES):
            called = table.draw_ported(random) if random.random() < _PORTED_SHARE else table.draw_any(random)
            caller, group = table.draw_any(random), random.choice(network.trunk_groups)
            skips = group.skips + group.customer.skips
            carriers = dial_plan.carriers_for(table.lrn_of(called) or called, caller)
            query = Query(group, "1" + caller, "1" + called, "", Jurisdiction.UNKNOWN)
            queries.write(answer_line(query, [carrier for carrier in carriers if carrier not in skips]))
