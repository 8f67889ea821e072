<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <SolutionGroups>
    <SolutionGroup Id="pstt-script">
      <MetaData>
        <Contributor>pstt-script</Contributor>
        <Date>2026-12-25</Date>
        <Description>Saved by a script.</Description>
      </MetaData>
      <Solution Reference="NL-KP-03">
        <Events>
          <Event Reference="WI (L1G1)_11000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1G1)_11001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1G1)_11002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1G1)_11003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L1G1)_11100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L1G1)_11200">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L1G1)_11300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1G1)_11400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1G1)_11401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1G1)_11402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1G1)_11403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="ML (L1G1)_11500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1G1)_11600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1G1)_11601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1G1)_11602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L1G1)_11700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L1G1)_11800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1G1)_11900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1G1)_11901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1G1)_12000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1G1)_12001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1G1)_12002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1G1)_12100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1G1)_12101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1G1)_12102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1G1)_12200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1G1)_12201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1G1)_12300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1G1)_12301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LA (L1G1)_12600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KV (L1G1)_103400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L1G1)_103500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BL (L1G1)_103600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV1)_6000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV1)_6001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV1)_6002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV1)_6003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L1HV1)_6100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L1HV1)_6200">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L1HV1)_6300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV1)_6400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV1)_6401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV1)_6402">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="ML (L1HV1)_6500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV1)_6600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV1)_6601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV1)_6602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L1HV1)_6700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L1HV1)_6800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1HV1)_6900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1HV1)_6901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1HV1)_7000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1HV1)_7001">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1HV1)_7100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1HV1)_7101">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1HV1)_7200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1HV1)_7201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1HV1)_7300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1HV1)_7301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV2)_7400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV2)_7401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV2)_7402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV2)_7403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L1HV2)_7500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L1HV2)_7600">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L1HV2)_7700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV2)_7800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV2)_7801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV2)_7802">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="ML (L1HV2)_7900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV2)_8000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV2)_8001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV2)_8002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L1HV2)_8100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L1HV2)_8200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1HV2)_8300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1HV2)_8301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1HV2)_8400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1HV2)_8401">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1HV2)_8500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1HV2)_8501">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1HV2)_8600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1HV2)_8601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1HV2)_8700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1HV2)_8701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV3)_8800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV3)_8801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1HV3)_8802">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1HV3)_8900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1HV3)_8901">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1HV3)_9000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1HV3)_9001">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1HV3)_9100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1HV3)_9101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1HV3)_9200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1HV3)_9201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV3)_9300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV3)_9301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV3)_9302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1HV3)_9303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1HV3)_9400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1HV3)_9401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L1HV3)_9500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L1HV3)_9600">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L1HV3)_9700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L1HV3)_9800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L1HV3)_9900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV3)_10000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV3)_10001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1HV3)_10002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="ML (L1HV3)_10100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VO (L1HV1)_10600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VO (L1HV2)_10700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VO (L1HV3)_10800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L1HV1)_105000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BL (L1HV1)_105100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L1HV2)_105200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BL (L1HV2)_105300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L1HV3)_105500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BL (L1HV3)_105600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH1)_300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH1)_301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH1)_302">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1TH1)_400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1TH1)_401">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1TH1)_500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1TH1)_501">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1TH1)_600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1TH1)_601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1TH1)_700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1TH1)_701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH1)_800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH1)_801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH1)_802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH1)_803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1TH1)_900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1TH1)_901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L1TH1)_1000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L1TH1)_1100">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L1TH1)_1200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L1TH1)_1300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L1TH1)_1400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH1)_1500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH1)_1501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH1)_1502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="ML (L1TH1)_1600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH2)_1800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH2)_1801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH2)_1802">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1TH2)_1900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1TH2)_1901">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1TH2)_2000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1TH2)_2001">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1TH2)_2100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1TH2)_2101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1TH2)_2200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1TH2)_2201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH2)_2300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH2)_2301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH2)_2302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH2)_2303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1TH2)_2400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1TH2)_2401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L1TH2)_2500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L1TH2)_2600">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L1TH2)_2700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L1TH2)_2800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L1TH2)_2900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH2)_3000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH2)_3001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH2)_3002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="ML (L1TH2)_3100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH3)_3200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH3)_3201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH3)_3202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L1TH3)_3203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L1TH3)_3300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L1TH3)_3400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L1TH3)_3401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L1TH3)_3500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH3)_3600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH3)_3601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L1TH3)_3602">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="ML (L1TH3)_3700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH3)_3800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH3)_3801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L1TH3)_3802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L1TH3)_3900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L1TH3)_4000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1TH3)_4100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L1TH3)_4101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1TH3)_4200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L1TH3)_4201">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1TH3)_4300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L1TH3)_4301">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1TH3)_4400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L1TH3)_4401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1TH3)_4500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L1TH3)_4501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VO (L1TH1)_10200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VO (L1TH2)_10300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VO (L1TH3)_10400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BL (L1TH3)_104000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L1TH3)_104100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L1TH2)_104200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BL (L1TH1)_104500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BL (L1TH2)_154500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L1TH1)_154600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2G1)_66600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2G1)_66601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2G1)_66602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LA (L2G1)_66700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LA (L2G1)_66701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GR (L2G1)_66800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GR (L2G1)_66801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2G1)_66900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2G1)_66901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2G1)_67000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2G1)_67001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2G1)_67002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2G1)_67100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2G1)_67101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2G1)_67200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2G1)_67201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2G1)_67300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2G1)_67301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2G1)_67400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2G1)_67401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2G1)_67402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2G1)_67500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2G1)_67501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2G1)_67600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2G1)_67601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L2G1)_67700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L2G1)_67800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L2G1)_67900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2G1)_68000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2G1)_68001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2G1)_106100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2G1)_106101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV1)_15900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV1)_15901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV1)_15902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2HV1)_16000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2HV1)_16001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV1)_16100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV1)_16101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV1)_16102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV1)_16200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV1)_16201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV1)_16202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2HV1)_16300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2HV1)_16301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2HV1)_16400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2HV1)_16401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV1)_16500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV1)_16501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV1)_16502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2HV1)_16600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2HV1)_16601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2HV1)_16700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2HV1)_16701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2HV1)_16800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2HV1)_16801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L2HV1)_16900">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L2HV1)_17000">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L2HV1)_17100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L2HV1)_17200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L2HV1)_17300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV1)_17400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV1)_17401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV1)_17402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV2)_17500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV2)_17501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV2)_17502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2HV2)_17600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2HV2)_17601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV2)_17700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV2)_17701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV2)_17702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV2)_17800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV2)_17801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV2)_17802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2HV2)_17900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2HV2)_17901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2HV2)_18000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2HV2)_18001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV2)_18100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV2)_18101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV2)_18102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2HV2)_18200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2HV2)_18201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2HV2)_18300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2HV2)_18301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2HV2)_18400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2HV2)_18401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L2HV2)_18500">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L2HV2)_18600">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L2HV2)_18700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L2HV2)_18800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L2HV2)_18900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV2)_19000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV2)_19001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV2)_19002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV3)_19100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV3)_19101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV3)_19102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2HV3)_19200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2HV3)_19201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV3)_19300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV3)_19301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV3)_19302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV3)_19400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV3)_19401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV3)_19402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2HV3)_19500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2HV3)_19501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2HV3)_19600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2HV3)_19601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV3)_19700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV3)_19701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV3)_19702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2HV3)_19800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2HV3)_19801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2HV3)_19900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2HV3)_19901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2HV3)_20000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2HV3)_20001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L2HV3)_20100">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L2HV3)_20200">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L2HV3)_20300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L2HV3)_20400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L2HV3)_20500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV3)_20600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV3)_20601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV3)_20602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV4)_74500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV4)_74501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2HV4)_74502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2HV4)_74600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2HV4)_74601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV4)_74700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV4)_74701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2HV4)_74702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV4)_74800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV4)_74801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2HV4)_74802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2HV4)_74900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2HV4)_74901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2HV4)_75000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2HV4)_75001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV4)_75100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV4)_75101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2HV4)_75102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2HV4)_75200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2HV4)_75201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2HV4)_75300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2HV4)_75301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2HV4)_75400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2HV4)_75401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L2HV4)_75500">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L2HV4)_75600">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L2HV4)_75700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L2HV4)_75800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L2HV4)_75900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV4)_76000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV4)_76001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2HV4)_76002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2T1)_12700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2T1)_12701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2T1)_12702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2T1)_12800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2T1)_12801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2T1)_12900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2T1)_12901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2T1)_12902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2T1)_13000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2T1)_13001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2T1)_13002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2T1)_13100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2T1)_13101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2T1)_13200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2T1)_13201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2T1)_13300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2T1)_13301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2T1)_13302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2T1)_13400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2T1)_13401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2T1)_13402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2T1)_13500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2T1)_13501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2T1)_13600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2T1)_13601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L2T1)_13700">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L2T1)_13800">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L2T1)_13900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L2T1)_14000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L2T1)_14100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2T1)_14200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2T1)_14201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2T2)_14300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2T2)_14301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L2T2)_14302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2T2)_14400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L2T2)_14401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2T2)_14500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2T2)_14501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L2T2)_14502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2T2)_14600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2T2)_14601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L2T2)_14602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2T2)_14700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L2T2)_14701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2T2)_14800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L2T2)_14801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2T2)_14900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2T2)_14901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L2T2)_14902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2T2)_15000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2T2)_15001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NS (L2T2)_15002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2T2)_15100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L2T2)_15101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2T2)_15200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L2T2)_15201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TN (L2T2)_15300">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="VZ (L2T2)_15400">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L2T2)_15500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L2T2)_15600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L2T2)_15700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2T2)_15800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L2T2)_15801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KZ (L2T2)_102500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KZ (L2T1)_102800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3A1)_69500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3A1)_69501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3A1)_69502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3A1)_69600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3A1)_69601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3A1)_69602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3A1)_69700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3A1)_69701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3A1)_69702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3A1)_69800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3A1)_69801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3A1)_69802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3A1)_69900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3A1)_69901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3A1)_69902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3A1)_70000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3A1)_70001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3A1)_70100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3A1)_70101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3A1)_70102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3A1)_70103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NA (L3A1)_70200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NA (L3A1)_70201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L3A1)_70300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L3A1)_70301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L3A1)_70400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L3A1)_70500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L3A1)_70600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L3A1)_70601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L3A1)_70700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L3A1)_70701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3A1)_70800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3A1)_70801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KZ (L3A1)_74200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LA (L3AG1)_68200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LA (L3AG1)_68201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LA (L3AG1)_68202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GR (L3AG1)_68300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GR (L3AG1)_68301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GR (L3AG1)_68302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3AG1)_106200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3AG1)_106201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3AG1)_106300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3AG1)_106301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3AG1)_106302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3AG1)_106400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3AG1)_106401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3AG1)_106402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3AG1)_106500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3AG1)_106501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3AG1)_106502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3AG1)_106600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3AG1)_106601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L3AG1)_106800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KZ (L3AG1)_106900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3AG1)_107000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3AG1)_107001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3AG1)_107002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L3AG1)_107100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NA (L3AG1)_107200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NA (L3AG1)_107201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3AG1)_107300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3AG1)_107301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3AG1)_107302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L3AG1)_107400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L3AG1)_107401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L3AG1)_107600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L3AG1)_107601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3AG1)_107700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3AG1)_107701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3AG1)_107702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3AG1)_107703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L3AG1)_108800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L3AG1)_108801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3H1)_70900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3H1)_70901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3H1)_70902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3H1)_71000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3H1)_71001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3H1)_71002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3H1)_71100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3H1)_71101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3H1)_71102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3H1)_71200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3H1)_71201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3H1)_71202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3H1)_71300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3H1)_71301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3H1)_71302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3H1)_71400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3H1)_71401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3H1)_71500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3H1)_71501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3H1)_71502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3H1)_71503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NA (L3H1)_71600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NA (L3H1)_71601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L3H1)_71700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L3H1)_71701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L3H1)_71800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L3H1)_71900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L3H1)_72000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L3H1)_72100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KG (L3H1)_72200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3H2)_72300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3H2)_72301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3H2)_72302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3H2)_72400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3H2)_72401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3H2)_72402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3H2)_72500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3H2)_72501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3H2)_72502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3H2)_72600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3H2)_72601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3H2)_72602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3H2)_72700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3H2)_72701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3H2)_72702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3H2)_72800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3H2)_72801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3H2)_72900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3H2)_72901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3H2)_72902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3H2)_72903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NA (L3H2)_73000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NA (L3H2)_73001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L3H2)_73100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L3H2)_73101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IK (L3H2)_73200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L3H2)_73300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TK (L3H2)_73400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L3H2)_73500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HV (L3H2)_73501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KG (L3H2)_73600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KZ (L3H1)_74300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="KZ (L3H2)_74400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3H1)_76100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3H1)_76101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3H2)_76200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3H2)_76201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T1)_55100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T1)_55101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T1)_55102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T1)_55200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T1)_55201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T1)_55202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T1)_55400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T1)_55401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T1)_55402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3T1)_55500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3T1)_55501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3T1)_55600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3T1)_55601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T1)_55700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T1)_55701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T1)_55702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M1 (L3T1)_56500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M1 (L3T1)_56501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="C1 (L3T1)_56700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T1)_56800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T1)_56801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T1)_56802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T2)_57100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T2)_57101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T2)_57102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T2)_57200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T2)_57201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T2)_57202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T2)_57400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T2)_57401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T2)_57402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3T2)_57500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3T2)_57501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3T2)_57600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3T2)_57601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T2)_57700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T2)_57701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T2)_57702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M1 (L3T2)_58500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M1 (L3T2)_58501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="C1 (L3T2)_58700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T2)_58800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T2)_58801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T2)_58802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T3)_58900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T3)_58901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L3T3)_58902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T3)_59000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T3)_59001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L3T3)_59002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T3)_59200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T3)_59201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L3T3)_59202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3T3)_59300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L3T3)_59301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3T3)_59400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L3T3)_59401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T3)_59500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T3)_59501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L3T3)_59502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M1 (L3T3)_60300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M1 (L3T3)_60301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="C1 (L3T3)_60500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T3)_60600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T3)_60601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L3T3)_60602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3T_A)_138400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L3T_A)_138401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L3T_A)_138500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L3T_A)_138501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N2 (L3T_A)_138600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N2 (L3T_A)_138601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L3T_B)_138700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L3T_B)_138701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HA (L3T_B)_138800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M2 (L3T_B)_138900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M2 (L3T_B)_138901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MU (L3T_C)_139000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L3T_C)_139100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L3T_C)_139101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L3T_C)_139200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EC (L3T_C)_139201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TE (L3T_C)_139300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M2 (L3T_D)_139400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M2 (L3T_D)_139401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L3T_D)_139500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L3T_D)_139501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N1 (L3T_D)_139600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N1 (L3T_D)_139601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N1 (L3T_D)_139602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H1)_39500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H1)_39501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H1)_39502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LI (L4H1)_39600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H1)_40100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H1)_40101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H1)_40102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MA (L4H1)_40300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MA (L4H1)_40301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="C1 (L4H1)_41900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L4H1)_42000">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H2)_42100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H2)_42101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H2)_42102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LI (L4H2)_42200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H2)_42700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H2)_42701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H2)_42702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MA (L4H2)_42900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MA (L4H2)_42901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="C1 (L4H2)_44500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L4H2)_44600">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H3)_44700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H3)_44701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4H3)_44702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LI (L4H3)_44800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H3)_45300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H3)_45301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4H3)_45302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MA (L4H3)_45500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MA (L4H3)_45501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="C1 (L4H3)_47100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L4H3)_47200">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_ma6"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="D1 (L4H_A)_129500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="D1 (L4H_A)_129501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L4H_A)_129600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L4H_A)_129601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L4H_A)_129602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E2 (L4H_A)_129700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E2 (L4H_A)_129701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E2 (L4H_A)_129702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="D2 (L4H_B)_129800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L4H_B)_129900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L4H_B)_129901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SK (L4H_B)_129902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L4H_B)_130000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L4H_B)_130001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N1 (L4H_C)_130100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N1 (L4H_C)_130101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W1 (L4H_C)_130300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W1 (L4H_C)_130301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W1 (L4H_C)_130302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W3 (L4H_D)_130500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W3 (L4H_D)_130501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W3 (L4H_D)_130502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="F2 (L4H_D)_130600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L4H_D)_130700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L4H_D)_130701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WB (L4H_E)_130800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MO (L4H_G)_130900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MO (L4H_G)_130901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="F1 (L4H_E)_131000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="F1 (L4H_E)_131001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L4H_F)_131100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L4H_F)_131101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1 (L4H_F)_131200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1 (L4H_F)_131201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MO (L4H_E)_131300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="MO (L4H_E)_131301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IN (L4H_G)_131400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_06">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="IN (L4H_G)_131401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N2 (L4H_H)_131500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N2 (L4H_H)_131501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E2 (L4H_H)_131600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E2 (L4H_H)_131601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E2 (L4H_H)_131602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W1 (L4H_H)_131700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W1 (L4H_H)_131701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="W1 (L4H_H)_131702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="D1 (L4H_I)_131800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="D1 (L4H_I)_131801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L4H_I)_131900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L4H_I)_131901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AN (L4H_J)_138200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AN (L4H_J)_138201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AN (L4H_F)_138300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AN (L4H_F)_138301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_02">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TE (L4H_C)_170000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TE (L4H_C)_170001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TE (L4H_C)_170002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HA (L4H_C)_170100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HA (L4H_C)_170101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="HA (L4H_C)_170102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4T1)_52100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4T1)_52101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4T1)_52102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4T1)_52103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4T1)_52200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4T1)_52201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4T1)_52202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4T1)_52203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L4T1)_52300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_G2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L4T1)_52301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_G1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4T2)_53600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4T2)_53601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4T2)_53602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="NE (L4T2)_53603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4T2)_53700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4T2)_53701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4T2)_53702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="EN (L4T2)_53703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L4T2)_53800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="LO (L4T2)_53801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L4T_A)_136500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L4T_A)_136501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L4T_A)_136502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_07">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="BI (L4T_A)_136503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_03">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L4T_A)_136600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L4T_A)_136601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L4T_A)_136602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="GS (L4T_A)_136603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L4T_A)_136700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L4T_A)_136701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FA (L4T_A)_136702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M2 (L4T_B)_136800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_05">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M2 (L4T_B)_136801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_04">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M2 (L4T_B)_136802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="M2 (L4T_B)_136803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L4T_B)_136900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_08">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L4T_B)_136901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L4T_B)_136902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="AK (L4T_B)_136903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L4T_B)_137000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L4T_B)_137001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L4T_B)_137002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L4T_B)_137003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WI (L4T_B)_137004">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
            <Resources>
              <Resource Reference="Room_09">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L4T_C)_137100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L4T_C)_137101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L4T_C)_137102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_01">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="DU (L4T_C)_137103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="N1 (L4T_C)_137200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="N1 (L4T_C)_137201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="N1 (L4T_C)_137202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="N1 (L4T_C)_137203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
          </Event>
          <Event Reference="GS (L4T_C)_137300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="GS (L4T_C)_137301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="GS (L4T_C)_137302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="GS (L4T_C)_137303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
          </Event>
          <Event Reference="EC (L4T_D)_137400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="EC (L4T_D)_137401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="EC (L4T_D)_137402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="EC (L4T_D)_137403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="M2 (L4T_D)_137500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="M2 (L4T_D)_137501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="M2 (L4T_D)_137502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="M2 (L4T_D)_137503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="HA (L4T_D)_137600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="HA (L4T_D)_137601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="HA (L4T_D)_137602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="HA (L4T_D)_137603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="N2 (L4T_E)_137800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
          </Event>
          <Event Reference="N2 (L4T_E)_137801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="N2 (L4T_E)_137802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="N2 (L4T_E)_137803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="EC (L4T_E)_137900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
          </Event>
          <Event Reference="EC (L4T_E)_137901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="EC (L4T_E)_137902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="EC (L4T_E)_137903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="DU (L4T_F)_138000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="DU (L4T_F)_138001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
          </Event>
          <Event Reference="DU (L4T_F)_138002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
          </Event>
          <Event Reference="DU (L4T_F)_138003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
          </Event>
          <Event Reference="WI (L4T_F)_138100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="WI (L4T_F)_138101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
          </Event>
          <Event Reference="WI (L4T_F)_138102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
          </Event>
          <Event Reference="WI (L4T_F)_138103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
          </Event>
          <Event Reference="WI (L4T_F)_138104">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
          </Event>
          <Event Reference="TE (L4T_D)_175400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="TE (L4T_D)_175401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="NE (L4V1)_34300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="NE (L4V1)_34301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="NE (L4V1)_34302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="LI (L4V1)_34400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="KC (L4V1)_34700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="F1 (L4V1)_34800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="F1 (L4V1)_34801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="D1 (L4V1)_35000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="D1 (L4V1)_35001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="EN (L4V1)_35200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="EN (L4V1)_35201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="GS (L4V1)_35400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
          </Event>
          <Event Reference="AN (L4V1)_36100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="AN (L4V1)_36101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="LO (L4V1)_36800">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="NE (L4V2)_36900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="NE (L4V2)_36901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="NE (L4V2)_36902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
          </Event>
          <Event Reference="LI (L4V2)_37000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="F1 (L4V2)_37400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="D1 (L4V2)_37600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="D1 (L4V2)_37601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="EN (L4V2)_37800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="EN (L4V2)_37801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="GS (L4V2)_38000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="AN (L4V2)_38700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="AN (L4V2)_38701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="C1 (L4V1)_39300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="LO (L4V2)_39400">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="MA (L4V1)_99400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="MA (L4V1)_99401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="MA (L4V2)_99500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="MA (L4V2)_99501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
          </Event>
          <Event Reference="D2 (L4V_A)_155100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="D2 (L4V_A)_155101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
          </Event>
          <Event Reference="IN (L4V_A)_155200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="IN (L4V_A)_155201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
          </Event>
          <Event Reference="GP (L4V_A)_155300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="GP (L4V_A)_155301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
          </Event>
          <Event Reference="S1 (L4V_B)_155400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="S1 (L4V_B)_155401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="S1 (L4V_B)_155402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
          </Event>
          <Event Reference="B1 (L4V_B)_155500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="B1 (L4V_B)_155501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="LA (L4V_B)_155600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="LA (L4V_B)_155601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="LA (L4V_B)_155602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
          </Event>
          <Event Reference="W1 (L4V_B)_155700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="W1 (L4V_B)_155701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="W3 (L4V_C)_155800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="W3 (L4V_C)_155801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="W3 (L4V_C)_155802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
          </Event>
          <Event Reference="W3 (L4V_C)_155803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="B1 (L4V_C)_155900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="B1 (L4V_C)_155901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="MO (L4V_C)_156000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="MO (L4V_C)_156001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="S1 (L4V_D)_156100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
          </Event>
          <Event Reference="S1 (L4V_D)_156101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
          </Event>
          <Event Reference="S1 (L4V_D)_156102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
          </Event>
          <Event Reference="TE (L4V_D)_156200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
          </Event>
          <Event Reference="TE (L4V_D)_156201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
          </Event>
          <Event Reference="HA (L4V_D)_156300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
          </Event>
          <Event Reference="HA (L4V_D)_156301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
          </Event>
          <Event Reference="GP (L4V_E)_156400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="GP (L4V_E)_156401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
          </Event>
          <Event Reference="W3 (L4V_E)_156500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="W3 (L4V_E)_156501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
          </Event>
          <Event Reference="W3 (L4V_E)_156502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
          </Event>
          <Event Reference="W3 (L4V_E)_156503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
          </Event>
          <Event Reference="AK (L4V_F)_156600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
          </Event>
          <Event Reference="AK (L4V_F)_156601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="N1 (L4V_F)_156700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
          </Event>
          <Event Reference="N1 (L4V_F)_156701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="E1 (L4V_G)_156800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="E1 (L4V_G)_156801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
          </Event>
          <Event Reference="GR (L4V_G)_156900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="GR (L4V_G)_156901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
          </Event>
          <Event Reference="F2 (L4V_G)_157000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="F2 (L4V_G)_157001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
          </Event>
          <Event Reference="E1 (L4V_H)_157100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="E1 (L4V_H)_157101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="W1 (L4V_H)_157200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="W1 (L4V_H)_157201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="N1 (L4V_H)_157300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="N1 (L4V_H)_157301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="LI (L4V3)_159900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="D1 (L4V3)_160100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="D1 (L4V3)_160101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="EN (L4V3)_160200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="EN (L4V3)_160201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="GS (L4V3)_160300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="AN (L4V3)_160400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="AN (L4V3)_160401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
          </Event>
          <Event Reference="C1 (L4V3)_160500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="LO (L4V3)_160600">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="MA (L4V3)_160700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="MA (L4V3)_160701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="NE (L4V3)_161500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="NE (L4V3)_161501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="NE (L4V3)_161502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="C1 (L4V2)_174100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="NE (L5H1)_47300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="NE (L5H1)_47301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="NE (L5H1)_47302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="LI (L5H1)_47400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="EN (L5H1)_47900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="EN (L5H1)_47901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
          </Event>
          <Event Reference="EN (L5H1)_47902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="LO (L5H1)_49500">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="C1 (L5H1)_49600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="NE (L5H2)_49700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="NE (L5H2)_49701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="NE (L5H2)_49702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
          </Event>
          <Event Reference="LI (L5H2)_49800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="EN (L5H2)_50300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="EN (L5H2)_50301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="EN (L5H2)_50302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="LO (L5H2)_51900">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="C1 (L5H2)_52000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="E1 (L5H_A)_139700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="E1 (L5H_A)_139701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="BI (L5H_A)_139800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="BI (L5H_A)_139801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="BI (L5H_A)_139802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="E2 (L5H_A)_139900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="E2 (L5H_A)_139901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="E2 (L5H_A)_139902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="E2 (L5H_A)_139903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
          </Event>
          <Event Reference="E2 (L5H_A)_139904">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="D1 (L5H_B)_140000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="MO (L5H_B)_140100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="MO (L5H_B)_140101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="MO (L5H_B)_140102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
          </Event>
          <Event Reference="IN (L5H_B)_140200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="IN (L5H_B)_140201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="TE (L5H_C)_140300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="TE (L5H_C)_140301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="TE (L5H_C)_140302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="N1 (L5H_C)_140400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="N1 (L5H_C)_140401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="WA (L5H_C)_140500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="WA (L5H_C)_140501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="HA (L5H_C)_140600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="HA (L5H_C)_140601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="HA (L5H_C)_140602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="D1 (L5H_D)_140700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
          </Event>
          <Event Reference="F1 (L5H_D)_140800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
          </Event>
          <Event Reference="GS (L5H_E)_140900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="GS (L5H_E)_140901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="AK (L5H_E)_141000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="AK (L5H_E)_141001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="F2 (L5H_E)_141100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="F2 (L5H_E)_141101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="SK (L5H_E)_141200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="SK (L5H_E)_141201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="BI (L5H_F)_141300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="BI (L5H_F)_141301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="BI (L5H_F)_141302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
          </Event>
          <Event Reference="AK (L5H_F)_141400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="AK (L5H_F)_141401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="W3 (L5H_F)_141500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="W3 (L5H_F)_141501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="W3 (L5H_F)_141502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
          </Event>
          <Event Reference="D2 (L5H_G)_141600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="D2 (L5H_G)_141601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
          </Event>
          <Event Reference="WA (L5H_G)_141700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="WA (L5H_G)_141701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
          </Event>
          <Event Reference="WB (L5H_G)_141800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="GS (L5H_H)_141900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="GS (L5H_H)_141901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
          </Event>
          <Event Reference="N2 (L5H_H)_142000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="N2 (L5H_H)_142001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
          </Event>
          <Event Reference="C1 (L5H3)_159400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="NE (L5H3)_159500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
          </Event>
          <Event Reference="NE (L5H3)_159501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="NE (L5H3)_159502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="LI (L5H3)_159600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="EN (L5H3)_159700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="EN (L5H3)_159701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
          </Event>
          <Event Reference="EN (L5H3)_159702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="LO (L5H3)_159800">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="NE (L5V1)_25500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="NE (L5V1)_25501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma8"/>
          </Event>
          <Event Reference="LI (L5V1)_25600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
          </Event>
          <Event Reference="KC (L5V1)_25900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="KC (L5V1)_25901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
          </Event>
          <Event Reference="F1 (L5V1)_26000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="F1 (L5V1)_26001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="D1 (L5V1)_26200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
          </Event>
          <Event Reference="D1 (L5V1)_26201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="EN (L5V1)_26400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="EN (L5V1)_26401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="LO (L5V1)_28300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="NE (L5V2)_28500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="NE (L5V2)_28501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="LI (L5V2)_28600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="F1 (L5V2)_29000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="F1 (L5V2)_29001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="D1 (L5V2)_29200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
          </Event>
          <Event Reference="D1 (L5V2)_29201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="EN (L5V2)_29400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="EN (L5V2)_29401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="C1 (L5V2)_31200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
          </Event>
          <Event Reference="C1 (L5V2)_31201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
          </Event>
          <Event Reference="LO (L5V2)_31300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="B1 (L5V_A)_144100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="B1 (L5V_A)_144101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
          </Event>
          <Event Reference="B1 (L5V_A)_144102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="GR (L5V_B)_144200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="GR (L5V_B)_144201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="GR (L5V_B)_144202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="IN (L5V_B)_144300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="IN (L5V_B)_144301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="IN (L5V_B)_144302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="MO (L5V_B)_144400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="MO (L5V_B)_144401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="F2 (L5V_C)_144500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="LA (L5V_C)_144600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="LA (L5V_C)_144601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="N1 (L5V_D)_144700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="N1 (L5V_D)_144701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="E2 (L5V_D)_144800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
          </Event>
          <Event Reference="E2 (L5V_D)_144801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="N2 (L5V_E)_144900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="N2 (L5V_E)_144901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="WA (L5V_E)_145000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="WA (L5V_E)_145001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="S1 (L5V_F)_145100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="S1 (L5V_F)_145101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="GS (L5V_F)_145200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr6"/>
          </Event>
          <Event Reference="GS (L5V_F)_145201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="D2 (L5V_G)_145300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
          </Event>
          <Event Reference="S2 (L5V_G)_145400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
          </Event>
          <Event Reference="HA (L5V_H)_145500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="HA (L5V_H)_145501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="HA (L5V_H)_145502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="TE (L5V_H)_145600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="TE (L5V_H)_145601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="TE (L5V_H)_145602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="W1 (L5V_I)_145800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
          </Event>
          <Event Reference="W1 (L5V_I)_145801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="WB (L5V_I)_145900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
          </Event>
          <Event Reference="WB (L5V_I)_145901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="E1 (L5V_J)_146000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="AK (L5V_K)_146100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
          </Event>
          <Event Reference="AK (L5V_K)_146101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
          </Event>
          <Event Reference="W3 (L5V_H)_171900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="W3 (L5V_H)_171901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="NE (L6V1)_10900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
          </Event>
          <Event Reference="NE (L6V1)_10901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="LI (L6V1)_20800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
          </Event>
          <Event Reference="EN (L6V1)_21300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
          </Event>
          <Event Reference="EN (L6V1)_21301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="EN (L6V1)_21302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma6"/>
          </Event>
          <Event Reference="LO (L6V1)_23000">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="NE (L6V2)_23100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
          </Event>
          <Event Reference="NE (L6V2)_23101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
          </Event>
          <Event Reference="LI (L6V2)_23200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="EN (L6V2)_23700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do6"/>
          </Event>
          <Event Reference="EN (L6V2)_23701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
          </Event>
          <Event Reference="EN (L6V2)_23702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
          </Event>
          <Event Reference="LO (L6V2)_25400">
            <Duration>2</Duration>
            <Time Reference="TimeSlot_vr5"/>
          </Event>
          <Event Reference="AK (L6V_A)_157400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="AK (L6V_A)_157401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="E2 (L6V_B)_157500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="E2 (L6V_B)_157501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="E2 (L6V_B)_157502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
          </Event>
          <Event Reference="E2 (L6V_B)_157503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
          </Event>
          <Event Reference="W3 (L6V_B)_157600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
          </Event>
          <Event Reference="W3 (L6V_B)_157601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
          </Event>
          <Event Reference="W3 (L6V_B)_157602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
          </Event>
          <Event Reference="GR (L6V_C)_157700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="GR (L6V_C)_157701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
          <Event Reference="GR (L6V_C)_157702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="HA (L6V_C)_157800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="HA (L6V_C)_157801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="HA (L6V_C)_157802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="TE (L6V_C)_157900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
          </Event>
          <Event Reference="TE (L6V_C)_157901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="TE (L6V_C)_157902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="B2 (L6V_C)_158000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr7"/>
          </Event>
          <Event Reference="B2 (L6V_C)_158001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo6"/>
          </Event>
          <Event Reference="B2 (L6V_C)_158002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di6"/>
          </Event>
          <Event Reference="N1 (L6V_D)_158100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="N1 (L6V_D)_158101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="GS (L6V_D)_158200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
          </Event>
          <Event Reference="GS (L6V_D)_158201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
          </Event>
          <Event Reference="LA (L6V_E)_158300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
          </Event>
          <Event Reference="LA (L6V_E)_158301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
          </Event>
          <Event Reference="LA (L6V_E)_158302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
          </Event>
          <Event Reference="E1 (L6V_F)_158400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="E1 (L6V_F)_158401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="MO (L6V_F)_158500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo7"/>
          </Event>
          <Event Reference="MO (L6V_F)_158501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
          </Event>
          <Event Reference="WA (L6V_G)_158600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="WA (L6V_G)_158601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="WA (L6V_G)_158602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
          </Event>
          <Event Reference="WA (L6V_G)_158603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo8"/>
          </Event>
          <Event Reference="N2 (L6V_G)_158700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
          </Event>
          <Event Reference="N2 (L6V_G)_158701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
          </Event>
          <Event Reference="W1 (L6V_H)_158800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
          </Event>
          <Event Reference="W1 (L6V_H)_158801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="S1 (L6V_H)_158900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
          </Event>
          <Event Reference="S1 (L6V_H)_158901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
          </Event>
          <Event Reference="S2 (L6V_I)_159100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
          </Event>
          <Event Reference="F2 (L6V_J)_159200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="F2 (L6V_J)_159201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma7"/>
          </Event>
          <Event Reference="WB (L6V_J)_159300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di8"/>
          </Event>
          <Event Reference="D2 (L6V_I)_173500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di7"/>
          </Event>
          <Event Reference="D2 (L6V_I)_173501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>86</ObjectiveValue>
          <Resources>
            <Resource Reference="Student_2042">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2028">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2499">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1944">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1945">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2200">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2201">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1960">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1862">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1884">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1900">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1893">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1894">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1903">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1905">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1906">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2386">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2387">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_ma">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1921">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2317">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1895">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1898">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1881">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1875">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1886">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1896">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1889">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1891">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1882">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2316">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2306">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2427">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2308">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2311">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2502">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2295">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2307">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2446">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2388">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_do">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2449">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2452">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2453">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2454">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_di">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1909">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2050">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2047">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2422">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2390">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2413">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2421">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_wo">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2134">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_do">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2046">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_do">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2154">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_vr">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1939">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_vr">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2052">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_vr">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1843">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_vr">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2081">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_vr">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_1867">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_vr">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student_2279">
              <Constraint Reference="FreePeriodsPerDayConstraint_15gr_Day_vr">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_LAI">
              <Constraint Reference="MinNofHoursPerDayConstraint_23_mo">
                <Cost>10</Cost>
              </Constraint>
              <Constraint Reference="MinNofHoursPerDayConstraint_23_tu">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
          </Resources>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
