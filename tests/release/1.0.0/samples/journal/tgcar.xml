<?xml version="1.0" encoding="UTF-8"?>
<LCR>
  <!-- Customers -->
  <customer id="ASPEN">
    <name>Aspen Business Voice</name>
    <minQuality>80</minQuality>
  </customer>
  <customer id="CANYON">
    <name>Canyon Cable</name>
    <minQuality>60</minQuality>
    <skips>BLU</skips>
    <responseType>Sonus</responseType>
  </customer>
  <customer id="MESA">
    <name>Mesa Mobile</name>
    <minQuality>70</minQuality>
    <responseType>rfc4904</responseType>
    <redirectCode>302</redirectCode>
  </customer>
  <customer id="DIALCO">
    <name>DialCo Contact Centres</name>
    <skips>MTN</skips>
  </customer>

  <!-- Trunk groups: gold, silver and bronze products -->
  <trunkGroup id="1001">
    <name>Aspen, Denver</name>
    <tier>GLDE</tier>
    <intraAreaTier>GLDA</intraAreaTier>
    <unknownTier>GLDU</unknownTier>
    <localTier>GLDL</localTier>
    <customer>ASPEN</customer>
  </trunkGroup>
  <trunkGroup id="1002">
    <name>Aspen, Colorado Springs</name>
    <tier>GLDE</tier>
    <intraAreaTier>GLDA</intraAreaTier>
    <unknownTier>GLDU</unknownTier>
    <localTier>GLDL</localTier>
    <skips>PRA</skips>
    <customer>ASPEN</customer>
  </trunkGroup>
  <trunkGroup id="2001">
    <name>Canyon, residential</name>
    <tier>SLVE</tier>
    <intraAreaTier>SLVA</intraAreaTier>
    <unknownTier>SLVU</unknownTier>
    <localTier>SLVL</localTier>
    <customer>CANYON</customer>
  </trunkGroup>
  <trunkGroup id="2002">
    <name>Mesa, mobile core</name>
    <tier>SLVE</tier>
    <intraAreaTier>SLVA</intraAreaTier>
    <unknownTier>SLVU</unknownTier>
    <localTier>SLVL</localTier>
    <numberFormat>e164</numberFormat>
    <customer>MESA</customer>
  </trunkGroup>
  <trunkGroup id="3001">
    <name>DialCo, outbound</name>
    <tier>BRZE</tier>
    <intraAreaTier>BRZA</intraAreaTier>
    <unknownTier>BRZU</unknownTier>
    <customer>DIALCO</customer>
  </trunkGroup>
  <trunkGroup id="3002">
    <name>DialCo, trial</name>
    <tier>BRZE</tier>
    <intraAreaTier>BRZA</intraAreaTier>
    <unknownTier>BRZU</unknownTier>
    <skips>BLU,PRA,TMB,ORB</skips>
    <customer>DIALCO</customer>
  </trunkGroup>

  <!-- Carriers. The dearer ones keep out of the cheaper products. -->
  <carrier id="SUM">
    <name>Summit Long Distance</name>
    <swid>5000</swid>
    <tgid>1010</tgid>
    <host>198.51.100.10</host>
    <excludeTiers>SLVE,SLVA,SLVU,BRZE,BRZA,BRZU</excludeTiers>
    <intraAreaTgid>1011</intraAreaTgid>
    <unknownTgid>1012</unknownTgid>
  </carrier>
  <carrier id="RIV">
    <name>Riverline Networks</name>
    <swid>5000</swid>
    <tgid>1020</tgid>
    <host>198.51.100.20</host>
    <excludeTiers>BRZE,BRZA,BRZU</excludeTiers>
  </carrier>
  <carrier id="PRA">
    <name>Prairie Telecom</name>
    <swid>5000</swid>
    <tgid>1030</tgid>
    <host>198.51.100.30</host>
    <intraAreaTgid>1031</intraAreaTgid>
  </carrier>
  <carrier id="BLU">
    <name>Bluestem Voice</name>
    <swid>5000</swid>
    <tgid>1040</tgid>
    <host>198.51.100.40</host>
    <prefix>7701#</prefix>
  </carrier>
  <carrier id="TMB">
    <name>Timberline Carrier Services</name>
    <swid>5000</swid>
    <tgid>1050</tgid>
    <host>198.51.100.50</host>
  </carrier>
  <carrier id="MTN">
    <name>Mountain Local Exchange</name>
    <swid>5000</swid>
    <tgid>1060</tgid>
    <host>198.51.100.60</host>
    <localTgid>1061</localTgid>
    <numberFormat>national</numberFormat>
  </carrier>
  <carrier id="ATL">
    <name>Atlantic Gateway</name>
    <swid>5001</swid>
    <tgid>1070</tgid>
    <host>198.51.100.70</host>
    <excludeTiers>BRZE,BRZA,BRZU</excludeTiers>
    <numberFormat>plus</numberFormat>
  </carrier>
  <carrier id="PAC">
    <name>Pacific Rim Transit</name>
    <swid>5001</swid>
    <tgid>1080</tgid>
    <host>198.51.100.80</host>
    <numberFormat>plus</numberFormat>
  </carrier>
  <carrier id="ORB">
    <name>Orbit International</name>
    <swid>5001</swid>
    <tgid>1090</tgid>
    <host>198.51.100.90</host>
    <prefix>011</prefix>
  </carrier>
  <carrier id="OVF">
    <name>Overflow route of last resort</name>
    <swid>5001</swid>
    <tgid>1100</tgid>
    <host>198.51.100.100</host>
  </carrier>
  <carrier id="E911">
    <name>Emergency services gateway</name>
    <swid>5001</swid>
    <tgid>1110</tgid>
    <host>198.51.100.110</host>
  </carrier>
  <carrier id="0333">
    <host>192.0.2.33</host>
    <inter>true</inter>
    <intl>true</intl>
  </carrier>
  <carrier id="0444">
    <host>192.0.2.44</host>
    <inter>true</inter>
    <cutThru>true</cutThru>
  </carrier>
  <carrier id="NORTH">
    <swid>5002</swid>
    <tgid>2010</tgid>
    <host>192.0.2.21</host>
  </carrier>
  <carrier id="SOUTH">
    <swid>5002</swid>
    <tgid>2020</tgid>
    <host>192.0.2.22</host>
    <trunkContext>south.example</trunkContext>
  </carrier>
  <customer id="SHOP">
    <sellDeck>SHOP.sell</sellDeck>
    <minMargin>10%</minMargin>
  </customer>
  <destination id="abroad">
    <callType>intl</callType>
    <routeType>LCR</routeType>
  </destination>
  <destination id="barred">
    <callType>900</callType>
    <routeType>block</routeType>
  </destination>
  <destination id="far">
    <callType>interLATA</callType>
    <routeType>LCR</routeType>
    <zeroPlus>true</zeroPlus>
  </destination>
  <destination id="free">
    <callType>toll-free</callType>
    <routeType>route</routeType>
    <routeGuideId>free</routeGuideId>
  </destination>
  <destination id="metro">
    <callType>local</callType>
    <routeType>route</routeType>
    <routeGuideId>metro</routeGuideId>
  </destination>
  <destination id="ours">
    <callType>local</callType>
    <routeType>SUB</routeType>
  </destination>
  <destination id="rival">
    <callType>local</callType>
    <routeType>RID</routeType>
    <routeId>second</routeId>
  </destination>
  <destination id="timed">
    <callType>local</callType>
    <routeType>route</routeType>
    <routeGuideId>hours</routeGuideId>
  </destination>
  <dialPlan id="main 21[24]">
    <reqdDigits>10</reqdDigits>
    <destId>far</destId>
  </dialPlan>
  <dialPlan id="main 301200">
    <destId>rival</destId>
  </dialPlan>
  <dialPlan id="main 301444">
    <destId>metro</destId>
  </dialPlan>
  <dialPlan id="main 303">
    <reqdDigits>10</reqdDigits>
    <destId>metro</destId>
  </dialPlan>
  <dialPlan id="main 703484">
    <destId>ours</destId>
  </dialPlan>
  <dialPlan id="main 800">
    <destId>free</destId>
  </dialPlan>
  <dialPlan id="main 900">
    <destId>barred</destId>
  </dialPlan>
  <dialPlan id="main 970">
    <destId>timed</destId>
  </dialPlan>
  <dialPlanProfile id="main"/>
  <dn2subscriber id="1 1000">
    <subId>s1</subId>
  </dn2subscriber>
  <dn2subscriber id="1 2000">
    <subId>s2</subId>
  </dn2subscriber>
  <exchangeRate id="EUR">
    <rate>1.08</rate>
  </exchangeRate>
  <intlDialPlan id="DEFAULT 44">
    <destId>abroad</destId>
  </intlDialPlan>
  <lcrRule id="best">
    <account>best</account>
    <strategy>*qos</strategy>
    <parameters>asr</parameters>
  </lcrRule>
  <lcrRule id="dearest">
    <account>dearest</account>
    <strategy>*highest_cost</strategy>
  </lcrRule>
  <lcrRule id="shared">
    <account>shared</account>
    <strategy>*load_distribution</strategy>
    <parameters>PRA:1</parameters>
  </lcrRule>
  <lcrRule id="static">
    <account>static</account>
    <destination>DALLAS</destination>
    <strategy>*static</strategy>
    <parameters>SUM,TMB</parameters>
  </lcrRule>
  <lcrRule id="threshold">
    <account>threshold</account>
    <strategy>*qos_threshold</strategy>
    <parameters>60;;;;;;;;;;;</parameters>
  </lcrRule>
  <officeCode id="1">
    <digitString>703484</digitString>
  </officeCode>
  <policyNxx id="free 8005550100">
    <translatedDn>2125550123</translatedDn>
  </policyNxx>
  <policyOdr id="callers 719">
    <policyType>route</policyType>
    <policyId>tiered</policyId>
  </policyOdr>
  <policyOdr id="callers default">
    <policyType>oli</policyType>
    <policyId>lines</policyId>
  </policyOdr>
  <policyOli id="lines 70">
    <policyType>route</policyType>
    <policyId>second</policyId>
  </policyOli>
  <policyOli id="lines default">
    <policyType>route</policyType>
    <policyId>first</policyId>
  </policyOli>
  <policyTod id="hours any any 00:00">
    <policyType>route</policyType>
    <policyId>second</policyId>
  </policyTod>
  <policyTod id="hours any any 08:00">
    <stopTime>18:00</stopTime>
    <timeZone>America/Denver</timeZone>
    <policyType>route</policyType>
    <policyId>first</policyId>
  </policyTod>
  <pop id="town">
    <lecossRouteGuideId>operator</lecossRouteGuideId>
  </pop>
  <portedOfficeCode id="301444"/>
  <prefixEntry id="TOLL_FREE 18005550100">
    <value>2145550123</value>
  </prefixEntry>
  <prefixList id="BARRED">
    <prefixes>1970</prefixes>
  </prefixList>
  <prefixList id="DALLAS">
    <prefixes>1214</prefixes>
  </prefixList>
  <prefixList id="TOLL_FREE"/>
  <route id="first">
    <carriers>SUM,RIV</carriers>
    <tgn1Id>7100</tgn1Id>
  </route>
  <route id="second">
    <carriers>TMB</carriers>
  </route>
  <route id="tiered">
    <tier>GLDE</tier>
  </route>
  <routeGuide id="free">
    <policyType>nxx</policyType>
    <policyId>free</policyId>
  </routeGuide>
  <routeGuide id="hours">
    <policyType>tod</policyType>
    <policyId>hours</policyId>
  </routeGuide>
  <routeGuide id="metro">
    <policyType>odr</policyType>
    <policyId>callers</policyId>
  </routeGuide>
  <routeGuide id="operator">
    <policyType>route</policyType>
    <policyId>second</policyId>
  </routeGuide>
  <subscriber id="s1">
    <dn1>7034841000</dn1>
    <subProfileId>homes</subProfileId>
    <pic1>0333</pic1>
  </subscriber>
  <subscriber id="s2">
    <dn1>7034842000</dn1>
    <subProfileId>homes</subProfileId>
  </subscriber>
  <subscriberProfile id="homes">
    <dialPlanId>main</dialPlanId>
    <popId>town</popId>
  </subscriberProfile>
  <trunkGroup id="4001">
    <tier>LCR</tier>
  </trunkGroup>
  <trunkGroup id="4002">
    <tier>LCR</tier>
    <customer>SHOP</customer>
  </trunkGroup>
  <trunkGroup id="4003">
    <tier>GLDE</tier>
    <account>static</account>
  </trunkGroup>
  <trunkGroup id="4004">
    <tier>LCR</tier>
    <account>dearest</account>
  </trunkGroup>
  <trunkGroup id="4005">
    <tier>LCR</tier>
    <account>threshold</account>
  </trunkGroup>
  <trunkGroup id="4006">
    <tier>LCR</tier>
    <account>best</account>
  </trunkGroup>
  <trunkGroup id="4007">
    <tier>GLDE</tier>
    <account>shared</account>
  </trunkGroup>
  <trunkGroup id="4008">
    <tier>GLDE</tier>
    <sources>192.0.2.0/24</sources>
  </trunkGroup>
  <trunkGroup id="5001">
    <tier>GLDE</tier>
    <performLnpQuery>true</performLnpQuery>
  </trunkGroup>
  <trunkGroup id="5002">
    <lnpQueriesOnly>true</lnpQueriesOnly>
  </trunkGroup>
  <trunkGroup id="6001">
    <tier>GLDE</tier>
    <customer>DIALCO</customer>
    <script>interface</script>
    <scriptParameter>plain</scriptParameter>
  </trunkGroup>
  <trunkGroup id="6002">
    <tier>GLDE</tier>
    <script>library</script>
  </trunkGroup>
  <trunkGroup id="7001">
    <tier>GLDE</tier>
    <dialPlanId>main</dialPlanId>
    <aniBasedRouting>true</aniBasedRouting>
  </trunkGroup>
  <trunkGroup id="7100">
    <host>192.0.2.71</host>
    <swid>5003</swid>
  </trunkGroup>
</LCR>
