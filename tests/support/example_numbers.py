"""Prints libphonenumber's example numbers, one to a line: region, type, country code, E.164, as dialled at home, and
as dialled from the next country in the list, whose code comes last."""

import re

import phonenumbers
from phonenumbers import PhoneNumberFormat, PhoneNumberType

TYPES = {"fixed": PhoneNumberType.FIXED_LINE, "mobile": PhoneNumberType.MOBILE, "toll-free": PhoneNumberType.TOLL_FREE}


def digits(text):
    return re.sub(r"[^\d+]", "", text)


def exit_code(region):
    """One that the country really dials. Where it has several, the library writes a + instead."""
    metadata = phonenumbers.PhoneMetadata.metadata_for_region(region)
    preferred = digits(metadata.preferred_international_prefix or "")
    codes = (f"{code:0{size}}" for size in range(1, 6) for code in range(10**size))
    return preferred or next(code for code in codes if re.fullmatch(metadata.international_prefix, code))


regions = sorted(phonenumbers.SUPPORTED_REGIONS)
for position, region in enumerate(regions):
    code = phonenumbers.country_code_for_region(region)
    abroad = next(each for each in regions[position:] + regions if phonenumbers.country_code_for_region(each) != code)
    abroad_code = phonenumbers.country_code_for_region(abroad)
    for name, kind in TYPES.items():
        if number := phonenumbers.example_number_for_type(region, kind):
            e164 = phonenumbers.format_number(number, PhoneNumberFormat.E164)
            national = digits(phonenumbers.format_number(number, PhoneNumberFormat.NATIONAL))
            from_abroad = exit_code(phonenumbers.region_code_for_country_code(abroad_code)) + e164[1:]
            print(region, name, code, e164, national, from_abroad, abroad_code, sep="\t")
