<?xml version="1.0" encoding="UTF-8"?>
<!-- A passing loop, worked from west to east. -->
<xmi:XMI xmi:version="2.4.1" xmlns:xmi="http://www.omg.org/spec/XMI/2.4.1">
  <xmi:Documentation exporter="none" exporterVersion="0"/>
  <interlocking id="Sløjfe" version="0.1">
    <network id="net">
      <trackSection id="west" length="100" type="linear"><neighbor ref="p1" side="up"/></trackSection>
      <trackSection id="p1" length="40" type="point" pointMachine="m1">
        <neighbor ref="west" side="stem"/><neighbor ref="01" side="plus"/><neighbor ref="02" side="minus"/>
      </trackSection>
      <trackSection id="01" length="500" type="linear"><neighbor ref="p1" side="down"/><neighbor ref="p2" side="up"/></trackSection>
      <trackSection id="02" length="500" type="linear"><neighbor ref="p1" side="down"/><neighbor ref="p2" side="up"/></trackSection>
      <trackSection id="p2" length="40" type="point" pointMachine="m2">
        <neighbor ref="øst" side="stem"/><neighbor ref="01" side="plus"/><neighbor ref="02" side="minus"/>
      </trackSection>
      <trackSection id="øst" length="100" type="linear"><neighbor ref="p2" side="down"/></trackSection>
      <markerboard id="A" track="west" mounted="up" distance="20"/>
      <markerboard id="B" track="01" mounted="up" distance="20"/>
      <markerboard id="C" track="02" mounted="up" distance="20"/>
      <markerboard id="D" track="øst" mounted="up" distance="20"/>
    </network>
    <routetable id="table" network="net">
      <route id="AB" source="A" destination="B" dir="up">
        <condition type="point" ref="p1" val="plus"/>
        <condition type="trackvacancy" ref="p1"/><condition type="trackvacancy" ref="01"/>
        <condition type="mutualblocking" ref="AC"/>
      </route>
      <route id="AC" source="A" destination="C" dir="up">
        <condition type="point" ref="p1" val="minus"/>
        <condition type="trackvacancy" ref="p1"/><condition type="trackvacancy" ref="02"/>
      </route>
      <route id="BD" source="B" destination="D" dir="up">
        <condition type="point" ref="p2" val="plus"/>
        <condition type="trackvacancy" ref="p2"/><condition type="trackvacancy" ref="øst"/>
        <condition type="signal" ref="C"/><condition type="mutualblocking" ref="CD"/>
      </route>
      <route id="CD" source="C" destination="D" dir="up">
        <condition type="point" ref="p2" val="minus"/>
        <condition type="trackvacancy" ref="p2"/><condition type="trackvacancy" ref="øst"/>
        <condition type="signal" ref="B"/>
      </route>
    </routetable>
  </interlocking>
</xmi:XMI>
