<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="AssignResource">
      <MetaData>
        <Name>AssignResource</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AssignResourceConstraint.</Description>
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
        <ResourceTypes><ResourceType Id="Room"><Name>Room</Name></ResourceType></ResourceTypes>
        <Resource Id="Room1"><Name>Room1</Name><ResourceType Reference="Room"/></Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>3</Duration>
          <Resources><Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource></Resources>
        </Event>
      </Events>
      <Constraints>
        <AssignResourceConstraint Id="HasRoom">
          <Name>Maths has a room</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="Maths"/></Events></AppliesTo>
          <Role>Room</Role>
        </AssignResourceConstraint>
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
      <Solution Reference="AssignResource">
        <Description>Cost: hard 2, soft 0. The double has no room: 2 times at weight 1.</Description>
        <Events>
          <Event Reference="Maths"><Duration>2</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources><Resource Reference="Room1"><Role>Room</Role></Resource></Resources>
          </Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
