<?xml version="1.0" encoding="UTF-8"?>
<LCR>
  <!-- Trunk groups: each writes numbers in its own way -->
  <trunkGroup id="100">
    <name>Milan offices, which dial the Italian way</name>
    <tier>EURO</tier>
  </trunkGroup>
  <trunkGroup id="200">
    <name>London offices, which dial the British way</name>
    <tier>EURO</tier>
    <countryCode>44</countryCode>
  </trunkGroup>
  <trunkGroup id="300">
    <name>A wholesale customer, which sends E.164</name>
    <tier>EURO</tier>
    <numberFormat>e164</numberFormat>
  </trunkGroup>

  <!-- Carriers: each takes numbers in its own way -->
  <carrier id="NAV">
    <name>Navigli Rete</name>
    <host>192.0.2.41</host>
    <numberFormat>national</numberFormat>
  </carrier>
  <carrier id="THA">
    <name>Thameside Transit</name>
    <host>192.0.2.42</host>
    <numberFormat>national</numberFormat>
    <countryCode>44</countryCode>
  </carrier>
  <carrier id="SPR">
    <name>Spreebogen Netze</name>
    <host>192.0.2.43</host>
    <numberFormat>plus</numberFormat>
  </carrier>
</LCR>
