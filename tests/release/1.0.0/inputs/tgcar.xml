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
</LCR>
