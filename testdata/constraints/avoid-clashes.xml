<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="AvoidClashes">
      <MetaData>
        <Name>AvoidClashes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AvoidClashesConstraint.</Description>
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
          <Duration>2</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
        </Event>
        <Event Id="Physics">
          <Name>Physics</Name>
          <Duration>2</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
        </Event>
        <Event Id="Chess">
          <Name>Chess</Name>
          <Duration>1</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
        </Event>
      </Events>
      <Constraints>
        <AvoidClashesConstraint Id="NoClashes">
          <Name>Smith is in one place at a time</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Smith"/></Resources></AppliesTo>
        </AvoidClashesConstraint>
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
      <Solution Reference="AvoidClashes">
        <Description>
          Cost: hard 2, soft 0. Smith has three lessons at Mon2, which is 2 too many, at weight 1.
        </Description>
        <Events>
          <Event Reference="Maths"><Duration>2</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Physics"><Duration>2</Duration><Time Reference="Mon2"/></Event>
          <Event Reference="Chess"><Duration>1</Duration><Time Reference="Mon2"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
