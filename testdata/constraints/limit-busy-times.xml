<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="LimitBusyTimes">
      <MetaData>
        <Name>LimitBusyTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitBusyTimesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon"><Name>Mon</Name></Day>
          <Day Id="Tue"><Name>Tue</Name></Day>
          <Day Id="Wed"><Name>Wed</Name></Day>
        </TimeGroups>
        <Time Id="Mon1"><Name>Mon1</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon2"><Name>Mon2</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon3"><Name>Mon3</Name><Day Reference="Mon"/></Time>
        <Time Id="Tue1"><Name>Tue1</Name><Day Reference="Tue"/></Time>
        <Time Id="Tue2"><Name>Tue2</Name><Day Reference="Tue"/></Time>
        <Time Id="Tue3"><Name>Tue3</Name><Day Reference="Tue"/></Time>
        <Time Id="Wed1"><Name>Wed1</Name><Day Reference="Wed"/></Time>
        <Time Id="Wed2"><Name>Wed2</Name><Day Reference="Wed"/></Time>
        <Time Id="Wed3"><Name>Wed3</Name><Day Reference="Wed"/></Time>
      </Times>
      <Resources>
        <ResourceTypes><ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType></ResourceTypes>
        <Resource Id="Smith"><Name>Smith</Name><ResourceType Reference="Teacher"/></Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>4</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitBusyTimesConstraint Id="TwoADay">
          <Name>Smith teaches two periods on a working day</Name>
          <Required>false</Required>
          <Weight>4</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Smith"/></Resources></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mon"/><TimeGroup Reference="Tue"/><TimeGroup Reference="Wed"/></TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>2</Maximum>
        </LimitBusyTimesConstraint>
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
      <Solution Reference="LimitBusyTimes">
        <Description>
          Cost: hard 0, soft 8. Mon has 1 too many and Tue 1 too few. Wed is wholly free and adds nothing: 2 at weight
          4.
        </Description>
        <Events>
          <Event Reference="Maths"><Duration>3</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Maths"><Duration>1</Duration><Time Reference="Tue1"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
