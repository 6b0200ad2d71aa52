<?xml version="1.0" encoding="utf-8"?>
<root type="object">
  <took type="string">1.02:03:04.005</took>
  <when type="string">1970-01-01T05:30:00+05:30</when>
  <grade type="string">&#x0;</grade>
  <result type="string">["a\/b"]</result>
</root>