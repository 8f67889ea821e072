<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <SolutionGroups>
    <SolutionGroup Id="pstt-script">
      <MetaData>
        <Contributor>pstt-script</Contributor>
        <Date>2026-12-24</Date>
        <Description>Saved by a script.</Description>
      </MetaData>
      <Solution Reference="NL-KP-09">
        <Events>
          <Event Reference="Event364">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
          </Event>
          <Event Reference="Event126">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event426">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event134">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event469">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event154">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event510">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event545">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event574">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event208">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event211">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event418">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event427">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event456">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event143">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event470">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event497">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event178">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event511">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event538">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event546">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event552">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event575">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event583">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event218">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event216">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event420">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event428">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event457">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event463">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event471">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event498">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event504">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event512">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event539">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event547">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event553">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event576">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event380">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event584">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event585">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event421">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event429">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event430">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event458">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event464">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event472">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event473">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event499">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event505">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event513">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event514">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event540">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event549">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event196">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event554">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event578">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event587">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event232">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event586">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event588">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event422">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event431">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event432">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event459">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event465">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event474">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event475">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event500">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event506">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event515">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event516">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event541">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event590">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event243">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event589">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event591">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event434">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event476">
            <Duration>2</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event517">
            <Duration>2</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event592">
            <Duration>2</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event435">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event477">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event518">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event555">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event556">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event594">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event437">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event438">
            <Duration>2</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event478">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event479">
            <Duration>2</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event519">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event520">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Dep-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event557">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event558">
            <Duration>2</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event595">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Dep-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event596">
            <Duration>2</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Dep-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event423">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event439">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event440">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event441">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event460">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event466">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event480">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event481">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event482">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event501">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event507">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event521">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event522">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event523">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event542">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event198">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event559">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event560">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event562">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event561">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event599">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event246">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event597">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event598">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event600">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event442">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event483">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event524">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event563">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event601">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event271">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event444">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event286">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Aula">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event485">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event292">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event526">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event202">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event565">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event249">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event603">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event424">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event447">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event448">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event449">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event461">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event467">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event488">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event489">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event490">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event502">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event508">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event529">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event530">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event531">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event543">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event550">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event566">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event567">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event568">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event579">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event608">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event605">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event606">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event607">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event255">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event450">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event491">
            <Duration>2</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event532">
            <Duration>2</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event609">
            <Duration>2</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event569">
            <Duration>2</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event278">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event451">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event452">
            <Duration>2</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event492">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event493">
            <Duration>2</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event533">
            <Duration>2</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event534">
            <Duration>2</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event570">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event203">
            <Duration>2</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event251">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event604">
            <Duration>2</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event425">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event453">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event454">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event455">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event462">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event468">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event494">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event495">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event496">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event503">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event509">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event535">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event536">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event537">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event544">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event551">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event571">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event572">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event573">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event580">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event268">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event611">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event612">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event613">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event614">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event371">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
          </Event>
          <Event Reference="Event385">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event386">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event387">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event381">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event389">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event390">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event391">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event392">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event393">
            <Duration>2</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Hdv-1">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event394">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event395">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event396">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event397">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event398">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event399">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event400">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event401">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event403">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event402">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event404">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event407">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event408">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event409">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event410">
            <Duration>2</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event405">
            <Duration>2</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event413">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event414">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event415">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event416">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event615">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event616">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event617">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event382">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event619">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event620">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event621">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event622">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event295">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Hdv-1">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event623">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event624">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event625">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event626">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event627">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event628">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event629">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event630">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event631">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event632">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event633">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event634">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event635">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event636">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event637">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event638">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event639">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event640">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event298">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event641">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Techn">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event644">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event645">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event646">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event647">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event648">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event684">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event701">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event733">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event750">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event782">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event649">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event650">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event685">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event686">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event702">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event703">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event734">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event735">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event751">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event752">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event783">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event784">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event651">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event379">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event665">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event687">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event704">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event378">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event718">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event736">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event753">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event377">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event767">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event785">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event667">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event720">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event769">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event652">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event668">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event669">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event688">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event705">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event721">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event722">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event737">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event754">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event770">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event771">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event786">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event653">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event654">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event689">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event690">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event706">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event707">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event738">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event739">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event755">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event756">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event787">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event788">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event671">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event670">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event655">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event708">
            <Duration>2</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event757">
            <Duration>2</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event672">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event723">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event772">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event673">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event674">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event179">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event675">
            <Duration>2</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Dep-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event724">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event725">
            <Duration>2</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event773">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Dep-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event774">
            <Duration>2</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Dep-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event180">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Dep-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event656">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event657">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event677">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event678">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event692">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event693">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event709">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event710">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event726">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event727">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event741">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event742">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event758">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event759">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event775">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event776">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event790">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event791">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event658">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Aula">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event694">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event711">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event743">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event760">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event792">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Aula">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event659">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event660">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event661">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event695">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event696">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event697">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event712">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event713">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event714">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event744">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event745">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event746">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event761">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event762">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event763">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event793">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event794">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event795">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event662">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event679">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event680">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event698">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event715">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event728">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event729">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event747">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event764">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event777">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event778">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event796">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event663">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event716">
            <Duration>2</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event765">
            <Duration>2</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event664">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event682">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event683">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event700">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event717">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event731">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event732">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event749">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event766">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event780">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event781">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event798">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event799">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event811">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event800">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event813">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event812">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event814">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event77">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event801">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event28">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event819">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event802">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event818">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event820">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event803">
            <Duration>2</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event823">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event822">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event824">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event825">
            <Duration>2</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event316">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event804">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event826">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event827">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event829">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event830">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event831">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event805">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Aula">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event832">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event807">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event833">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event806">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event834">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event835">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event837">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event808">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event836">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event838">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event809">
            <Duration>2</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event842">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event810">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event841">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event843">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event888">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event876">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event844">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event920">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Bio-1">
                <Role>RoomBio</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event845">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event856">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event877">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event889">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event900">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event921">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event846">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event373">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event857">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event878">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event890">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event372">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event901">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event922">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event859">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event903">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event847">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event860">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event861">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event879">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event891">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event904">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event905">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event923">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event848">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event862">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event880">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event892">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event906">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event924">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event849">
            <Duration>2</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event893">
            <Duration>2</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Hdv-1">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event863">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event907">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event865">
            <Duration>2</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event908">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event909">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Pris">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event850">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event866">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event867">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event868">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event882">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event894">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event910">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event911">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event912">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event926">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event869">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event913">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event851">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Aula">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event883">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Aula">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event895">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event927">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event852">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event328">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event870">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event884">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event896">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event335">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event914">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event928">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event853">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event871">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event872">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event885">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event897">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event915">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event916">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event929">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event854">
            <Duration>2</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event898">
            <Duration>2</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event855">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event874">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event875">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event887">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event899">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event918">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event919">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event931">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1028">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1029">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1060">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1061">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1092">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1093">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1030">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1031">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event346">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1062">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1063">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event184">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1094">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1095">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event323">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1033">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1034">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1035">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1065">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1066">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1067">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1097">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1098">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1099">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1036">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1037">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1038">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1068">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1069">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1070">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1100">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1101">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1102">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1039">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1040">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1041">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1071">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1072">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1073">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1103">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1104">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1105">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1042">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Hdv-1">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1074">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Hdv-1">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1106">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Hdv-1">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1043">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1075">
            <Duration>1</Duration>
            <Time Reference="vr_8"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1107">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1045">
            <Duration>2</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1077">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1109">
            <Duration>2</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Dep-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event676">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1046">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1078">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1110">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1047">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1079">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1111">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1048">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1049">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1080">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1081">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1112">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1113">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1050">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1051">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1052">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1082">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1083">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1084">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1114">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1115">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1116">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1053">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1054">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1085">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1086">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1117">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1118">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1055">
            <Duration>1</Duration>
            <Time Reference="di_8"/>
            <Resources>
              <Resource Reference="Techn">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1087">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1119">
            <Duration>1</Duration>
            <Time Reference="ma_8"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1056">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1057">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1058">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1059">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1088">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1089">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1090">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1091">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1120">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1121">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1122">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1123">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event932">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event933">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event994">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event995">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event963">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event964">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event370">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event934">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event935">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event383">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event996">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event320">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event965">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event966">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event937">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event938">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event939">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event998">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event999">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event968">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event969">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event970">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event940">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event941">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event942">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1000">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1001">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event971">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event972">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event973">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event943">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event944">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event945">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1003">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1004">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event974">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event975">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event976">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1005">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1006">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1007">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event946">
            <Duration>2</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Hdv-1">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event977">
            <Duration>2</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event947">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1009">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event978">
            <Duration>1</Duration>
            <Time Reference="ma_8"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1010">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1011">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1012">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event948">
            <Duration>2</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1014">
            <Duration>2</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1013">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Dep-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event979">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event949">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1015">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event980">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event950">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1016">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event981">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event951">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event952">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1017">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1018">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event982">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event983">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event953">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event954">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event955">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1019">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1020">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event357">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event984">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event985">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event986">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event956">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event957">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1021">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1022">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event988">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event987">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event958">
            <Duration>2</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event989">
            <Duration>2</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1008">
            <Duration>2</Duration>
            <Time Reference="ma_7"/>
          </Event>
          <Event Reference="Event959">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event960">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event961">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event962">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1026">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1027">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1024">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1025">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event990">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event991">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event992">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event993">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event4">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event5">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event6">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event2">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event3">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event18">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event19">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event20">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event21">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event24">
            <Duration>1</Duration>
            <Time Reference="ma_8"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event25">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event22">
            <Duration>2</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event47">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event48">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Pris">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event46">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Pris">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event123">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event167">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event181">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event59">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event60">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event72">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event61">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event62">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event73">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event74">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event75">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event76">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event102">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event103">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event104">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event105">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event94">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event95">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event96">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event97">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event98">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event99">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event100">
            <Duration>2</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1124">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1125">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1126">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1134">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1135">
            <Duration>1</Duration>
            <Time Reference="di_8"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1136">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1144">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1145">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1146">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1154">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1155">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1156">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event125">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event127">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event128">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event141">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event142">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event144">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event145">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event146">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event171">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event176">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event177">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event197">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1127">
            <Duration>2</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1137">
            <Duration>2</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Pris">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1147">
            <Duration>2</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1157">
            <Duration>2</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Dep-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event217">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event219">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event220">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event221">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event222">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1128">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1129">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1138">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1139">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1148">
            <Duration>1</Duration>
            <Time Reference="di_8"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1149">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1158">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1159">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event237">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event242">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event244">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event256">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event257">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event258">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event259">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event260">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event261">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1130">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1131">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1132">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1133">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1140">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1141">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1142">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1143">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1150">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1151">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1152">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1153">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1160">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1161">
            <Duration>1</Duration>
            <Time Reference="ma_8"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1162">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1163">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event285">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event287">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event282">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event283">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event284">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event307">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event315">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event317">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event312">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event313">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event314">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event339">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event340">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event341">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event342">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event343">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event344">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event7">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event8">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1164">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1165">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1173">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1174">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1182">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1183">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event29">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event30">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event31">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event26">
            <Duration>2</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event27">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event50">
            <Duration>1</Duration>
            <Time Reference="wo_6"/>
          </Event>
          <Event Reference="Event51">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
          </Event>
          <Event Reference="Event65">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event66">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event80">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event81">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event82">
            <Duration>1</Duration>
            <Time Reference="vr_8"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event78">
            <Duration>2</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event79">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event106">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event107">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event108">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event109">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1166">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1167">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1168">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1175">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1176">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1177">
            <Duration>1</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1184">
            <Duration>1</Duration>
            <Time Reference="wo_7"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1185">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1186">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event129">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event130">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event131">
            <Duration>1</Duration>
            <Time Reference="vr_8"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event147">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event148">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event149">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event161">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event162">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event163">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event172">
            <Duration>2</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Hdv-2">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event182">
            <Duration>2</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event183">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event193">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event207">
            <Duration>2</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event209">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1169">
            <Duration>2</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Pris">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1178">
            <Duration>2</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1187">
            <Duration>2</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Pris">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event223">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event224">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event238">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event245">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Muz-1">
                <Role>RoomMuz</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event262">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event263">
            <Duration>1</Duration>
            <Time Reference="vr_8"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event264">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event265">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1170">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1171">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1172">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1179">
            <Duration>1</Duration>
            <Time Reference="di_8"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1180">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1181">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1188">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1189">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1190">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event291">
            <Duration>2</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event293">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event288">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event289">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event290">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event308">
            <Duration>2</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Techn">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event318">
            <Duration>2</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event319">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event321">
            <Duration>2</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event322">
            <Duration>1</Duration>
            <Time Reference="do_4"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event348">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event349">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event350">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event345">
            <Duration>2</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event347">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event374">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event375">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event376">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event10">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event11">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event12">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event32">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event33">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event34">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event53">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event83">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event84">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event85">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event110">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event111">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event112">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event113">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event114">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event115">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1191">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1192">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1193">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1198">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1199">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1200">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1205">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1206">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1207">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event132">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event133">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event153">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event155">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event150">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event151">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event152">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event173">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Hdv-1">
                <Role>RoomHdv</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event185">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event186">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event187">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event199">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event204">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1194">
            <Duration>2</Duration>
            <Time Reference="wo_4"/>
          </Event>
          <Event Reference="Event1201">
            <Duration>2</Duration>
            <Time Reference="wo_4"/>
          </Event>
          <Event Reference="Event1208">
            <Duration>2</Duration>
            <Time Reference="wo_4"/>
          </Event>
          <Event Reference="Event225">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event226">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event227">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event228">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event229">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event230">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event239">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event266">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event267">
            <Duration>1</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event269">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1195">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1196">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1197">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1202">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1203">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1204">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1209">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1210">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1211">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event294">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event296">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event309">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Tek-1">
                <Role>RoomTek</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event327">
            <Duration>2</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event329">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event324">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event325">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event326">
            <Duration>1</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event351">
            <Duration>1</Duration>
            <Time Reference="vr_3"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event352">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event353">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event13">
            <Duration>2</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event15">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event37">
            <Duration>2</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event35">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event36">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event67">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event68">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event69">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event70">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event86">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event87">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event88">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event91">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event89">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event116">
            <Duration>2</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event118">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event119">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event120">
            <Duration>1</Duration>
            <Time Reference="ma_8"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event121">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-14">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1213">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1214">
            <Duration>1</Duration>
            <Time Reference="wo_8"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1223">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1224">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1233">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1234">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event135">
            <Duration>2</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event137">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event156">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event157">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event158">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event164">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event165">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event166">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event174">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
          </Event>
          <Event Reference="Event189">
            <Duration>2</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event188">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Inf-1">
                <Role>RoomInf</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event194">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event195">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event200">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event205">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event45">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event212">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event210">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1215">
            <Duration>2</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Gym-2">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1225">
            <Duration>2</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Dep-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1235">
            <Duration>2</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event233">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event231">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event64">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1216">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1217">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1226">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1227">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1236">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1237">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event240">
            <Duration>1</Duration>
            <Time Reference="wo_5"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event273">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event274">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event275">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event101">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event270">
            <Duration>1</Duration>
            <Time Reference="ma_8"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event272">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1218">
            <Duration>2</Duration>
            <Time Reference="vr_2"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event58">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1228">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1230">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1238">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1240">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event71">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event300">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event301">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event302">
            <Duration>1</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Alg-11">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event297">
            <Duration>2</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event299">
            <Duration>1</Duration>
            <Time Reference="wo_4"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event330">
            <Duration>2</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-39">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event332">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-28">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event23">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event333">
            <Duration>1</Duration>
            <Time Reference="ma_8"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event334">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event354">
            <Duration>2</Duration>
            <Time Reference="ma_2"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event356">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event355">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-16">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event358">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-8">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event359">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event360">
            <Duration>1</Duration>
            <Time Reference="ma_8"/>
            <Resources>
              <Resource Reference="Alg-38">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event361">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event16">
            <Duration>1</Duration>
            <Time Reference="do_1"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event17">
            <Duration>1</Duration>
            <Time Reference="di_5"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event42">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-4">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event43">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-32">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event44">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event39">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event40">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-20">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event41">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event57">
            <Duration>2</Duration>
            <Time Reference="ma_1"/>
            <Resources>
              <Resource Reference="Gym-1">
                <Role>RoomGym</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event92">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-5">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event93">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-3">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event122">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event124">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event384">
            <Duration>1</Duration>
            <Time Reference="ma_7"/>
            <Resources>
              <Resource Reference="Alg-17">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1242">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-23">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1243">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1249">
            <Duration>1</Duration>
            <Time Reference="di_7"/>
            <Resources>
              <Resource Reference="Alg-36">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1250">
            <Duration>1</Duration>
            <Time Reference="do_6"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event138">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event139">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event140">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-35">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event159">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-10">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event160">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event168">
            <Duration>1</Duration>
            <Time Reference="do_2"/>
            <Resources>
              <Resource Reference="Alg-22">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event169">
            <Duration>1</Duration>
            <Time Reference="vr_7"/>
            <Resources>
              <Resource Reference="Alg-29">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event170">
            <Duration>1</Duration>
            <Time Reference="di_6"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event175">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
          </Event>
          <Event Reference="Event191">
            <Duration>2</Duration>
            <Time Reference="vr_2"/>
          </Event>
          <Event Reference="Event201">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-24">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event206">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-31">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event213">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event214">
            <Duration>1</Duration>
            <Time Reference="vr_6"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1244">
            <Duration>2</Duration>
            <Time Reference="wo_4"/>
          </Event>
          <Event Reference="Event1251">
            <Duration>2</Duration>
            <Time Reference="wo_4"/>
          </Event>
          <Event Reference="Event234">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-7">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event235">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-2">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event236">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-19">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event241">
            <Duration>1</Duration>
            <Time Reference="ma_4"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event279">
            <Duration>1</Duration>
            <Time Reference="vr_5"/>
            <Resources>
              <Resource Reference="Alg-21">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event280">
            <Duration>1</Duration>
            <Time Reference="di_2"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event281">
            <Duration>1</Duration>
            <Time Reference="ma_5"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event277">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-25">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event276">
            <Duration>2</Duration>
            <Time Reference="do_3"/>
            <Resources>
              <Resource Reference="Alg-6">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1245">
            <Duration>1</Duration>
            <Time Reference="di_1"/>
            <Resources>
              <Resource Reference="Alg-27">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1246">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-9">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1252">
            <Duration>1</Duration>
            <Time Reference="do_5"/>
            <Resources>
              <Resource Reference="Alg-26">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event1253">
            <Duration>1</Duration>
            <Time Reference="ma_3"/>
            <Resources>
              <Resource Reference="Alg-13">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event305">
            <Duration>1</Duration>
            <Time Reference="vr_1"/>
            <Resources>
              <Resource Reference="Alg-37">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event306">
            <Duration>1</Duration>
            <Time Reference="wo_3"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event303">
            <Duration>1</Duration>
            <Time Reference="di_4"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event304">
            <Duration>1</Duration>
            <Time Reference="wo_1"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event336">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-15">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event337">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-33">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event338">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-1">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event363">
            <Duration>1</Duration>
            <Time Reference="di_3"/>
            <Resources>
              <Resource Reference="Alg-34">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event362">
            <Duration>2</Duration>
            <Time Reference="wo_6"/>
            <Resources>
              <Resource Reference="Alg-40">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event365">
            <Duration>1</Duration>
            <Time Reference="ma_6"/>
            <Resources>
              <Resource Reference="Alg-30">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event366">
            <Duration>1</Duration>
            <Time Reference="wo_2"/>
            <Resources>
              <Resource Reference="Alg-18">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Event367">
            <Duration>1</Duration>
            <Time Reference="vr_4"/>
            <Resources>
              <Resource Reference="Alg-12">
                <Role>RoomAlg</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>460</ObjectiveValue>
          <Resources>
            <Resource Reference="L1HV3A">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L1HV3B">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L3H1">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L3H2">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L3H3">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L3HV1">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L3G1">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L4H1">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L4H2">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>20</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L4H3">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>30</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L4H4">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L4V1">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>30</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L4V2">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>40</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L4V3">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>30</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L5H1">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L5H2">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L5H3">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L5V1">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>20</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L5V2">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>20</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="L5V3">
              <Constraint Reference="NoLessonAfterHourConstraint_178">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="WAM">
              <Constraint Reference="FreePeriodsPerDayConstraint_173gr_di">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="BLP">
              <Constraint Reference="FreePeriodsPerDayConstraint_173gr_wo">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="VEP">
              <Constraint Reference="FreePeriodsPerDayConstraint_173gr_wo">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="STP">
              <Constraint Reference="FreePeriodsPerDayConstraint_173gr_vr">
                <Cost>10</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="HOM">
              <Constraint Reference="MaxNofDaysConstraint_172">
                <Cost>50</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="KRA">
              <Constraint Reference="MaxNofDaysConstraint_172">
                <Cost>50</Cost>
              </Constraint>
            </Resource>
          </Resources>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
