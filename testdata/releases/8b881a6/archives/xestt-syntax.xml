<?xml version="1.0" encoding="UTF-8"?>
<EmployeeScheduleArchive Id="wards">
  <MetaData>
    <Name>Wards</Name>
    <Contributor>R &amp; D</Contributor>
    <Date>May</Date>
    <Description>Every optional part, as the writer writes it.</Description>
    <Remarks>None</Remarks>
  </MetaData>
  <Instances>
    <Instance Id="ward">
      <MetaData>
        <Name>Ward</Name>
        <Contributor/>
        <Date/>
        <Country>Wales</Country>
        <Description/>
      </MetaData>
      <Times>
        <TimeGroups>
          <Week Id="W1">
            <Name>W1</Name>
          </Week>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <TimeGroup Id="Early">
            <Name>Early</Name>
          </TimeGroup>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Week Reference="W1"/>
          <Day Reference="Mon"/>
          <TimeGroups>
            <TimeGroup Reference="Early"/>
          </TimeGroups>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Nurse">
            <Name>Nurse</Name>
          </ResourceType>
        </ResourceTypes>
        <ResourceGroups>
          <ResourceGroup Id="All">
            <Name>All</Name>
            <ResourceType Reference="Nurse"/>
          </ResourceGroup>
        </ResourceGroups>
        <Resource Id="Ada">
          <Name>Ada</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="All"/>
          </ResourceGroups>
        </Resource>
      </Resources>
      <Events>
        <EventGroups>
          <Course Id="Care">
            <Name>Care</Name>
          </Course>
          <EventGroup Id="Shifts">
            <Name>Shifts</Name>
          </EventGroup>
        </EventGroups>
        <Event Id="Early" Color="#00FF00">
          <Name>Early</Name>
          <Duration>1</Duration>
          <Workload>8</Workload>
          <Course Reference="Care"/>
          <Time Reference="Mon1"/>
          <Resources>
            <Resource>
              <Role>Lead</Role>
              <ResourceType Reference="Nurse"/>
              <Workload>9</Workload>
            </Resource>
            <R>Second</R>
            <R Reference="Ada">Third</R>
          </Resources>
          <ResourceGroups>
            <ResourceGroup Reference="All"/>
          </ResourceGroups>
          <EventGroups>
            <EventGroup Reference="Shifts"/>
          </EventGroups>
        </Event>
      </Events>
      <Constraints>
        <ClusterBusyTimesConstraint Id="Rest">
          <Name>Rest</Name>
          <Required>false</Required>
          <Weight>2</Weight>
          <CostFunction>Step</CostFunction>
          <AppliesTo>
            <ResourceGroups>
              <ResourceGroup Reference="All"/>
            </ResourceGroups>
          </AppliesTo>
          <ResourceHistory before="3" after="1">
            <Resource Reference="Ada">2</Resource>
          </ResourceHistory>
          <AppliesToTimeGroup Reference="Early"/>
          <TimeGroups>
            <TimeGroup Reference="Mon" Polarity="negative"/>
          </TimeGroups>
          <Minimum>1</Minimum>
          <Maximum>4</Maximum>
          <AllowZero>true</AllowZero>
        </ClusterBusyTimesConstraint>
        <LimitBusyTimesConstraint Id="Busy">
          <Name>Busy</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>SumSquares</CostFunction>
          <AppliesTo/>
          <TimeGroups/>
          <Minimum>1</Minimum>
          <Maximum>4</Maximum>
          <AllowZero>false</AllowZero>
        </LimitBusyTimesConstraint>
        <LimitWorkloadConstraint Id="Hours">
          <Name>Hours</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo/>
          <TimeGroups>
            <TimeGroup Reference="W1"/>
          </TimeGroups>
          <Minimum>1</Minimum>
          <Maximum>40</Maximum>
          <AllowZero>true</AllowZero>
        </LimitWorkloadConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="none">
      <MetaData>
        <Contributor/>
        <Date/>
        <Description/>
      </MetaData>
    </SolutionGroup>
    <SolutionGroup Id="old">
      <MetaData>
        <Contributor/>
        <Date/>
        <Description/>
        <Publication>Notice board</Publication>
      </MetaData>
      <Solution Reference="ward">
        <Description>seed=1</Description>
        <RunningTime>2.0</RunningTime>
        <Events>
          <Event Reference="Early">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Second</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>1</InfeasibilityValue>
          <ObjectiveValue>5</ObjectiveValue>
          <Resources>
            <Resource Reference="Left">
              <Constraint Reference="Gone">
                <Cost>1</Cost>
                <Description>Stale</Description>
              </Constraint>
            </Resource>
          </Resources>
          <Events>
            <Event Reference="Early"/>
          </Events>
          <EventGroups>
            <EventGroup Reference="Care">
              <Constraint Reference="Gone">
                <Cost>5</Cost>
              </Constraint>
            </EventGroup>
          </EventGroups>
        </Report>
      </Solution>
    </SolutionGroup>
    <SolutionGroup Id="khe">
      <MetaData>
        <Contributor>khe 0.1.0</Contributor>
        <Date>2026-12-24</Date>
        <Description>Made by khe solve</Description>
      </MetaData>
      <Solution Reference="ward">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000, runs=2, run=2</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Early">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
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
