<?xml version="1.0" encoding="utf-8"?>
<root type="object">
  <charge type="object" __type="Charge:#Shop">
    <kept type="boolean">true</kept>
    <amount type="number">5</amount>
  </charge>
  <anything type="object" __type="DateTimeOffset:#System">
    <DateTime type="string">/Date(0)/</DateTime>
    <OffsetMinutes type="number">60</OffsetMinutes>
  </anything>
</root>