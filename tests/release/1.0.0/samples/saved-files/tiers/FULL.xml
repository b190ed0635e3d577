<?xml version="1.0" encoding="UTF-8"?>
<LCR>
  <tier id="FULL">
    <inheritTier>GLDE</inheritTier>
    <carriers>NORTH,SOUTH</carriers>
    <callLength>180</callLength>
    <country id="44">
      <code id="20"><list>NORTH,4500,SOUTH,0.0051234,ATL</list></code>
    </country>
    <country id="default">
      <code id="default"><list>PAC</list></code>
    </country>
  </tier>
</LCR>
