<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <SolutionGroups>
    <SolutionGroup Id="pstt-script">
      <MetaData>
        <Contributor>pstt-script</Contributor>
        <Date>2026-12-25</Date>
        <Description>Saved by a script.</Description>
      </MetaData>
      <Solution Reference="DK-HG-12">
        <Events>
          <Event Reference="E0">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E2">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E3">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E4">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E5">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E6">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E7">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E8">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E9">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E10">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E11">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E12">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E13">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E14">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E15">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E16">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E17">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E18">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E19">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E20">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E21">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E22">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E23">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E24">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E25">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E26">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E27">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E28">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E29">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E30">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E31">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E32">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E33">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E34">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E35">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E36">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E37">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E38">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E39">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E40">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E41">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E42">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E43">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E44">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E45">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E46">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E51">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E52">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E53">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E54">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E55">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E56">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E57">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E58">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E63">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E64">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E65">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E66">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E67">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E68">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E69">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E70">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E71">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E72">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E73">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E79">
            <Duration>1</Duration>
            <Time Reference="T11"/>
          </Event>
          <Event Reference="E80">
            <Duration>1</Duration>
            <Time Reference="T23"/>
          </Event>
          <Event Reference="E81">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E82">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E83">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E84">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E85">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E86">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E87">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E88">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E98">
            <Duration>1</Duration>
            <Time Reference="T44"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E99">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E100">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E101">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E102">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E103">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E107">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E108">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E113">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E114">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E115">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E116">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E117">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E118">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E119">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E120">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E121">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E122">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E123">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E124">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E125">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E126">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E127">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E128">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E129">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E130">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E131">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E132">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E133">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E134">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E135">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E136">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E137">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E138">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E139">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E143">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E144">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E145">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E146">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E147">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E149">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E150">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E155">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E156">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E157">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E158">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E159">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E160">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E161">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E162">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E163">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E164">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E165">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E166">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E167">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E168">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E169">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E170">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E171">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E172">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E173">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E174">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E175">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E176">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E177">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E178">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E179">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E180">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E181">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E182">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E183">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E184">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E185">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E186">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E191">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E192">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E193">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E194">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E195">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E196">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E197">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E198">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E199">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E200">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E201">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E202">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E203">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E204">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E205">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E206">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E207">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E208">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E209">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E210">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E211">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E212">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E213">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E214">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E215">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E216">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E217">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E218">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E219">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E220">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E221">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E222">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E223">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E224">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E225">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E226">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E227">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E228">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E229">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E230">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E231">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E232">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E233">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E234">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E235">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E236">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E237">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E238">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E239">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E240">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E241">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E245">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E246">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E247">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E248">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E249">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E250">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E251">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E252">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E253">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E258">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E259">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E260">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E261">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E262">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E263">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E264">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E265">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E266">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E267">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E268">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E269">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E270">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E271">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E276">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E277">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E278">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E279">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E280">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E281">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E282">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E283">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E284">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E285">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E286">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E287">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E288">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E289">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E290">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E291">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E292">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E293">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E294">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E295">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E296">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E297">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E298">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E299">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E300">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E301">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E302">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E303">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E304">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E305">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E306">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E307">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E308">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E309">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E310">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E311">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E312">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E313">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E314">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E315">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E316">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E321">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E322">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E323">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E324">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E325">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E326">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E327">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E328">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E329">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E330">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E331">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E332">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E333">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E334">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E335">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E336">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E337">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E338">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E339">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E340">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E341">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E342">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E343">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E344">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E345">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E346">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E347">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E348">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E349">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E350">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E351">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E352">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E353">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E354">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E355">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E356">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E357">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E358">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E359">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E360">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E361">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E362">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E363">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E364">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E365">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E366">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E367">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E368">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E369">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E370">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E371">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E372">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E373">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E374">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E375">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E376">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E377">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E378">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E379">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E380">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E381">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E382">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E383">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E384">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E385">
            <Duration>1</Duration>
            <Time Reference="T15"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E386">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E387">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E388">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E389">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E390">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E391">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E392">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E393">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E394">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E395">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E396">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E397">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E398">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E399">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E400">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E401">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E402">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E403">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E404">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E405">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E406">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E407">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E408">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E409">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E410">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E411">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E412">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E413">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E414">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E415">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E416">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E417">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E418">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E419">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E420">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E421">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E422">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E423">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E424">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E425">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E426">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E427">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E428">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E429">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E430">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E431">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E432">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E433">
            <Duration>1</Duration>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E434">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E435">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E436">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E437">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E440">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E441">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E442">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E443">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E444">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E445">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E446">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E447">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E448">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E449">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E450">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E451">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E452">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E453">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E454">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E455">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E456">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E457">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E458">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E459">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E460">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E461">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E462">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E463">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E464">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E465">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E466">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E467">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E468">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E469">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E470">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E471">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E472">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E473">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E474">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E475">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E476">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E477">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E478">
            <Duration>1</Duration>
            <Time Reference="T15"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E479">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E482">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E483">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E484">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E485">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E486">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E487">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E488">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E489">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E490">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E491">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E492">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E493">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E494">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E495">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E496">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E497">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E498">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E499">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E500">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E501">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E502">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E503">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E504">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E505">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E506">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E512">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E513">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E514">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E515">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E516">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E517">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E520">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E521">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E522">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E523">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E524">
            <Duration>1</Duration>
            <Time Reference="T15"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E525">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E526">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E527">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E528">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E529">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E530">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E531">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E532">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E533">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E534">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E535">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E536">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E537">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E538">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E539">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E540">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E541">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E542">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E543">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E544">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E545">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E546">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E547">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E548">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E549">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E550">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E553">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E554">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E555">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E556">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E557">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E558">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E559">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E560">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E561">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E562">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E563">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E564">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E565">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E566">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E567">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E568">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E569">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E570">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E571">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E572">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E573">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E574">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E575">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E576">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E577">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E578">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E579">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E580">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E581">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E582">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E583">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E584">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E585">
            <Duration>1</Duration>
            <Time Reference="T44"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E586">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E587">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E588">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E589">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E590">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E591">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E592">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E593">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E594">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E595">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E596">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E597">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E598">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E599">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E600">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E601">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E602">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E603">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E608">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E609">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E610">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E611">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E612">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E613">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E614">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E615">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E616">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E617">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E618">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E619">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E620">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E621">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E622">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E623">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E624">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E625">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E626">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E629">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E630">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E631">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E632">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E633">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E634">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E635">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E636">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E637">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E638">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E639">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E640">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E641">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E642">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E643">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E644">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E645">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E646">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E647">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E648">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E649">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E650">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E651">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E652">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E653">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E654">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E655">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E656">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E657">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E658">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E659">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E660">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E661">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E662">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E663">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E664">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E665">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E666">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E667">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E668">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E669">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E670">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E671">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E672">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R64">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E673">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E674">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E675">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E676">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E677">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E678">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E679">
            <Duration>1</Duration>
            <Time Reference="T15"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E680">
            <Duration>1</Duration>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E681">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E682">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E683">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E684">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E685">
            <Duration>1</Duration>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E686">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E702">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E703">
            <Duration>1</Duration>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E704">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E705">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E706">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E721">
            <Duration>1</Duration>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E722">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E723">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E724">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E725">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E750">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E751">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E752">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E753">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E754">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E759">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E760">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E761">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E762">
            <Duration>1</Duration>
            <Time Reference="T44"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E763">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E764">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E765">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E766">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E767">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E768">
            <Duration>1</Duration>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E769">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E770">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E771">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E772">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E773">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E782">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E783">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E784">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E785">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E786">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E788">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E791">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E795">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E796">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E797">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E798">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E799">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E800">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E801">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E802">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E803">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E804">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E805">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E806">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E807">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E808">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E809">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E810">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E811">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E812">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E813">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E814">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E815">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E816">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E817">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E818">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E819">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E825">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E826">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E827">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E828">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E829">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E830">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E831">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E832">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R68">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E833">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R68">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E834">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E835">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E836">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E837">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E838">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E839">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R40">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E840">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E841">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E842">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E843">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E844">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E845">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E846">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E847">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E848">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E849">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E850">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E851">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E852">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E853">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E854">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E855">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E856">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E857">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E858">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E859">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E860">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E861">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E862">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R4">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E863">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E864">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E865">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E866">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E867">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E868">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E869">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E870">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E871">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E872">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E873">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E874">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E875">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E876">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E877">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E878">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E879">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E880">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E881">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E882">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E883">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E884">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E885">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R25">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E886">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E887">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E888">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E889">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E890">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E891">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E892">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E893">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E894">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E895">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E896">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E897">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E898">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E899">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E900">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E901">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E902">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E903">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E904">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E905">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E906">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E907">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R69">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E908">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E909">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E910">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E911">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E912">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E913">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R55">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E914">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E915">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E916">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E917">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E918">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E919">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E920">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E921">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E922">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E923">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E924">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E925">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E926">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E927">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E928">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E929">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E930">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E931">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E932">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E933">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E934">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E935">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E936">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E937">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E938">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E944">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E945">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E946">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E947">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E948">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E949">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E950">
            <Duration>1</Duration>
            <Time Reference="T44"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E953">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E954">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E955">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E956">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E957">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E958">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E959">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E960">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E961">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E962">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E963">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E964">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E965">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E966">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E967">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E968">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E969">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E970">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E971">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E972">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E973">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E974">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E975">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E976">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E977">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E978">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E979">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E980">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E981">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E982">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E983">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E984">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E985">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E986">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E987">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E990">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E991">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E992">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E993">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E994">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E995">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E996">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E997">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E998">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E999">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1000">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1001">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1002">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1003">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1004">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1005">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1006">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1012">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1013">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1014">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1015">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1016">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1017">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1018">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1019">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1020">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1021">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1022">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1023">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1024">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1025">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1026">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1027">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1028">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1029">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1030">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1031">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1034">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1035">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1036">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1037">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1038">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1039">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1040">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1041">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1042">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1043">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1044">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1045">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1046">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1047">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1048">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1049">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1050">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1051">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1052">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1053">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1054">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1055">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1056">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1057">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1058">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1061">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1062">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1063">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1064">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1065">
            <Duration>1</Duration>
            <Time Reference="T10"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1066">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1067">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1068">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1069">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1070">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1071">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1072">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1073">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1074">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1075">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1076">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1077">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1078">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1079">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1080">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1081">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1082">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1083">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1084">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1085">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1086">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1087">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1088">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1089">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1090">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1091">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1092">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1093">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1094">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1095">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1096">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1097">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1098">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1099">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1100">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1101">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1102">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1103">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1104">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1105">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1106">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1107">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1108">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1109">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1110">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1111">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1112">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1113">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1114">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1115">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1116">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1117">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1118">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1119">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1120">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1121">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1122">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1123">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1124">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1125">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1126">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1127">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1128">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1129">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1130">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1131">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1132">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1133">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1134">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1135">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1136">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1137">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1138">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1139">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1140">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1141">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1142">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1143">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R58">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1144">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1145">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1146">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1147">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1148">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1149">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1150">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1151">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1152">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1153">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1154">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1155">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1156">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1157">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1158">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1159">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1160">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1161">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1162">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R28">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1165">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1166">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1167">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1168">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1169">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1175">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1176">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R11">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1177">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1178">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1179">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1183">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1184">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1185">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1186">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1187">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1188">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1189">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1190">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1192">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1194">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1195">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1196">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1198">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1202">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1203">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1207">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1208">
            <Duration>1</Duration>
            <Time Reference="T44"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1209">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1210">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1211">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1212">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1214">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1218">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1237">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1238">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1239">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1240">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R44">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1241">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1242">
            <Duration>1</Duration>
            <Time Reference="T15"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1243">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1244">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1245">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1246">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1247">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1249">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1250">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1251">
            <Duration>1</Duration>
            <Time Reference="T9"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1252">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R63">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1254">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1255">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1256">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1257">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1258">
            <Duration>1</Duration>
            <Time Reference="T45"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1259">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1260">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1263">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1266">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1267">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1268">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1269">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1270">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1273">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1274">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1275">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1276">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1281">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1282">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1283">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1284">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1285">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1286">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1287">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R5">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1288">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1289">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1290">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1291">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1292">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1293">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1294">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1295">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1296">
            <Duration>1</Duration>
            <Time Reference="T40"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1297">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1298">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1299">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R18">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1304">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1305">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1306">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1307">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1308">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1309">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1310">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1311">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R68">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1312">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1313">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1314">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1315">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R51">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1316">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1317">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1318">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1319">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1320">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R7">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1321">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1322">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R45">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1323">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1324">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1325">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1326">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1327">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1328">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1329">
            <Duration>1</Duration>
            <Time Reference="T34"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1330">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R67">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1331">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1332">
            <Duration>1</Duration>
            <Time Reference="T44"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1333">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R66">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1334">
            <Duration>1</Duration>
            <Time Reference="T11"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1335">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1336">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1337">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1338">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1339">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1340">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1341">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1342">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1343">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1344">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1345">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1346">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1347">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1348">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1349">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R21">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1350">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1351">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1352">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1353">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1354">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R65">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1355">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R68">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1356">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R30">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1357">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1358">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1359">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1360">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1361">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1362">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R3">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1363">
            <Duration>1</Duration>
            <Time Reference="T4"/>
            <Resources>
              <Resource Reference="R2">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1364">
            <Duration>1</Duration>
            <Time Reference="T31"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1365">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R46">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1366">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1367">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1368">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1369">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1370">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1371">
            <Duration>1</Duration>
            <Time Reference="T20"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1372">
            <Duration>1</Duration>
            <Time Reference="T30"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1373">
            <Duration>1</Duration>
            <Time Reference="T43"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1374">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R60">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1375">
            <Duration>1</Duration>
            <Time Reference="T42"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1376">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1377">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1378">
            <Duration>1</Duration>
            <Time Reference="T8"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1379">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1380">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R53">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1381">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1382">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R57">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1383">
            <Duration>1</Duration>
            <Time Reference="T3"/>
            <Resources>
              <Resource Reference="R6">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1384">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R32">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1385">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1386">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R42">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1387">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1388">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1389">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1390">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1391">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1392">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R9">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1393">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1394">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R52">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1395">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R50">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1396">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1397">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R38">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1398">
            <Duration>1</Duration>
            <Time Reference="T25"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1399">
            <Duration>1</Duration>
            <Time Reference="T14"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1400">
            <Duration>1</Duration>
            <Time Reference="T20"/>
          </Event>
          <Event Reference="E1401">
            <Duration>1</Duration>
            <Time Reference="T46"/>
          </Event>
          <Event Reference="E1402">
            <Duration>1</Duration>
            <Time Reference="T11"/>
          </Event>
          <Event Reference="E1406">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R34">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1407">
            <Duration>1</Duration>
            <Time Reference="T0"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1408">
            <Duration>1</Duration>
            <Time Reference="T35"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1412">
            <Duration>1</Duration>
            <Time Reference="T18"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1413">
            <Duration>1</Duration>
            <Time Reference="T33"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1418">
            <Duration>1</Duration>
            <Time Reference="T12"/>
            <Resources>
              <Resource Reference="R16">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1419">
            <Duration>1</Duration>
            <Time Reference="T26"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1420">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R43">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1421">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1422">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1423">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R26">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1424">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1425">
            <Duration>1</Duration>
            <Time Reference="T15"/>
            <Resources>
              <Resource Reference="R33">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1426">
            <Duration>1</Duration>
            <Time Reference="T5"/>
            <Resources>
              <Resource Reference="R17">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1427">
            <Duration>1</Duration>
            <Time Reference="T16"/>
            <Resources>
              <Resource Reference="R20">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1428">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R13">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1429">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1430">
            <Duration>1</Duration>
            <Time Reference="T49"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1431">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1432">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1433">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R31">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1434">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R62">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1435">
            <Duration>1</Duration>
            <Time Reference="T39"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1436">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1437">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1438">
            <Duration>1</Duration>
            <Time Reference="T1"/>
            <Resources>
              <Resource Reference="R56">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1439">
            <Duration>1</Duration>
            <Time Reference="T38"/>
            <Resources>
              <Resource Reference="R10">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1440">
            <Duration>1</Duration>
            <Time Reference="T29"/>
            <Resources>
              <Resource Reference="R12">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1441">
            <Duration>1</Duration>
            <Time Reference="T6"/>
            <Resources>
              <Resource Reference="R47">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1442">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R61">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1443">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R8">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1444">
            <Duration>1</Duration>
            <Time Reference="T2"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1445">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R39">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1446">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1447">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1448">
            <Duration>1</Duration>
            <Time Reference="T19"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1449">
            <Duration>1</Duration>
            <Time Reference="T21"/>
            <Resources>
              <Resource Reference="R27">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1450">
            <Duration>1</Duration>
            <Time Reference="T13"/>
            <Resources>
              <Resource Reference="R36">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1451">
            <Duration>1</Duration>
            <Time Reference="T32"/>
            <Resources>
              <Resource Reference="R35">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1452">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1453">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R22">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1454">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R1">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1455">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R59">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1456">
            <Duration>1</Duration>
            <Time Reference="T41"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1457">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R15">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1458">
            <Duration>1</Duration>
            <Time Reference="T17"/>
            <Resources>
              <Resource Reference="R54">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1459">
            <Duration>1</Duration>
            <Time Reference="T23"/>
            <Resources>
              <Resource Reference="R41">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1460">
            <Duration>1</Duration>
            <Time Reference="T27"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1461">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R48">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1462">
            <Duration>1</Duration>
            <Time Reference="T22"/>
            <Resources>
              <Resource Reference="R19">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1463">
            <Duration>1</Duration>
            <Time Reference="T47"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1464">
            <Duration>1</Duration>
            <Time Reference="T48"/>
            <Resources>
              <Resource Reference="R29">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1465">
            <Duration>1</Duration>
            <Time Reference="T36"/>
            <Resources>
              <Resource Reference="R49">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1466">
            <Duration>1</Duration>
            <Time Reference="T24"/>
            <Resources>
              <Resource Reference="R23">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1467">
            <Duration>1</Duration>
            <Time Reference="T7"/>
            <Resources>
              <Resource Reference="R14">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1468">
            <Duration>1</Duration>
            <Time Reference="T37"/>
            <Resources>
              <Resource Reference="R37">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1469">
            <Duration>1</Duration>
            <Time Reference="T28"/>
            <Resources>
              <Resource Reference="R0">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="E1470">
            <Duration>1</Duration>
            <Time Reference="T46"/>
            <Resources>
              <Resource Reference="R24">
                <Role>RoleRoom</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>12</InfeasibilityValue>
          <ObjectiveValue>1904</ObjectiveValue>
          <Resources>
            <Resource Reference="Student539">
              <Constraint Reference="AvoidClashes">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student541">
              <Constraint Reference="LimitIdleStudents">
                <Cost>14</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student548">
              <Constraint Reference="LimitIdleStudents">
                <Cost>14</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student562">
              <Constraint Reference="LimitIdleStudents">
                <Cost>21</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student540">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student543">
              <Constraint Reference="LimitIdleStudents">
                <Cost>21</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student545">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student546">
              <Constraint Reference="LimitIdleStudents">
                <Cost>14</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student549">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student550">
              <Constraint Reference="LimitIdleStudents">
                <Cost>28</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student575">
              <Constraint Reference="LimitIdleStudents">
                <Cost>21</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student426">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student433">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student454">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student502">
              <Constraint Reference="LimitIdleStudents">
                <Cost>21</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student503">
              <Constraint Reference="LimitIdleStudents">
                <Cost>35</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student520">
              <Constraint Reference="LimitIdleStudents">
                <Cost>14</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student522">
              <Constraint Reference="LimitIdleStudents">
                <Cost>28</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student528">
              <Constraint Reference="LimitIdleStudents">
                <Cost>49</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student516">
              <Constraint Reference="LimitIdleStudents">
                <Cost>14</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student521">
              <Constraint Reference="LimitIdleStudents">
                <Cost>28</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student523">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student532">
              <Constraint Reference="LimitIdleStudents">
                <Cost>21</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student538">
              <Constraint Reference="LimitIdleStudents">
                <Cost>14</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student507">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student508">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student511">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student587">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student526">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student536">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student515">
              <Constraint Reference="LimitIdleStudents">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student524">
              <Constraint Reference="LimitIdleStudents">
                <Cost>35</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student527">
              <Constraint Reference="LimitIdleStudents">
                <Cost>14</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student529">
              <Constraint Reference="LimitIdleStudents">
                <Cost>28</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student591">
              <Constraint Reference="LimitIdleStudents">
                <Cost>21</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher64">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher41">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher38">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher19">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>18</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher93">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher48">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>18</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>10</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher39">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>12</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher23">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher87">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher4">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>12</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>12</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher31">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher82">
              <Constraint Reference="LimitIdleTeachers">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher69">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher27">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher79">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher3">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher77">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher30">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher14">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher71">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>9</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher73">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>3</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher34">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>10</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher99">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher86">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>3</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher72">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher6">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>4</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher85">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher2">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher1">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher17">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>9</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher62">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher40">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher24">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher78">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher50">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher84">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher89">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher66">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>2</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher74">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher20">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher70">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher43">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher5">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>4</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>16</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher8">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>4</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher60">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>16</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher36">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher25">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher42">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher57">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher29">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher67">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher45">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher92">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher7">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher98">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher94">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>9</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher90">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher13">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>3</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>12</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher9">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher91">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher32">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher80">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher18">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher59">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>3</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher0">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher21">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher65">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher53">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher97">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher49">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher35">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher12">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher55">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>4</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher15">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher68">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher11">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher33">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher37">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher54">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher83">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher44">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher88">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher26">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>20</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher46">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher47">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>20</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher76">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher28">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher61">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher51">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>2</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher22">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher52">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher63">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher56">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>3</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>12</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher75">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher95">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>6</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher10">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>4</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>16</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher16">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>9</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher58">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher81">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>20</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Teacher96">
              <Constraint Reference="ClusterBusyDaysOccupiedPenalty">
                <Cost>5</Cost>
              </Constraint>
              <Constraint Reference="LimitBusyMoreThanOne">
                <Cost>20</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student272">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student319">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student544">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student547">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student551">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student554">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>5</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student555">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student556">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student557">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student558">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student559">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>3</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student561">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student563">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>4</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student564">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student567">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student569">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student574">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>3</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student576">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student578">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>7</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student581">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student582">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student585">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>8</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student423">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student510">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student517">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student588">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student509">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student499">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student512">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student514">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student614">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="Student622">
              <Constraint Reference="ClusterBusyDaysOffStudents">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
          </Resources>
          <Events>
            <Event Reference="E79">
              <Constraint Reference="AssignRoom">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E80">
              <Constraint Reference="AssignRoom">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E1400">
              <Constraint Reference="AssignRoom">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E1401">
              <Constraint Reference="AssignRoom">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E1402">
              <Constraint Reference="AssignRoom">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E433">
              <Constraint Reference="AssignTime">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E680">
              <Constraint Reference="AssignTime">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E685">
              <Constraint Reference="AssignTime">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E703">
              <Constraint Reference="AssignTime">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E721">
              <Constraint Reference="AssignTime">
                <Cost>1</Cost>
              </Constraint>
            </Event>
            <Event Reference="E768">
              <Constraint Reference="AssignTime">
                <Cost>1</Cost>
              </Constraint>
            </Event>
          </Events>
          <EventGroups>
            <EventGroup Reference="Course136">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course206">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course223">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course239">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>16</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course265">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course335">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>16</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course336">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course345">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course346">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course351">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>16</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course359">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course401">
              <Constraint Reference="SpreadEventsNeighbordays">
                <Cost>16</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course218">
              <Constraint Reference="ClassWeekStability4">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course229">
              <Constraint Reference="ClassWeekStability4">
                <Cost>16</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course340">
              <Constraint Reference="ClassWeekStability4">
                <Cost>16</Cost>
              </Constraint>
            </EventGroup>
            <EventGroup Reference="Course327">
              <Constraint Reference="ClassWeekStability5">
                <Cost>8</Cost>
              </Constraint>
            </EventGroup>
          </EventGroups>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
