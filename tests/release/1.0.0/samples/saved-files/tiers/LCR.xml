<?xml version="1.0" encoding="UTF-8"?>
<LCR>
  <tier id="LCR">
    <carriers>NORTH,SOUTH</carriers>
  </tier>
</LCR>
