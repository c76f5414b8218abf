<?xml version="1.0" encoding="UTF-8"?>
<EmployeeScheduleArchive>
  <Instances>
    <Instance Id="LimitActiveIntervals">
      <MetaData>
        <Name>LimitActiveIntervals</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitActiveIntervalsConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon"><Name>Mon</Name></Day>
          <Day Id="Tue"><Name>Tue</Name></Day>
          <Day Id="Wed"><Name>Wed</Name></Day>
          <Day Id="Thu"><Name>Thu</Name></Day>
          <Day Id="Fri"><Name>Fri</Name></Day>
          <Day Id="Sat"><Name>Sat</Name></Day>
        </TimeGroups>
        <Time Id="Mon1"><Name>Mon1</Name><Day Reference="Mon"/></Time>
        <Time Id="Tue1"><Name>Tue1</Name><Day Reference="Tue"/></Time>
        <Time Id="Wed1"><Name>Wed1</Name><Day Reference="Wed"/></Time>
        <Time Id="Thu1"><Name>Thu1</Name><Day Reference="Thu"/></Time>
        <Time Id="Fri1"><Name>Fri1</Name><Day Reference="Fri"/></Time>
        <Time Id="Sat1"><Name>Sat1</Name><Day Reference="Sat"/></Time>
      </Times>
      <Resources>
        <ResourceTypes><ResourceType Id="Nurse"><Name>Nurse</Name></ResourceType></ResourceTypes>
        <Resource Id="Ada"><Name>Ada</Name><ResourceType Reference="Nurse"/></Resource>
      </Resources>
      <Events>
        <Event Id="MonShift">
          <Name>MonShift</Name>
          <Duration>1</Duration>
          <Time Reference="Mon1"/>
          <Resources><Resource><Role>Nurse</Role><ResourceType Reference="Nurse"/></Resource></Resources>
        </Event>
        <Event Id="TueShift">
          <Name>TueShift</Name>
          <Duration>1</Duration>
          <Time Reference="Tue1"/>
          <Resources><Resource><Role>Nurse</Role><ResourceType Reference="Nurse"/></Resource></Resources>
        </Event>
        <Event Id="WedShift">
          <Name>WedShift</Name>
          <Duration>1</Duration>
          <Time Reference="Wed1"/>
          <Resources><Resource><Role>Nurse</Role><ResourceType Reference="Nurse"/></Resource></Resources>
        </Event>
        <Event Id="ThuShift">
          <Name>ThuShift</Name>
          <Duration>1</Duration>
          <Time Reference="Thu1"/>
          <Resources><Resource><Role>Nurse</Role><ResourceType Reference="Nurse"/></Resource></Resources>
        </Event>
        <Event Id="FriShift">
          <Name>FriShift</Name>
          <Duration>1</Duration>
          <Time Reference="Fri1"/>
          <Resources><Resource><Role>Nurse</Role><ResourceType Reference="Nurse"/></Resource></Resources>
        </Event>
        <Event Id="SatShift">
          <Name>SatShift</Name>
          <Duration>1</Duration>
          <Time Reference="Sat1"/>
          <Resources><Resource><Role>Nurse</Role><ResourceType Reference="Nurse"/></Resource></Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitActiveIntervalsConstraint Id="ShortRuns">
          <Name>Ada works two or three days in a row</Name>
          <Required>false</Required>
          <Weight>10</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Ada"/></Resources></AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
            <TimeGroup Reference="Tue"/>
            <TimeGroup Reference="Wed"/>
            <TimeGroup Reference="Thu"/>
            <TimeGroup Reference="Fri"/>
            <TimeGroup Reference="Sat"/>
          </TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>3</Maximum>
        </LimitActiveIntervalsConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="Example">
      <MetaData>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Description>A timetable that breaks the constraint.</Description>
      </MetaData>
      <Solution Reference="LimitActiveIntervals">
        <Description>
          Cost: hard 0, soft 20. Ada works Mon to Thu, which is 1 day too long, and Sat alone, which is 1 day too
          short: 2 at weight 10.
        </Description>
        <Events>
          <Event Reference="MonShift">
            <Resources><Resource Reference="Ada"><Role>Nurse</Role></Resource></Resources>
          </Event>
          <Event Reference="TueShift">
            <Resources><Resource Reference="Ada"><Role>Nurse</Role></Resource></Resources>
          </Event>
          <Event Reference="WedShift">
            <Resources><Resource Reference="Ada"><Role>Nurse</Role></Resource></Resources>
          </Event>
          <Event Reference="ThuShift">
            <Resources><Resource Reference="Ada"><Role>Nurse</Role></Resource></Resources>
          </Event>
          <Event Reference="SatShift">
            <Resources><Resource Reference="Ada"><Role>Nurse</Role></Resource></Resources>
          </Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</EmployeeScheduleArchive>
