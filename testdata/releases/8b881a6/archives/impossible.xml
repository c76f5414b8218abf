<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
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
          <Time Reference="Mon2"/>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
        <Event Id="Physics">
          <Name>Physics</Name>
          <Duration>2</Duration>
          <Time Reference="Mon2"/>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
        <Event Id="Chess">
          <Name>Chess</Name>
          <Duration>1</Duration>
          <Time Reference="Mon2"/>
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
  </Instances>
</HighSchoolTimetableArchive>
