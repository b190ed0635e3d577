"""Prints common/values/country_table.cpp, from the metadata of libphonenumber in Debian's python3-phonenumbers."""

import re
from collections.abc import Iterable

import phonenumbers
from phonenumbers import PhoneMetadata, PhoneNumberDesc, PhoneNumberFormat, PhoneNumberType

DIGITS = set("0123456789")
RANGE_DEPTH = 4
SUBSCRIBER_TYPES = {PhoneNumberType.FIXED_LINE: "fixed_line", PhoneNumberType.MOBILE: "mobile"}
SERVICE_TYPES = {
    PhoneNumberType.TOLL_FREE: "toll_free",
    PhoneNumberType.PREMIUM_RATE: "premium_rate",
    PhoneNumberType.SHARED_COST: "shared_cost",
    PhoneNumberType.UAN: "uan",
}
ALL_TYPES = [*SUBSCRIBER_TYPES.values(), *SERVICE_TYPES.values(), "voip", "personal_number", "pager"]
# Benin put two digits before every number in 2024, after this metadata was made.
LATER_LENGTHS = {229: {10}}
# Where the metadata's pattern for a trunk prefix does more than drop it. North America's 1 is its country code.
TRUNK_PATTERNS = {
    1: "",
    52: "01|04[45]",
    55: r"0(?:1[245]|2[1-35]|31|4[13]|[56]5|99)?",
    **dict.fromkeys((54, 61, 86, 261, 423), "0"),
}
# Longer ones only choose a carrier, and run to thousands.
LONGEST_EXIT_CODE = 5
LONGEST_TRUNK_PREFIX = 4
# Mexico's mobile numbers have lost the 1 that makes them eleven digits long.
BARE_LENGTHS = {52: {10}}

HEAD = """// Made by tools/country_table.py from the facts in libphonenumber {version}, by The Libphonenumber Authors.
// To change it, change that and run ./dev countries.
#include "common/values/country.h"

namespace slcr {{

namespace {{

// clang-format off"""
TAIL = """// clang-format on

} // namespace

std::span<const Country> allCountries()
{
    return countries;
}

std::span<const Territory> allTerritories()
{
    return territories;
}

} // namespace slcr"""


class Expansion:
    """What a regular expression over digits can match, with each string cut off at `depth`."""

    def __init__(self, pattern: str, depth: int) -> None:
        self.tokens: list[str] = re.findall(r"\(\?:|\[[^]]*]|\\d|\{[^}]*}|.", pattern)
        self.depth = depth
        self.strings = self.alternatives()

    def joined(self, heads: set[str], tails: set[str]) -> set[str]:
        full = {head for head in heads if len(head) == self.depth}
        return full | {(head + tail)[: self.depth] for head in heads - full for tail in tails}

    def alternatives(self) -> set[str]:
        done: set[str] = set()
        strings = {""}
        while self.tokens and (token := self.tokens.pop(0)) != ")":
            if token == "|":
                done, strings = done | strings, {""}
            else:
                strings = self.repeated(strings, self.atom(token))
        return done | strings

    def atom(self, token: str) -> set[str]:
        return self.alternatives() if token[0] == "(" else {digit for digit in DIGITS if re.fullmatch(token, digit)}

    def repeated(self, heads: set[str], item: set[str]) -> set[str]:
        bounds = self.tokens.pop(0) if self.tokens and self.tokens[0][0] in "?{" else "{1}"
        counts = [0, 1] if bounds == "?" else [int(count) for count in bounds.strip("{}").split(",")]
        strings: set[str] = set()
        for count in range(counts[-1] + 1):
            if count >= counts[0]:
                strings |= heads
            heads = self.joined(heads, item)
        return strings


def matches_of(pattern: str | None, depth: int = 8) -> list[str]:
    return sorted(Expansion(pattern or "", depth).strings - {""}, key=lambda text: (len(text), text))


def shortened(prefixes: Iterable[str]) -> list[str]:
    """Ten prefixes that differ only in their last digit become one."""
    kept = set(prefixes)
    for size in range(max(map(len, kept), default=0), 1, -1):
        for stem in {prefix[:-1] for prefix in kept if len(prefix) == size}:
            if (family := {stem + digit for digit in DIGITS}) <= kept:
                kept = kept - family | {stem}
    return sorted(kept)


def starts_of(descriptions: Iterable[PhoneNumberDesc | None], depth: int = RANGE_DEPTH) -> set[str]:
    return {start for each in descriptions if each for start in matches_of(each.national_number_pattern, depth)}


def lengths_of(description: PhoneNumberDesc | None) -> set[int]:
    return {length for length in description.possible_length if length > 0} if description else set()


def dialled_prefix(region: str, kind: int) -> str | None:
    """What is dialled before the example of that type, within its country. None if there is no example."""
    example = phonenumbers.example_number_for_type(region, kind)
    if not example:
        return None
    dialled = re.sub(r"\D", "", phonenumbers.format_number(example, PhoneNumberFormat.NATIONAL))
    number = phonenumbers.national_significant_number(example)
    return dialled.removesuffix(number) if dialled.endswith(number) else None


def metadata_of(code: int) -> list[PhoneMetadata]:
    regions = phonenumbers.region_codes_for_country_code(code)
    return [each for region in regions if (each := PhoneMetadata.metadata_for_region_or_calling_code(code, region))]


def first_then_rest(first: str | None, items: list[str]) -> list[str]:
    return [first, *(item for item in items if item != first)] if first else items


