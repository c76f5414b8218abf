<?xml version="1.0" encoding="UTF-8"?>
<EmployeeScheduleArchive Id="Constraints">
  <Instances>
    <Instance Id="LimitActiveIntervals">
      <MetaData>
        <Name>LimitActiveIntervals</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitActiveIntervalsConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
          <Day Id="Wed">
            <Name>Wed</Name>
          </Day>
          <Day Id="Thu">
            <Name>Thu</Name>
          </Day>
          <Day Id="Fri">
            <Name>Fri</Name>
          </Day>
          <Day Id="Sat">
            <Name>Sat</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Wed1">
          <Name>Wed1</Name>
          <Day Reference="Wed"/>
        </Time>
        <Time Id="Thu1">
          <Name>Thu1</Name>
          <Day Reference="Thu"/>
        </Time>
        <Time Id="Fri1">
          <Name>Fri1</Name>
          <Day Reference="Fri"/>
        </Time>
        <Time Id="Sat1">
          <Name>Sat1</Name>
          <Day Reference="Sat"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Nurse">
            <Name>Nurse</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Ada">
          <Name>Ada</Name>
          <ResourceType Reference="Nurse"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="MonShift">
          <Name>MonShift</Name>
          <Duration>1</Duration>
          <Time Reference="Mon1"/>
          <Resources>
            <R>Nurse</R>
          </Resources>
        </Event>
        <Event Id="TueShift">
          <Name>TueShift</Name>
          <Duration>1</Duration>
          <Time Reference="Tue1"/>
          <Resources>
            <R>Nurse</R>
          </Resources>
        </Event>
        <Event Id="WedShift">
          <Name>WedShift</Name>
          <Duration>1</Duration>
          <Time Reference="Wed1"/>
          <Resources>
            <R>Nurse</R>
          </Resources>
        </Event>
        <Event Id="ThuShift">
          <Name>ThuShift</Name>
          <Duration>1</Duration>
          <Time Reference="Thu1"/>
          <Resources>
            <R>Nurse</R>
          </Resources>
        </Event>
        <Event Id="FriShift">
          <Name>FriShift</Name>
          <Duration>1</Duration>
          <Time Reference="Fri1"/>
          <Resources>
            <R>Nurse</R>
          </Resources>
        </Event>
        <Event Id="SatShift">
          <Name>SatShift</Name>
          <Duration>1</Duration>
          <Time Reference="Sat1"/>
          <Resources>
            <R>Nurse</R>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitActiveIntervalsConstraint Id="ShortRuns">
          <Name>Ada works two or three days in a row</Name>
          <Required>false</Required>
          <Weight>10</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ada"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
            <TimeGroup Reference="Tue"/>
            <TimeGroup Reference="Wed"/>
            <TimeGroup Reference="Thu"/>
            <TimeGroup Reference="Fri"/>
            <TimeGroup Reference="Sat"/>
          </TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>3</Maximum>
        </LimitActiveIntervalsConstraint>
      </Constraints>
    </Instance>
    <Instance Id="LimitResources">
      <MetaData>
        <Name>LimitResources</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitResourcesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Nurse">
            <Name>Nurse</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Ada">
          <Name>Ada</Name>
          <ResourceType Reference="Nurse"/>
        </Resource>
        <Resource Id="Bea">
          <Name>Bea</Name>
          <ResourceType Reference="Nurse"/>
        </Resource>
        <Resource Id="Cy">
          <Name>Cy</Name>
          <ResourceType Reference="Nurse"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="MonShift">
          <Name>MonShift</Name>
          <Duration>1</Duration>
          <Time Reference="Mon1"/>
          <Resources>
            <R>First</R>
            <R>Second</R>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitResourcesConstraint Id="SeniorCover">
          <Name>Two senior nurses are on the shift</Name>
          <Required>false</Required>
          <Weight>30</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="MonShift"/>
            </Events>
          </AppliesTo>
          <Resources>
            <Resource Reference="Ada"/>
            <Resource Reference="Bea"/>
          </Resources>
          <Minimum>2</Minimum>
          <Roles>
            <Role>First</Role>
            <Role>Second</Role>
          </Roles>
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
      <Solution Reference="LimitActiveIntervals">
        <Description>Cost: hard 0, soft 20. Ada works Mon to Thu, which is 1 day too long, and Sat alone, which is 1 day too
          short: 2 at weight 10.</Description>
        <Events>
          <Event Reference="MonShift">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="TueShift">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="WedShift">
            <Duration>1</Duration>
            <Time Reference="Wed1"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="ThuShift">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="SatShift">
            <Duration>1</Duration>
            <Time Reference="Sat1"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="FriShift">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="LimitResources">
        <Description>Cost: hard 0, soft 30. Ada is senior and Cy is not, so the shift is 1 short, at weight 30.</Description>
        <Events>
          <Event Reference="MonShift">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>First</Role>
              </Resource>
              <Resource Reference="Cy">
                <Role>Second</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
      </Solution>
    </SolutionGroup>
    <SolutionGroup Id="khe">
      <MetaData>
        <Contributor>khe 0.1.0</Contributor>
        <Date>2026-12-24</Date>
        <Description>Made by khe solve</Description>
      </MetaData>
      <Solution Reference="LimitActiveIntervals">
        <Description>seed=1, threads=1, solver=khe, work_limit=20000, runs=2, run=1</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="MonShift">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="TueShift">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="WedShift">
            <Duration>1</Duration>
            <Time Reference="Wed1"/>
          </Event>
          <Event Reference="ThuShift">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
          </Event>
          <Event Reference="FriShift">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
          </Event>
          <Event Reference="SatShift">
            <Duration>1</Duration>
            <Time Reference="Sat1"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="LimitActiveIntervals">
        <Description>seed=1, threads=1, solver=khe, work_limit=20000, runs=2, run=2</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="MonShift">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="TueShift">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="WedShift">
            <Duration>1</Duration>
            <Time Reference="Wed1"/>
          </Event>
          <Event Reference="ThuShift">
            <Duration>1</Duration>
            <Time Reference="Thu1"/>
          </Event>
          <Event Reference="FriShift">
            <Duration>1</Duration>
            <Time Reference="Fri1"/>
          </Event>
          <Event Reference="SatShift">
            <Duration>1</Duration>
            <Time Reference="Sat1"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="LimitResources">
        <Description>seed=1, threads=1, solver=khe, work_limit=20000, runs=2, run=1</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="MonShift">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Bea">
                <Role>First</Role>
              </Resource>
              <Resource Reference="Ada">
                <Role>Second</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="LimitResources">
        <Description>seed=1, threads=1, solver=khe, work_limit=20000, runs=2, run=2</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="MonShift">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>First</Role>
              </Resource>
              <Resource Reference="Bea">
                <Role>Second</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</EmployeeScheduleArchive>
