"""The benchmark suites, by the name given on the command line."""

from collections.abc import Callable

from harness.settings import Settings
from suites import cdrs, changes, decks, dialling, fleet, overload, refusals, scale, scripts, sip, soak, ss7

SUITES: dict[str, Callable[[Settings], None]] = {
    "sip": sip.run,
    "overload": overload.run,
    "refusals": refusals.run,
    "scale": scale.run,
    "changes": changes.run,
    "cdrs": cdrs.run,
    "ss7": ss7.run,
    "decks": decks.run,
    "dialling": dialling.run,
    "scripts": scripts.run,
    "fleet": fleet.run,
    "soak": soak.run,
}
