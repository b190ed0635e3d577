#pragma once

#include "tests/support/console.h"

namespace slcr::test {

/// Trunk group 2 has a dial plan with one destination of each kind, 3 only asks for dips, and 4 dips with no plan.
inline void provisionDiallingOffice(Console &console)
{
    for (const char *line : {
             "add trunk-group id=60",
             "add carrier id=0288 host=ixc.example swid=2 tgid=288 inter=Y intra=Y intl=Y casual=Y cut-thru=Y",
             "add route id=RA carriers=A",
             "add route id=RB carriers=B",
             "add route id=RT tgn1-id=60",
             "add policy-oli id=OLI policy-type=route policy-id=RA",
             "add policy-oli id=OLI oli=70 policy-type=route policy-id=RB",
             "add route-guide id=G policy-type=oli policy-id=OLI",
             "add destination dest-id=far call-type=interLATA route-type=route route-guide-id=G zero-plus=Y",
             "add destination dest-id=near call-type=local route-type=RID route-id=RT nanp-lnp-query=PERFORM-LNP-QUERY",
             "add destination dest-id=own call-type=local route-type=SUB",
             "add destination dest-id=barred call-type=900 route-type=block",
             "add destination dest-id=moved call-type=local route-type=block cause=22",
             "add destination dest-id=police call-type=police route-type=RID route-id=RB",
             "add dial-plan id=P digit-string=212 dest-id=far",
             "add dial-plan id=P digit-string=0 dest-id=far",
             "add dial-plan id=P digit-string=303 dest-id=near",
             "add dial-plan id=P digit-string=411 dest-id=far del-digits=3 pfx-digits=2125551212",
             "add dial-plan id=P digit-string=720 dest-id=own",
             "add dial-plan id=P digit-string=611 dest-id=own del-digits=3 pfx-digits=7205550100",
             "add dial-plan id=P digit-string=900 dest-id=barred",
             "add dial-plan id=P digit-string=970 dest-id=moved",
             "add dial-plan id=P digit-string=311 dest-id=police",
             "add subscriber id=S dn1=7205550100",
             "add ported-office-code digit-string=303-555",
             "add ported-number number=3035550111 lrn=3032330000",
             "add trunk-group id=2 dial-plan-id=P",
             "add trunk-group id=3 lnp-queries-only=Y",
             "add trunk-group id=4 tier=T perform-lnp-query=Y",
         })
        console.must(line);
}

} // namespace slcr::test
