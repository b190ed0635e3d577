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
    <host>192.0.2.50</host>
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
  <caConfig id="default-region">
    <value>front-range</value>
    <datatype>string</datatype>
  </caConfig>
  <callTypeProfile id="mobile">
    <lnpQuery>true</lnpQuery>
    <description>Mobile</description>
  </callTypeProfile>
  <carrier id="0555">
    <name>Señal &lt;&amp;&gt; &quot;Co&quot;</name>
    <swid>5004</swid>
    <tgid>10</tgid>
    <host>127.0.0.1:5999</host>
    <inService>false</inService>
    <excludeTiers>BRZE,BRZA</excludeTiers>
    <localTgid>11</localTgid>
    <intraAreaTgid>12</intraAreaTgid>
    <unknownTgid>13</unknownTgid>
    <numberFormat>plus</numberFormat>
    <strip>1</strip>
    <prefix>99#</prefix>
    <trunkContext>full.example</trunkContext>
    <probe>true</probe>
    <inter>true</inter>
    <intra>true</intra>
    <intl>true</intl>
    <casual>false</casual>
    <cutThru>true</cutThru>
    <opServices>true</opServices>
    <cpBlock>true</cpBlock>
    <routeGuideId>full</routeGuideId>
    <useDialPlan>true</useDialPlan>
    <dialPlanId>full</dialPlanId>
    <spId>full</spId>
    <useLecoss>true</useLecoss>
    <lnpQuery>true</lnpQuery>
    <description>Carrier</description>
  </carrier>
  <carrier id="north">
    <host>192.0.2.51</host>
  </carrier>
  <carrier id="south">
    <host>192.0.2.52</host>
  </carrier>
  <customer id="FULL">
    <name>Customer</name>
    <minQuality>55.5</minQuality>
    <skips>BLU,ORB</skips>
    <responseType>rfc4904</responseType>
    <redirectCode>302</redirectCode>
    <sellDeck>SHOP.sell</sellDeck>
    <minMargin>0.002</minMargin>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
  </customer>
  <destination id="full">
    <callType>toll</callType>
    <routeType>route</routeType>
    <routeGuideId>full</routeGuideId>
    <routeId>full</routeId>
    <carrierId>0333</carrierId>
    <dialPlanId>main</dialPlanId>
    <cause>31</cause>
    <zeroPlus>true</zeroPlus>
    <nanpLnpQuery>PERFORM-LNP-QUERY</nanpLnpQuery>
    <acqLnpQuery>ACQ-BASED-ON-CALL-TYPE</acqLnpQuery>
    <bypassCarrierRouting>SUB-ONLY</bypassCarrierRouting>
    <description>Destination</description>
  </destination>
  <dialPlan id="full 303424..303430">
    <minDigits>7</minDigits>
    <maxDigits>10</maxDigits>
    <delDigits>3</delDigits>
    <pfxDigits>720</pfxDigits>
    <destId>full</destId>
    <description>Range</description>
  </dialPlan>
  <dialPlanProfile id="full">
    <intlDialPlanId>full</intlDialPlanId>
    <defaultDestId>barred</defaultDestId>
    <noaRouting>true</noaRouting>
    <noaRouteProfileId>full</noaRouteProfileId>
    <description>Plan</description>
  </dialPlanProfile>
  <dn2subscriber id="50 1000">
    <subId>full</subId>
  </dn2subscriber>
  <dn2subscriber id="50 2000">
    <status>PORTED-OUT</status>
    <lnpTrigger>true</lnpTrigger>
    <subId>full</subId>
  </dn2subscriber>
  <intlDialPlan id="full 33">
    <minDigits>9</minDigits>
    <maxDigits>12</maxDigits>
    <delDigits>2</delDigits>
    <pfxDigits>44</pfxDigits>
    <destId>abroad</destId>
    <description>France</description>
  </intlDialPlan>
  <intlDialPlan id="full 49">
    <reqdDigits>12</reqdDigits>
    <destId>abroad</destId>
  </intlDialPlan>
  <lcrRule id="CGRATES.out.example.net.call.any.any.any.2020-01-01">
    <direction>*out</direction>
    <tenant>example.net</tenant>
    <category>call</category>
    <ratingCategory>buy</ratingCategory>
    <strategy>*lowest_cost</strategy>
    <activationTime>2020-01-01T00:00:00Z</activationTime>
    <weight>10</weight>
  </lcrRule>
  <lcrRule id="CGRATES.out.example.net.call.shop.any.UK_MOBILE.2020-01-01">
    <direction>*out</direction>
    <tenant>example.net</tenant>
    <category>call</category>
    <account>shop</account>
    <destination>UK_MOBILE</destination>
    <ratingCategory>buy</ratingCategory>
    <strategy>*static</strategy>
    <parameters>north;south</parameters>
    <activationTime>2020-01-01T00:00:00Z</activationTime>
    <weight>10</weight>
  </lcrRule>
  <lcrRule id="full">
    <direction>*in</direction>
    <tenant>full.example</tenant>
    <category>premium</category>
    <account>full</account>
    <subject>desk</subject>
    <destination>FULL</destination>
    <ratingCategory>premium</ratingCategory>
    <strategy>*load_distribution</strategy>
    <parameters>NORTH:3,*default:1</parameters>
    <activationTime>2020-01-05T09:30:00Z</activationTime>
    <weight>12.5</weight>
  </lcrRule>
  <lnpProfile id="full">
    <allCallQuery>true</allCallQuery>
    <onwardCallRouting>true</onwardCallRouting>
    <releaseCause>26</releaseCause>
    <description>Onward</description>
  </lnpProfile>
  <lnpProfile id="release">
    <queryOnRelease>true</queryOnRelease>
  </lnpProfile>
  <noaRoute id="full national">
    <destId>full</destId>
    <description>National</description>
  </noaRoute>
  <noaRouteProfile id="full">
    <description>Natures</description>
  </noaRouteProfile>
  <officeCode id="50">
    <digitString>703485</digitString>
    <switchId>MTN</switchId>
    <description>Block</description>
  </officeCode>
  <policyCallType id="full toll">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Types</description>
  </policyCallType>
  <policyCircuitCode id="full 8">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Circuits</description>
  </policyCircuitCode>
  <policyNxx id="full 877">
    <routeId>full</routeId>
  </policyNxx>
  <policyNxx id="full 888">
    <translatedDn>3035550100</translatedDn>
    <carrierId>0333</carrierId>
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Numbers</description>
  </policyNxx>
  <policyOdr id="full 8xx">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Callers</description>
  </policyOdr>
  <policyOli id="full 27">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Lines</description>
  </policyOli>
  <policyPercent id="full 1">
    <endRange>40</endRange>
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Share</description>
  </policyPercent>
  <policyPop id="full full">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Places</description>
  </policyPop>
  <policyPrefix id="full intl">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Prefixes</description>
  </policyPrefix>
  <policyRegion id="full front-range">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Regions</description>
  </policyRegion>
  <policyServer id="full 192.0.2.0/24 8">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Switches</description>
  </policyServer>
  <policyTod id="full 12-25 any 00:00">
    <policyType>route</policyType>
    <policyId>full</policyId>
  </policyTod>
  <policyTod id="full any mon 08:00">
    <stopDow>fri</stopDow>
    <stopTime>18:30</stopTime>
    <timeZone>Europe/London</timeZone>
    <policyType>route</policyType>
    <policyId>full</policyId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Weekdays</description>
  </policyTod>
  <pop id="full">
    <itp>true</itp>
    <blockEawopic>true</blockEawopic>
    <lecossRouteGuideId>full</lecossRouteGuideId>
    <pic2>0333</pic2>
    <myLrn>7034850000</myLrn>
    <customerSupportDn>3035550199</customerSupportDn>
    <timeZone>America/Denver</timeZone>
    <switchId>MTN</switchId>
    <description>Pop</description>
  </pop>
  <portedOfficeCode id="70348[5-6]">
    <description>Ported</description>
  </portedOfficeCode>
  <prefixEntry id="FULL 4915">
    <value>Germany &amp; more</value>
  </prefixEntry>
  <prefixList id="FRANCE">
    <name>Tariff of tier CGRATES</name>
    <prefixes>33</prefixes>
  </prefixList>
  <prefixList id="FULL">
    <name>Mobiles</name>
    <prefixes>447,336</prefixes>
  </prefixList>
  <prefixList id="UK">
    <name>Tariff of tier CGRATES</name>
    <prefixes>44</prefixes>
  </prefixList>
  <prefixList id="UK_MOBILE">
    <name>Tariff of tier CGRATES</name>
    <prefixes>447,4481</prefixes>
  </prefixList>
  <regionProfile id="full 303">
    <region>front-range</region>
    <description>Region</description>
  </regionProfile>
  <route id="full">
    <carriers>NORTH,SOUTH</carriers>
    <tgn1Id>7100</tgn1Id>
    <tgn2Id>1001</tgn2Id>
    <tgn3Id>1002</tgn3Id>
    <tgn4Id>2001</tgn4Id>
    <tgn5Id>2002</tgn5Id>
    <tgn6Id>3001</tgn6Id>
    <tgn7Id>3002</tgn7Id>
    <tgn8Id>4001</tgn8Id>
    <tgn9Id>4002</tgn9Id>
    <tgn10Id>4003</tgn10Id>
    <lcr>true</lcr>
    <description>Route</description>
  </route>
  <routeGuide id="full">
    <policyType>route</policyType>
    <policyId>full</policyId>
    <regionProfileId>full</regionProfileId>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <description>Guide</description>
  </routeGuide>
  <serviceKey id="0x1f10000000a">
    <name>Key</name>
    <service>announce</service>
    <trunkGroup>1001</trunkGroup>
    <noRoute>release</noRoute>
    <device>5550199</device>
    <announcement>300</announcement>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
  </serviceKey>
  <serviceProvider id="full">
    <spBasedRouting>false</spBasedRouting>
    <dialPlanId>full</dialPlanId>
    <useDialPlan>false</useDialPlan>
    <routeGuideId>full</routeGuideId>
    <description>Provider</description>
  </serviceProvider>
  <subscriber id="full">
    <name>Line</name>
    <dn1>7034851000</dn1>
    <subProfileId>full</subProfileId>
    <pic1>0333</pic1>
    <pic2>0444</pic2>
    <pic3>0555</pic3>
    <status>TEMP-DISCONNECTED</status>
    <switchId>MTN</switchId>
  </subscriber>
  <subscriberProfile id="full">
    <dialPlanId>full</dialPlanId>
    <popId>full</popId>
    <eaUsePic1>true</eaUsePic1>
    <description>Profile</description>
  </subscriberProfile>
  <trunkGroup id="8001">
    <tier>CGRATES</tier>
    <tenant>example.net</tenant>
  </trunkGroup>
  <trunkGroup id="9001">
    <name>Group</name>
    <tier>FULL</tier>
    <intraAreaTier>GLDA</intraAreaTier>
    <unknownTier>GLDU</unknownTier>
    <localTier>GLDL</localTier>
    <skips>PRA,TMB</skips>
    <customer>FULL</customer>
    <numberFormat>e164</numberFormat>
    <sources>203.0.113.0/24,2001:db8::1</sources>
    <script>library</script>
    <scriptParameter>full</scriptParameter>
    <callDirection>*in</callDirection>
    <tenant>full.example</tenant>
    <category>premium</category>
    <account>full</account>
    <subject>desk</subject>
    <dialPlanId>full</dialPlanId>
    <spId>full</spId>
    <carrierId>0333</carrierId>
    <popId>full</popId>
    <region>plains</region>
    <aniBasedRouting>true</aniBasedRouting>
    <mainSubId>full</mainSubId>
    <performLnpQuery>true</performLnpQuery>
    <callingLnpQuery>true</callingLnpQuery>
    <ignoreInboundLnp>true</ignoreInboundLnp>
    <lnpQueriesOnly>true</lnpQueriesOnly>
    <lnpProfileId>full</lnpProfileId>
    <intraCluster>true</intraCluster>
    <host>192.0.2.90:5062</host>
    <swid>5005</swid>
    <strip>2</strip>
    <prefix>*8</prefix>
    <cost>0.0125</cost>
    <signalPortedNumber>true</signalPortedNumber>
    <inService>false</inService>
    <tgType>SS7</tgType>
    <selPolicy>ASC</selPolicy>
    <direction>BOTH</direction>
    <glare>ODD</glare>
    <tgProfileId>isup</tgProfileId>
    <callAgentId>CA146</callAgentId>
    <description>Remarks</description>
  </trunkGroup>
</LCR>
