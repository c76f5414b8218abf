<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="AvoidUnavailableTimes">
      <MetaData>
        <Name>AvoidUnavailableTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AvoidUnavailableTimesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups><Day Id="Mon"><Name>Mon</Name></Day><Day Id="Tue"><Name>Tue</Name></Day></TimeGroups>
        <Time Id="Mon1"><Name>Mon1</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon2"><Name>Mon2</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon3"><Name>Mon3</Name><Day Reference="Mon"/></Time>
        <Time Id="Tue1"><Name>Tue1</Name><Day Reference="Tue"/></Time>
        <Time Id="Tue2"><Name>Tue2</Name><Day Reference="Tue"/></Time>
        <Time Id="Tue3"><Name>Tue3</Name><Day Reference="Tue"/></Time>
      </Times>
      <Resources>
        <ResourceTypes><ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType></ResourceTypes>
        <Resource Id="Smith"><Name>Smith</Name><ResourceType Reference="Teacher"/></Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>3</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
        </Event>
      </Events>
      <Constraints>
        <AvoidUnavailableTimesConstraint Id="TuesdayOff">
          <Name>Smith does not work on Tuesday</Name>
          <Required>false</Required>
          <Weight>7</Weight>
          <CostFunction>Step</CostFunction>
          <AppliesTo><Resources><Resource Reference="Smith"/></Resources></AppliesTo>
          <TimeGroups><TimeGroup Reference="Tue"/></TimeGroups>
        </AvoidUnavailableTimesConstraint>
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
      <Solution Reference="AvoidUnavailableTimes">
        <Description>
          Cost: hard 0, soft 7. Smith is busy at 2 unavailable times. The step function makes that 1, at weight 7.
        </Description>
        <Events>
          <Event Reference="Maths"><Duration>1</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Maths"><Duration>2</Duration><Time Reference="Tue1"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
