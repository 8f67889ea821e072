<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="split">
      <MetaData>
        <Name>split</Name><Contributor>pstt-script</Contributor><Date>2026-12-21</Date><Country>None</Country>
        <Description>A made-up school in which only times and splits are open.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mo"><Name>Monday</Name></Day>
          <Day Id="Tu"><Name>Tuesday</Name></Day>
          <Day Id="We"><Name>Wednesday</Name></Day>
          <TimeGroup Id="DoubleStarts"><Name>DoubleStarts</Name></TimeGroup>
        </TimeGroups>
        <Time Id="Mo1"><Name>Mo1</Name><Day Reference="Mo"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="Mo2"><Name>Mo2</Name><Day Reference="Mo"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="Mo3"><Name>Mo3</Name><Day Reference="Mo"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="Mo4"><Name>Mo4</Name><Day Reference="Mo"/></Time>
        <Time Id="Tu1"><Name>Tu1</Name><Day Reference="Tu"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="Tu2"><Name>Tu2</Name><Day Reference="Tu"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="Tu3"><Name>Tu3</Name><Day Reference="Tu"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="Tu4"><Name>Tu4</Name><Day Reference="Tu"/></Time>
        <Time Id="We1"><Name>We1</Name><Day Reference="We"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="We2"><Name>We2</Name><Day Reference="We"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="We3"><Name>We3</Name><Day Reference="We"/><TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups></Time>
        <Time Id="We4"><Name>We4</Name><Day Reference="We"/></Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType>
          <ResourceType Id="Class"><Name>Class</Name></ResourceType>
        </ResourceTypes>
        <ResourceGroups>
          <ResourceGroup Id="AllTeacher"><Name>AllTeacher</Name><ResourceType Reference="Teacher"/></ResourceGroup>
          <ResourceGroup Id="AllClass"><Name>AllClass</Name><ResourceType Reference="Class"/></ResourceGroup>
        </ResourceGroups>
        <Resource Id="T1"><Name>Teacher 1</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></Resource>
        <Resource Id="T2"><Name>Teacher 2</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></Resource>
        <Resource Id="T3"><Name>Teacher 3</Name><ResourceType Reference="Teacher"/><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></Resource>
        <Resource Id="A"><Name>Class A</Name><ResourceType Reference="Class"/><ResourceGroups><ResourceGroup Reference="AllClass"/></ResourceGroups></Resource>
        <Resource Id="B"><Name>Class B</Name><ResourceType Reference="Class"/><ResourceGroups><ResourceGroup Reference="AllClass"/></ResourceGroups></Resource>
      </Resources>
      <Events>
        <EventGroups>
          <Course Id="cMathA"><Name>cMathA</Name></Course>
          <Course Id="cMathB"><Name>cMathB</Name></Course>
          <Course Id="cArtA"><Name>cArtA</Name></Course>
          <Course Id="cArtB"><Name>cArtB</Name></Course>
          <Course Id="cHistoryA"><Name>cHistoryA</Name></Course>
          <Course Id="cHistoryB"><Name>cHistoryB</Name></Course>
          <EventGroup Id="All"><Name>All</Name></EventGroup>
        </EventGroups>
        <Event Id="MathA">
          <Name>Math A</Name><Duration>4</Duration><Course Reference="cMathA"/>
          <Resources>
            <Resource Reference="A"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T1"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="MathB">
          <Name>Math B</Name><Duration>3</Duration><Course Reference="cMathB"/>
          <Resources>
            <Resource Reference="B"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T1"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="ArtA">
          <Name>Art A</Name><Duration>2</Duration><Course Reference="cArtA"/>
          <Resources>
            <Resource Reference="A"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T2"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="ArtB">
          <Name>Art B</Name><Duration>3</Duration><Course Reference="cArtB"/>
          <Resources>
            <Resource Reference="B"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T2"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="HistoryA">
          <Name>History A</Name><Duration>3</Duration><Course Reference="cHistoryA"/>
          <Resources>
            <Resource Reference="A"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T3"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
        <Event Id="HistoryB">
          <Name>History B</Name><Duration>2</Duration><Course Reference="cHistoryB"/>
          <Resources>
            <Resource Reference="B"><Role>Class</Role><ResourceType Reference="Class"/></Resource>
            <Resource Reference="T3"><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource>
          </Resources>
          <EventGroups><EventGroup Reference="All"/></EventGroups>
        </Event>
      </Events>
      <Constraints>
        <AssignTimeConstraint Id="Timed">
          <Name>Timed</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
        </AssignTimeConstraint>
        <SplitEventsConstraint Id="SinglesOrDoubles">
          <Name>SinglesOrDoubles</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <MinimumDuration>1</MinimumDuration><MaximumDuration>2</MaximumDuration><MinimumAmount>1</MinimumAmount><MaximumAmount>3</MaximumAmount>
        </SplitEventsConstraint>
        <DistributeSplitEventsConstraint Id="OneDouble">
          <Name>OneDouble</Name><Required>false</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <Duration>2</Duration><Minimum>1</Minimum><Maximum>2</Maximum>
        </DistributeSplitEventsConstraint>
        <PreferTimesConstraint Id="DoublesWithinADay">
          <Name>DoublesWithinADay</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="All"/></EventGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups><Duration>2</Duration>
        </PreferTimesConstraint>
        <SpreadEventsConstraint Id="OnceADay">
          <Name>OnceADay</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="cMathA"/><EventGroup Reference="cMathB"/><EventGroup Reference="cArtA"/><EventGroup Reference="cArtB"/><EventGroup Reference="cHistoryA"/><EventGroup Reference="cHistoryB"/></EventGroups></AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mo"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Tu"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="We"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
          </TimeGroups>
        </SpreadEventsConstraint>
        <AvoidClashesConstraint Id="NoClashes">
          <Name>NoClashes</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllTeacher"/><ResourceGroup Reference="AllClass"/></ResourceGroups></AppliesTo>
        </AvoidClashesConstraint>
        <AvoidUnavailableTimesConstraint Id="T3Away">
          <Name>T3Away</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="T3"/></Resources></AppliesTo>
          <Times><Time Reference="Mo1"/><Time Reference="Mo2"/></Times>
        </AvoidUnavailableTimesConstraint>
        <LimitIdleTimesConstraint Id="NoIdle">
          <Name>NoIdle</Name><Required>false</Required><Weight>3</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mo"/><TimeGroup Reference="Tu"/><TimeGroup Reference="We"/></TimeGroups>
          <Minimum>0</Minimum><Maximum>0</Maximum>
        </LimitIdleTimesConstraint>
        <ClusterBusyTimesConstraint Id="TwoDays">
          <Name>TwoDays</Name><Required>false</Required><Weight>9</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="AllTeacher"/></ResourceGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mo"/><TimeGroup Reference="Tu"/><TimeGroup Reference="We"/></TimeGroups>
          <Minimum>0</Minimum><Maximum>2</Maximum>
        </ClusterBusyTimesConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="Feasible">
      <MetaData>
        <Contributor>pstt-script</Contributor><Date>2026-12-21</Date>
        <Description>No hard violation, and room to improve.</Description>
      </MetaData>
      <Solution Reference="split">
        <Events>
          <Event Reference="MathA"><Duration>2</Duration><Time Reference="Mo1"/></Event>
          <Event Reference="MathA"><Duration>2</Duration><Time Reference="Tu1"/></Event>
          <Event Reference="MathB"><Duration>1</Duration><Time Reference="Mo4"/></Event>
          <Event Reference="MathB"><Duration>2</Duration><Time Reference="Tu3"/></Event>
          <Event Reference="ArtA"><Duration>2</Duration><Time Reference="We1"/></Event>
          <Event Reference="ArtB"><Duration>2</Duration><Time Reference="Mo1"/></Event>
          <Event Reference="ArtB"><Duration>1</Duration><Time Reference="We4"/></Event>
          <Event Reference="HistoryA"><Duration>1</Duration><Time Reference="Mo3"/></Event>
          <Event Reference="HistoryA"><Duration>2</Duration><Time Reference="Tu3"/></Event>
          <Event Reference="HistoryB"><Duration>1</Duration><Time Reference="Tu1"/></Event>
          <Event Reference="HistoryB"><Duration>1</Duration><Time Reference="We1"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
