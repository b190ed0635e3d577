<?xml version="1.0" encoding="UTF-8"?>
<!-- Silver: the gold routes, less the carriers that exclude these tiers. -->
<LCR>
  <tier id="SLVE">
    <inheritTier>GLDE</inheritTier>
  </tier>
  <tier id="SLVA">
    <inheritTier>GLDA</inheritTier>
  </tier>
  <tier id="SLVU">
    <inheritTier>GLDU</inheritTier>
  </tier>
  <tier id="SLVL">
    <inheritTier>GLDL</inheritTier>
  </tier>
</LCR>
