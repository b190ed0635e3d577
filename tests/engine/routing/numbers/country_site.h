#pragma once

#include "tests/engine/signalling/sip/sip_bench.h"

namespace slcr::test {

/// A Site in one country, whose emergency carrier is L. Trunk group 1 goes straight to tier T; 2 has a dial plan that
/// sends everything there; and 3 sends E.164. T has no routes yet.
inline Site &inCountry(Site &site, const QString &countryCode)
{
    site.write("tiers/routes.xml", "<LCR><tier id='T'/>\n</LCR>\n");
    return site.configure("<localCountryCode>" + countryCode + "</localCountryCode>")
        .configure("<emergency><carriers>L</carriers></emergency>")
        .define("<trunkGroup id='2'><tier>T</tier><dialPlanId>main</dialPlanId></trunkGroup>"
                "<trunkGroup id='3'><tier>T</tier><numberFormat>e164</numberFormat></trunkGroup>"
                "<destination id='lcr'><callType>national</callType><routeType>LCR</routeType></destination>"
                "<dialPlanProfile id='main'/><dialPlan id='main default'><destId>lcr</destId></dialPlan>"
                "<intlDialPlan id='DEFAULT default'><destId>lcr</destId></intlDialPlan>");
}

/// Each contact's carrier and user part, such as "A 442079460123;npdi", or else the status.
inline QString contactsIn(const SipReply &reply)
{
    QStringList contacts;
    for (const QString &contact : reply.contacts())
        contacts << contact.section('@', 1).left(1).toUpper() + ' ' + contact.section('@', 0, 0).section(':', 1);
    return contacts.isEmpty() ? QString::number(reply.status()) : contacts.join(", ");
}

} // namespace slcr::test
