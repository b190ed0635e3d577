"""Checks that each folder includes only what its CMakeLists.txt links, and links only what the design allows."""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

# A folder, and what it may not reach even by way of others.
FORBIDDEN = {
    "common/": ("engine/", "console/", "Qt6::Widgets"),
    "common/values": ("Qt6::",),
    "console/": ("engine/", "Qt6::Sql"),
    "console/cli": ("console/gui", "Qt6::Widgets", "PkgConfig::Zip"),
    "engine/": ("console/", "Qt6::Widgets"),
    "engine/routing": ("common/files", "Qt6::", "PkgConfig::"),
    "engine/signalling/sip": ("engine/signalling/ss7",),
    "engine/signalling/ss7": ("engine/signalling/sip",),
    "engine/signalling/ss7/tcap": ("engine/", "Qt6::"),
}
# The folders at the top of engine/. Each may use only those after it.
SUBJECTS = "app management fleet signalling calls rates portability data scripting monitoring routing".split()
QT_OF_PROGRAMS = {"slcr": {"Core", "Network", "Sql"}, "slcrmgr": {"Core", "Network"}}


def read_links() -> dict[str, set[str]]:
    """What each folder links: other folders, and outside libraries."""
    folders: dict[str, str] = {}
    targets: dict[str, list[str]] = {}
    for file in (file for top in ("common", "engine", "console") for file in (ROOT / top).rglob("CMakeLists.txt")):
        text = file.read_text()
        if library := re.search(r"slcr_library\((\w+)", text):
            folder = str(file.parent.relative_to(ROOT))
            folders[f"slcr_{library[1]}"] = folder
            targets[folder] = " ".join(re.findall(r"(?:USES|target_link_libraries\(\w+ \w+)([^)]*)\)", text)).split()
    return {folder: {folders.get(name, name) for name in names} for folder, names in targets.items()}


def reach_of(folder: str, links: dict[str, set[str]]) -> set[str]:
    direct = links.get(folder, set())
    return direct.union(*(reach_of(other, links) for other in direct))


def rank_of(folder: str) -> int:
    return SUBJECTS.index(folder.split("/")[1]) if folder.startswith("engine/") else len(SUBJECTS)


def faults_of(folder: str, links: dict[str, set[str]]) -> list[str]:
    def owner(path: Path) -> str:
        return next(str(parent) for parent in path.parents if str(parent) in links)

    reach = reach_of(folder, links)
    faults = [
        f"{folder} may not link {other}"
        for start, barred in FORBIDDEN.items()
        for other in sorted(reach)
        if folder.startswith(start) and other.startswith(barred)
    ]
    faults += [f"{folder} may not link {other}" for other in sorted(reach) if rank_of(other) < rank_of(folder)]
    included = set()
    for file in (file.relative_to(ROOT) for file in (ROOT / folder).rglob("*") if file.suffix in (".cpp", ".h")):
        if owner(file) != folder:
            continue
        for header in re.findall(r'#include "((?:common|engine|console)/.*)"', (ROOT / file).read_text()):
            included.add(owner(Path(header)))
            if owner(Path(header)) not in reach | {folder}:
                faults.append(f"{file} includes {header}, which {folder} does not link")
    return faults + [f"{folder} links {other} but includes none of it" for other in links[folder] & links.keys() - included]


def program_faults(build: Path) -> list[str]:
    faults = []
    for program, allowed in QT_OF_PROGRAMS.items():
        needs = subprocess.run(["readelf", "-d", build / "bin" / program], capture_output=True, text=True, check=True)
        faults += [f"{program} links Qt {name}" for name in set(re.findall(r"libQt6(\w+)", needs.stdout)) - allowed]
    return faults


def main() -> int:
    links = read_links()
    faults = [fault for folder in sorted(links) for fault in faults_of(folder, links)] + program_faults(Path(sys.argv[1]))
    print("\n".join(faults) or f"The links of {len(links)} folders are in order.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
