"""Remakes the pictures of the desktop console, from the demo under a virtual display."""

import argparse
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from demo_engine import PROGRAMS, ROOT, DemoEngine, running_demo
from demo_traffic import simulated_traffic
from screenshots_decks import add_decks
from screenshots_fleet import running_fleet
from screenshots_guides import add_guides
from screenshots_scripts import add_scripts

EVERY_VARIANT = ROOT / "build" / "screenshots"
PUBLISHED = ROOT / "docs" / "images"
PAGES = [
    "overview",
    "provisioning",
    "routes",
    "guides",
    "scripts",
    "rates",
    "changes",
    "trace",
    "cdrs",
    "alarms",
    "engine",
    "fleet",
]
WIZARD_STEPS = ["import-columns", "import-review"]
DARK_PAGES = {"trace", "alarms", "import-review"}


def take_pictures(engine: DemoEngine, seconds: int, *options: str) -> bool:
    """In both languages at once."""
    display = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1920x1080x24"]
    tool = [str(PROGRAMS / "slcr-screenshots"), str(engine.configuration), str(EVERY_VARIANT), str(seconds)]
    spanish, english = (shlex.join([*tool, language, *options]) for language in ("es", "en"))
    return subprocess.run([*display, "sh", "-c", f"{spanish} & {english} && wait $!"], check=False).returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev screenshots", description=__doc__)
    parser.add_argument("--seconds", type=int, default=60, help="how long the charts fill before the pictures")
    seconds = parser.parse_args().seconds
    EVERY_VARIANT.mkdir(exist_ok=True)
    # The Engine page shows the path of the data, which should say nothing of the checkout.
    with TemporaryDirectory() as scratch, running_demo(Path(scratch)) as engine, simulated_traffic(engine):
        add_decks(engine)
        add_guides(engine)
        add_scripts(engine)
        if not take_pictures(engine, seconds):
            return 1
    # Apart, so that the other pages show an engine that stands alone.
    with TemporaryDirectory() as scratch, running_fleet(Path(scratch)) as engine:
        if not take_pictures(engine, seconds, "fleet"):
            return 1
    PUBLISHED.mkdir(exist_ok=True)
    for page in PAGES + WIZARD_STEPS:
        theme = "dark" if page in DARK_PAGES else "light"
        shutil.copy(EVERY_VARIANT / f"{page}-en-{theme}-1366.png", PUBLISHED / f"{page}.png")
    print(f"Every page, size, theme and language is in {EVERY_VARIANT.relative_to(ROOT)}/.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
