<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <SolutionGroups>
    <SolutionGroup Id="pstt-script">
      <MetaData>
        <Contributor>pstt-script</Contributor>
        <Date>2026-12-25</Date>
        <Description>Saved by a script.</Description>
      </MetaData>
      <Solution Reference="UK-SP-06">
        <Events>
          <Event Reference="Ar (10S)_29900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (10S)_29901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (10S)_29902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (10T)_30000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (10T)_30001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (10T)_30002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10L)_30100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10L)_30101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10L)_30102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (10A)_30200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (10A)_30201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (10A)_30202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (10U)_30300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (10U)_30301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (10U)_30302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (10L)_30400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (10L)_30401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (10L)_30402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sk (10g1)_30500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sk (10g1)_30501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sk (10g1)_30502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10g2)_30600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10g2)_30601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10g2)_30602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (10h1)_30700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (10h1)_30701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (10h1)_30702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (10h2)_30800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (10h2)_30801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (10h2)_30802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (10A)_30900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (10T)_31000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (10T)_31001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (10T)_31002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (10S)_31100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (10S)_31101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (10S)_31102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10P)_31200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10P)_31201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (10P)_31202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (10P)_31300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (10P)_31301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (10P)_31302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10U)_31400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10U)_31401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10U)_31402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10U)_31403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (10A)_31500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (10A)_31501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (10A)_31502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (10A)_31503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (10A)_31504">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (10A)_31505">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (10g1)_31600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (10g1)_31601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (10g1)_31602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (10h1)_31700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (10h1)_31701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (10h1)_31702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10S)_31800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10S)_31801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10S)_31802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10S)_31803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10T)_31900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10T)_31901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10T)_31902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10T)_31903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10P)_32000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10P)_32001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10P)_32002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10P)_32003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10g1)_32100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10g1)_32101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10g1)_32102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10g1)_32103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sk (10g2)_32200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sk (10g2)_32201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (10h3)_32300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (10h3)_32301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (10h3)_32302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (10L)_32400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10S)_32500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10S)_32501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10S)_32502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10T)_32600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10T)_32601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10T)_32602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10P)_32700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10P)_32701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10P)_32702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10g1)_32800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10g1)_32801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10g1)_32802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (10P)_33000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (10S)_33100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g2)_33200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g2)_33201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g2)_33202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g2)_33203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g2)_33204">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10T)_33300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10T)_33301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10T)_33302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10T)_33303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10T)_33304">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10P)_33400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10P)_33401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10P)_33402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10P)_33403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10P)_33404">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g1)_33500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g1)_33501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g1)_33502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g1)_33503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10g1)_33504">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sk (10S)_33600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sk (10S)_33601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sk (10S)_33602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sx (10S)_33700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sx (10S)_33701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (10T)_33900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (10U)_34000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10S)_34100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10S)_34101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10S)_34102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10T)_34200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10T)_34201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10T)_34202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10P)_34300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10P)_34301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10P)_34302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10g1)_34400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10g1)_34401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10g1)_34402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10g2)_34500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10g2)_34501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10g2)_34502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (10g3)_34600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (10g3)_34601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (10g3)_34602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10S)_34700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10T)_34800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10P)_34900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10S)_35000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10S)_35001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10T)_35100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10T)_35101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10P)_35200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_extra7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10P)_35201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10g1)_35300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10g1)_35301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10A)_35400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10A)_35401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10A)_35402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10U)_35500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10U)_35501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10U)_35502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10L)_35600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10L)_35601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10L)_35602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10h1)_35700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10h1)_35701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10h1)_35702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10h2)_35800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10h2)_35801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (10h2)_35802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10A)_36100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10A)_36101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10A)_36102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10A)_36103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10U)_36200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10U)_36201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10U)_36202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10U)_36203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10L)_36300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10L)_36301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10L)_36302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10L)_36303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10h1)_36400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10h1)_36401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10h1)_36402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (10h1)_36403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10A)_36500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10A)_36501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10A)_36502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10U)_36600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10U)_36601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10U)_36602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10L)_36700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10L)_36701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10L)_36702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10h1)_36800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10h1)_36801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (10h1)_36802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10A)_36900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (10L)_37100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10A)_37200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10A)_37201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10U)_37300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10U)_37301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10L)_37400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10L)_37401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10h1)_37500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (10h1)_37501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h1)_37600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h1)_37601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h1)_37602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h1)_37603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h1)_37604">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10U)_37700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10U)_37701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10U)_37702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10U)_37703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10U)_37704">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10L)_37800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10L)_37801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10L)_37802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10L)_37803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10L)_37804">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h2)_37900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h2)_37901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h2)_37902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h2)_37903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (10h2)_37904">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sx (10A)_38000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sx (10A)_38001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (11S)_38100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (11S)_38101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (11S)_38102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (11T)_38200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (11T)_38201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (11T)_38202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11P)_38300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11P)_38301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11P)_38302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11A)_38400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11A)_38401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11A)_38402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (11U)_38500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (11U)_38501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (11U)_38502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (11L)_38600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (11L)_38601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (11L)_38602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (11g1)_38700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (11g1)_38701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (11g1)_38702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (11g2)_38800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (11g2)_38801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (11g2)_38802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (11h1)_38900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (11h1)_38901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (11h1)_38902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (11A)_39000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (11A)_39100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (11A)_39101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (11A)_39102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (11T)_39200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (11T)_39201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (11T)_39202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (11P)_39300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (11P)_39301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (11P)_39302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11S)_39400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11S)_39401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (11S)_39402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="J. (11U)_39500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="J. (11U)_39501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="J. (11U)_39502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11L)_39600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11L)_39601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11L)_39602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11L)_39603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (11g1)_39700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (11g1)_39701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (11g1)_39702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (11g2)_39800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (11g2)_39801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (11g2)_39802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (11h1)_39900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (11h1)_39901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (11h1)_39902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (11L)_40000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (11P)_40100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (11S)_40200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (11T)_40300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_extra8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (11U)_40400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11S)_40500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11S)_40501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11S)_40502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11T)_40600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11T)_40601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11T)_40602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11P)_40700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11P)_40701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11P)_40702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11g1)_40800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11g1)_40801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11g1)_40802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11g2)_40900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11g2)_40901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11g2)_40902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11S)_41000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11S)_41001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11S)_41002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11T)_41100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11T)_41101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11T)_41102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11P)_41200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11P)_41201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11P)_41202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11g1)_41300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11g1)_41301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11g1)_41302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11S)_41400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11S)_41401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11S)_41402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11T)_41500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11T)_41501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11T)_41502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11P)_41600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11P)_41601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11P)_41602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11g1)_41700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11g1)_41701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11g1)_41702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11S)_41800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11T)_41900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11P)_42000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11S)_42100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11S)_42101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11S)_42102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11T)_42200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11T)_42201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11T)_42202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11P)_42300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11P)_42301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11P)_42302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11g1)_42400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11g1)_42401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11g1)_42402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11S)_42500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11S)_42501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11S)_42502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11S)_42503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11S)_42504">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11T)_42600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11T)_42601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11T)_42602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11T)_42603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11T)_42604">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11P)_42700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11P)_42701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11P)_42702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11P)_42703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11P)_42704">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11g1)_42800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11g1)_42801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_extra8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11g1)_42802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11g1)_42803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11g1)_42804">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11A)_42900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11A)_42901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11A)_42902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11U)_43000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11U)_43001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11U)_43002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11L)_43100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11L)_43101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11L)_43102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11h1)_43200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11h1)_43201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11h1)_43202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11h2)_43300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11h2)_43301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (11h2)_43302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (11A)_43400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (11A)_43401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dv (11A)_43402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11A)_43500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11A)_43501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11A)_43502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11U)_43600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11U)_43601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11U)_43602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11L)_43700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11L)_43701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11L)_43702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11h1)_43800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11h1)_43801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (11h1)_43802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11A)_43900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11A)_43901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11A)_43902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11U)_44000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11U)_44001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11U)_44002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11L)_44100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11L)_44101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11L)_44102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11h1)_44200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11h1)_44201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (11h1)_44202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11A)_44300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (11U)_44400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11A)_44600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11A)_44601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11A)_44602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11U)_44700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11U)_44701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11U)_44702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11L)_44800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11L)_44801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11L)_44802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11h1)_44900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11h1)_44901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (11h1)_44902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11U)_45000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11U)_45001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11U)_45002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11U)_45003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11U)_45004">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11L)_45100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11L)_45101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11L)_45102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11L)_45103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11L)_45104">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h1)_45200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h1)_45201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h1)_45202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h1)_45203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h1)_45204">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h2)_45300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h2)_45301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h2)_45302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h2)_45303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sd (11h2)_45304">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sx (11A)_45400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sx (11A)_45401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (12a4)_45500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (12a4)_45501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (12a4)_45502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (12a4)_45503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12T)_45600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12T)_45601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12T)_45602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12T)_45603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12T)_45604">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (12P)_45700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (12P)_45701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (12P)_45702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (12P)_45703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (12P)_45704">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (12A)_45800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (12A)_45801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (12A)_45802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (12A)_45803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a1)_45900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a1)_45901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a1)_45902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a1)_45903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a1)_45904">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (12a2)_46000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (12a2)_46001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (12a2)_46002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (12a2)_46003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (12a2)_46004">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a3)_46100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a3)_46101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a3)_46102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a3)_46103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (12a3)_46104">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (12A)_46300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12T)_46400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12T)_46401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12T)_46402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12T)_46403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12T)_46404">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fm (12P)_46500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fm (12P)_46501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fm (12P)_46502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fm (12P)_46503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (12A)_46600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (12A)_46601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (12A)_46602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (12A)_46603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (12A)_46604">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (12a1)_46700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (12a1)_46701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (12a1)_46702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (12a1)_46703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (12a1)_46704">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ec (12a2)_46800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ec (12a2)_46801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ec (12a2)_46802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ec (12a2)_46803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (12a3)_46900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (12a3)_46901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (12a3)_46902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (12a3)_46903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (12a3)_46904">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (12T)_47000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (12T)_47001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (12T)_47002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (12T)_47003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (12T)_47004">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (12P)_47100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (12P)_47101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (12P)_47102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (12P)_47103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (12P)_47104">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (12A)_47200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (12A)_47201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (12A)_47202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (12A)_47203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (12A)_47204">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (12a1)_47300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (12a1)_47301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (12a1)_47302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (12a1)_47303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a2)_47400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a2)_47401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a2)_47402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a2)_47403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a2)_47404">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ce (12a3)_47500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12P)_47600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12P)_47601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12P)_47602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12P)_47603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (12P)_47604">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (12T)_47700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (12T)_47701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (12T)_47702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (12T)_47703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (12T)_47704">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (12A)_47800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (12A)_47801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (12A)_47802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (12A)_47803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (12A)_47804">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fs (12a1)_47900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fs (12a1)_47901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fs (12a1)_47902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fs (12a1)_47903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12a2)_48000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12a2)_48001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12a2)_48002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12a2)_48003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12a2)_48004">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a3)_48100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a3)_48101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a3)_48102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a3)_48103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (12a3)_48104">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (12S)_48200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (12S)_48201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12S)_48300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12S)_48301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (12S)_48302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (12P)_48400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (12S)_48500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (12T)_48600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (12S)_48700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (12S)_48800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (12S)_48801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (12S)_48802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (12T)_48900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (13U)_49000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (13U)_49001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (13U)_49002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (13U)_49003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Rs (13U)_49004">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (13L)_49100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (13L)_49101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (13L)_49102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (13L)_49103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Cp (13L)_49104">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (13R)_49200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (13R)_49201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (13R)_49202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (13R)_49203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (13R)_49204">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13a1)_49300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13a1)_49301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13a1)_49302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13a1)_49303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13a1)_49304">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (13a2)_49400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (13a2)_49401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (13a2)_49402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (13a2)_49403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (13a2)_49404">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (13a3)_49500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (13a3)_49501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (13a3)_49502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (13a3)_49503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (13U)_49600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (13U)_49601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (13U)_49602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (13U)_49603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (13U)_49604">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13L)_49700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13L)_49701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13L)_49702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13L)_49703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13L)_49704">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (13R)_49800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (13R)_49801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (13R)_49802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (13R)_49803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="So (13R)_49804">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fm (13a1)_49900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fm (13a1)_49901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fm (13a1)_49902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fm (13a1)_49903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (13a2)_50000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (13a2)_50001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (13a2)_50002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (13a2)_50003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (13a2)_50004">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a3)_50100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a3)_50101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a3)_50102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a3)_50103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a3)_50104">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13U)_50200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13U)_50201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13U)_50202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Bi (13U)_50203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ec (13L)_50300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ec (13L)_50301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ec (13L)_50302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ec (13L)_50303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (13R)_50400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (13R)_50401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (13R)_50402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (13R)_50403">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pa (13R)_50404">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (13a1)_50500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (13a1)_50501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (13a1)_50502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (13a1)_50503">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (13a1)_50504">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13a2)_50600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13a2)_50601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13a2)_50602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (13a2)_50603">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (13a3)_50700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (13a3)_50701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (13a3)_50702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (13a3)_50703">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ph (13a3)_50704">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (13a4)_50800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (13a4)_50801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (13a4)_50802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (13a4)_50803">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Py (13a4)_50804">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (13U)_50900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (13U)_50901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (13U)_50902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (13U)_50903">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ch (13U)_50904">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (13L)_51000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (13L)_51001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (13L)_51002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (13L)_51003">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (13L)_51004">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="He (13R)_51100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="He (13R)_51101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="He (13R)_51102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="He (13R)_51103">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="J. (13a1)_51200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="J. (13a1)_51201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="J. (13a1)_51202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="J. (13a1)_51203">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a2)_51300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a2)_51301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a2)_51302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a2)_51303">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ll (13a2)_51304">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (13U)_51400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (13L)_51500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (13R)_51600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7A)_400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7A)_401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7A)_500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7A)_501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7A)_600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7A)_601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (7A)_700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7A)_800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7A)_801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7A)_900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7A)_901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7A)_902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7L)_1000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7L)_1001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7L)_1100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7L)_1101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7L)_1200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7L)_1201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (7L)_1300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7L)_1400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7L)_1401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7L)_1500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7L)_1501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7L)_1502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7P)_1600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7P)_1601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7P)_1700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7P)_1701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7P)_1800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7P)_1801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (7P)_1900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7P)_2000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7P)_2001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7P)_2100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7P)_2101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7P)_2102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7S)_2200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7S)_2201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7S)_2300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7S)_2301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7S)_2400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7S)_2401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (7S)_2500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7S)_2600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7S)_2601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7S)_2700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7S)_2701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7S)_2702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7T)_2800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7T)_2801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7T)_2900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7T)_2901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7T)_3000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7T)_3001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (7T)_3100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7T)_3200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7T)_3201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7T)_3300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7T)_3301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7T)_3302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7U)_3400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (7U)_3401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7U)_3500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (7U)_3501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (7U)_3600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7U)_3700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (7U)_3701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7U)_3800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7U)_3801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (7U)_3802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (7S)_3900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (7g1)_4000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (7P)_4100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (7S)_4300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (7T)_4400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (7g1)_4500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (7g1)_4700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (7g1)_4701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7g1)_4800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7g1)_4801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7g2)_4900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7g2)_4901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7S)_5000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7S)_5001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7T)_5100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7T)_5101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7P)_5200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7P)_5201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7S)_5300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7S)_5301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7S)_5302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7T)_5400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7T)_5401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7T)_5402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7P)_5500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7P)_5501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7P)_5502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (7S)_5600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (7T)_5700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (7P)_5800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (7g1)_5900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (7T)_6000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (7P)_6100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7S)_6200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7S)_6201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7T)_6300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7T)_6301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7P)_6400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7P)_6401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7S)_6600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7S)_6601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7S)_6602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7T)_6700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7T)_6701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7T)_6702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7P)_6800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7P)_6801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7P)_6802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7A)_6900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7A)_6901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7A)_6902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7U)_7000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7U)_7001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7U)_7002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7L)_7100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7L)_7101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7L)_7102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7g1)_7200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7g1)_7201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (7g1)_7202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (7A)_7300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (7h1)_7400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (7L)_7500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (7h1)_7600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (7h1)_7601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (7A)_7700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (7U)_7800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (7h1)_7900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7A)_8000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7A)_8001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7U)_8100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7U)_8101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7L)_8200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7L)_8201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7h1)_8300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7h1)_8301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7h2)_8400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (7h2)_8401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7A)_8500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7A)_8501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7A)_8502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7U)_8600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7U)_8601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7U)_8602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7L)_8700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7L)_8701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (7L)_8702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (7A)_8800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (7U)_8900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (7L)_9000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (7U)_9200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (7L)_9300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7A)_9400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7A)_9401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7U)_9500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7U)_9501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7L)_9600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (7L)_9601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7U)_51700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (7U)_51701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (7h1)_57900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8A)_9700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8A)_9701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8A)_9800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8A)_9801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (8A)_9900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8A)_10000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8A)_10001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8A)_10100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8A)_10101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8A)_10102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8L)_10200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8L)_10201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8L)_10300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8L)_10301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (8L)_10400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8L)_10500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8L)_10501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8L)_10600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8L)_10601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8L)_10602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8P)_10700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8P)_10701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8P)_10800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8P)_10801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (8P)_10900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8P)_11000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8P)_11001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8P)_11100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8P)_11101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8P)_11102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8S)_11200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8S)_11201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8S)_11300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8S)_11301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (8S)_11400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8S)_11500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8S)_11501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8S)_11600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8S)_11601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8S)_11602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8T)_11700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8T)_11701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8T)_11800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8T)_11801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (8T)_11900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8T)_12000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8T)_12001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8T)_12100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8T)_12101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8T)_12102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8U)_12200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (8U)_12201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8U)_12300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (8U)_12301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (8U)_12400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8U)_12500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (8U)_12501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8U)_12600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8U)_12601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (8U)_12602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (8S)_12700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (8g1)_12800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (8P)_12900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (8g1)_13000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (8g1)_13001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (8S)_13100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (8T)_13200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (8g1)_13300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8S)_13400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8S)_13401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8T)_13500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8T)_13501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8P)_13600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_extra9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8P)_13601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8g1)_13700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8g1)_13701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8g2)_13800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8g2)_13801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8S)_14000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8S)_14001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8S)_14002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8T)_14100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8T)_14101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8T)_14102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8P)_14200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8P)_14201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8P)_14202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8g1)_14300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8g1)_14301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8g1)_14302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8S)_14400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8S)_14401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8T)_14500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8T)_14501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8P)_14600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8P)_14601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8g1)_14700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8g1)_14701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (8S)_14800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (8T)_14900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (8P)_15000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8S)_15100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8S)_15101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8S)_15102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8T)_15200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8T)_15201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8T)_15202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8P)_15300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8P)_15301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8P)_15302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8g1)_15400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8g1)_15401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8g1)_15402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (8g1)_15500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (8T)_15600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (8P)_15700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8S)_15800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8S)_15801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8T)_15900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8T)_15901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8P)_16000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8P)_16001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (8A)_16100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (8h1)_16200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (8L)_16300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (8h1)_16400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (8h1)_16401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (8A)_16500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (8U)_16600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (8h1)_16700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8A)_16800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8A)_16801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8U)_16900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8U)_16901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8L)_17000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8L)_17001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8h1)_17100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8h1)_17101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8h2)_17200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (8h2)_17201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8A)_17300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8A)_17301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8A)_17302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8U)_17400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8U)_17401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8U)_17402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8L)_17500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8L)_17501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8L)_17502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8h1)_17600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8h1)_17601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (8h1)_17602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8A)_17700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8A)_17701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8U)_17800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8U)_17801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8L)_17900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8L)_17901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8h1)_18000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (8h1)_18001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (8A)_18100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (8U)_18200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (8L)_18300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8A)_18400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8A)_18401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8A)_18402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8U)_18500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8U)_18501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8U)_18502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8L)_18600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8L)_18601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8L)_18602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8h1)_18700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8h1)_18701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (8h1)_18702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (8h1)_18800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (8U)_18900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (8L)_19000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_61">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8A)_19100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8A)_19101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8U)_19200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8U)_19201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8L)_19300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (8L)_19301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (9A)_19400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9A)_19500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9A)_19501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (9L)_19600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9L)_19700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9L)_19701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (9P)_19800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9P)_19900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9P)_19901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (9S)_20000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9S)_20100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_extra6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9S)_20101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (9T)_20200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9T)_20300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9T)_20301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_19">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ps (9U)_20400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma1"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9U)_20500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_62">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Re (9U)_20501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (9S)_20600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (9g1)_20700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_23">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (9P)_20800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (9S)_20900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (9T)_21000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (9P)_21100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (9S)_21200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (9T)_21300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (9g1)_21400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9S)_21600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9S)_21601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9T)_21700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9T)_21701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9P)_21800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9P)_21801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9g1)_21900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9g1)_21901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9g2)_22000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9g2)_22001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9S)_22100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9S)_22101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9S)_22102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9T)_22200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9T)_22201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9T)_22202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9P)_22300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9P)_22301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9P)_22302">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9g1)_22400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9g1)_22401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9g1)_22402">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9S)_22500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_54">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9S)_22501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9T)_22600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9T)_22601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9P)_22700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9P)_22701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9g1)_22800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9g1)_22801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9S)_22900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_28">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9S)_22901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9T)_23000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_30">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9T)_23001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9P)_23100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9P)_23101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9S)_23200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9S)_23201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9T)_23300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9T)_23301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9P)_23400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9P)_23401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (9S)_23500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (9T)_23600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (9P)_23700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (9g1)_23800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_CC">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9S)_23900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9S)_23901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9S)_23902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9T)_24000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9T)_24001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_24">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9T)_24002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9P)_24100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9P)_24101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9P)_24102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_10A">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9g1)_24200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9g1)_24201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo1"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9g1)_24202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (9g1)_24300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (9T)_24400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (9P)_24500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_extra2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (9S)_24600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (9T)_24700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_DR2">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (9P)_24800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9S)_24900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9S)_24901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9S)_24902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_extra3">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9T)_25000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9T)_25001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9T)_25002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9P)_25100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_58">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9P)_25101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_56">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9P)_25102">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_64">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9g1)_25200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9g1)_25201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9g1)_25202">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (9A)_25300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_38">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (9h1)_25400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ar (9L)_25500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (9A)_25600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (9U)_25700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Da (9L)_25800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (9A)_25900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_65">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (9U)_26000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dr (9h1)_26100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9A)_26200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9A)_26201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9U)_26300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9U)_26301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_6">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9L)_26400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_11">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9L)_26401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_31">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9h1)_26500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_20">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9h1)_26501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9h2)_26600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr2"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Dt (9h2)_26601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo4"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9A)_26700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_53">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9A)_26701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_18">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9A)_26702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9U)_26800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_33">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9U)_26801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_extra1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9U)_26802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9L)_26900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9L)_26901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_63">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9L)_26902">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_27">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9h1)_27000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do1"/>
            <Resources>
              <Resource Reference="Room_9">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9h1)_27001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di5"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="En (9h1)_27002">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma2"/>
            <Resources>
              <Resource Reference="Room_15">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9A)_27100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_17">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9A)_27101">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_10">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9U)_27200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_SPH">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9U)_27201">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9L)_27300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9L)_27301">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_37">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9h1)_27400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do2"/>
            <Resources>
              <Resource Reference="Room_LIB">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Fr (9h1)_27401">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di3"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9A)_27500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_extra5">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9A)_27501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9U)_27600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_42">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9U)_27601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_46">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9L)_27700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ge (9L)_27701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di2"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9A)_27800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9A)_27801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9U)_27900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9U)_27901">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di1"/>
            <Resources>
              <Resource Reference="Room_25">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9L)_28000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_D.STUDIO">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Hi (9L)_28001">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (9A)_28100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_49">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (9U)_28200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (9L)_28300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_36">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="It (9h1)_28400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma4"/>
            <Resources>
              <Resource Reference="Room_13">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9A)_28500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9A)_28501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9A)_28502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9U)_28600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9U)_28601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_extra4">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9U)_28602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_41">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9L)_28700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9L)_28701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_59">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9L)_28702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_14">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9h1)_28800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do4"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9h1)_28801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma5"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Ma (9h1)_28802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo2"/>
            <Resources>
              <Resource Reference="Room_7">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (9h1)_28900">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_60">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (9U)_29000">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_12">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Mu (9L)_29100">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr5"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (9A)_29200">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (9U)_29300">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_DR1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Pe (9L)_29400">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_di4"/>
            <Resources>
              <Resource Reference="Room_40">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9A)_29500">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9A)_29501">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do3"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9A)_29502">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr3"/>
            <Resources>
              <Resource Reference="Room_16">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9U)_29600">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_ma3"/>
            <Resources>
              <Resource Reference="Room_51">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9U)_29601">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_8">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9U)_29602">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_35">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9L)_29700">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr1"/>
            <Resources>
              <Resource Reference="Room_57">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9L)_29701">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo5"/>
            <Resources>
              <Resource Reference="Room_45">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9L)_29702">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_39">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9h1)_29800">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_vr4"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9h1)_29801">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_do5"/>
            <Resources>
              <Resource Reference="Room_34">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Sc (9h1)_29802">
            <Duration>1</Duration>
            <Time Reference="TimeSlot_wo3"/>
            <Resources>
              <Resource Reference="Room_26">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>2</InfeasibilityValue>
          <ObjectiveValue>506</ObjectiveValue>
          <Resources>
            <Resource Reference="Teacher_NV">
              <Constraint Reference="NoResourceClashes_8">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_PDO">
              <Constraint Reference="NoResourceClashes_8">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_10h2">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_10P">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_11h2">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_12A">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_12a1">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_12a2">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>40</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_12a3">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>40</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_12P">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_12T">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_13a1">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_13L">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_13U">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_7g1">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Class_9h1">
              <Constraint Reference="FreePeriodsConstraint_14">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_ACL">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>18</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_AME">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_ARC">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_ASL">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_BEC">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_BRO">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_BWY">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_CH">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_CLU">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_CNO">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>18</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_DBY">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_DSW">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_EAS">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>18</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_EWO">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_GMA">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>18</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_GOU">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_GRL">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_GSF">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_GWD">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_HVA">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_JCN">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_JCO">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_JDU">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_JGR">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_JHE">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_JMB">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_JRO">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_JSW">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_KDU">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_KMJ">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_KPE">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_KW">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_LFR">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_LJE">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_LST">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_MBI">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_MEL">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_MGR">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_MMK">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_MOS">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_MTE">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_NPA">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_NPY">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_PBR">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_PBU">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_PEC">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_PGI">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_PRI">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_RBE">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_RMG">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_RWE">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_TFO">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher_TH">
              <Constraint Reference="FreePeriodsConstraint_15">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
          </Resources>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
