<?xml version="1.0" encoding="UTF-8"?>
<EmployeeScheduleArchive>
  <Instances>
    <Instance Id="maple">
      <MetaData>
        <Name>maple</Name>
        <Contributor/>
        <Date/>
        <Country/>
        <Description>Converted from the Curtois-Qu format by khe import</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Week Id="Week1">
            <Name>week 1</Name>
          </Week>
          <Week Id="Week2">
            <Name>week 2</Name>
          </Week>
          <Day Id="1Mon">
            <Name>week 1 Mon</Name>
          </Day>
          <Day Id="1Tue">
            <Name>week 1 Tue</Name>
          </Day>
          <Day Id="1Wed">
            <Name>week 1 Wed</Name>
          </Day>
          <Day Id="1Thu">
            <Name>week 1 Thu</Name>
          </Day>
          <Day Id="1Fri">
            <Name>week 1 Fri</Name>
          </Day>
          <Day Id="1Sat">
            <Name>week 1 Sat</Name>
          </Day>
          <Day Id="1Sun">
            <Name>week 1 Sun</Name>
          </Day>
          <Day Id="2Mon">
            <Name>week 2 Mon</Name>
          </Day>
          <Day Id="2Tue">
            <Name>week 2 Tue</Name>
          </Day>
          <Day Id="2Wed">
            <Name>week 2 Wed</Name>
          </Day>
          <Day Id="2Thu">
            <Name>week 2 Thu</Name>
          </Day>
          <Day Id="2Fri">
            <Name>week 2 Fri</Name>
          </Day>
          <Day Id="2Sat">
            <Name>week 2 Sat</Name>
          </Day>
          <Day Id="2Sun">
            <Name>week 2 Sun</Name>
          </Day>
          <TimeGroup Id="1Mon:Early">
            <Name>week 1 Mon Early</Name>
          </TimeGroup>
          <TimeGroup Id="1Mon:Late">
            <Name>week 1 Mon Late</Name>
          </TimeGroup>
          <TimeGroup Id="1Mon:Night">
            <Name>week 1 Mon Night</Name>
          </TimeGroup>
          <TimeGroup Id="Starts:1Monx14">
            <Name>14 starting days from week 1 Mon</Name>
          </TimeGroup>
          <TimeGroup Id="1Tue:Early">
            <Name>week 1 Tue Early</Name>
          </TimeGroup>
          <TimeGroup Id="Starts:1Monx13">
            <Name>13 starting days from week 1 Mon</Name>
          </TimeGroup>
          <TimeGroup Id="1Tue:Early+Late">
            <Name>week 1 Tue Early/Late</Name>
          </TimeGroup>
          <TimeGroup Id="1Sat-1Sun">
            <Name>week 1 Sat to week 1 Sun</Name>
          </TimeGroup>
          <TimeGroup Id="2Sat-2Sun">
            <Name>week 2 Sat to week 2 Sun</Name>
          </TimeGroup>
          <TimeGroup Id="1Tue:Late">
            <Name>week 1 Tue Late</Name>
          </TimeGroup>
          <TimeGroup Id="1Wed:Late">
            <Name>week 1 Wed Late</Name>
          </TimeGroup>
          <TimeGroup Id="1Thu:Late">
            <Name>week 1 Thu Late</Name>
          </TimeGroup>
          <TimeGroup Id="1Fri:Late">
            <Name>week 1 Fri Late</Name>
          </TimeGroup>
          <TimeGroup Id="1Sat:Late">
            <Name>week 1 Sat Late</Name>
          </TimeGroup>
          <TimeGroup Id="1Sun:Late">
            <Name>week 1 Sun Late</Name>
          </TimeGroup>
          <TimeGroup Id="2Mon:Late">
            <Name>week 2 Mon Late</Name>
          </TimeGroup>
          <TimeGroup Id="2Tue:Late">
            <Name>week 2 Tue Late</Name>
          </TimeGroup>
          <TimeGroup Id="2Wed:Late">
            <Name>week 2 Wed Late</Name>
          </TimeGroup>
          <TimeGroup Id="2Thu:Late">
            <Name>week 2 Thu Late</Name>
          </TimeGroup>
          <TimeGroup Id="2Fri:Late">
            <Name>week 2 Fri Late</Name>
          </TimeGroup>
          <TimeGroup Id="2Sat:Late">
            <Name>week 2 Sat Late</Name>
          </TimeGroup>
          <TimeGroup Id="2Sun:Late">
            <Name>week 2 Sun Late</Name>
          </TimeGroup>
          <TimeGroup Id="1Tue:Night">
            <Name>week 1 Tue Night</Name>
          </TimeGroup>
          <TimeGroup Id="1Wed:Night">
            <Name>week 1 Wed Night</Name>
          </TimeGroup>
          <TimeGroup Id="1Thu:Night">
            <Name>week 1 Thu Night</Name>
          </TimeGroup>
          <TimeGroup Id="1Fri:Night">
            <Name>week 1 Fri Night</Name>
          </TimeGroup>
          <TimeGroup Id="1Sat:Night">
            <Name>week 1 Sat Night</Name>
          </TimeGroup>
          <TimeGroup Id="1Sun:Night">
            <Name>week 1 Sun Night</Name>
          </TimeGroup>
          <TimeGroup Id="2Mon:Night">
            <Name>week 2 Mon Night</Name>
          </TimeGroup>
          <TimeGroup Id="2Tue:Night">
            <Name>week 2 Tue Night</Name>
          </TimeGroup>
          <TimeGroup Id="2Wed:Night">
            <Name>week 2 Wed Night</Name>
          </TimeGroup>
          <TimeGroup Id="2Thu:Night">
            <Name>week 2 Thu Night</Name>
          </TimeGroup>
          <TimeGroup Id="2Fri:Night">
            <Name>week 2 Fri Night</Name>
          </TimeGroup>
          <TimeGroup Id="2Sat:Night">
            <Name>week 2 Sat Night</Name>
          </TimeGroup>
          <TimeGroup Id="2Sun:Night">
            <Name>week 2 Sun Night</Name>
          </TimeGroup>
          <TimeGroup Id="1Mon-2Sun:Night">
            <Name>week 1 Mon to week 2 Sun Night</Name>
          </TimeGroup>
          <TimeGroup Id="2Sat:Early">
            <Name>week 2 Sat Early</Name>
          </TimeGroup>
          <TimeGroup Id="2Tue:Early">
            <Name>week 2 Tue Early</Name>
          </TimeGroup>
        </TimeGroups>
        <Time Id="1Mon:Early">
          <Name>week 1 Mon Early</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Mon"/>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Early"/>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
          </TimeGroups>
        </Time>
        <Time Id="1Mon:Late">
          <Name>week 1 Mon Late</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Mon"/>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="1Mon:Night">
          <Name>week 1 Mon Night</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Mon"/>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="1Tue:Early">
          <Name>week 1 Tue Early</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Tue"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="1Tue:Early"/>
            <TimeGroup Reference="Starts:1Monx13"/>
            <TimeGroup Reference="1Tue:Early+Late"/>
          </TimeGroups>
        </Time>
        <Time Id="1Tue:Late">
          <Name>week 1 Tue Late</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Tue"/>
          <TimeGroups>
            <TimeGroup Reference="1Tue:Early+Late"/>
            <TimeGroup Reference="1Tue:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="1Tue:Night">
          <Name>week 1 Tue Night</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Tue"/>
          <TimeGroups>
            <TimeGroup Reference="1Tue:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="1Wed:Early">
          <Name>week 1 Wed Early</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Wed"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
          </TimeGroups>
        </Time>
        <Time Id="1Wed:Late">
          <Name>week 1 Wed Late</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Wed"/>
          <TimeGroups>
            <TimeGroup Reference="1Wed:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="1Wed:Night">
          <Name>week 1 Wed Night</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Wed"/>
          <TimeGroups>
            <TimeGroup Reference="1Wed:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="1Thu:Early">
          <Name>week 1 Thu Early</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Thu"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
          </TimeGroups>
        </Time>
        <Time Id="1Thu:Late">
          <Name>week 1 Thu Late</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Thu"/>
          <TimeGroups>
            <TimeGroup Reference="1Thu:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="1Thu:Night">
          <Name>week 1 Thu Night</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Thu"/>
          <TimeGroups>
            <TimeGroup Reference="1Thu:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="1Fri:Early">
          <Name>week 1 Fri Early</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Fri"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
          </TimeGroups>
        </Time>
        <Time Id="1Fri:Late">
          <Name>week 1 Fri Late</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Fri"/>
          <TimeGroups>
            <TimeGroup Reference="1Fri:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="1Fri:Night">
          <Name>week 1 Fri Night</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Fri"/>
          <TimeGroups>
            <TimeGroup Reference="1Fri:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="1Sat:Early">
          <Name>week 1 Sat Early</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Sat"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
            <TimeGroup Reference="1Sat-1Sun"/>
          </TimeGroups>
        </Time>
        <Time Id="1Sat:Late">
          <Name>week 1 Sat Late</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Sat"/>
          <TimeGroups>
            <TimeGroup Reference="1Sat-1Sun"/>
            <TimeGroup Reference="1Sat:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="1Sat:Night">
          <Name>week 1 Sat Night</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Sat"/>
          <TimeGroups>
            <TimeGroup Reference="1Sat-1Sun"/>
            <TimeGroup Reference="1Sat:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="1Sun:Early">
          <Name>week 1 Sun Early</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Sun"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
            <TimeGroup Reference="1Sat-1Sun"/>
          </TimeGroups>
        </Time>
        <Time Id="1Sun:Late">
          <Name>week 1 Sun Late</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Sun"/>
          <TimeGroups>
            <TimeGroup Reference="1Sat-1Sun"/>
            <TimeGroup Reference="1Sun:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="1Sun:Night">
          <Name>week 1 Sun Night</Name>
          <Week Reference="Week1"/>
          <Day Reference="1Sun"/>
          <TimeGroups>
            <TimeGroup Reference="1Sat-1Sun"/>
            <TimeGroup Reference="1Sun:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="2Mon:Early">
          <Name>week 2 Mon Early</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Mon"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
          </TimeGroups>
        </Time>
        <Time Id="2Mon:Late">
          <Name>week 2 Mon Late</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Mon"/>
          <TimeGroups>
            <TimeGroup Reference="2Mon:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="2Mon:Night">
          <Name>week 2 Mon Night</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Mon"/>
          <TimeGroups>
            <TimeGroup Reference="2Mon:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="2Tue:Early">
          <Name>week 2 Tue Early</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Tue"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
            <TimeGroup Reference="2Tue:Early"/>
          </TimeGroups>
        </Time>
        <Time Id="2Tue:Late">
          <Name>week 2 Tue Late</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Tue"/>
          <TimeGroups>
            <TimeGroup Reference="2Tue:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="2Tue:Night">
          <Name>week 2 Tue Night</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Tue"/>
          <TimeGroups>
            <TimeGroup Reference="2Tue:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="2Wed:Early">
          <Name>week 2 Wed Early</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Wed"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
          </TimeGroups>
        </Time>
        <Time Id="2Wed:Late">
          <Name>week 2 Wed Late</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Wed"/>
          <TimeGroups>
            <TimeGroup Reference="2Wed:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="2Wed:Night">
          <Name>week 2 Wed Night</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Wed"/>
          <TimeGroups>
            <TimeGroup Reference="2Wed:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="2Thu:Early">
          <Name>week 2 Thu Early</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Thu"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
          </TimeGroups>
        </Time>
        <Time Id="2Thu:Late">
          <Name>week 2 Thu Late</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Thu"/>
          <TimeGroups>
            <TimeGroup Reference="2Thu:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="2Thu:Night">
          <Name>week 2 Thu Night</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Thu"/>
          <TimeGroups>
            <TimeGroup Reference="2Thu:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="2Fri:Early">
          <Name>week 2 Fri Early</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Fri"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
          </TimeGroups>
        </Time>
        <Time Id="2Fri:Late">
          <Name>week 2 Fri Late</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Fri"/>
          <TimeGroups>
            <TimeGroup Reference="2Fri:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="2Fri:Night">
          <Name>week 2 Fri Night</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Fri"/>
          <TimeGroups>
            <TimeGroup Reference="2Fri:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="2Sat:Early">
          <Name>week 2 Sat Early</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Sat"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="Starts:1Monx13"/>
            <TimeGroup Reference="2Sat-2Sun"/>
            <TimeGroup Reference="2Sat:Early"/>
          </TimeGroups>
        </Time>
        <Time Id="2Sat:Late">
          <Name>week 2 Sat Late</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Sat"/>
          <TimeGroups>
            <TimeGroup Reference="2Sat-2Sun"/>
            <TimeGroup Reference="2Sat:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="2Sat:Night">
          <Name>week 2 Sat Night</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Sat"/>
          <TimeGroups>
            <TimeGroup Reference="2Sat-2Sun"/>
            <TimeGroup Reference="2Sat:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </Time>
        <Time Id="2Sun:Early">
          <Name>week 2 Sun Early</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Sun"/>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
            <TimeGroup Reference="2Sat-2Sun"/>
          </TimeGroups>
        </Time>
        <Time Id="2Sun:Late">
          <Name>week 2 Sun Late</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Sun"/>
          <TimeGroups>
            <TimeGroup Reference="2Sat-2Sun"/>
            <TimeGroup Reference="2Sun:Late"/>
          </TimeGroups>
        </Time>
        <Time Id="2Sun:Night">
          <Name>week 2 Sun Night</Name>
          <Week Reference="Week2"/>
          <Day Reference="2Sun"/>
          <TimeGroups>
            <TimeGroup Reference="2Sat-2Sun"/>
            <TimeGroup Reference="2Sun:Night"/>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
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
          <ResourceGroup Id="Nurses">
            <Name>Nurses</Name>
            <ResourceType Reference="Nurse"/>
          </ResourceGroup>
        </ResourceGroups>
        <Resource Id="Ada">
          <Name>Ada</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
        </Resource>
        <Resource Id="Ben">
          <Name>Ben</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
        </Resource>
        <Resource Id="Cho">
          <Name>Cho</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
        </Resource>
        <Resource Id="Dev">
          <Name>Dev</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
        </Resource>
        <Resource Id="Eve">
          <Name>Eve</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
        </Resource>
        <Resource Id="Fay">
          <Name>Fay</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
        </Resource>
        <Resource Id="Gus">
          <Name>Gus</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
        </Resource>
        <Resource Id="Hal">
          <Name>Hal</Name>
          <ResourceType Reference="Nurse"/>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
        </Resource>
      </Resources>
      <Events>
        <Event Id="1Mon:Early">
          <Name>week 1 Mon Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Mon:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="1Mon:Late">
          <Name>week 1 Mon Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Mon:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="1Mon:Night">
          <Name>week 1 Mon Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="1Mon:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="1Tue:Early">
          <Name>week 1 Tue Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Tue:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="1Tue:Late">
          <Name>week 1 Tue Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Tue:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="1Tue:Night">
          <Name>week 1 Tue Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="1Tue:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="1Wed:Early">
          <Name>week 1 Wed Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Wed:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="1Wed:Late">
          <Name>week 1 Wed Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Wed:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="1Wed:Night">
          <Name>week 1 Wed Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="1Wed:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="1Thu:Early">
          <Name>week 1 Thu Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Thu:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="1Thu:Late">
          <Name>week 1 Thu Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Thu:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="1Thu:Night">
          <Name>week 1 Thu Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="1Thu:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="1Fri:Early">
          <Name>week 1 Fri Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Fri:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="1Fri:Late">
          <Name>week 1 Fri Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Fri:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="1Fri:Night">
          <Name>week 1 Fri Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="1Fri:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="1Sat:Early">
          <Name>week 1 Sat Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Sat:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="1Sat:Late">
          <Name>week 1 Sat Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Sat:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="1Sat:Night">
          <Name>week 1 Sat Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="1Sat:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="1Sun:Early">
          <Name>week 1 Sun Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Sun:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="1Sun:Late">
          <Name>week 1 Sun Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="1Sun:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="1Sun:Night">
          <Name>week 1 Sun Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="1Sun:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="2Mon:Early">
          <Name>week 2 Mon Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Mon:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="2Mon:Late">
          <Name>week 2 Mon Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Mon:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="2Mon:Night">
          <Name>week 2 Mon Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="2Mon:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="2Tue:Early">
          <Name>week 2 Tue Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Tue:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="2Tue:Late">
          <Name>week 2 Tue Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Tue:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="2Tue:Night">
          <Name>week 2 Tue Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="2Tue:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="2Wed:Early">
          <Name>week 2 Wed Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Wed:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="2Wed:Late">
          <Name>week 2 Wed Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Wed:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="2Wed:Night">
          <Name>week 2 Wed Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="2Wed:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="2Thu:Early">
          <Name>week 2 Thu Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Thu:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="2Thu:Late">
          <Name>week 2 Thu Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Thu:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="2Thu:Night">
          <Name>week 2 Thu Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="2Thu:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="2Fri:Early">
          <Name>week 2 Fri Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Fri:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="2Fri:Late">
          <Name>week 2 Fri Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Fri:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="2Fri:Night">
          <Name>week 2 Fri Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="2Fri:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="2Sat:Early">
          <Name>week 2 Sat Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Sat:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="2Sat:Late">
          <Name>week 2 Sat Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Sat:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="2Sat:Night">
          <Name>week 2 Sat Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="2Sat:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
        <Event Id="2Sun:Early">
          <Name>week 2 Sun Early</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Sun:Early"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
          </Resources>
        </Event>
        <Event Id="2Sun:Late">
          <Name>week 2 Sun Late</Name>
          <Duration>1</Duration>
          <Workload>480</Workload>
          <Time Reference="2Sun:Late"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
            <R>Nurse7</R>
            <R>Nurse8</R>
          </Resources>
        </Event>
        <Event Id="2Sun:Night">
          <Name>week 2 Sun Night</Name>
          <Duration>1</Duration>
          <Workload>600</Workload>
          <Time Reference="2Sun:Night"/>
          <Resources>
            <R>Nurse1</R>
            <R>Nurse2</R>
            <R>Nurse3</R>
            <R>Nurse4</R>
            <R>Nurse5</R>
            <R>Nurse6</R>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <AvoidClashesConstraint Id="NoClashes">
          <Name>At most one place in a shift</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <ResourceGroups>
              <ResourceGroup Reference="Nurses"/>
            </ResourceGroups>
          </AppliesTo>
        </AvoidClashesConstraint>
        <AvoidUnavailableTimesConstraint Id="DaysOff-1">
          <Name>Days off</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ada"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Wed"/>
            <TimeGroup Reference="1Thu"/>
          </TimeGroups>
        </AvoidUnavailableTimesConstraint>
        <AvoidUnavailableTimesConstraint Id="DaysOff-2">
          <Name>Days off</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Cho"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="2Mon"/>
          </TimeGroups>
        </AvoidUnavailableTimesConstraint>
        <AvoidUnavailableTimesConstraint Id="DaysOff-3">
          <Name>Days off</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Eve"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="2Fri"/>
          </TimeGroups>
        </AvoidUnavailableTimesConstraint>
        <AvoidUnavailableTimesConstraint Id="DaysOff-4">
          <Name>Days off</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Hal"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon"/>
            <TimeGroup Reference="1Tue"/>
          </TimeGroups>
        </AvoidUnavailableTimesConstraint>
        <AvoidUnavailableTimesConstraint Id="MaxShifts-1">
          <Name>No Early shifts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Eve"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Starts:1Monx14"/>
          </TimeGroups>
        </AvoidUnavailableTimesConstraint>
        <AvoidUnavailableTimesConstraint Id="MaxShifts-4">
          <Name>No Night shifts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Cho"/>
              <Resource Reference="Gus"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon-2Sun:Night"/>
          </TimeGroups>
        </AvoidUnavailableTimesConstraint>
        <ClusterBusyTimesConstraint Id="MaxShifts-2">
          <Name>At most 3 Late shifts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Hal"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Late"/>
            <TimeGroup Reference="1Tue:Late"/>
            <TimeGroup Reference="1Wed:Late"/>
            <TimeGroup Reference="1Thu:Late"/>
            <TimeGroup Reference="1Fri:Late"/>
            <TimeGroup Reference="1Sat:Late"/>
            <TimeGroup Reference="1Sun:Late"/>
            <TimeGroup Reference="2Mon:Late"/>
            <TimeGroup Reference="2Tue:Late"/>
            <TimeGroup Reference="2Wed:Late"/>
            <TimeGroup Reference="2Thu:Late"/>
            <TimeGroup Reference="2Fri:Late"/>
            <TimeGroup Reference="2Sat:Late"/>
            <TimeGroup Reference="2Sun:Late"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>3</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="MaxShifts-3">
          <Name>At most 4 Night shifts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ada"/>
              <Resource Reference="Ben"/>
              <Resource Reference="Dev"/>
              <Resource Reference="Fay"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Night"/>
            <TimeGroup Reference="1Tue:Night"/>
            <TimeGroup Reference="1Wed:Night"/>
            <TimeGroup Reference="1Thu:Night"/>
            <TimeGroup Reference="1Fri:Night"/>
            <TimeGroup Reference="1Sat:Night"/>
            <TimeGroup Reference="1Sun:Night"/>
            <TimeGroup Reference="2Mon:Night"/>
            <TimeGroup Reference="2Tue:Night"/>
            <TimeGroup Reference="2Wed:Night"/>
            <TimeGroup Reference="2Thu:Night"/>
            <TimeGroup Reference="2Fri:Night"/>
            <TimeGroup Reference="2Sat:Night"/>
            <TimeGroup Reference="2Sun:Night"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>4</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="MaxShifts-5">
          <Name>At most 7 Night shifts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Eve"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Night"/>
            <TimeGroup Reference="1Tue:Night"/>
            <TimeGroup Reference="1Wed:Night"/>
            <TimeGroup Reference="1Thu:Night"/>
            <TimeGroup Reference="1Fri:Night"/>
            <TimeGroup Reference="1Sat:Night"/>
            <TimeGroup Reference="1Sun:Night"/>
            <TimeGroup Reference="2Mon:Night"/>
            <TimeGroup Reference="2Tue:Night"/>
            <TimeGroup Reference="2Wed:Night"/>
            <TimeGroup Reference="2Thu:Night"/>
            <TimeGroup Reference="2Fri:Night"/>
            <TimeGroup Reference="2Sat:Night"/>
            <TimeGroup Reference="2Sun:Night"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>7</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="MaxShifts-6">
          <Name>At most 2 Night shifts</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Hal"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Night"/>
            <TimeGroup Reference="1Tue:Night"/>
            <TimeGroup Reference="1Wed:Night"/>
            <TimeGroup Reference="1Thu:Night"/>
            <TimeGroup Reference="1Fri:Night"/>
            <TimeGroup Reference="1Sat:Night"/>
            <TimeGroup Reference="1Sun:Night"/>
            <TimeGroup Reference="2Mon:Night"/>
            <TimeGroup Reference="2Tue:Night"/>
            <TimeGroup Reference="2Wed:Night"/>
            <TimeGroup Reference="2Thu:Night"/>
            <TimeGroup Reference="2Fri:Night"/>
            <TimeGroup Reference="2Sat:Night"/>
            <TimeGroup Reference="2Sun:Night"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>2</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="MaxWeekends">
          <Name>At most 1 working weekend</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <ResourceGroups>
              <ResourceGroup Reference="Nurses"/>
            </ResourceGroups>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Sat-1Sun"/>
            <TimeGroup Reference="2Sat-2Sun"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="OneShiftPerDay">
          <Name>At most one shift a day</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <ResourceGroups>
              <ResourceGroup Reference="Nurses"/>
            </ResourceGroups>
          </AppliesTo>
          <AppliesToTimeGroup Reference="Starts:1Monx14"/>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Early"/>
            <TimeGroup Reference="1Mon:Late"/>
            <TimeGroup Reference="1Mon:Night"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOff-1">
          <Name>Asks to avoid Early on week 2 Sat</Name>
          <Required>false</Required>
          <Weight>3</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ada"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="2Sat:Early"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>0</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOff-2">
          <Name>Asks to avoid Late on week 1 Fri</Name>
          <Required>false</Required>
          <Weight>2</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Cho"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Fri:Late"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>0</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOff-3">
          <Name>Asks to avoid Night on week 1 Sun</Name>
          <Required>false</Required>
          <Weight>2</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Eve"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Sun:Night"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>0</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOff-4">
          <Name>Asks to avoid Early on week 2 Tue</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Fay"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="2Tue:Early"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>0</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOn-1">
          <Name>Asks for Early on week 1 Mon</Name>
          <Required>false</Required>
          <Weight>2</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ben"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Early"/>
          </TimeGroups>
          <Minimum>1</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOn-2">
          <Name>Asks for Early on week 1 Tue</Name>
          <Required>false</Required>
          <Weight>2</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ben"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Tue:Early"/>
          </TimeGroups>
          <Minimum>1</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOn-3">
          <Name>Asks for Night on week 1 Sat</Name>
          <Required>false</Required>
          <Weight>3</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Dev"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Sat:Night"/>
          </TimeGroups>
          <Minimum>1</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOn-4">
          <Name>Asks for Night on week 1 Sat</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Fay"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Sat:Night"/>
          </TimeGroups>
          <Minimum>1</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="ShiftOn-5">
          <Name>Asks for Late on week 2 Wed</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Gus"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="2Wed:Late"/>
          </TimeGroups>
          <Minimum>1</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="Succession-1">
          <Name>Not Late then Early</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <ResourceGroups>
              <ResourceGroup Reference="Nurses"/>
            </ResourceGroups>
          </AppliesTo>
          <AppliesToTimeGroup Reference="Starts:1Monx13"/>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Late"/>
            <TimeGroup Reference="1Tue:Early"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <ClusterBusyTimesConstraint Id="Succession-2">
          <Name>Not Night then Early/Late</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <ResourceGroups>
              <ResourceGroup Reference="Nurses"/>
            </ResourceGroups>
          </AppliesTo>
          <AppliesToTimeGroup Reference="Starts:1Monx13"/>
          <TimeGroups>
            <TimeGroup Reference="1Mon:Night"/>
            <TimeGroup Reference="1Tue:Early+Late"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>1</Maximum>
        </ClusterBusyTimesConstraint>
        <LimitWorkloadConstraint Id="TotalMinutes-1">
          <Name>From 3840 to 4800 minutes of work</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ada"/>
              <Resource Reference="Ben"/>
              <Resource Reference="Cho"/>
              <Resource Reference="Dev"/>
              <Resource Reference="Eve"/>
              <Resource Reference="Fay"/>
            </Resources>
          </AppliesTo>
          <Minimum>3840</Minimum>
          <Maximum>4800</Maximum>
        </LimitWorkloadConstraint>
        <LimitWorkloadConstraint Id="TotalMinutes-2">
          <Name>From 1920 to 2880 minutes of work</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Gus"/>
              <Resource Reference="Hal"/>
            </Resources>
          </AppliesTo>
          <Minimum>1920</Minimum>
          <Maximum>2880</Maximum>
        </LimitWorkloadConstraint>
        <LimitActiveIntervalsConstraint Id="MaxConsecutiveShifts-1">
          <Name>At most 5 working days in a row</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ada"/>
              <Resource Reference="Ben"/>
              <Resource Reference="Cho"/>
              <Resource Reference="Dev"/>
              <Resource Reference="Eve"/>
              <Resource Reference="Fay"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon"/>
            <TimeGroup Reference="1Tue"/>
            <TimeGroup Reference="1Wed"/>
            <TimeGroup Reference="1Thu"/>
            <TimeGroup Reference="1Fri"/>
            <TimeGroup Reference="1Sat"/>
            <TimeGroup Reference="1Sun"/>
            <TimeGroup Reference="2Mon"/>
            <TimeGroup Reference="2Tue"/>
            <TimeGroup Reference="2Wed"/>
            <TimeGroup Reference="2Thu"/>
            <TimeGroup Reference="2Fri"/>
            <TimeGroup Reference="2Sat"/>
            <TimeGroup Reference="2Sun"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>5</Maximum>
        </LimitActiveIntervalsConstraint>
        <LimitActiveIntervalsConstraint Id="MaxConsecutiveShifts-2">
          <Name>At most 4 working days in a row</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Gus"/>
              <Resource Reference="Hal"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="1Mon"/>
            <TimeGroup Reference="1Tue"/>
            <TimeGroup Reference="1Wed"/>
            <TimeGroup Reference="1Thu"/>
            <TimeGroup Reference="1Fri"/>
            <TimeGroup Reference="1Sat"/>
            <TimeGroup Reference="1Sun"/>
            <TimeGroup Reference="2Mon"/>
            <TimeGroup Reference="2Tue"/>
            <TimeGroup Reference="2Wed"/>
            <TimeGroup Reference="2Thu"/>
            <TimeGroup Reference="2Fri"/>
            <TimeGroup Reference="2Sat"/>
            <TimeGroup Reference="2Sun"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>4</Maximum>
        </LimitActiveIntervalsConstraint>
        <LimitActiveIntervalsConstraint Id="MinConsecutiveDaysOff">
          <Name>At least 2 free days in a row</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <ResourceGroups>
              <ResourceGroup Reference="Nurses"/>
            </ResourceGroups>
          </AppliesTo>
          <ResourceHistory before="2" after="2">
            <Resource Reference="Ada">2</Resource>
            <Resource Reference="Ben">2</Resource>
            <Resource Reference="Cho">2</Resource>
            <Resource Reference="Dev">2</Resource>
            <Resource Reference="Eve">2</Resource>
            <Resource Reference="Fay">2</Resource>
            <Resource Reference="Gus">2</Resource>
            <Resource Reference="Hal">2</Resource>
          </ResourceHistory>
          <TimeGroups>
            <TimeGroup Reference="1Mon" Polarity="negative"/>
            <TimeGroup Reference="1Tue" Polarity="negative"/>
            <TimeGroup Reference="1Wed" Polarity="negative"/>
            <TimeGroup Reference="1Thu" Polarity="negative"/>
            <TimeGroup Reference="1Fri" Polarity="negative"/>
            <TimeGroup Reference="1Sat" Polarity="negative"/>
            <TimeGroup Reference="1Sun" Polarity="negative"/>
            <TimeGroup Reference="2Mon" Polarity="negative"/>
            <TimeGroup Reference="2Tue" Polarity="negative"/>
            <TimeGroup Reference="2Wed" Polarity="negative"/>
            <TimeGroup Reference="2Thu" Polarity="negative"/>
            <TimeGroup Reference="2Fri" Polarity="negative"/>
            <TimeGroup Reference="2Sat" Polarity="negative"/>
            <TimeGroup Reference="2Sun" Polarity="negative"/>
          </TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>16</Maximum>
        </LimitActiveIntervalsConstraint>
        <LimitActiveIntervalsConstraint Id="MinConsecutiveShifts">
          <Name>At least 2 working days in a row</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Ada"/>
              <Resource Reference="Ben"/>
              <Resource Reference="Cho"/>
              <Resource Reference="Dev"/>
              <Resource Reference="Eve"/>
              <Resource Reference="Fay"/>
            </Resources>
          </AppliesTo>
          <ResourceHistory before="2" after="2">
            <Resource Reference="Ada">2</Resource>
            <Resource Reference="Ben">2</Resource>
            <Resource Reference="Cho">2</Resource>
            <Resource Reference="Dev">2</Resource>
            <Resource Reference="Eve">2</Resource>
            <Resource Reference="Fay">2</Resource>
          </ResourceHistory>
          <TimeGroups>
            <TimeGroup Reference="1Mon"/>
            <TimeGroup Reference="1Tue"/>
            <TimeGroup Reference="1Wed"/>
            <TimeGroup Reference="1Thu"/>
            <TimeGroup Reference="1Fri"/>
            <TimeGroup Reference="1Sat"/>
            <TimeGroup Reference="1Sun"/>
            <TimeGroup Reference="2Mon"/>
            <TimeGroup Reference="2Tue"/>
            <TimeGroup Reference="2Wed"/>
            <TimeGroup Reference="2Thu"/>
            <TimeGroup Reference="2Fri"/>
            <TimeGroup Reference="2Sat"/>
            <TimeGroup Reference="2Sun"/>
          </TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>16</Maximum>
        </LimitActiveIntervalsConstraint>
        <LimitResourcesConstraint Id="OverCover-1">
          <Name>At most 2 on the shift</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="1Mon:Early"/>
              <Event Reference="1Mon:Late"/>
              <Event Reference="1Tue:Early"/>
              <Event Reference="1Tue:Late"/>
              <Event Reference="1Wed:Early"/>
              <Event Reference="1Wed:Late"/>
              <Event Reference="1Thu:Early"/>
              <Event Reference="1Thu:Late"/>
              <Event Reference="1Fri:Early"/>
              <Event Reference="1Fri:Late"/>
              <Event Reference="2Mon:Early"/>
              <Event Reference="2Mon:Late"/>
              <Event Reference="2Tue:Early"/>
              <Event Reference="2Tue:Late"/>
              <Event Reference="2Wed:Early"/>
              <Event Reference="2Wed:Late"/>
              <Event Reference="2Thu:Early"/>
              <Event Reference="2Thu:Late"/>
              <Event Reference="2Fri:Early"/>
              <Event Reference="2Fri:Late"/>
            </Events>
          </AppliesTo>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
          <Maximum>2</Maximum>
          <Roles>
            <Role>Nurse1</Role>
            <Role>Nurse2</Role>
            <Role>Nurse3</Role>
            <Role>Nurse4</Role>
            <Role>Nurse5</Role>
            <Role>Nurse6</Role>
            <Role>Nurse7</Role>
            <Role>Nurse8</Role>
          </Roles>
        </LimitResourcesConstraint>
        <LimitResourcesConstraint Id="OverCover-2">
          <Name>At most 1 on the shift</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="1Mon:Night"/>
              <Event Reference="1Tue:Night"/>
              <Event Reference="1Wed:Night"/>
              <Event Reference="1Thu:Night"/>
              <Event Reference="1Fri:Night"/>
              <Event Reference="1Sat:Early"/>
              <Event Reference="1Sat:Late"/>
              <Event Reference="1Sat:Night"/>
              <Event Reference="1Sun:Early"/>
              <Event Reference="1Sun:Late"/>
              <Event Reference="1Sun:Night"/>
              <Event Reference="2Mon:Night"/>
              <Event Reference="2Tue:Night"/>
              <Event Reference="2Wed:Night"/>
              <Event Reference="2Thu:Night"/>
              <Event Reference="2Fri:Night"/>
              <Event Reference="2Sat:Early"/>
              <Event Reference="2Sat:Late"/>
              <Event Reference="2Sat:Night"/>
              <Event Reference="2Sun:Early"/>
              <Event Reference="2Sun:Late"/>
              <Event Reference="2Sun:Night"/>
            </Events>
          </AppliesTo>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
          <Maximum>1</Maximum>
          <Roles>
            <Role>Nurse1</Role>
            <Role>Nurse2</Role>
            <Role>Nurse3</Role>
            <Role>Nurse4</Role>
            <Role>Nurse5</Role>
            <Role>Nurse6</Role>
            <Role>Nurse7</Role>
            <Role>Nurse8</Role>
          </Roles>
        </LimitResourcesConstraint>
        <LimitResourcesConstraint Id="UnderCover-1">
          <Name>At least 2 on the shift</Name>
          <Required>false</Required>
          <Weight>100</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="1Mon:Early"/>
              <Event Reference="1Mon:Late"/>
              <Event Reference="1Tue:Early"/>
              <Event Reference="1Tue:Late"/>
              <Event Reference="1Wed:Early"/>
              <Event Reference="1Wed:Late"/>
              <Event Reference="1Thu:Early"/>
              <Event Reference="1Thu:Late"/>
              <Event Reference="1Fri:Early"/>
              <Event Reference="1Fri:Late"/>
              <Event Reference="2Mon:Early"/>
              <Event Reference="2Mon:Late"/>
              <Event Reference="2Tue:Early"/>
              <Event Reference="2Tue:Late"/>
              <Event Reference="2Wed:Early"/>
              <Event Reference="2Wed:Late"/>
              <Event Reference="2Thu:Early"/>
              <Event Reference="2Thu:Late"/>
              <Event Reference="2Fri:Early"/>
              <Event Reference="2Fri:Late"/>
            </Events>
          </AppliesTo>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
          <Minimum>2</Minimum>
          <Roles>
            <Role>Nurse1</Role>
            <Role>Nurse2</Role>
            <Role>Nurse3</Role>
            <Role>Nurse4</Role>
            <Role>Nurse5</Role>
            <Role>Nurse6</Role>
            <Role>Nurse7</Role>
            <Role>Nurse8</Role>
          </Roles>
        </LimitResourcesConstraint>
        <LimitResourcesConstraint Id="UnderCover-2">
          <Name>At least 1 on the shift</Name>
          <Required>false</Required>
          <Weight>100</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="1Mon:Night"/>
              <Event Reference="1Tue:Night"/>
              <Event Reference="1Wed:Night"/>
              <Event Reference="1Thu:Night"/>
              <Event Reference="1Fri:Night"/>
              <Event Reference="1Sat:Early"/>
              <Event Reference="1Sat:Late"/>
              <Event Reference="1Sat:Night"/>
              <Event Reference="1Sun:Early"/>
              <Event Reference="1Sun:Late"/>
              <Event Reference="1Sun:Night"/>
              <Event Reference="2Mon:Night"/>
              <Event Reference="2Tue:Night"/>
              <Event Reference="2Wed:Night"/>
              <Event Reference="2Thu:Night"/>
              <Event Reference="2Fri:Night"/>
              <Event Reference="2Sat:Early"/>
              <Event Reference="2Sat:Late"/>
              <Event Reference="2Sat:Night"/>
              <Event Reference="2Sun:Early"/>
              <Event Reference="2Sun:Late"/>
              <Event Reference="2Sun:Night"/>
            </Events>
          </AppliesTo>
          <ResourceGroups>
            <ResourceGroup Reference="Nurses"/>
          </ResourceGroups>
          <Minimum>1</Minimum>
          <Roles>
            <Role>Nurse1</Role>
            <Role>Nurse2</Role>
            <Role>Nurse3</Role>
            <Role>Nurse4</Role>
            <Role>Nurse5</Role>
            <Role>Nurse6</Role>
            <Role>Nurse7</Role>
            <Role>Nurse8</Role>
          </Roles>
        </LimitResourcesConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="khe">
      <MetaData>
        <Contributor>khe 0.1.0</Contributor>
        <Date>2026-12-24</Date>
        <Description>Made by khe solve</Description>
      </MetaData>
      <Solution Reference="maple">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000</Description>
        <RunningTime>0.1</RunningTime>
        <Events>
          <Event Reference="1Mon:Early">
            <Duration>1</Duration>
            <Time Reference="1Mon:Early"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Fay">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Mon:Late">
            <Duration>1</Duration>
            <Time Reference="1Mon:Late"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Eve">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Mon:Night">
            <Duration>1</Duration>
            <Time Reference="1Mon:Night"/>
            <Resources>
              <Resource Reference="Dev">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Tue:Early">
            <Duration>1</Duration>
            <Time Reference="1Tue:Early"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Fay">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Tue:Late">
            <Duration>1</Duration>
            <Time Reference="1Tue:Late"/>
            <Resources>
              <Resource Reference="Eve">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Gus">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Tue:Night">
            <Duration>1</Duration>
            <Time Reference="1Tue:Night"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Wed:Early">
            <Duration>1</Duration>
            <Time Reference="1Wed:Early"/>
            <Resources>
              <Resource Reference="Cho">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Fay">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Wed:Late">
            <Duration>1</Duration>
            <Time Reference="1Wed:Late"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Eve">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Wed:Night">
            <Duration>1</Duration>
            <Time Reference="1Wed:Night"/>
            <Resources>
              <Resource Reference="Hal">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Thu:Early">
            <Duration>1</Duration>
            <Time Reference="1Thu:Early"/>
            <Resources>
              <Resource Reference="Cho">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Dev">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Thu:Late">
            <Duration>1</Duration>
            <Time Reference="1Thu:Late"/>
            <Resources>
              <Resource Reference="Eve">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Fay">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Thu:Night">
            <Duration>1</Duration>
            <Time Reference="1Thu:Night"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Fri:Early">
            <Duration>1</Duration>
            <Time Reference="1Fri:Early"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Cho">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Fri:Late">
            <Duration>1</Duration>
            <Time Reference="1Fri:Late"/>
            <Resources>
              <Resource Reference="Dev">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Fay">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Fri:Night">
            <Duration>1</Duration>
            <Time Reference="1Fri:Night"/>
            <Resources>
              <Resource Reference="Eve">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Sat:Early">
            <Duration>1</Duration>
            <Time Reference="1Sat:Early"/>
            <Resources>
              <Resource Reference="Cho">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Sat:Late">
            <Duration>1</Duration>
            <Time Reference="1Sat:Late"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Sat:Night">
            <Duration>1</Duration>
            <Time Reference="1Sat:Night"/>
            <Resources>
              <Resource Reference="Dev">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Sun:Early">
            <Duration>1</Duration>
            <Time Reference="1Sun:Early"/>
            <Resources>
              <Resource Reference="Cho">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Sun:Late">
            <Duration>1</Duration>
            <Time Reference="1Sun:Late"/>
            <Resources>
              <Resource Reference="Hal">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="1Sun:Night">
            <Duration>1</Duration>
            <Time Reference="1Sun:Night"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Mon:Early">
            <Duration>1</Duration>
            <Time Reference="2Mon:Early"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Gus">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Mon:Late">
            <Duration>1</Duration>
            <Time Reference="2Mon:Late"/>
            <Resources>
              <Resource Reference="Eve">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Fay">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Mon:Night">
            <Duration>1</Duration>
            <Time Reference="2Mon:Night"/>
            <Resources>
              <Resource Reference="Hal">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Tue:Early">
            <Duration>1</Duration>
            <Time Reference="2Tue:Early"/>
            <Resources>
              <Resource Reference="Dev">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Gus">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Tue:Late">
            <Duration>1</Duration>
            <Time Reference="2Tue:Late"/>
            <Resources>
              <Resource Reference="Eve">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Fay">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Tue:Night">
            <Duration>1</Duration>
            <Time Reference="2Tue:Night"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Wed:Early">
            <Duration>1</Duration>
            <Time Reference="2Wed:Early"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Cho">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Wed:Late">
            <Duration>1</Duration>
            <Time Reference="2Wed:Late"/>
            <Resources>
              <Resource Reference="Dev">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Gus">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Wed:Night">
            <Duration>1</Duration>
            <Time Reference="2Wed:Night"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Thu:Early">
            <Duration>1</Duration>
            <Time Reference="2Thu:Early"/>
            <Resources>
              <Resource Reference="Cho">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Hal">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Thu:Late">
            <Duration>1</Duration>
            <Time Reference="2Thu:Late"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Dev">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Thu:Night">
            <Duration>1</Duration>
            <Time Reference="2Thu:Night"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Fri:Early">
            <Duration>1</Duration>
            <Time Reference="2Fri:Early"/>
            <Resources>
              <Resource Reference="Cho">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Hal">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Fri:Late">
            <Duration>1</Duration>
            <Time Reference="2Fri:Late"/>
            <Resources>
              <Resource Reference="Ada">
                <Role>Nurse1</Role>
              </Resource>
              <Resource Reference="Fay">
                <Role>Nurse2</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Fri:Night">
            <Duration>1</Duration>
            <Time Reference="2Fri:Night"/>
            <Resources>
              <Resource Reference="Dev">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Sat:Early">
            <Duration>1</Duration>
            <Time Reference="2Sat:Early"/>
            <Resources>
              <Resource Reference="Gus">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Sat:Late">
            <Duration>1</Duration>
            <Time Reference="2Sat:Late"/>
            <Resources>
              <Resource Reference="Fay">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Sat:Night">
            <Duration>1</Duration>
            <Time Reference="2Sat:Night"/>
            <Resources>
              <Resource Reference="Eve">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Sun:Early">
            <Duration>1</Duration>
            <Time Reference="2Sun:Early"/>
            <Resources>
              <Resource Reference="Ben">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Sun:Late">
            <Duration>1</Duration>
            <Time Reference="2Sun:Late"/>
            <Resources>
              <Resource Reference="Fay">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
          <Event Reference="2Sun:Night">
            <Duration>1</Duration>
            <Time Reference="2Sun:Night"/>
            <Resources>
              <Resource Reference="Eve">
                <Role>Nurse1</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
        <Report>
          <InfeasibilityValue>0</InfeasibilityValue>
          <ObjectiveValue>1</ObjectiveValue>
          <Resources>
            <Resource Reference="Fay">
              <Constraint Reference="ShiftOn-4">
                <Cost>1</Cost>
              </Constraint>
            </Resource>
          </Resources>
        </Report>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</EmployeeScheduleArchive>
