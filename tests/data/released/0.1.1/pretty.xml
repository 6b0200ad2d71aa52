<?xml version="1.0" encoding="utf-8"?>
<root type="object">
  <payments type="array">
    <item type="object">
      <amount type="number">1234567890123456.78</amount>
    </item>
    <item type="object" __type="Card:Acme.Shop">
      <amount type="number">1234567890123456.78</amount>
      <last4 type="string">0042</last4>
    </item>
    <item type="object" __type="Refund:#Shop">
      <n type="number">1.10</n>
      <n type="number">1E400</n>
    </item>
    <item type="string">two
lines</item>
  </payments>
  <extensible type="object" __type="Refund:#Shop">
    <n type="number">1.10</n>
    <n type="number">1E400</n>
    <known type="number">1</known>
  </extensible>
  <prices type="array">
    <item type="number">79228162514264337593543950335</item>
    <item type="number">1.10</item>
  </prices>
  <pairs type="array">
    <item type="object">
      <key type="string">a</key>
      <value type="number">-0</value>
    </item>
    <item type="object">
      <key type="string">a</key>
      <value type="null"/>
    </item>
  </pairs>
  <sent type="string">/Date(0)/</sent>
</root>