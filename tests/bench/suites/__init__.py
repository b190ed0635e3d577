"""The benchmark suites, by the name given on the command line."""

from collections.abc import Callable

from harness.settings import Settings
from suites import scale, sip

SUITES: dict[str, Callable[[Settings], None]] = {
    "sip": sip.run,
    "scale": scale.run,
}
