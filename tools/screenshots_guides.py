"""A made-up dial plan and route guides, for the pictures of the Guides page and of a trace through it."""

import subprocess

from demo_engine import PROGRAMS, DemoEngine

COMMANDS = """
add route id=PREMIUM carriers=ATL,SUM
add route id=STANDARD carriers=TMB,RIV,BLU
add route id=CHEAPEST tier=GLDE
add route id=OPERATOR carriers=SUM
add policy-percent id=TRIAL begin-range=1 end-range=70 policy-type=route policy-id=STANDARD
add policy-percent id=TRIAL begin-range=71 end-range=90 policy-type=route policy-id=PREMIUM
add policy-odr id=CALLERS digit-string=303 policy-type=percent policy-id=TRIAL
add policy-odr id=CALLERS digit-string=212 policy-type=route policy-id=PREMIUM
add policy-odr id=CALLERS policy-type=route policy-id=STANDARD
add policy-tod id=HOURS doy=12-25 policy-type=route policy-id=PREMIUM
add policy-tod id=HOURS start-dow=mon stop-dow=fri start-time=08:00 stop-time=18:00 policy-type=odr policy-id=CALLERS
add policy-tod id=HOURS start-dow=sat policy-type=odr policy-id=CALLERS
add policy-tod id=HOURS policy-type=route policy-id=CHEAPEST
add policy-prefix id=DIALLED prefix=operator policy-type=route policy-id=OPERATOR
add policy-prefix id=DIALLED policy-type=tod policy-id=HOURS
add route-guide id=NATIONAL policy-type=prefix policy-id=DIALLED
add route-guide id=OPERATORS policy-type=route policy-id=OPERATOR
add destination dest-id=NATIONAL call-type=national route-type=route route-guide-id=NATIONAL
add dial-plan id=RETAIL digit-string=415 dest-id=NATIONAL
add trunk-group id=4001 name=Retail dial-plan-id=RETAIL
"""


def add_guides(engine: DemoEngine) -> None:
    manager = [str(PROGRAMS / "slcrmgr"), "-c", str(engine.configuration)]
    subprocess.run(manager, input=COMMANDS, text=True, check=True, stdout=subprocess.DEVNULL)
