<?xml version="1.0" encoding="UTF-8"?>
<ExtendedTimetableArchive Version="1">
  <Instances>
    <Instance Id="ForbiddenSeparation">
      <MetaData>
        <Name>ForbiddenSeparation</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of ForbiddenSeparationConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups><Day Id="Mon"><Name>Mon</Name></Day></TimeGroups>
        <Time Id="Mon1"><Name>Mon1</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon2"><Name>Mon2</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon3"><Name>Mon3</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon4"><Name>Mon4</Name><Day Reference="Mon"/></Time>
      </Times>
      <Resources>
        <ResourceTypes><ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType></ResourceTypes>
        <Resource Id="Smith"><Name>Smith</Name><ResourceType Reference="Teacher"/></Resource>
      </Resources>
      <Events>
        <EventGroups>
          <EventGroup Id="Sports"><Name>Sports</Name></EventGroup>
          <EventGroup Id="Theory"><Name>Theory</Name></EventGroup>
        </EventGroups>
        <Event Id="Swimming">
          <Name>Swimming</Name>
          <Duration>1</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
          <EventGroups><EventGroup Reference="Sports"/></EventGroups>
        </Event>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>1</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
          <EventGroups><EventGroup Reference="Theory"/></EventGroups>
        </Event>
        <Event Id="Physics">
          <Name>Physics</Name>
          <Duration>1</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
          <EventGroups><EventGroup Reference="Theory"/></EventGroups>
        </Event>
      </Events>
      <Constraints>
        <ForbiddenSeparationConstraint Id="Rest">
          <Name>Two periods lie between sport and theory</Name>
          <Required>false</Required>
          <Weight>4</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><FirstEventGroup Reference="Sports"/><SecondEventGroup Reference="Theory"/></AppliesTo>
          <TimeGroups><TimeGroup Reference="Mon"/></TimeGroups>
          <From>0</From>
          <To>1</To>
        </ForbiddenSeparationConstraint>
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
      <Solution Reference="ForbiddenSeparation">
        <Description>
          Cost: hard 0, soft 4. Maths starts 1 period after Swimming ends, at weight 4. Physics starts 2 after.
        </Description>
        <Events>
          <Event Reference="Swimming"><Time Reference="Mon1"/></Event>
          <Event Reference="Maths"><Time Reference="Mon3"/></Event>
          <Event Reference="Physics"><Time Reference="Mon4"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</ExtendedTimetableArchive>
