<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="DistributeSplitEvents">
      <MetaData>
        <Name>DistributeSplitEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of DistributeSplitEventsConstraint.</Description>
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
      <Events><Event Id="Science"><Name>Science</Name><Duration>4</Duration></Event></Events>
      <Constraints>
        <DistributeSplitEventsConstraint Id="TwoDoubles">
          <Name>Science has two doubles</Name>
          <Required>false</Required>
          <Weight>4</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="Science"/></Events></AppliesTo>
          <Duration>2</Duration>
          <Minimum>2</Minimum>
          <Maximum>2</Maximum>
        </DistributeSplitEventsConstraint>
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
      <Solution Reference="DistributeSplitEvents">
        <Description>Cost: hard 0, soft 4. There is one double, which is 1 too few, at weight 4.</Description>
        <Events>
          <Event Reference="Science"><Duration>2</Duration><Time Reference="Mon1"/></Event>
          <Event Reference="Science"><Duration>1</Duration><Time Reference="Tue1"/></Event>
          <Event Reference="Science"><Duration>1</Duration><Time Reference="Tue3"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
