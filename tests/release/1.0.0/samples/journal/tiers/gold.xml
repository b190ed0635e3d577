<?xml version="1.0" encoding="UTF-8"?>
<!-- Gold: inter-area and international, intra-area, unknown and local. Costs are in millionths per minute. -->
<LCR>
  <tier id="GLDE">
    <country id="1">
      <code id="212"><list>BLU,3340,PRA,3920,TMB,3970,RIV,4450,SUM,5190</list></code>
      <code id="214"><list>BLU,3580,TMB,4100,PRA,4390,RIV,5350,SUM,5760</list></code>
      <code id="303"><list>BLU,3800,RIV,4310,TMB,4340,PRA,4600,SUM,5900</list></code>
      <code id="303424"><list>BLU,2760,PRA,3510,TMB,3530,RIV,4030,SUM,5200</list></code>
      <code id="719"><list>BLU,4730,TMB,5510,PRA,6050,RIV,7050,SUM,7780</list></code>
      <code id="720"><list>BLU,3920,TMB,4260,RIV,4340,PRA,4360,SUM,6070</list></code>
      <code id="907"><list>BLU,24920,PRA,29130,TMB,33350,RIV,33880,SUM,45530</list></code>
      <code id="970"><list>BLU,6160,TMB,6400,RIV,6840,PRA,7000,SUM,9420</list></code>
      <code id="default"><list>BLU,5650,TMB,6230,PRA,6580,RIV,7490,SUM,10180</list></code>
    </country>
    <country id="33">
      <code id="7"><list>ORB,30570,PAC,38610,ATL,42150,SUM,53290</list></code>
      <code id="default"><list>ORB,7260,ATL,8800,PAC,9290,SUM,11360</list></code>
    </country>
    <country id="44">
      <code id="20"><list>ORB,4910,ATL,6480,PAC,6790,SUM,7840</list></code>
      <code id="7"><list>ORB,19240,ATL,23800,PAC,24410,SUM,28670</list></code>
      <code id="default"><list>ORB,6860,PAC,7620,ATL,8040,SUM,12040</list></code>
    </country>
  </tier>
  <tier id="GLDA">
    <country id="1">
      <code id="214"><list>BLU,5530,PRA,7000,TMB,7450,RIV,7730,SUM,9830</list></code>
      <code id="303"><list>BLU,6650,TMB,6650,PRA,7280,RIV,8120,SUM,9300</list></code>
      <code id="719"><list>BLU,7750,TMB,9080,PRA,9640,RIV,11530,SUM,12770</list></code>
      <code id="720"><list>BLU,6150,TMB,6370,PRA,6460,RIV,8770,SUM,9760</list></code>
      <code id="970"><list>BLU,9530,PRA,11070,TMB,11150,RIV,13530,SUM,14110</list></code>
      <code id="default"><list>BLU,8810,TMB,10590,PRA,12160,RIV,13790,SUM,15560</list></code>
    </country>
  </tier>
  <tier id="GLDU">
    <country id="1">
      <code id="907"><list>BLU,40180,PRA,47470,TMB,48710,RIV,64670,SUM,77660</list></code>
      <code id="default"><list>BLU,11050,PRA,11210,TMB,12680,RIV,13480,SUM,15140</list></code>
    </country>
    <country id="33">
      <code id="7"><list>ORB,30570,PAC,38610,ATL,42150,SUM,53290</list></code>
      <code id="default"><list>ORB,7260,ATL,8800,PAC,9290,SUM,11360</list></code>
    </country>
    <country id="44">
      <code id="20"><list>ORB,4910,ATL,6480,PAC,6790,SUM,7840</list></code>
      <code id="7"><list>ORB,19240,ATL,23800,PAC,24410,SUM,28670</list></code>
      <code id="default"><list>ORB,6860,PAC,7620,ATL,8040,SUM,12040</list></code>
    </country>
  </tier>
  <tier id="GLDL">
    <inheritTier>GLDA</inheritTier>
    <country id="1">
      <code id="303"><list>MTN,900,PRA,1600,TMB,1800</list></code>
      <code id="719"><list>MTN,1200,PRA,1900,TMB,2100</list></code>
      <code id="720"><list>MTN,900,PRA,1600,TMB,1800</list></code>
      <code id="970"><list>MTN,1400,PRA,2100,TMB,2300</list></code>
    </country>
  </tier>
</LCR>
