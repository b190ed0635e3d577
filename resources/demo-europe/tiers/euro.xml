<?xml version="1.0" encoding="UTF-8"?>
<LCR>
  <tier id="EURO">
    <country id="39">
      <code id="0"><list>NAV,0.0035,SPR,0.0052</list></code>
      <code id="3"><list>SPR,0.0110,NAV,0.0124</list></code>
      <code id="800"><list>NAV,0</list></code>
    </country>
    <country id="44">
      <code id="7"><list>THA,0.0090,SPR,0.0135</list></code>
      <code id="default"><list>THA,0.0020,SPR,0.0041</list></code>
    </country>
    <country id="49">
      <code id="default"><list>SPR,0.0028,NAV,0.0060</list></code>
    </country>
    <country id="default">
      <code id="default"><list>SPR,THA</list></code>
    </country>
  </tier>
</LCR>
