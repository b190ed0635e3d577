<?xml version="1.0" encoding="UTF-8"?>
<LCR>
  <trunkGroup id="1">
    <name>Default</name>
    <tier>MAIN</tier>
  </trunkGroup>
  <carrier id="EXAMPLE">
    <name>Example, on a documentation address</name>
    <host>192.0.2.10</host>
    <swid>1</swid>
    <tgid>1</tgid>
  </carrier>
</LCR>
