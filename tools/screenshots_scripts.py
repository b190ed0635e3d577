"""Loads two example scripts into the demo, for the pictures of the console."""

import subprocess

from demo_engine import PROGRAMS, ROOT, DemoEngine

COMMANDS = """
load script id=call-rate-limit file=call-rate-limit.lua
load script id=toll-free file=toll-free.lua active=n
change trunk-group id=1001 script=call-rate-limit script-parameter=5000
"""


def add_scripts(engine: DemoEngine) -> None:
    manager = [str(PROGRAMS / "slcrmgr"), "-c", str(engine.configuration)]
    examples = ROOT / "resources" / "scripts"
    subprocess.run(manager, input=COMMANDS, text=True, check=True, stdout=subprocess.DEVNULL, cwd=examples)
