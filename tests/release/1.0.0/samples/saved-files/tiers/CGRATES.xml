<?xml version="1.0" encoding="UTF-8"?>
<LCR>
  <tier id="CGRATES">
    <carriers>north,south</carriers>
  </tier>
</LCR>
