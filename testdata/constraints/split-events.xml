<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="SplitEvents">
      <MetaData>
        <Name>SplitEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of SplitEventsConstraint.</Description>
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
      <Events><Event Id="Art"><Name>Art</Name><Duration>4</Duration></Event></Events>
      <Constraints>
        <SplitEventsConstraint Id="Doubles">
          <Name>Art is taught as two doubles</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="Art"/></Events></AppliesTo>
          <MinimumDuration>2</MinimumDuration>
          <MaximumDuration>2</MaximumDuration>
          <MinimumAmount>2</MinimumAmount>
          <MaximumAmount>2</MaximumAmount>
        </SplitEventsConstraint>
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
      <Solution Reference="SplitEvents">
        <Description>
          Cost: hard 3, soft 0. Two meets are too short, and there is one meet too many: 2 + 1 at weight 1.
        </Description>
        <Events>
          <Event Reference="Art"><Duration>2</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Art"><Duration>1</Duration><Time Reference="Tue1"/></Event>
          <Event Reference="Art"><Duration>1</Duration><Time Reference="Tue3"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
