<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="PreferTimes">
      <MetaData>
        <Name>PreferTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of PreferTimesConstraint.</Description>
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
      <Events><Event Id="Maths"><Name>Maths</Name><Duration>4</Duration></Event></Events>
      <Constraints>
        <PreferTimesConstraint Id="FirstThing">
          <Name>Maths starts the day</Name>
          <Required>false</Required>
          <Weight>3</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="Maths"/></Events></AppliesTo>
          <Times><Time Reference="Mon1"/><Time Reference="Tue1"/></Times>
        </PreferTimesConstraint>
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
      <Solution Reference="PreferTimes">
        <Description>
          Cost: hard 0, soft 6. Only the start counts, so the double at Mon1 is free. The double at Tue2 costs 2 times
          at weight 3.
        </Description>
        <Events>
          <Event Reference="Maths"><Duration>2</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Maths"><Duration>2</Duration><Time Reference="Tue2"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
