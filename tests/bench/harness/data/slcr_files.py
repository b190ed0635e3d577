"""Writes the data in slcr's file formats."""

from itertools import groupby
from pathlib import Path

from harness.data.network import CARRIER_HOSTS, TIERS, Jurisdiction, Network
from harness.data.numbering import NumberingPlan
from harness.data.routes import Routes, country_of

_XML_START = '<?xml version="1.0"?>\n<LCR>\n'
_XML_END = "</LCR>\n"


def write_tg_car_file(path: Path, network: Network) -> None:
    with path.open("w") as file:
        file.write(_XML_START)
        for customer in network.customers:
            file.write(f'  <customer id="{customer.name}"><skips>{",".join(customer.skips)}</skips></customer>\n')
        for group in network.trunk_groups:
            file.write(
                f'  <trunkGroup id="{group.number}">\n'
                f"    <tier>{group.main_tier}</tier>\n"
                f"    <intraAreaTier>{group.tiers[Jurisdiction.INTRA_AREA]}</intraAreaTier>\n"
                f"    <unknownTier>{group.tiers[Jurisdiction.UNKNOWN]}</unknownTier>\n"
                f"    <skips>{','.join(group.skips)}</skips>\n"
                f"    <customer>{group.customer.name}</customer>\n"
                "  </trunkGroup>\n"
            )
        for tgid, (carrier, host) in enumerate(CARRIER_HOSTS.items(), start=1000):
            file.write(f'  <carrier id="{carrier}"><swid>5000</swid><tgid>{tgid}</tgid><host>{host}</host></carrier>\n')
        file.write(_XML_END)


def write_tier_files(directory: Path, routes: Routes) -> None:
    directory.mkdir()
    for tier in TIERS:
        with (directory / f"{tier}.xml").open("w") as file:
            file.write(f'{_XML_START}  <tier id="{tier}">\n')
            for country, rows in groupby(routes.rows(tier), key=lambda row: country_of(row[0])):
                file.write(f'    <country id="{country}">\n')
                file.writelines(
                    f'      <code id="{prefix.removeprefix(country)}"><list>{carriers}</list></code>\n'
                    for prefix, carriers in rows
                )
                file.write("    </country>\n")
            file.write(f"  </tier>\n{_XML_END}")


def write_area_file(path: Path, plan: NumberingPlan) -> None:
    """LERG 6 positions: the exchange in 33 to 38, `A` in 39 and the area in 78 and 79."""
    with path.open("w") as file:
        file.writelines(f"{'':32}{exchange}A{'':38}{area}\n" for exchange, area in sorted(plan.area_of.items()))
