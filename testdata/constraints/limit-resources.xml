<?xml version="1.0" encoding="UTF-8"?>
<EmployeeScheduleArchive>
  <Instances>
    <Instance Id="LimitResources">
      <MetaData>
        <Name>LimitResources</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitResourcesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups><Day Id="Mon"><Name>Mon</Name></Day></TimeGroups>
        <Time Id="Mon1"><Name>Mon1</Name><Day Reference="Mon"/></Time>
      </Times>
      <Resources>
        <ResourceTypes><ResourceType Id="Nurse"><Name>Nurse</Name></ResourceType></ResourceTypes>
        <Resource Id="Ada"><Name>Ada</Name><ResourceType Reference="Nurse"/></Resource>
        <Resource Id="Bea"><Name>Bea</Name><ResourceType Reference="Nurse"/></Resource>
        <Resource Id="Cy"><Name>Cy</Name><ResourceType Reference="Nurse"/></Resource>
      </Resources>
      <Events>
        <Event Id="MonShift">
          <Name>MonShift</Name>
          <Duration>1</Duration>
          <Time Reference="Mon1"/>
          <Resources>
            <Resource><Role>First</Role><ResourceType Reference="Nurse"/></Resource>
            <Resource><Role>Second</Role><ResourceType Reference="Nurse"/></Resource>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitResourcesConstraint Id="SeniorCover">
          <Name>Two senior nurses are on the shift</Name>
          <Required>false</Required>
          <Weight>30</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="MonShift"/></Events></AppliesTo>
          <Resources><Resource Reference="Ada"/><Resource Reference="Bea"/></Resources>
          <Minimum>2</Minimum>
          <Roles><Role>First</Role><Role>Second</Role></Roles>
        </LimitResourcesConstraint>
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
      <Solution Reference="LimitResources">
        <Description>
          Cost: hard 0, soft 30. Ada is senior and Cy is not, so the shift is 1 short, at weight 30.
        </Description>
        <Events>
          <Event Reference="MonShift">
            <Resources>
              <Resource Reference="Ada"><Role>First</Role></Resource>
              <Resource Reference="Cy"><Role>Second</Role></Resource>
            </Resources>
          </Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</EmployeeScheduleArchive>
