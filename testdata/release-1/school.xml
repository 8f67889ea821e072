<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="riverside">
      <MetaData>
        <Name>riverside</Name>
        <Contributor>pstt-script</Contributor>
        <Date>2026-12-23</Date>
        <Country></Country>
        <Description>Exported from pstt-instance/1. Breaks are not times, and each meeting is an event.</Description>
        <Remarks>I_MAXLOC is left out (1 of the school&#39;s rules): XHSTT cannot count the branches in an instructor&#39;s day. I_TRAVEL is left out (1 of the school&#39;s rules): XHSTT cannot count the time to travel between branches. ES2 is left out (1 of the school&#39;s rules): XHSTT cannot count easier lessons before harder ones within a day. S_MAXDIV is left out (1 of the school&#39;s rules): XHSTT cannot count the divisions in a section&#39;s day.</Remarks>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="D1">
            <Name>Monday</Name>
          </Day>
          <Day Id="D2">
            <Name>Tuesday</Name>
          </Day>
          <Day Id="D3">
            <Name>Wednesday</Name>
          </Day>
        </TimeGroups>
        <Time Id="D1H1">
          <Name>Monday hour 1</Name>
          <Day Reference="D1"/>
        </Time>
        <Time Id="D1H2">
          <Name>Monday hour 2</Name>
          <Day Reference="D1"/>
        </Time>
        <Time Id="D1H3">
          <Name>Monday hour 3</Name>
          <Day Reference="D1"/>
        </Time>
        <Time Id="D1H5">
          <Name>Monday hour 5</Name>
          <Day Reference="D1"/>
        </Time>
        <Time Id="D1H6">
          <Name>Monday hour 6</Name>
          <Day Reference="D1"/>
        </Time>
        <Time Id="D2H1">
          <Name>Tuesday hour 1</Name>
          <Day Reference="D2"/>
        </Time>
        <Time Id="D2H2">
          <Name>Tuesday hour 2</Name>
          <Day Reference="D2"/>
        </Time>
        <Time Id="D2H3">
          <Name>Tuesday hour 3</Name>
          <Day Reference="D2"/>
        </Time>
        <Time Id="D2H5">
          <Name>Tuesday hour 5</Name>
          <Day Reference="D2"/>
        </Time>
        <Time Id="D2H6">
          <Name>Tuesday hour 6</Name>
          <Day Reference="D2"/>
        </Time>
        <Time Id="D3H1">
          <Name>Wednesday hour 1</Name>
          <Day Reference="D3"/>
        </Time>
        <Time Id="D3H2">
          <Name>Wednesday hour 2</Name>
          <Day Reference="D3"/>
        </Time>
        <Time Id="D3H3">
          <Name>Wednesday hour 3</Name>
          <Day Reference="D3"/>
        </Time>
        <Time Id="D3H5">
          <Name>Wednesday hour 5</Name>
          <Day Reference="D3"/>
        </Time>
        <Time Id="D3H6">
          <Name>Wednesday hour 6</Name>
          <Day Reference="D3"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Class">
            <Name>Class</Name>
          </ResourceType>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
          <ResourceType Id="Room">
            <Name>Room</Name>
          </ResourceType>
          <ResourceType Id="SectionDivision">
            <Name>A section&#39;s lessons of one division</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="8-A">
          <Name>8-A</Name>
          <ResourceType Reference="Class"/>
        </Resource>
        <Resource Id="8-B">
          <Name>8-B</Name>
          <ResourceType Reference="Class"/>
        </Resource>
        <Resource Id="8-Ç">
          <Name>8-Ç</Name>
          <ResourceType Reference="Class"/>
        </Resource>
        <Resource Id="I1">
          <Name>I1</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
        <Resource Id="I2">
          <Name>I2</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
        <Resource Id="I3">
          <Name>I3</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
        <Resource Id="Lab">
          <Name>Lab</Name>
          <ResourceType Reference="Room"/>
        </Resource>
        <Resource Id="8-A Science">
          <Name>8-A Science</Name>
          <ResourceType Reference="SectionDivision"/>
        </Resource>
      </Resources>
      <Events>
        <EventGroups>
          <Course Id="Optics 8-A">
            <Name>Optics 8-A</Name>
          </Course>
          <Course Id="Geometry 8-A">
            <Name>Geometry 8-A</Name>
          </Course>
          <Course Id="Choir">
            <Name>Choir</Name>
          </Course>
          <Course Id="Drama 8-B">
            <Name>Drama 8-B</Name>
          </Course>
          <Course Id="Optics 8-Ç">
            <Name>Optics 8-Ç</Name>
          </Course>
          <EventGroup Id="all meetings">
            <Name>All meetings</Name>
          </EventGroup>
        </EventGroups>
        <Event Id="Optics 8-A #1">
          <Name>Optics 8-A</Name>
          <Duration>2</Duration>
          <Course Reference="Optics 8-A"/>
          <Time Reference="D1H1"/>
          <Resources>
            <Resource Reference="8-A"/>
            <Resource Reference="I1"/>
            <Resource Reference="Lab"/>
            <Resource Reference="8-A Science"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Optics 8-A #2">
          <Name>Optics 8-A</Name>
          <Duration>1</Duration>
          <Course Reference="Optics 8-A"/>
          <Resources>
            <Resource Reference="8-A"/>
            <Resource Reference="I1"/>
            <Resource Reference="Lab"/>
            <Resource Reference="8-A Science"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Geometry 8-A #1">
          <Name>Geometry 8-A</Name>
          <Duration>2</Duration>
          <Course Reference="Geometry 8-A"/>
          <Resources>
            <Resource Reference="8-A"/>
            <Resource Reference="I2"/>
            <Resource Reference="8-A Science"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Geometry 8-A #2">
          <Name>Geometry 8-A</Name>
          <Duration>2</Duration>
          <Course Reference="Geometry 8-A"/>
          <Resources>
            <Resource Reference="8-A"/>
            <Resource Reference="I2"/>
            <Resource Reference="8-A Science"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Choir #1">
          <Name>Choir</Name>
          <Duration>1</Duration>
          <Course Reference="Choir"/>
          <Resources>
            <Resource Reference="8-A"/>
            <Resource Reference="I3"/>
            <Resource Reference="8-B"/>
            <Resource Reference="I2"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Choir #2">
          <Name>Choir</Name>
          <Duration>1</Duration>
          <Course Reference="Choir"/>
          <Resources>
            <Resource Reference="8-A"/>
            <Resource Reference="I3"/>
            <Resource Reference="8-B"/>
            <Resource Reference="I2"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Drama 8-B #1">
          <Name>Drama 8-B</Name>
          <Duration>2</Duration>
          <Course Reference="Drama 8-B"/>
          <Resources>
            <Resource Reference="8-B"/>
            <Resource Reference="I3"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Drama 8-B #2">
          <Name>Drama 8-B</Name>
          <Duration>1</Duration>
          <Course Reference="Drama 8-B"/>
          <Resources>
            <Resource Reference="8-B"/>
            <Resource Reference="I3"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Optics 8-Ç #1">
          <Name>Optics 8-Ç</Name>
          <Duration>2</Duration>
          <Course Reference="Optics 8-Ç"/>
          <Resources>
            <Resource Reference="8-Ç"/>
            <Resource Reference="I1"/>
            <Resource Reference="Lab"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
        <Event Id="Optics 8-Ç #2">
          <Name>Optics 8-Ç</Name>
          <Duration>1</Duration>
          <Course Reference="Optics 8-Ç"/>
          <Resources>
            <Resource Reference="8-Ç"/>
            <Resource Reference="I1"/>
            <Resource Reference="Lab"/>
          </Resources>
          <EventGroups>
            <EventGroup Reference="all meetings"/>
          </EventGroups>
        </Event>
      </Events>
      <Constraints>
        <AssignTimeConstraint Id="AssignTimes">
          <Name>AssignTimes</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="all meetings"/>
            </EventGroups>
          </AppliesTo>
        </AssignTimeConstraint>
        <SplitEventsConstraint Id="WholeMeetings">
          <Name>WholeMeetings</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="all meetings"/>
            </EventGroups>
          </AppliesTo>
          <MinimumDuration>1</MinimumDuration>
          <MaximumDuration>6</MaximumDuration>
          <MinimumAmount>1</MinimumAmount>
          <MaximumAmount>1</MaximumAmount>
        </SplitEventsConstraint>
        <SpreadEventsConstraint Id="ES1">
          <Name>ES1</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="Optics 8-A"/>
              <EventGroup Reference="Geometry 8-A"/>
              <EventGroup Reference="Choir"/>
              <EventGroup Reference="Drama 8-B"/>
              <EventGroup Reference="Optics 8-Ç"/>
            </EventGroups>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1">
              <Minimum>0</Minimum>
              <Maximum>1</Maximum>
            </TimeGroup>
            <TimeGroup Reference="D2">
              <Minimum>0</Minimum>
              <Maximum>1</Maximum>
            </TimeGroup>
            <TimeGroup Reference="D3">
              <Minimum>0</Minimum>
              <Maximum>1</Maximum>
            </TimeGroup>
          </TimeGroups>
        </SpreadEventsConstraint>
        <PreferTimesConstraint Id="AllowedStarts">
          <Name>AllowedStarts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Optics 8-A #2"/>
            </Events>
          </AppliesTo>
          <Times>
            <Time Reference="D1H1"/>
            <Time Reference="D1H2"/>
            <Time Reference="D1H3"/>
            <Time Reference="D1H5"/>
            <Time Reference="D1H6"/>
            <Time Reference="D2H2"/>
            <Time Reference="D2H3"/>
            <Time Reference="D2H5"/>
            <Time Reference="D2H6"/>
            <Time Reference="D3H2"/>
            <Time Reference="D3H3"/>
            <Time Reference="D3H5"/>
          </Times>
        </PreferTimesConstraint>
        <PreferTimesConstraint Id="AllowedStarts (2)">
          <Name>AllowedStarts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Geometry 8-A #1"/>
              <Event Reference="Geometry 8-A #2"/>
            </Events>
          </AppliesTo>
          <Times>
            <Time Reference="D1H1"/>
            <Time Reference="D1H2"/>
            <Time Reference="D1H5"/>
            <Time Reference="D2H2"/>
            <Time Reference="D2H5"/>
            <Time Reference="D3H1"/>
            <Time Reference="D3H2"/>
          </Times>
        </PreferTimesConstraint>
        <PreferTimesConstraint Id="AllowedStarts (3)">
          <Name>AllowedStarts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Choir #1"/>
              <Event Reference="Choir #2"/>
            </Events>
          </AppliesTo>
          <Times>
            <Time Reference="D1H1"/>
            <Time Reference="D1H2"/>
            <Time Reference="D1H3"/>
            <Time Reference="D1H5"/>
            <Time Reference="D1H6"/>
            <Time Reference="D2H2"/>
            <Time Reference="D2H3"/>
            <Time Reference="D2H5"/>
            <Time Reference="D2H6"/>
            <Time Reference="D3H1"/>
            <Time Reference="D3H2"/>
            <Time Reference="D3H3"/>
            <Time Reference="D3H5"/>
          </Times>
        </PreferTimesConstraint>
        <PreferTimesConstraint Id="AllowedStarts (4)">
          <Name>AllowedStarts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Drama 8-B #1"/>
            </Events>
          </AppliesTo>
          <Times>
            <Time Reference="D1H1"/>
            <Time Reference="D1H2"/>
            <Time Reference="D1H5"/>
            <Time Reference="D2H1"/>
            <Time Reference="D2H2"/>
            <Time Reference="D2H5"/>
            <Time Reference="D3H1"/>
            <Time Reference="D3H2"/>
          </Times>
        </PreferTimesConstraint>
        <PreferTimesConstraint Id="AllowedStarts (5)">
          <Name>AllowedStarts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Drama 8-B #2"/>
            </Events>
          </AppliesTo>
          <Times>
            <Time Reference="D1H1"/>
            <Time Reference="D1H2"/>
            <Time Reference="D1H3"/>
            <Time Reference="D1H5"/>
            <Time Reference="D1H6"/>
            <Time Reference="D2H1"/>
            <Time Reference="D2H2"/>
            <Time Reference="D2H3"/>
            <Time Reference="D2H5"/>
            <Time Reference="D2H6"/>
            <Time Reference="D3H1"/>
            <Time Reference="D3H2"/>
            <Time Reference="D3H3"/>
            <Time Reference="D3H5"/>
          </Times>
        </PreferTimesConstraint>
        <PreferTimesConstraint Id="AllowedStarts (6)">
          <Name>AllowedStarts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Optics 8-Ç #1"/>
            </Events>
          </AppliesTo>
          <Times>
            <Time Reference="D1H1"/>
            <Time Reference="D1H2"/>
            <Time Reference="D1H5"/>
            <Time Reference="D2H1"/>
            <Time Reference="D2H2"/>
            <Time Reference="D2H5"/>
            <Time Reference="D3H2"/>
            <Time Reference="D3H5"/>
          </Times>
        </PreferTimesConstraint>
        <PreferTimesConstraint Id="AllowedStarts (7)">
          <Name>AllowedStarts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Optics 8-Ç #2"/>
            </Events>
          </AppliesTo>
          <Times>
            <Time Reference="D1H1"/>
            <Time Reference="D1H2"/>
            <Time Reference="D1H3"/>
            <Time Reference="D1H5"/>
            <Time Reference="D1H6"/>
            <Time Reference="D2H1"/>
            <Time Reference="D2H2"/>
            <Time Reference="D2H3"/>
            <Time Reference="D2H5"/>
            <Time Reference="D2H6"/>
            <Time Reference="D3H2"/>
            <Time Reference="D3H3"/>
            <Time Reference="D3H5"/>
            <Time Reference="D3H6"/>
          </Times>
        </PreferTimesConstraint>
        <AvoidClashesConstraint Id="EC1">
          <Name>EC1</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="8-A"/>
              <Resource Reference="8-B"/>
            </Resources>
          </AppliesTo>
        </AvoidClashesConstraint>
        <LimitBusyTimesConstraint Id="S_MAXWL">
          <Name>S_MAXWL</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="8-A"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1"/>
            <TimeGroup Reference="D2"/>
            <TimeGroup Reference="D3"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>4</Maximum>
        </LimitBusyTimesConstraint>
        <LimitBusyTimesConstraint Id="S_MINWL">
          <Name>S_MINWL</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="8-A"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1"/>
            <TimeGroup Reference="D2"/>
            <TimeGroup Reference="D3"/>
          </TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>6</Maximum>
        </LimitBusyTimesConstraint>
        <LimitBusyTimesConstraint Id="S_MINWL (2)">
          <Name>S_MINWL</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="8-B"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1"/>
            <TimeGroup Reference="D2"/>
            <TimeGroup Reference="D3"/>
          </TimeGroups>
          <Minimum>3</Minimum>
          <Maximum>6</Maximum>
        </LimitBusyTimesConstraint>
        <LimitBusyTimesConstraint Id="S_DIVMAXWL">
          <Name>S_DIVMAXWL</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="8-A Science"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1"/>
            <TimeGroup Reference="D2"/>
            <TimeGroup Reference="D3"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>3</Maximum>
        </LimitBusyTimesConstraint>
        <LimitIdleTimesConstraint Id="S_MINGAP">
          <Name>S_MINGAP</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="8-A"/>
              <Resource Reference="8-B"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1"/>
            <TimeGroup Reference="D2"/>
            <TimeGroup Reference="D3"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>0</Maximum>
        </LimitIdleTimesConstraint>
        <AvoidClashesConstraint Id="EC2">
          <Name>EC2</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="I1"/>
              <Resource Reference="I2"/>
              <Resource Reference="I3"/>
            </Resources>
          </AppliesTo>
        </AvoidClashesConstraint>
        <LimitBusyTimesConstraint Id="I_MAXWL">
          <Name>I_MAXWL</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="I1"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1"/>
            <TimeGroup Reference="D2"/>
            <TimeGroup Reference="D3"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>3</Maximum>
        </LimitBusyTimesConstraint>
        <LimitBusyTimesConstraint Id="I_MINWL">
          <Name>I_MINWL</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="I2"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1"/>
            <TimeGroup Reference="D2"/>
            <TimeGroup Reference="D3"/>
          </TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>6</Maximum>
        </LimitBusyTimesConstraint>
        <LimitIdleTimesConstraint Id="I_MINGAP">
          <Name>I_MINGAP</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="I1"/>
              <Resource Reference="I2"/>
              <Resource Reference="I3"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="D1"/>
            <TimeGroup Reference="D2"/>
            <TimeGroup Reference="D3"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>0</Maximum>
        </LimitIdleTimesConstraint>
        <AvoidClashesConstraint Id="EC3">
          <Name>EC3</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Lab"/>
            </Resources>
          </AppliesTo>
        </AvoidClashesConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="pstt-script">
      <MetaData>
        <Contributor>pstt-script</Contributor>
        <Date>2026-12-23</Date>
        <Description>Exported from pstt-timetable/1.</Description>
      </MetaData>
      <Solution Reference="riverside">
        <Events>
          <Event Reference="Optics 8-A #1">
            <Duration>2</Duration>
            <Time Reference="D1H1"/>
          </Event>
          <Event Reference="Optics 8-A #2">
            <Duration>1</Duration>
            <Time Reference="D3H2"/>
          </Event>
          <Event Reference="Geometry 8-A #1">
            <Duration>2</Duration>
            <Time Reference="D1H2"/>
          </Event>
          <Event Reference="Geometry 8-A #2">
            <Duration>2</Duration>
            <Time Reference="D2H5"/>
          </Event>
          <Event Reference="Choir #1">
            <Duration>1</Duration>
            <Time Reference="D1H2"/>
          </Event>
          <Event Reference="Choir #2">
            <Duration>1</Duration>
            <Time Reference="D2H5"/>
          </Event>
          <Event Reference="Drama 8-B #1">
            <Duration>2</Duration>
            <Time Reference="D2H1"/>
          </Event>
          <Event Reference="Drama 8-B #2">
            <Duration>1</Duration>
            <Time Reference="D1H6"/>
          </Event>
          <Event Reference="Optics 8-Ç #1">
            <Duration>2</Duration>
            <Time Reference="D2H1"/>
          </Event>
          <Event Reference="Optics 8-Ç #2">
            <Duration>1</Duration>
            <Time Reference="D1H6"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>7</InfeasibilityValue>
          <ObjectiveValue>8</ObjectiveValue>
          <Resources>
            <Resource Reference="8-A">
              <Constraint Reference="EC1">
                <Cost>3</Cost>
              </Constraint>
              <Constraint Reference="S_MINWL">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="8-B">
              <Constraint Reference="S_MINWL (2)">
                <Cost>1</Cost>
              </Constraint>
              <Constraint Reference="S_MINGAP">
                <Cost>3</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="I2">
              <Constraint Reference="EC2">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="I1">
              <Constraint Reference="I_MINGAP">
                <Cost>2</Cost>
              </Constraint>
            </Resource>
            <Resource Reference="I3">
              <Constraint Reference="I_MINGAP">
                <Cost>3</Cost>
              </Constraint>
            </Resource>
          </Resources>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
