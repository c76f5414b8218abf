<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="LimitIdleTimes">
      <MetaData>
        <Name>LimitIdleTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitIdleTimesConstraint.</Description>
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
          <Duration>4</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitIdleTimesConstraint Id="FewGaps">
          <Name>Smith has at most one gap a week</Name>
          <Required>false</Required>
          <Weight>3</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Smith"/></Resources></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mon"/><TimeGroup Reference="Tue"/></TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>1</Maximum>
        </LimitIdleTimesConstraint>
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
      <Solution Reference="LimitIdleTimes">
        <Description>
          Cost: hard 0, soft 3. Smith is idle at Mon2 and at Tue2. The total is 1 too many, at weight 3.
        </Description>
        <Events>
          <Event Reference="Maths"><Duration>1</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Maths"><Duration>1</Duration><Time Reference="Mon3"/></Event>
          <Event Reference="Maths"><Duration>1</Duration><Time Reference="Tue1"/></Event>
          <Event Reference="Maths"><Duration>1</Duration><Time Reference="Tue3"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
