<?xml version="1.0" encoding="utf-8"?>
<root type="object">
  <strict type="object">
    <integers type="array">
      <item type="number">-170141183460469231731687303715884105728</item>
      <item type="number">340282366920938463463374607431768211455</item>
      <item type="number">0</item>
    </integers>
    <floats type="array">
      <item type="number">-0.0</item>
      <item type="number">1e+21</item>
      <item type="number">5e-324</item>
      <item type="number">0.1</item>
    </floats>
    <scalars type="array">
      <item type="boolean">true</item>
      <item type="string">😀</item>
      <item type="null"/>
      <item type="string"/>
      <item type="null"/>
    </scalars>
    <bytes type="array">
      <item type="number">0</item>
      <item type="number">255</item>
    </bytes>
    <external type="array">
      <item type="string">Unit</item>
      <item type="object">
        <Newtype type="array"/>
      </item>
      <item type="object">
        <Tuple type="array">
          <item type="number">1</item>
          <item type="number">2</item>
        </Tuple>
      </item>
      <item type="object">
        <Struct type="object"/>
      </item>
    </external>
    <tagged type="object" __type="&lt;&quot;&#x9;&gt;">
      <größe type="number">1</größe>
    </tagged>
    <hooked type="array">
      <item type="object">
        <n type="number">1</n>
      </item>
      <item type="object" __type="Card:#Shop">
        <n type="number">2</n>
      </item>
      <item type="object" __type="Gift:urn:promo"/>
    </hooked>
    <times type="array">
      <item type="string">/Date(-62135596800000)/</item>
      <item type="string">/Date(0-0030)/</item>
      <item type="object">
        <DateTime type="string">/Date(0)/</DateTime>
        <OffsetMinutes type="number">330</OffsetMinutes>
      </item>
      <item type="string">-P10675199DT2H48M5.4775808S</item>
    </times>
    <decimal type="number">1.10</decimal>
    <dictionary type="array">
      <item type="object">
        <Key type="number">1</Key>
        <Value type="string">one</Value>
      </item>
    </dictionary>
  </strict>
  <text type="string"> &lt;&amp;&gt;]]&gt;"'\/	&#xD;
&#x0;&#x1F;&#xFFFF; </text>
  <keys type="object">
    <a:item xmlns:a="item" item="" type="number">1</a:item>
    <a:item xmlns:a="item" item="&#xA;&lt;&#x0;" type="number">1</a:item>
    <a:item xmlns:a="item" item="a b" type="number">1</a:item>
    <a:item xmlns:a="item" item="a:b" type="number">1</a:item>
    <item type="number">1</item>
    <a:item xmlns:a="item" item="👍" type="number">1</a:item>
  </keys>
  <numbered type="object">
    <a:item xmlns:a="item" item="-1" type="null"/>
  </numbered>
  <not_a_hint type="object">
    <a:item xmlns:a="item" item="__type" type="boolean">true</a:item>
  </not_a_hint>
</root>