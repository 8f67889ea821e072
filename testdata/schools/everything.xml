<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="everything">
      <MetaData>
        <Name>everything</Name><Contributor>pstt-script</Contributor><Date>2026-12-21</Date><Country>None</Country>
        <Description>A made-up school with all sixteen constraint types and every cost function.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Week Id="Week"><Name>Week</Name></Week>
          <Day Id="Mo"><Name>Monday</Name></Day>
          <Day Id="Tu"><Name>Tuesday</Name></Day>
          <Day Id="We"><Name>Wednesday</Name></Day>
          <TimeGroup Id="Mornings"><Name>Mornings</Name></TimeGroup>
          <TimeGroup Id="Overnight"><Name>Overnight</Name></TimeGroup>
        </TimeGroups>
        <Time Id="Mo1"><Name>Mo1</Name><Week Reference="Week"/><Day Reference="Mo"/><TimeGroups><TimeGroup Reference="Mornings"/></TimeGroups></Time>
        <Time Id="Mo2"><Name>Mo2</Name><Week Reference="Week"/><Day Reference="Mo"/><TimeGroups><TimeGroup Reference="Mornings"/></TimeGroups></Time>
        <Time Id="Mo3"><Name>Mo3</Name><Week Reference="Week"/><Day Reference="Mo"/><TimeGroups><TimeGroup Reference="Overnight"/></TimeGroups></Time>
        <Time Id="Mo4"><Name>Mo4</Name><Week Reference="Week"/><Day Reference="Mo"/><TimeGroups><TimeGroup Reference="Overnight"/></TimeGroups></Time>
        <Time Id="Tu1"><Name>Tu1</Name><Week Reference="Week"/><Day Reference="Tu"/><TimeGroups><TimeGroup Reference="Mornings"/><TimeGroup Reference="Overnight"/></TimeGroups></Time>
        <Time Id="Tu2"><Name>Tu2</Name><Week Reference="Week"/><Day Reference="Tu"/><TimeGroups><TimeGroup Reference="Mornings"/><TimeGroup Reference="Overnight"/></TimeGroups></Time>
        <Time Id="Tu3"><Name>Tu3</Name><Week Reference="Week"/><Day Reference="Tu"/></Time>
        <Time Id="Tu4"><Name>Tu4</Name><Week Reference="Week"/><Day Reference="Tu"/></Time>
        <Time Id="We1"><Name>We1</Name><Week Reference="Week"/><Day Reference="We"/><TimeGroups><TimeGroup Reference="Mornings"/></TimeGroups></Time>
        <Time Id="We2"><Name>We2</Name><Week Reference="Week"/><Day Reference="We"/><TimeGroups><TimeGroup Reference="Mornings"/></TimeGroups></Time>
        <Time Id="We3"><Name>We3</Name><Week Reference="Week"/><Day Reference="We"/></Time>
        <Time Id="We4"><Name>We4</Name><Week Reference="Week"/><Day Reference="We"/></Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Room"><Name>Room</Name></ResourceType>
          <ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType>
          <ResourceType Id="Class"><Name>Class</Name></ResourceType>
        </ResourceTypes>
        <ResourceGroups>
          <ResourceGroup Id="AllRoom"><Name>AllRoom</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="AllTeacher"><Name>AllTeacher</Name><ResourceType Reference="Teacher"/></ResourceGroup>
          <ResourceGroup Id="AllClass"><Name>AllClass</Name><ResourceType Reference="Class"/></ResourceGroup>
          <ResourceGroup Id="Labs"><Name>Labs</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="Scientists"><Name>Scientists</Name><ResourceType Reference="Teacher"/></ResourceGroup>
        </ResourceGroups>
        <Resource Id="R1"><Name>Room 1</Name><ResourceType Reference="Room"/><ResourceGroups><ResourceGroup Reference="AllRoom"/></ResourceGroups></Resource>
        <Resource Id="Lab1"><Name>Laboratory 1</Name><ResourceType Reference="Room"/><ResourceGroups><ResourceGroup Reference="AllRoom"/><ResourceGroup Reference="Labs"/></ResourceGroups></Resource>
        <Resource Id="Lab2"><Name>Laboratory 2</Name><ResourceType Reference="Room"/><ResourceGroups><ResourceGroup Reference="AllRoom"/><ResourceGroup Reference="Labs"/></ResourceGroups></Resource>
        <Resource Id="T1"><Name>Teacher 1</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></Resource>
        <Resource Id="T2"><Name>Teacher 2</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="AllTeacher"/><ResourceGroup Reference="Scientists"/></ResourceGroups></Resource>
        <Resource Id="T3"><Name>Teacher 3</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="AllTeacher"/><ResourceGroup Reference="Scientists"/></ResourceGroups></Resource>
        <Resource Id="A"><Name>Class A</Name><ResourceType Reference="Class"/><ResourceGroups><ResourceGroup Reference="AllClass"/></ResourceGroups></Resource>
        <Resource Id="B"><Name>Class B</Name><ResourceType Reference="Class"/><ResourceGroups><ResourceGroup Reference="AllClass"/></ResourceGroups></Resource>
      </Resources>
      <Events>
        <EventGroups>
          <Course Id="Math"><Name>Math</Name></Course>
          <Course Id="Science"><Name>Science</Name></Course>
          <EventGroup Id="Sport"><Name>Sport</Name></EventGroup>
          <EventGroup Id="All"><Name>All</Name></EventGroup>
        </EventGroups>
        <Event Id="MathA">
          <Name>Mathematics A</Name><Duration>3</Duration><Course Reference="Math"/>
          <Resources>
            <Resource Reference="A"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T1"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="MathB">
          <Name>Mathematics B</Name><Duration>3</Duration><Workload>2</Workload><Course Reference="Math"/>
          <Resources>
            <Resource Reference="B"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="Theory">
          <Name>Science theory</Name><Duration>2</Duration><Course Reference="Science"/>
          <Resources>
            <Resource Reference="A"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="Practice">
          <Name>Science practice</Name><Duration>3</Duration><Course Reference="Science"/>
          <Resources>
            <Resource Reference="A"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource><Role>Teacher</Role><ResourceType Reference="Teacher"/><Workload>4</Workload></Resource>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/><Workload>0</Workload></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="SportA">
          <Name>Sport A</Name><Duration>2</Duration>
          <Resources>
            <Resource Reference="A"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T1"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="Sport"/><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="SportB">
          <Name>Sport B</Name><Duration>2</Duration>
          <Resources>
            <Resource Reference="B"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T2"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="Sport"/><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="Assembly">
          <Name>Assembly</Name><Duration>1</Duration><Workload>0</Workload><Time Reference="We4"/>
          <Resources>
            <Resource Reference="T3"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <ResourceGroups><ResourceGroup Reference="AllClass"/></ResourceGroups>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
      </Events>
      <Constraints>
        <AssignResourceConstraint Id="HasTeacher">
          <Name>HasTeacher</Name><Required>true</Required><Weight>2</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <Role>Teacher</Role>
        </AssignResourceConstraint>
        <AssignResourceConstraint Id="HasRoom">
          <Name>HasRoom</Name><Required>false</Required><Weight>3</Weight><CostFunction>Step</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <Role>Room</Role>
        </AssignResourceConstraint>
        <AssignTimeConstraint Id="Timed">
          <Name>Timed</Name><Required>true</Required><Weight>2</Weight><CostFunction>Sum</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
        </AssignTimeConstraint>
        <SplitEventsConstraint Id="SinglesOrDoubles">
          <Name>SinglesOrDoubles</Name><Required>true</Required><Weight>2</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <MinimumDuration>1</MinimumDuration><MaximumDuration>2</MaximumDuration><MinimumAmount>1</MinimumAmount><MaximumAmount>2</MaximumAmount>
        </SplitEventsConstraint>
        <DistributeSplitEventsConstraint Id="OneDouble">
          <Name>OneDouble</Name><Required>false</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Math"/></EventGroups><Events><Event Reference="MathA"/></Events></AppliesTo>
          <Duration>2</Duration><Minimum>1</Minimum><Maximum>1</Maximum>
        </DistributeSplitEventsConstraint>
        <PreferResourcesConstraint Id="InALab">
          <Name>InALab</Name><Required>false</Required><Weight>2</Weight><CostFunction>Quadratic</CostFunction>
          <AppliesTo><Events><Event Reference="Practice"/></Events></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="Labs"/></ResourceGroups>
          <Role>Room</Role>
        </PreferResourcesConstraint>
        <PreferResourcesConstraint Id="Qualified">
          <Name>Qualified</Name><Required>true</Required><Weight>2</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Science"/></EventGroups></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="Scientists"/></ResourceGroups><Resources><Resource Reference="T2"/></Resources>
          <Role>Teacher</Role>
        </PreferResourcesConstraint>
        <PreferTimesConstraint Id="MathEarly">
          <Name>MathEarly</Name><Required>false</Required><Weight>1</Weight><CostFunction>SquareSum</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Math"/></EventGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mornings"/></TimeGroups><Times><Time Reference="We3"/></Times>
        </PreferTimesConstraint>
        <PreferTimesConstraint Id="DoublesEarly">
          <Name>DoublesEarly</Name><Required>false</Required><Weight>2</Weight><CostFunction>StepSum</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mornings"/></TimeGroups>
          <Duration>2</Duration>
        </PreferTimesConstraint>
        <AvoidSplitAssignmentsConstraint Id="OneTeacher">
          <Name>OneTeacher</Name><Required>false</Required><Weight>5</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Math"/><EventGroup Reference="Science"/></EventGroups></AppliesTo>
          <Role>Teacher</Role>
        </AvoidSplitAssignmentsConstraint>
        <SpreadEventsConstraint Id="MathDaily">
          <Name>MathDaily</Name><Required>false</Required><Weight>1</Weight><CostFunction>SumSquares</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Math"/></EventGroups></AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mo"><Minimum>1</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Tu"><Minimum>1</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="We"><Minimum>1</Minimum><Maximum>1</Maximum></TimeGroup>
          </TimeGroups>
        </SpreadEventsConstraint>
        <SpreadEventsConstraint Id="ScienceApart">
          <Name>ScienceApart</Name><Required>true</Required><Weight>3</Weight><CostFunction>SumSteps</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Science"/></EventGroups></AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mo"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Tu"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="We"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Overnight"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
          </TimeGroups>
        </SpreadEventsConstraint>
        <LinkEventsConstraint Id="SportTogether">
          <Name>SportTogether</Name><Required>true</Required><Weight>2</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Sport"/></EventGroups></AppliesTo>
        </LinkEventsConstraint>
        <OrderEventsConstraint Id="TheoryFirst">
          <Name>TheoryFirst</Name><Required>false</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventPairs>
              <EventPair><FirstEvent Reference="Theory"/><SecondEvent Reference="Practice"/><MinSeparation>1</MinSeparation><MaxSeparation>4</MaxSeparation></EventPair>
              <EventPair><FirstEvent Reference="SportA"/><SecondEvent Reference="Assembly"/></EventPair>
              <EventPair><FirstEvent Reference="MathA"/><SecondEvent Reference="SportB"/><MaxSeparation>0</MaxSeparation></EventPair>
            </EventPairs>
          </AppliesTo>
        </OrderEventsConstraint>
        <AvoidClashesConstraint Id="NoClashes">
          <Name>NoClashes</Name><Required>true</Required><Weight>2</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllTeacher"/><ResourceGroup Reference="AllClass"/></ResourceGroups></AppliesTo>
        </AvoidClashesConstraint>
        <AvoidClashesConstraint Id="RoomsFree">
          <Name>RoomsFree</Name><Required>false</Required><Weight>4</Weight><CostFunction>SumSquares</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllRoom"/></ResourceGroups></AppliesTo>
        </AvoidClashesConstraint>
        <AvoidUnavailableTimesConstraint Id="T1Away">
          <Name>T1Away</Name><Required>true</Required><Weight>2</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="T1"/></Resources></AppliesTo>
          <Times><Time Reference="Tu1"/><Time Reference="Tu2"/></Times>
        </AvoidUnavailableTimesConstraint>
        <AvoidUnavailableTimesConstraint Id="T2Late">
          <Name>T2Late</Name><Required>false</Required><Weight>1</Weight><CostFunction>Quadratic</CostFunction>
          <AppliesTo><Resources><Resource Reference="T2"/></Resources></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mornings"/></TimeGroups><Times><Time Reference="Mo1"/></Times>
        </AvoidUnavailableTimesConstraint>
        <LimitIdleTimesConstraint Id="NoIdle">
          <Name>NoIdle</Name><Required>false</Required><Weight>3</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllTeacher"/><ResourceGroup Reference="AllClass"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mo"/><TimeGroup Reference="Tu"/><TimeGroup Reference="We"/><TimeGroup Reference="Overnight"/></TimeGroups>
          <Minimum>0</Minimum><Maximum>0</Maximum>
        </LimitIdleTimesConstraint>
        <LimitIdleTimesConstraint Id="Unweighted">
          <Name>Unweighted</Name><Required>false</Required><Weight>0</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllRoom"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Week"/></TimeGroups>
          <Minimum>0</Minimum><Maximum>0</Maximum>
        </LimitIdleTimesConstraint>
        <ClusterBusyTimesConstraint Id="TwoDays">
          <Name>TwoDays</Name><Required>false</Required><Weight>7</Weight><CostFunction>Step</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mo"/><TimeGroup Reference="Tu"/><TimeGroup Reference="We"/></TimeGroups>
          <Minimum>2</Minimum><Maximum>2</Maximum>
        </ClusterBusyTimesConstraint>
        <LimitBusyTimesConstraint Id="TwoOrThreeADay">
          <Name>TwoOrThreeADay</Name><Required>false</Required><Weight>1</Weight><CostFunction>Quadratic</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllClass"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mo"/><TimeGroup Reference="Tu"/><TimeGroup Reference="We"/></TimeGroups>
          <Minimum>2</Minimum><Maximum>3</Maximum>
        </LimitBusyTimesConstraint>
        <LimitBusyTimesConstraint Id="RestOvernight">
          <Name>RestOvernight</Name><Required>false</Required><Weight>2</Weight><CostFunction>SumSteps</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Overnight"/><TimeGroup Reference="Mornings"/></TimeGroups>
          <Minimum>0</Minimum><Maximum>2</Maximum>
        </LimitBusyTimesConstraint>
        <LimitWorkloadConstraint Id="FairLoad">
          <Name>FairLoad</Name><Required>false</Required><Weight>2</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></AppliesTo>
          <Minimum>4</Minimum><Maximum>6</Maximum>
        </LimitWorkloadConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="Tidy">
      <MetaData>
        <Contributor>pstt-script</Contributor><Date>2026-12-21</Date>
        <Description>Every piece has a time and its resources.</Description>
      </MetaData>
      <Solution Reference="everything">
        <Events>
          <Event Reference="MathA"><Duration>2</Duration><Time Reference="Mo3"/></Event>
          <Event Reference="MathA"><Duration>1</Duration><Time Reference="We1"/></Event>
          <Event Reference="MathB"><Duration>2</Duration><Time Reference="Tu1"/><Resources><Resource Reference="T3"><Role>Teacher</Role></Resource></Resources></Event>
          <Event Reference="MathB"><Duration>1</Duration><Time Reference="Mo2"/><Resources><Resource Reference="T1"><Role>Teacher</Role></Resource></Resources></Event>
          <Event Reference="Theory"><Duration>2</Duration><Time Reference="Mo1"/><Resources><Resource Reference="T2"><Role>Teacher</Role></Resource><Resource Reference="R1"><Role>Room</Role></Resource></Resources></Event>
          <Event Reference="Practice"><Duration>2</Duration><Time Reference="We2"/><Resources><Resource Reference="T2"><Role>Teacher</Role></Resource><Resource Reference="Lab1"><Role>Room</Role></Resource></Resources></Event>
          <Event Reference="Practice"><Duration>1</Duration><Time Reference="Tu1"/><Resources><Resource Reference="T2"><Role>Teacher</Role></Resource><Resource Reference="Lab2"><Role>Room</Role></Resource></Resources></Event>
          <Event Reference="SportA"><Time Reference="Tu3"/></Event>
          <Event Reference="SportB"><Duration>2</Duration><Time Reference="Tu3"/><Resources><Resource Reference="T2"><Role>Teacher</Role></Resource></Resources></Event>
          <Event Reference="Assembly"><Resources><Resource Reference="R1"><Role>Room</Role></Resource></Resources></Event>
        </Events>
      </Solution>
    </SolutionGroup>
    <SolutionGroup Id="Ragged">
      <MetaData>
        <Contributor>pstt-script</Contributor><Date>2026-12-21</Date>
        <Description>Untimed and missing pieces, empty slots, clashes, a broken link and a piece that crosses the end of a day.</Description>
      </MetaData>
      <Solution Reference="everything">
        <Events>
          <Event Reference="MathA"><Duration>3</Duration><Time Reference="Mo4"/></Event>
          <Event Reference="MathB"><Duration>1</Duration><Time Reference="Mo1"/><Resources><Resource Reference="T2"><Role>Teacher</Role></Resource></Resources></Event>
          <Event Reference="MathB"><Duration>1</Duration></Event>
          <Event Reference="Theory"><Duration>1</Duration><Time Reference="Mo4"/><Resources><Resource Reference="T1"><Role>Teacher</Role></Resource><Resource Reference="R1"><Role>Room</Role></Resource></Resources></Event>
          <Event Reference="Theory"><Duration>1</Duration><Time Reference="Mo1"/><Resources><Resource Reference="T3"><Role>Teacher</Role></Resource></Resources></Event>
          <Event Reference="Practice"><Duration>2</Duration><Time Reference="Mo3"/><Resources><Resource Reference="T1"><Role>Teacher</Role></Resource><Resource Reference="R1"><Role>Room</Role></Resource></Resources></Event>
          <Event Reference="Practice"><Duration>1</Duration><Time Reference="We1"/><Resources><Resource Reference="Lab1"><Role>Room</Role></Resource></Resources></Event>
          <Event Reference="SportA"><Duration>2</Duration><Time Reference="We3"/></Event>
          <Event Reference="SportB"><Duration>1</Duration><Time Reference="We3"/></Event>
          <Event Reference="SportB"><Duration>1</Duration><Time Reference="Tu2"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
