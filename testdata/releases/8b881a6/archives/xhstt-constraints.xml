<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="AssignResource">
      <MetaData>
        <Name>AssignResource</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AssignResourceConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Room">
            <Name>Room</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Room1">
          <Name>Room1</Name>
          <ResourceType Reference="Room"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>3</Duration>
          <Resources>
            <Resource>
              <Role>Room</Role>
              <ResourceType Reference="Room"/>
            </Resource>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <AssignResourceConstraint Id="HasRoom">
          <Name>Maths has a room</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Maths"/>
            </Events>
          </AppliesTo>
          <Role>Room</Role>
        </AssignResourceConstraint>
      </Constraints>
    </Instance>
    <Instance Id="AssignTime">
      <MetaData>
        <Name>AssignTime</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AssignTimeConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources/>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>3</Duration>
        </Event>
      </Events>
      <Constraints>
        <AssignTimeConstraint Id="HasTime">
          <Name>Maths has times</Name>
          <Required>true</Required>
          <Weight>3</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Maths"/>
            </Events>
          </AppliesTo>
        </AssignTimeConstraint>
      </Constraints>
    </Instance>
    <Instance Id="AvoidClashes">
      <MetaData>
        <Name>AvoidClashes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AvoidClashesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Smith">
          <Name>Smith</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>2</Duration>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
        <Event Id="Physics">
          <Name>Physics</Name>
          <Duration>2</Duration>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
        <Event Id="Chess">
          <Name>Chess</Name>
          <Duration>1</Duration>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <AvoidClashesConstraint Id="NoClashes">
          <Name>Smith is in one place at a time</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Smith"/>
            </Resources>
          </AppliesTo>
        </AvoidClashesConstraint>
      </Constraints>
    </Instance>
    <Instance Id="AvoidSplitAssignments">
      <MetaData>
        <Name>AvoidSplitAssignments</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AvoidSplitAssignmentsConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Smith">
          <Name>Smith</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
        <Resource Id="Jones">
          <Name>Jones</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
        <Resource Id="Patel">
          <Name>Patel</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <EventGroups>
          <EventGroup Id="HistoryCourse">
            <Name>HistoryCourse</Name>
          </EventGroup>
        </EventGroups>
        <Event Id="History">
          <Name>History</Name>
          <Duration>3</Duration>
          <Resources>
            <Resource>
              <Role>Teacher</Role>
              <ResourceType Reference="Teacher"/>
            </Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="HistoryCourse"/>
          </EventGroups>
        </Event>
      </Events>
      <Constraints>
        <AvoidSplitAssignmentsConstraint Id="OneTeacher">
          <Name>History has one teacher</Name>
          <Required>false</Required>
          <Weight>10</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="HistoryCourse"/>
            </EventGroups>
          </AppliesTo>
          <Role>Teacher</Role>
        </AvoidSplitAssignmentsConstraint>
      </Constraints>
    </Instance>
    <Instance Id="AvoidUnavailableTimes">
      <MetaData>
        <Name>AvoidUnavailableTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of AvoidUnavailableTimesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Smith">
          <Name>Smith</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>3</Duration>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <AvoidUnavailableTimesConstraint Id="TuesdayOff">
          <Name>Smith does not work on Tuesday</Name>
          <Required>false</Required>
          <Weight>7</Weight>
          <CostFunction>Step</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Smith"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Tue"/>
          </TimeGroups>
        </AvoidUnavailableTimesConstraint>
      </Constraints>
    </Instance>
    <Instance Id="ClusterBusyTimes">
      <MetaData>
        <Name>ClusterBusyTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of ClusterBusyTimesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Smith">
          <Name>Smith</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>2</Duration>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <ClusterBusyTimesConstraint Id="OneDay">
          <Name>Smith works on one day</Name>
          <Required>false</Required>
          <Weight>9</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Smith"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
            <TimeGroup Reference="Tue"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
      </Constraints>
    </Instance>
    <Instance Id="DistributeSplitEvents">
      <MetaData>
        <Name>DistributeSplitEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of DistributeSplitEventsConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources/>
      <Events>
        <Event Id="Science">
          <Name>Science</Name>
          <Duration>4</Duration>
        </Event>
      </Events>
      <Constraints>
        <DistributeSplitEventsConstraint Id="TwoDoubles">
          <Name>Science has two doubles</Name>
          <Required>false</Required>
          <Weight>4</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Science"/>
            </Events>
          </AppliesTo>
          <Duration>2</Duration>
          <Minimum>2</Minimum>
          <Maximum>2</Maximum>
        </DistributeSplitEventsConstraint>
      </Constraints>
    </Instance>
    <Instance Id="LimitBusyTimes">
      <MetaData>
        <Name>LimitBusyTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitBusyTimesConstraint.</Description>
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
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Wed1">
          <Name>Wed1</Name>
          <Day Reference="Wed"/>
        </Time>
        <Time Id="Wed2">
          <Name>Wed2</Name>
          <Day Reference="Wed"/>
        </Time>
        <Time Id="Wed3">
          <Name>Wed3</Name>
          <Day Reference="Wed"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Smith">
          <Name>Smith</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>4</Duration>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitBusyTimesConstraint Id="TwoADay">
          <Name>Smith teaches two periods on a working day</Name>
          <Required>false</Required>
          <Weight>4</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Smith"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
            <TimeGroup Reference="Tue"/>
            <TimeGroup Reference="Wed"/>
          </TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>2</Maximum>
        </LimitBusyTimesConstraint>
      </Constraints>
    </Instance>
    <Instance Id="LimitIdleTimes">
      <MetaData>
        <Name>LimitIdleTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitIdleTimesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Smith">
          <Name>Smith</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>4</Duration>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitIdleTimesConstraint Id="FewGaps">
          <Name>Smith has at most one gap a week</Name>
          <Required>false</Required>
          <Weight>3</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Smith"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
            <TimeGroup Reference="Tue"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>1</Maximum>
        </LimitIdleTimesConstraint>
      </Constraints>
    </Instance>
    <Instance Id="LimitWorkload">
      <MetaData>
        <Name>LimitWorkload</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitWorkloadConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Smith">
          <Name>Smith</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
        <Resource Id="Jones">
          <Name>Jones</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>3</Duration>
          <Workload>5</Workload>
          <Resources>
            <Resource>
              <Role>Teacher</Role>
              <ResourceType Reference="Teacher"/>
            </Resource>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitWorkloadConstraint Id="LightLoad">
          <Name>Smith has a workload of at most 2</Name>
          <Required>false</Required>
          <Weight>5</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Smith"/>
            </Resources>
          </AppliesTo>
          <Minimum>0</Minimum>
          <Maximum>2</Maximum>
        </LimitWorkloadConstraint>
      </Constraints>
    </Instance>
    <Instance Id="LinkEvents">
      <MetaData>
        <Name>LinkEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LinkEventsConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources/>
      <Events>
        <EventGroups>
          <EventGroup Id="Languages">
            <Name>Languages</Name>
          </EventGroup>
        </EventGroups>
        <Event Id="French">
          <Name>French</Name>
          <Duration>2</Duration>
          <EventGroups>
            <EventGroup Reference="Languages"/>
          </EventGroups>
        </Event>
        <Event Id="German">
          <Name>German</Name>
          <Duration>2</Duration>
          <EventGroups>
            <EventGroup Reference="Languages"/>
          </EventGroups>
        </Event>
      </Events>
      <Constraints>
        <LinkEventsConstraint Id="Together">
          <Name>The languages run together</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="Languages"/>
            </EventGroups>
          </AppliesTo>
        </LinkEventsConstraint>
      </Constraints>
    </Instance>
    <Instance Id="OrderEvents">
      <MetaData>
        <Name>OrderEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of OrderEventsConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources/>
      <Events>
        <Event Id="Theory">
          <Name>Theory</Name>
          <Duration>2</Duration>
        </Event>
        <Event Id="Practical">
          <Name>Practical</Name>
          <Duration>1</Duration>
        </Event>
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
                <MaxSeparation>4</MaxSeparation>
              </EventPair>
            </EventPairs>
          </AppliesTo>
        </OrderEventsConstraint>
      </Constraints>
    </Instance>
    <Instance Id="PreferResources">
      <MetaData>
        <Name>PreferResources</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of PreferResourcesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Room">
            <Name>Room</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Lab">
          <Name>Lab</Name>
          <ResourceType Reference="Room"/>
        </Resource>
        <Resource Id="Room1">
          <Name>Room1</Name>
          <ResourceType Reference="Room"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Science">
          <Name>Science</Name>
          <Duration>4</Duration>
          <Resources>
            <Resource>
              <Role>Room</Role>
              <ResourceType Reference="Room"/>
            </Resource>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <PreferResourcesConstraint Id="InLab">
          <Name>Science is in the lab</Name>
          <Required>false</Required>
          <Weight>5</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Science"/>
            </Events>
          </AppliesTo>
          <Resources>
            <Resource Reference="Lab"/>
          </Resources>
          <Role>Room</Role>
        </PreferResourcesConstraint>
      </Constraints>
    </Instance>
    <Instance Id="PreferTimes">
      <MetaData>
        <Name>PreferTimes</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of PreferTimesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources/>
      <Events>
        <Event Id="Maths">
          <Name>Maths</Name>
          <Duration>4</Duration>
        </Event>
      </Events>
      <Constraints>
        <PreferTimesConstraint Id="FirstThing">
          <Name>Maths starts the day</Name>
          <Required>false</Required>
          <Weight>3</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Maths"/>
            </Events>
          </AppliesTo>
          <Times>
            <Time Reference="Mon1"/>
            <Time Reference="Tue1"/>
          </Times>
        </PreferTimesConstraint>
      </Constraints>
    </Instance>
    <Instance Id="SplitEvents">
      <MetaData>
        <Name>SplitEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of SplitEventsConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources/>
      <Events>
        <Event Id="Art">
          <Name>Art</Name>
          <Duration>4</Duration>
        </Event>
      </Events>
      <Constraints>
        <SplitEventsConstraint Id="Doubles">
          <Name>Art is taught as two doubles</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Art"/>
            </Events>
          </AppliesTo>
          <MinimumDuration>2</MinimumDuration>
          <MaximumDuration>2</MaximumDuration>
          <MinimumAmount>2</MinimumAmount>
          <MaximumAmount>2</MaximumAmount>
        </SplitEventsConstraint>
      </Constraints>
    </Instance>
    <Instance Id="SpreadEvents">
      <MetaData>
        <Name>SpreadEvents</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of SpreadEventsConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Mon</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tue</Name>
          </Day>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
        </Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources/>
      <Events>
        <EventGroups>
          <EventGroup Id="FrenchCourse">
            <Name>FrenchCourse</Name>
          </EventGroup>
        </EventGroups>
        <Event Id="French">
          <Name>French</Name>
          <Duration>2</Duration>
          <EventGroups>
            <EventGroup Reference="FrenchCourse"/>
          </EventGroups>
        </Event>
      </Events>
      <Constraints>
        <SpreadEventsConstraint Id="Daily">
          <Name>French is taught once a day</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Quadratic</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="FrenchCourse"/>
            </EventGroups>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon">
              <Minimum>1</Minimum>
              <Maximum>1</Maximum>
            </TimeGroup>
            <TimeGroup Reference="Tue">
              <Minimum>1</Minimum>
              <Maximum>1</Maximum>
            </TimeGroup>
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
      <Solution Reference="AssignResource">
        <Description>Cost: hard 2, soft 0. The double has no room: 2 times at weight 1.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Room1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="AssignTime">
        <Description>Cost: hard 6, soft 0. The double has no time: 2 times at weight 3.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>2</Duration>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="AvoidClashes">
        <Description>Cost: hard 2, soft 0. Smith has three lessons at Mon2, which is 2 too many, at weight 1.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Physics">
            <Duration>2</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Chess">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="AvoidSplitAssignments">
        <Description>Cost: hard 0, soft 20. Three teachers share the course, which is 2 too many, at weight 10.</Description>
        <Events>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Smith">
                <Role>Teacher</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Jones">
                <Role>Teacher</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Patel">
                <Role>Teacher</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="AvoidUnavailableTimes">
        <Description>Cost: hard 0, soft 7. Smith is busy at 2 unavailable times. The step function makes that 1, at weight 7.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>2</Duration>
            <Time Reference="Tue1"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="ClusterBusyTimes">
        <Description>Cost: hard 0, soft 9. Smith is busy on two days, which is 1 too many, at weight 9.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="DistributeSplitEvents">
        <Description>Cost: hard 0, soft 4. There is one double, which is 1 too few, at weight 4.</Description>
        <Events>
          <Event Reference="Science">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="LimitBusyTimes">
        <Description>Cost: hard 0, soft 8. Mon has 1 too many and Tue 1 too few. Wed is wholly free and adds nothing: 2 at weight
          4.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>3</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="LimitIdleTimes">
        <Description>Cost: hard 0, soft 3. Smith is idle at Mon2 and at Tue2. The total is 1 too many, at weight 3.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="LimitWorkload">
        <Description>Cost: hard 0, soft 10. Smith takes 2 of the 3 times of an event with workload 5, which makes 10/3. The
          excess of 4/3 is rounded up to 2, at weight 5.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Smith">
                <Role>Teacher</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Jones">
                <Role>Teacher</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="LinkEvents">
        <Description>Cost: hard 2, soft 0. Both run at Mon2, but only French at Mon1 and only German at Mon3: 2 times at weight
          1.</Description>
        <Events>
          <Event Reference="French">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="German">
            <Duration>2</Duration>
            <Time Reference="Mon2"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="OrderEvents">
        <Description>Cost: hard 0, soft 4. One time, Mon3, lies between them, which is 2 too few, at weight 2.</Description>
        <Events>
          <Event Reference="Theory">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Practical">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="PreferResources">
        <Description>Cost: hard 0, soft 10. The double is in Room1: 2 times at weight 5. The single with no room costs nothing
          here.</Description>
        <Events>
          <Event Reference="Science">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
            <Resources>
              <Resource Reference="Room1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
            <Resources>
              <Resource Reference="Lab">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="PreferTimes">
        <Description>Cost: hard 0, soft 6. Only the start counts, so the double at Mon1 is free. The double at Tue2 costs 2 times
          at weight 3.</Description>
        <Events>
          <Event Reference="Maths">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>2</Duration>
            <Time Reference="Tue2"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="SplitEvents">
        <Description>Cost: hard 3, soft 0. Two meets are too short, and there is one meet too many: 2 + 1 at weight 1.</Description>
        <Events>
          <Event Reference="Art">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Art">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="Art">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="SpreadEvents">
        <Description>Cost: hard 0, soft 4. Mon has 1 meet too many and Tue 1 too few. The sum, 2, is squared, at weight 1.</Description>
        <Events>
          <Event Reference="French">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="French">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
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
      <Solution Reference="AssignResource">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
            <Resources>
              <Resource Reference="Room1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
            <Resources>
              <Resource Reference="Room1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
            <Resources>
              <Resource Reference="Room1">
                <Role>Room</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="AssignTime">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="AvoidClashes">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="Physics">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Physics">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
          <Event Reference="Chess">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="AvoidSplitAssignments">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="History">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="AvoidUnavailableTimes">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>2</Duration>
            <Time Reference="Mon2"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="ClusterBusyTimes">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="DistributeSplitEvents">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Science">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="Science">
            <Duration>2</Duration>
            <Time Reference="Tue2"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="LimitBusyTimes">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="LimitIdleTimes">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="LimitWorkload">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="LinkEvents">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="French">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="French">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
          <Event Reference="German">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="German">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="OrderEvents">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Theory">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Theory">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Practical">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="PreferResources">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="Science">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="PreferTimes">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Maths">
            <Duration>3</Duration>
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="Maths">
            <Duration>1</Duration>
            <Time Reference="Tue1"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="SplitEvents">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Art">
            <Duration>2</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="Art">
            <Duration>2</Duration>
            <Time Reference="Tue2"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
      <Solution Reference="SpreadEvents">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="French">
            <Duration>1</Duration>
            <Time Reference="Mon3"/>
          </Event>
          <Event Reference="French">
            <Duration>1</Duration>
            <Time Reference="Tue3"/>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>0</ObjectiveValue>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
