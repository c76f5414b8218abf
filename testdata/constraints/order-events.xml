<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="OrderEvents">
      <MetaData>
        <Name>OrderEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of OrderEventsConstraint.</Description>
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
        <Event Id="Theory"><Name>Theory</Name><Duration>2</Duration></Event>
        <Event Id="Practical"><Name>Practical</Name><Duration>1</Duration></Event>
      </Events>
      <Constraints>
        <OrderEventsConstraint Id="TheoryFirst">
          <Name>The practical comes at least three periods after the theory</Name>
          <Required>false</Required>
          <Weight>2</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventPairs>
              <EventPair>
                <FirstEvent Reference="Theory"/>
                <SecondEvent Reference="Practical"/>
                <MinSeparation>3</MinSeparation>
              </EventPair>
            </EventPairs>
          </AppliesTo>
        </OrderEventsConstraint>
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
      <Solution Reference="OrderEvents">
        <Description>
          Cost: hard 0, soft 4. One time, Mon3, lies between them, which is 2 too few, at weight 2.
        </Description>
        <Events>
          <Event Reference="Theory"><Duration>2</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Practical"><Duration>1</Duration><Time Reference="Tue1"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
