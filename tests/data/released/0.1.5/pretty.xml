<?xml version="1.0" encoding="utf-8"?>
<root type="object">
  <place type="object" __type="City:#Maps">
    <people type="number">5</people>
  </place>
  <stock type="array">
    <item type="array">
      <item type="object">
        <Key type="string">a</Key>
        <Value type="number">1</Value>
      </item>
    </item>
  </stock>
  <escaped type="object">
    <first_x0020_name type="number">1</first_x0020_name>
  </escaped>
  <ratio type="string">INF</ratio>
</root>