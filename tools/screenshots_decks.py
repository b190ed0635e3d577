"""Made-up price lists and call outcomes, for the pictures of the Rates page and the import wizard."""

import subprocess
from datetime import date
from random import Random

from demo_engine import PROGRAMS, DemoEngine

# Each carrier's price level, and the share of its calls that are answered.
CARRIERS = {
    "PRA": (0.86, 0.47),
    "BLU": (0.94, 0.36),
    "TMB": (1.0, 0.58),
    "ATL": (1.12, 0.66),
    "RIV": (1.25, 0.63),
    "SUM": (1.45, 0.72),
}
DESTINATIONS = [
    ("United States", "1", 0.0044),
    ("United States Colorado", "1303", 0.0038),
    ("United States Hawaii", "1808", 0.0092),
    ("United States Alaska", "1907", 0.0270),
    ("France", "33", 0.0071),
    ("France Mobile", "336", 0.0310),
    ("Spain", "34", 0.0066),
    ("Spain Mobile", "346", 0.0240),
    ("United Kingdom", "44", 0.0058),
    ("United Kingdom London", "4420", 0.0049),
    ("United Kingdom Mobile", "447", 0.0185),
    ("Germany", "49", 0.0074),
    ("Germany Mobile", "4915", 0.0420),
    ("Mexico", "52", 0.0088),
    ("Australia", "61", 0.0120),
    ("Australia Mobile", "614", 0.0290),
    ("Japan", "81", 0.0210),
    ("Japan Mobile", "8190", 0.0560),
]
REPORTED_NUMBERS = ["+61491570156", "+447700900123"]


def _deck(random: Random, level: float) -> str:
    rows = [
        f"{name},{prefix},{rate * level * random.uniform(0.95, 1.05):.4f},6/6" for name, prefix, rate in DESTINATIONS
    ]
    return "\n".join(["Destination,Prefix,Rate,Increment", *rows, ""])


def _next_deck(random: Random, level: float) -> str:
    """It has title rows, a column of no use, a bad row, and dates that could be read either way."""
    destinations = [*DESTINATIONS[:-2], ("Italy", "39", 0.0069), ("Italy Mobile", "393", 0.0330)]
    rows = [
        f"{name};{prefix};{rate * level * random.uniform(0.88, 1.22):.4f};02/03/{date.today().year + 1};Z{prefix[0]}"
        for name, prefix, rate in destinations
    ]
    heading = ["Prairie wholesale price list", "", "Destination;Dial code;Rate USD;Effective date;Zone"]
    return "\n".join([*heading, *rows[:9], "Iridium;88 16x;1.9000;;Z8", *rows[9:], ""])


def _reports(random: Random, carrier: str, answered_share: float) -> list[str]:
    reports = []
    for number in REPORTED_NUMBERS:
        for _ in range(600):
            duration = random.randrange(20, 400) if random.random() < answered_share else 0
            pdd = random.uniform(0.6, 1.4) / answered_share
            when = f"-{random.randrange(1, 3500)}s"
            reports.append(f"report call carrier={carrier} called={number} duration={duration} pdd={pdd:.1f} at={when}")
    return reports


def add_decks(engine: DemoEngine) -> None:
    """Also leaves prairie-new.csv in the engine's directory, for the wizard."""
    random = Random(1)
    commands = []
    for carrier, (level, _) in CARRIERS.items():
        file = engine.directory / f"{carrier.lower()}.csv"
        file.write_text(_deck(random, level))
        commands.append(f"import rates carrier={carrier} file={file.name}")
    commands += [f"add tier id=LCR carriers={','.join(CARRIERS)}", "change trunk-group id=3001 tier=LCR"]
    reports = [line for carrier, (_, share) in CARRIERS.items() for line in _reports(random, carrier, share)]
    (engine.directory / "prairie-new.csv").write_text(_next_deck(random, CARRIERS["PRA"][0]))
    manager = [str(PROGRAMS / "slcrmgr"), "-c", str(engine.configuration)]
    for batch in (commands, reports):
        text = "\n".join(batch)
        subprocess.run(manager, input=text, text=True, check=True, stdout=subprocess.DEVNULL, cwd=engine.directory)
