<?xml version="1.0" encoding="UTF-8"?>
<ExtendedTimetableArchive Version="1">
  <Instances>
    <Instance Id="IdleTimesWithHoles">
      <MetaData>
        <Name>IdleTimesWithHoles</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AllowHoles on LimitIdleTimesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups><Day Id="Mon"><Name>Mon</Name></Day><TimeGroup Id="Open"><Name>Open</Name></TimeGroup></TimeGroups>
        <Time Id="Mon1"><Name>Mon1</Name><Day Reference="Mon"/><TimeGroups><TimeGroup Reference="Open"/></TimeGroups></Time>
        <Time Id="Mon2"><Name>Mon2</Name><Day Reference="Mon"/><TimeGroups><TimeGroup Reference="Open"/></TimeGroups></Time>
        <Time Id="Mon3"><Name>Mon3</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon4"><Name>Mon4</Name><Day Reference="Mon"/><TimeGroups><TimeGroup Reference="Open"/></TimeGroups></Time>
      </Times>
      <Resources>
        <ResourceTypes><ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType></ResourceTypes>
        <Resource Id="Smith"><Name>Smith</Name><ResourceType Reference="Teacher"/></Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>1</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
        </Event>
        <Event Id="Physics">
          <Name>Physics</Name>
          <Duration>1</Duration>
          <Resources><Resource Reference="Smith"/></Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitIdleTimesConstraint Id="NoGaps">
          <Name>Smith has no gaps but lunch</Name>
          <Required>false</Required>
          <Weight>3</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Smith"/></Resources></AppliesTo>
          <TimeGroups><TimeGroup Reference="Open"/></TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>0</Maximum>
          <AllowHoles>true</AllowHoles>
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
      <Solution Reference="IdleTimesWithHoles">
        <Description>
          Cost: hard 0, soft 3. Mon2 is idle, at weight 3. Mon3 is free too, but is not in the time group.
        </Description>
        <Events>
          <Event Reference="Maths"><Time Reference="Mon1"/></Event>
          <Event Reference="Physics"><Time Reference="Mon4"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</ExtendedTimetableArchive>
