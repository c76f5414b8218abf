<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="SpreadEvents">
      <MetaData>
        <Name>SpreadEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of SpreadEventsConstraint.</Description>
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
      <Resources/>
      <Events>
        <EventGroups><EventGroup Id="FrenchCourse"><Name>FrenchCourse</Name></EventGroup></EventGroups>
        <Event Id="French">
          <Name>French</Name>
          <Duration>2</Duration>
          <EventGroups><EventGroup Reference="FrenchCourse"/></EventGroups>
        </Event>
      </Events>
      <Constraints>
        <SpreadEventsConstraint Id="Daily">
          <Name>French is taught once a day</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Quadratic</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="FrenchCourse"/></EventGroups></AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"><Minimum>1</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Tue"><Minimum>1</Minimum><Maximum>1</Maximum></TimeGroup>
          </TimeGroups>
        </SpreadEventsConstraint>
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
      <Solution Reference="SpreadEvents">
        <Description>
          Cost: hard 0, soft 4. Mon has 1 meet too many and Tue 1 too few. The sum, 2, is squared, at weight 1.
        </Description>
        <Events>
          <Event Reference="French"><Duration>1</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="French"><Duration>1</Duration><Time Reference="Mon3"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
