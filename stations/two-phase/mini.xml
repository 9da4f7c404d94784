<?xml version="1.0" encoding="UTF-8"?>
<!-- Rebuilt from the description of Mini in Nielsen 2016. The signal and mutual-blocking conditions are left out. -->
<xmi:XMI xmi:version="2.4.1" xmlns:xmi="http://www.omg.org/spec/XMI/2.4.1">
  <interlocking id="mini" version="0.1">
    <network id="mininetwork">
      <trackSection id="b10" length="100" type="linear">
        <neighbor ref="t10" side="up"/>
      </trackSection>
      <trackSection id="t10" length="87" type="linear">
        <neighbor ref="b10" side="down"/><neighbor ref="t11" side="up"/>
      </trackSection>
      <trackSection id="t11" length="26" type="point">
        <neighbor ref="t10" side="stem"/><neighbor ref="t12" side="plus"/><neighbor ref="t20" side="minus"/>
      </trackSection>
      <trackSection id="t12" length="3783" type="linear">
        <neighbor ref="t11" side="down"/><neighbor ref="t13" side="up"/>
      </trackSection>
      <trackSection id="t20" length="76" type="linear">
        <neighbor ref="t11" side="down"/><neighbor ref="t13" side="up"/>
      </trackSection>
      <trackSection id="t13" length="81" type="point">
        <neighbor ref="t14" side="stem"/><neighbor ref="t12" side="plus"/><neighbor ref="t20" side="minus"/>
      </trackSection>
      <trackSection id="t14" length="128" type="linear">
        <neighbor ref="t13" side="down"/><neighbor ref="b14" side="up"/>
      </trackSection>
      <trackSection id="b14" length="128" type="linear">
        <neighbor ref="t14" side="down"/>
      </trackSection>
      <markerboard id="mb10" track="b10" mounted="up" distance="50"/>
      <markerboard id="mb13" track="t12" mounted="up" distance="50"/>
      <markerboard id="mb21" track="t20" mounted="up" distance="50"/>
      <markerboard id="mb14" track="t14" mounted="up" distance="50"/>
      <markerboard id="mb11" track="t10" mounted="down" distance="50"/>
      <markerboard id="mb12" track="t12" mounted="down" distance="50"/>
      <markerboard id="mb20" track="t20" mounted="down" distance="50"/>
      <markerboard id="mb15" track="b14" mounted="down" distance="50"/>
    </network>
    <routetable id="miniroutetable" network="mininetwork">
      <route id="r_1a" source="mb10" destination="mb13" dir="up">
        <condition type="point" ref="t11" val="plus"/><condition type="point" ref="t13" val="minus"/>
        <condition type="trackvacancy" ref="t10"/>
        <condition type="trackvacancy" ref="t11"/>
        <condition type="trackvacancy" ref="t12"/>
      </route>
      <route id="r_1b" source="mb10" destination="mb13" dir="up">
        <condition type="point" ref="t11" val="plus"/>
        <condition type="trackvacancy" ref="t10"/>
        <condition type="trackvacancy" ref="t11"/>
        <condition type="trackvacancy" ref="t12"/>
      </route>
      <route id="r_2a" source="mb10" destination="mb21" dir="up">
        <condition type="point" ref="t11" val="minus"/><condition type="point" ref="t13" val="plus"/>
        <condition type="trackvacancy" ref="t10"/>
        <condition type="trackvacancy" ref="t11"/>
        <condition type="trackvacancy" ref="t20"/>
      </route>
      <route id="r_2b" source="mb10" destination="mb21" dir="up">
        <condition type="point" ref="t11" val="minus"/>
        <condition type="trackvacancy" ref="t10"/>
        <condition type="trackvacancy" ref="t11"/>
        <condition type="trackvacancy" ref="t20"/>
      </route>
      <route id="r_3_" source="mb12" destination="mb11" dir="down">
        <condition type="point" ref="t11" val="plus"/>
        <condition type="trackvacancy" ref="t11"/>
        <condition type="trackvacancy" ref="t10"/>
      </route>
      <route id="r_4_" source="mb13" destination="mb14" dir="up">
        <condition type="point" ref="t13" val="plus"/>
        <condition type="trackvacancy" ref="t13"/>
        <condition type="trackvacancy" ref="t14"/>
      </route>
      <route id="r_5a" source="mb15" destination="mb12" dir="down">
        <condition type="point" ref="t13" val="plus"/><condition type="point" ref="t11" val="minus"/>
        <condition type="trackvacancy" ref="t14"/>
        <condition type="trackvacancy" ref="t13"/>
        <condition type="trackvacancy" ref="t12"/>
      </route>
      <route id="r_5b" source="mb15" destination="mb12" dir="down">
        <condition type="point" ref="t13" val="plus"/>
        <condition type="trackvacancy" ref="t14"/>
        <condition type="trackvacancy" ref="t13"/>
        <condition type="trackvacancy" ref="t12"/>
      </route>
      <route id="r_6a" source="mb15" destination="mb20" dir="down">
        <condition type="point" ref="t13" val="minus"/><condition type="point" ref="t11" val="plus"/>
        <condition type="trackvacancy" ref="t14"/>
        <condition type="trackvacancy" ref="t13"/>
        <condition type="trackvacancy" ref="t20"/>
      </route>
      <route id="r_6b" source="mb15" destination="mb20" dir="down">
        <condition type="point" ref="t13" val="minus"/>
        <condition type="trackvacancy" ref="t14"/>
        <condition type="trackvacancy" ref="t13"/>
        <condition type="trackvacancy" ref="t20"/>
      </route>
      <route id="r_7_" source="mb20" destination="mb11" dir="down">
        <condition type="point" ref="t11" val="minus"/>
        <condition type="trackvacancy" ref="t11"/>
        <condition type="trackvacancy" ref="t10"/>
      </route>
      <route id="r_8_" source="mb21" destination="mb14" dir="up">
        <condition type="point" ref="t13" val="minus"/>
        <condition type="trackvacancy" ref="t13"/>
        <condition type="trackvacancy" ref="t14"/>
      </route>
    </routetable>
  </interlocking>
</xmi:XMI>
