<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="LinkEvents">
      <MetaData>
        <Name>LinkEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LinkEventsConstraint.</Description>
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
        <EventGroups><EventGroup Id="Languages"><Name>Languages</Name></EventGroup></EventGroups>
        <Event Id="French">
          <Name>French</Name>
          <Duration>2</Duration>
          <EventGroups><EventGroup Reference="Languages"/></EventGroups>
        </Event>
        <Event Id="German">
          <Name>German</Name>
          <Duration>2</Duration>
          <EventGroups><EventGroup Reference="Languages"/></EventGroups>
        </Event>
      </Events>
      <Constraints>
        <LinkEventsConstraint Id="Together">
          <Name>The languages run together</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Languages"/></EventGroups></AppliesTo>
        </LinkEventsConstraint>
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
      <Solution Reference="LinkEvents">
        <Description>
          Cost: hard 2, soft 0. Both run at Mon2, but only French at Mon1 and only German at Mon3: 2 times at weight
          1.
        </Description>
        <Events>
          <Event Reference="French"><Duration>2</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="German"><Duration>2</Duration><Time Reference="Mon2"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
