<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="LimitWorkload">
      <MetaData>
        <Name>LimitWorkload</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitWorkloadConstraint.</Description>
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
        <Resource Id="Jones"><Name>Jones</Name><ResourceType Reference="Teacher"/></Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>3</Duration>
          <Workload>5</Workload>
          <Resources><Resource><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource></Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitWorkloadConstraint Id="LightLoad">
          <Name>Smith has a workload of at most 2</Name>
          <Required>false</Required>
          <Weight>5</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Smith"/></Resources></AppliesTo>
          <Minimum>0</Minimum>
          <Maximum>2</Maximum>
        </LimitWorkloadConstraint>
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
      <Solution Reference="LimitWorkload">
        <Description>
          Cost: hard 0, soft 10. Smith takes 2 of the 3 times of an event with workload 5, which makes 10/3. The
          excess of 4/3 is rounded up to 2, at weight 5.
        </Description>
        <Events>
          <Event Reference="Maths">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources><Resource Reference="Smith"><Role>Teacher</Role></Resource></Resources>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources><Resource Reference="Jones"><Role>Teacher</Role></Resource></Resources>
          </Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
