<?xml version="1.0" encoding="UTF-8"?>
<!-- Bronze: the gold routes with the cheapest carriers only, and its own list for Alaska. -->
<LCR>
  <tier id="BRZE">
    <inheritTier>GLDE</inheritTier>
    <country id="1">
      <code id="907"><list>BLU,26500,TMB,29900</list></code>
    </country>
  </tier>
  <tier id="BRZA">
    <inheritTier>GLDA</inheritTier>
  </tier>
  <tier id="BRZU">
    <inheritTier>GLDU</inheritTier>
  </tier>
</LCR>
