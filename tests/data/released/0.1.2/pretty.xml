<?xml version="1.0" encoding="utf-8"?>
<root type="object">
  <pin type="object" __type="Pin:#Maps">
    <x type="number">1</x>
    <__type type="string">red</__type>
  </pin>
  <late type="object">
    <known type="number">1</known>
    <__type type="string">no hint</__type>
  </late>
  <d type="string">["a\/\"b\""]</d>
  <entries type="array">
    <item type="object">
      <Key type="null"/>
      <Value type="number">1</Value>
    </item>
    <item type="object">
      <Key type="null"/>
      <Value type="number">2</Value>
    </item>
  </entries>
  <not_finite type="array">
    <item type="number">NaN</item>
    <item type="number">INF</item>
    <item type="number">-INF</item>
  </not_finite>
</root>