<?xml version="1.0" encoding="UTF-8"?>
<ExtendedTimetableArchive Version="1">
  <Instances>
    <Instance Id="SplitAssignmentsMaximum">
      <MetaData>
        <Name>SplitAssignmentsMaximum</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of a Maximum on AvoidSplitAssignmentsConstraint.</Description>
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
        <Resource Id="Patel"><Name>Patel</Name><ResourceType Reference="Teacher"/></Resource>
      </Resources>
      <Events>
        <EventGroups><EventGroup Id="HistoryCourse"><Name>HistoryCourse</Name></EventGroup></EventGroups>
        <Event Id="History">
          <Name>History</Name>
          <Duration>3</Duration>
          <Resources><Resource><Role>Teacher</Role><ResourceType Reference="Teacher"/></Resource></Resources>
          <EventGroups><EventGroup Reference="HistoryCourse"/></EventGroups>
        </Event>
      </Events>
      <Constraints>
        <AvoidSplitAssignmentsConstraint Id="TwoTeachers">
          <Name>History has at most two teachers</Name>
          <Required>false</Required>
          <Weight>10</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="HistoryCourse"/></EventGroups></AppliesTo>
          <Role>Teacher</Role>
          <Maximum>2</Maximum>
        </AvoidSplitAssignmentsConstraint>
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
      <Solution Reference="SplitAssignmentsMaximum">
        <Description>
          Cost: hard 0, soft 10. Three teachers share the course, which is 1 over the maximum of 2, at weight 10.
        </Description>
        <Events>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources><Resource Reference="Smith"><Role>Teacher</Role></Resource></Resources>
          </Event>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources><Resource Reference="Jones"><Role>Teacher</Role></Resource></Resources>
          </Event>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources><Resource Reference="Patel"><Role>Teacher</Role></Resource></Resources>
          </Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</ExtendedTimetableArchive>
