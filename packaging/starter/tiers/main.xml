<?xml version="1.0" encoding="UTF-8"?>
<LCR>
  <tier id="MAIN">
    <country id="1">
      <code id="default"><list>EXAMPLE</list></code>
    </country>
  </tier>
</LCR>
