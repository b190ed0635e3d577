<?xml version="1.0" encoding="UTF-8"?>
<!-- Gold: inter-area and international, intra-area, unknown and local. Costs are in millionths per minute. -->
<LCR>
  <tier id="GLDE">
    <country id="1">
      <code id="201"><list>TMB,3580,BLU,3880,PRA,4090,RIV,4530,SUM,5160</list></code>
      <code id="202"><list>BLU,3840,TMB,4330,PRA,4580,RIV,4880,SUM,5600</list></code>
      <code id="206"><list>BLU,3890,PRA,4050,TMB,4420,RIV,4730,SUM,5360</list></code>
      <code id="212"><list>BLU,3340,PRA,3920,TMB,3970,RIV,4450,SUM,5190</list></code>
      <code id="213"><list>BLU,3500,PRA,3700,TMB,3860,RIV,4550,SUM,5790</list></code>
      <code id="214"><list>BLU,3580,TMB,4100,PRA,4390,RIV,5350,SUM,5760</list></code>
      <code id="303"><list>BLU,3800,RIV,4310,TMB,4340,PRA,4600,SUM,5900</list></code>
      <code id="303424"><list>BLU,2760,PRA,3510,TMB,3530,RIV,4030,SUM,5200</list></code>
      <code id="305"><list>BLU,3280,TMB,3830,PRA,3900,RIV,4320,SUM,5070</list></code>
      <code id="307"><list>BLU,6140,PRA,7330,TMB,7350,RIV,8090,SUM,9640</list></code>
      <code id="312"><list>BLU,3260,TMB,3750,PRA,4310,SUM,5020,RIV,5260</list></code>
      <code id="402"><list>PRA,3810,BLU,3860,TMB,4460,RIV,4670,SUM,5460</list></code>
      <code id="404"><list>BLU,3220,PRA,3780,TMB,3830,RIV,4810,SUM,5620</list></code>
      <code id="415"><list>BLU,3160,PRA,3850,TMB,4420,RIV,5210,SUM,5340</list></code>
      <code id="416"><list>BLU,3160,TMB,4010,PRA,4240,RIV,4420,SUM,5700</list></code>
      <code id="505"><list>BLU,3360,TMB,3860,PRA,4390,RIV,5250,SUM,6320</list></code>
      <code id="512"><list>BLU,3800,TMB,3820,PRA,4230,RIV,5140,SUM,5210</list></code>
      <code id="602"><list>BLU,3870,TMB,4280,PRA,4680,RIV,5190,SUM,5290</list></code>
      <code id="604"><list>BLU,3580,TMB,3850,PRA,3920,RIV,5100,SUM,6100</list></code>
      <code id="617"><list>BLU,3360,PRA,3970,TMB,4170,RIV,4280,SUM,5020</list></code>
      <code id="702"><list>BLU,3980,TMB,4420,PRA,4640,RIV,4760,SUM,6290</list></code>
      <code id="713"><list>BLU,3310,TMB,3700,PRA,3920,RIV,4500,SUM,5480</list></code>
      <code id="719"><list>BLU,4730,TMB,5510,PRA,6050,RIV,7050,SUM,7780</list></code>
      <code id="720"><list>BLU,3920,TMB,4260,RIV,4340,PRA,4360,SUM,6070</list></code>
      <code id="801"><list>BLU,3810,TMB,3820,PRA,3870,RIV,4800,SUM,6010</list></code>
      <code id="808"><list>BLU,9120,PRA,10720,TMB,11570,RIV,14080,SUM,15920</list></code>
      <code id="907"><list>BLU,24920,PRA,29130,TMB,33350,RIV,33880,SUM,45530</list></code>
      <code id="970"><list>BLU,6160,TMB,6400,RIV,6840,PRA,7000,SUM,9420</list></code>
      <code id="972"><list>BLU,3150,PRA,3820,TMB,4440,RIV,4880,SUM,5460</list></code>
      <code id="983"><list>BLU,3510,TMB,4340,PRA,4630,RIV,4860,SUM,5870</list></code>
      <code id="900"><list>SUM,490000</list></code>
      <code id="default"><list>BLU,5650,TMB,6230,PRA,6580,RIV,7490,SUM,10180</list></code>
    </country>
    <country id="33">
      <code id="6"><list>ORB,35430,PAC,36550,ATL,40030,SUM,47740</list></code>
      <code id="7"><list>ORB,30570,PAC,38610,ATL,42150,SUM,53290</list></code>
      <code id="default"><list>ORB,7260,ATL,8800,PAC,9290,SUM,11360</list></code>
    </country>
    <country id="44">
      <code id="20"><list>ORB,4910,ATL,6480,PAC,6790,SUM,7840</list></code>
      <code id="7"><list>ORB,19240,ATL,23800,PAC,24410,SUM,28670</list></code>
      <code id="70"><list>PAC,149710,ORB,156380,ATL,196110,SUM,212680</list></code>
      <code id="default"><list>ORB,6860,PAC,7620,ATL,8040,SUM,12040</list></code>
    </country>
    <country id="49">
      <code id="15"><list>ORB,39060,ATL,42650,PAC,44960,SUM,56990</list></code>
      <code id="16"><list>ORB,33800,PAC,39470,ATL,46720,SUM,54650</list></code>
      <code id="17"><list>ORB,36110,PAC,43330,ATL,48200,SUM,60000</list></code>
      <code id="default"><list>ORB,8190,PAC,8490,ATL,9240,SUM,12460</list></code>
    </country>
    <country id="52">
      <code id="55"><list>ORB,6330,ATL,7220,PAC,7480,SUM,10680</list></code>
      <code id="default"><list>PAC,13950,ORB,14050,ATL,16240,SUM,17800</list></code>
    </country>
    <country id="55">
      <code id="11"><list>ORB,9890,ATL,12940,PAC,13370,SUM,16750</list></code>
      <code id="default"><list>ORB,22970,ATL,23480,PAC,26210,SUM,34180</list></code>
    </country>
    <country id="61">
      <code id="4"><list>ORB,33910,PAC,36110,ATL,43160,SUM,51540</list></code>
      <code id="default"><list>ORB,12650,PAC,13500,ATL,14570,SUM,20140</list></code>
    </country>
    <country id="81">
      <code id="80"><list>ORB,49910,PAC,67660,ATL,67770,SUM,90990</list></code>
      <code id="90"><list>ORB,60110,ATL,70600,PAC,72800,SUM,82310</list></code>
      <code id="default"><list>ORB,16730,ATL,22460,PAC,22940,SUM,29120</list></code>
    </country>
    <country id="91">
      <code id="default"><list>ORB,13680,PAC,16200,ATL,17210,SUM,25330</list></code>
    </country>
  </tier>
  <tier id="GLDA">
    <country id="1">
      <code id="214"><list>BLU,5530,PRA,7000,TMB,7450,RIV,7730,SUM,9830</list></code>
      <code id="303"><list>BLU,6650,TMB,6650,PRA,7280,RIV,8120,SUM,9300</list></code>
      <code id="512"><list>TMB,5990,BLU,6100,PRA,7190,RIV,8210,SUM,10600</list></code>
      <code id="713"><list>TMB,6240,PRA,6280,BLU,6500,RIV,7580,SUM,9500</list></code>
      <code id="719"><list>BLU,7750,TMB,9080,PRA,9640,RIV,11530,SUM,12770</list></code>
      <code id="720"><list>BLU,6150,TMB,6370,PRA,6460,RIV,8770,SUM,9760</list></code>
      <code id="970"><list>BLU,9530,PRA,11070,TMB,11150,RIV,13530,SUM,14110</list></code>
      <code id="972"><list>BLU,6070,TMB,6800,PRA,7330,RIV,8090,SUM,10590</list></code>
      <code id="983"><list>BLU,6030,PRA,7190,TMB,7500,RIV,8110,SUM,10080</list></code>
      <code id="default"><list>BLU,8810,TMB,10590,PRA,12160,RIV,13790,SUM,15560</list></code>
    </country>
  </tier>
  <tier id="GLDU">
    <country id="1">
      <code id="907"><list>BLU,40180,PRA,47470,TMB,48710,RIV,64670,SUM,77660</list></code>
      <code id="default"><list>BLU,11050,PRA,11210,TMB,12680,RIV,13480,SUM,15140</list></code>
    </country>
    <country id="33">
      <code id="6"><list>ORB,35430,PAC,36550,ATL,40030,SUM,47740</list></code>
      <code id="7"><list>ORB,30570,PAC,38610,ATL,42150,SUM,53290</list></code>
      <code id="default"><list>ORB,7260,ATL,8800,PAC,9290,SUM,11360</list></code>
    </country>
    <country id="44">
      <code id="20"><list>ORB,4910,ATL,6480,PAC,6790,SUM,7840</list></code>
      <code id="7"><list>ORB,19240,ATL,23800,PAC,24410,SUM,28670</list></code>
      <code id="70"><list>PAC,149710,ORB,156380,ATL,196110,SUM,212680</list></code>
      <code id="default"><list>ORB,6860,PAC,7620,ATL,8040,SUM,12040</list></code>
    </country>
    <country id="49">
      <code id="15"><list>ORB,39060,ATL,42650,PAC,44960,SUM,56990</list></code>
      <code id="16"><list>ORB,33800,PAC,39470,ATL,46720,SUM,54650</list></code>
      <code id="17"><list>ORB,36110,PAC,43330,ATL,48200,SUM,60000</list></code>
      <code id="default"><list>ORB,8190,PAC,8490,ATL,9240,SUM,12460</list></code>
    </country>
    <country id="52">
      <code id="55"><list>ORB,6330,ATL,7220,PAC,7480,SUM,10680</list></code>
      <code id="default"><list>PAC,13950,ORB,14050,ATL,16240,SUM,17800</list></code>
    </country>
    <country id="55">
      <code id="11"><list>ORB,9890,ATL,12940,PAC,13370,SUM,16750</list></code>
      <code id="default"><list>ORB,22970,ATL,23480,PAC,26210,SUM,34180</list></code>
    </country>
    <country id="61">
      <code id="4"><list>ORB,33910,PAC,36110,ATL,43160,SUM,51540</list></code>
      <code id="default"><list>ORB,12650,PAC,13500,ATL,14570,SUM,20140</list></code>
    </country>
    <country id="81">
      <code id="80"><list>ORB,49910,PAC,67660,ATL,67770,SUM,90990</list></code>
      <code id="90"><list>ORB,60110,ATL,70600,PAC,72800,SUM,82310</list></code>
      <code id="default"><list>ORB,16730,ATL,22460,PAC,22940,SUM,29120</list></code>
    </country>
    <country id="91">
      <code id="default"><list>ORB,13680,PAC,16200,ATL,17210,SUM,25330</list></code>
    </country>
  </tier>
  <tier id="GLDL">
    <inheritTier>GLDA</inheritTier>
    <country id="1">
      <code id="303"><list>MTN,900,PRA,1600,TMB,1800</list></code>
      <code id="719"><list>MTN,1200,PRA,1900,TMB,2100</list></code>
      <code id="720"><list>MTN,900,PRA,1600,TMB,1800</list></code>
      <code id="970"><list>MTN,1400,PRA,2100,TMB,2300</list></code>
      <code id="983"><list>MTN,900,PRA,1600,TMB,1800</list></code>
    </country>
  </tier>
</LCR>
