<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="PreferResources">
      <MetaData>
        <Name>PreferResources</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of PreferResourcesConstraint.</Description>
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
        <Resource Id="Lab"><Name>Lab</Name><ResourceType Reference="Room"/></Resource>
        <Resource Id="Room1"><Name>Room1</Name><ResourceType Reference="Room"/></Resource>
      </Resources>
      <Events>
        <Event Id="Science">
          <Name>Science</Name>
          <Duration>4</Duration>
          <Resources><Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource></Resources>
        </Event>
      </Events>
      <Constraints>
        <PreferResourcesConstraint Id="InLab">
          <Name>Science is in the lab</Name>
          <Required>false</Required>
          <Weight>5</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="Science"/></Events></AppliesTo>
          <Resources><Resource Reference="Lab"/></Resources>
          <Role>Room</Role>
        </PreferResourcesConstraint>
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
      <Solution Reference="PreferResources">
        <Description>
          Cost: hard 0, soft 10. The double is in Room1: 2 times at weight 5. The single with no room costs nothing
          here.
        </Description>
        <Events>
          <Event Reference="Science">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources><Resource Reference="Room1"><Role>Room</Role></Resource></Resources>
          </Event>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources><Resource Reference="Lab"><Role>Room</Role></Resource></Resources>
          </Event>
          <Event Reference="Science"><Duration>1</Duration><Time Reference="Tue3"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