def bare_lengths(main: PhoneMetadata) -> set[int]:
    """The lengths at which digits with no prefix are taken for a national number."""
    lengths: set[int] = set()
    for kind, name in SUBSCRIBER_TYPES.items():
        description = getattr(main, name)
        if dialled_prefix(main.id, kind) == "":
            lengths.add(len(description.example_number))
        elif main.national_prefix:
            # Switches leave the trunk prefix out. Anything shorter may be a local number, and longer another country's.
            lengths |= lengths_of(description) & {9, 10}
    return BARE_LENGTHS.get(main.country_code or 0, lengths or {max(lengths_of(main.fixed_line))})


def dials_prefix(main: PhoneMetadata) -> bool:
    return bool(dialled_prefix(main.id, PhoneNumberType.FIXED_LINE))


def bare_ranges(main: PhoneMetadata, usual: set[int]) -> list[str]:
    """Service numbers that are dialled with no trunk prefix, as START:LENGTH."""
    ranges = set()
    for kind, name in SERVICE_TYPES.items():
        description = getattr(main, name)
        if dialled_prefix(main.id, kind) != "":
            continue
        example = description.example_number
        # The rest are read rightly by their length alone.
        if dials_prefix(main) or (len(example) not in usual and (main.national_prefix or len(example) > 9)):
            starts = {start for start in starts_of([description]) if start[0] == example[0]}
            # Those that begin with 1 could be nothing else, whichever of their lengths they have.
            lengths = {each for each in lengths_of(description) if each > 5} if example[0] == "1" else set()
            ranges |= {f"{start}:{length}" for start in shortened(starts) for length in lengths | {len(example)}}
    return sorted(ranges)


def own_starts(regions: list[PhoneMetadata], name: str) -> list[str]:
    """Three digits, or else four, that begin numbers of that type and no others."""
    others = starts_of(getattr(region, kind) for region in regions for kind in ALL_TYPES if kind != name)
    shared = {start[:size] for start in others for size in range(len(start) + 1)}
    starts = starts_of(getattr(region, name) for region in regions) - shared
    return shortened(start if start[:3] in shared else start[:3] for start in starts)


def other_prefixes(main: PhoneMetadata, usual: str) -> list[str]:
    """Numbers that are dialled with another prefix than fixed lines are, or with none, as START:PREFIX."""
    prefixes = {name: dialled_prefix(main.id, kind) for kind, name in (SUBSCRIBER_TYPES | SERVICE_TYPES).items()}
    others = {name: prefix for name, prefix in prefixes.items() if prefix not in (None, usual)}
    return sorted(f"{start}:{prefix}" for name, prefix in others.items() for start in own_starts([main], name))


def country_row(code: int) -> str:
    regions = metadata_of(code)
    main = regions[0]
    lengths = lengths_of(main.general_desc) | LATER_LENGTHS.get(code, set())
    lengths = lengths.union(*(lengths_of(each.fixed_line) | lengths_of(each.mobile) for each in regions))
    exits: list[str] = []
    trunks: list[str] = []
    emergency: list[str] = []
    bare: set[int] = set()
    ranges: list[str] = []
    prefixes: list[str] = []
    if main.id != "001":
        exits = [each for each in matches_of(main.international_prefix) if len(each) <= LONGEST_EXIT_CODE]
        exits = first_then_rest((main.preferred_international_prefix or "").replace("~", ""), exits)
        trunks = matches_of(TRUNK_PATTERNS.get(code, main.national_prefix and main.national_prefix_for_parsing))
        trunks = [each for each in trunks if len(each) <= LONGEST_TRUNK_PREFIX]
        if trunks:
            trunks = first_then_rest(dialled_prefix(main.id, PhoneNumberType.FIXED_LINE), trunks)
        short = PhoneMetadata.short_metadata_for_region(main.id)
        emergency = matches_of(short.emergency.national_number_pattern if short and short.emergency else "")
        bare = bare_lengths(main) | LATER_LENGTHS.get(code, set())
        ranges = bare_ranges(main, bare)
        prefixes = other_prefixes(main, dialled_prefix(main.id, PhoneNumberType.FIXED_LINE) or "")
    premium = shortened(own_starts(regions, "premium_rate") + own_starts(regions, "personal_number"))
    texts = [" ".join(items) for items in (exits, trunks, prefixes, ranges, emergency, premium)]
    sets = [f"{{{', '.join(map(str, sorted(items)))}}}" for items in (lengths, bare)]
    cells = [f'"{code}"', *sets, str(bool(trunks) and dials_prefix(main)).lower(), *(f'"{text}"' for text in texts)]
    return f"    {{{', '.join(cells)}}}, // {main.id}"


def territory_rows() -> list[str]:
    """Only where one code has countries that are priced apart, and that a number's first digits tell apart."""
    rows = []
    for code, depth in ((1, 3), (7, 2)):
        starts = {region.id: starts_of([region.fixed_line, region.mobile], depth) for region in metadata_of(code)}
        for region, own in starts.items():
            only = own.difference(*(others for name, others in starts.items() if name != region))
            grows = str(region in ("US", "CA", "RU")).lower()
            rows.append(f'    {{"{code}", {grows}, "{" ".join(shortened(only))}"}}, // {region}')
    return rows


def main() -> None:
    print(HEAD.format(version=phonenumbers.__version__))
    print("constexpr Country countries[]{")
    print("\n".join(country_row(code) for code in sorted(phonenumbers.COUNTRY_CODE_TO_REGION_CODE, key=str)))
    print("};\n\nconstexpr Territory territories[]{")
    print("\n".join(territory_rows()))
    print("};")
    print(TAIL)


if __name__ == "__main__":
    main()
