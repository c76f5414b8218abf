<?xml version="1.0" encoding="UTF-8"?>
<ExtendedTimetableArchive Version="1">
  <Instances>
    <Instance Id="PlaceChanges">
      <MetaData>
        <Name>PlaceChanges</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>The smallest useful example of LimitPlaceChangesConstraint.</Description>
      </MetaData>
      <Times>
        <TimeGroups><Day Id="Mon"><Name>Mon</Name></Day></TimeGroups>
        <Time Id="Mon1"><Name>Mon1</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon2"><Name>Mon2</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon3"><Name>Mon3</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon4"><Name>Mon4</Name><Day Reference="Mon"/></Time>
        <Time Id="Mon5"><Name>Mon5</Name><Day Reference="Mon"/></Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType>
          <ResourceType Id="Room"><Name>Room</Name></ResourceType>
        </ResourceTypes>
        <ResourceGroups>
          <ResourceGroup Id="North"><Name>North</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="South"><Name>South</Name><ResourceType Reference="Room"/></ResourceGroup>
        </ResourceGroups>
        <Resource Id="Smith"><Name>Smith</Name><ResourceType Reference="Teacher"/></Resource>
        <Resource Id="Lab">
          <Name>Lab</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="North"/></ResourceGroups>
        </Resource>
        <Resource Id="Gym">
          <Name>Gym</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="South"/></ResourceGroups>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Physics">
          <Name>Physics</Name>
          <Duration>1</Duration>
          <Resources>
            <Resource Reference="Smith"/>
            <Resource Reference="Lab"><Role>Room</Role></Resource>
          </Resources>
        </Event>
        <Event Id="Dance">
          <Name>Dance</Name>
          <Duration>1</Duration>
          <Resources>
            <Resource Reference="Smith"/>
            <Resource Reference="Gym"><Role>Room</Role></Resource>
          </Resources>
        </Event>
        <Event Id="Biology">
          <Name>Biology</Name>
          <Duration>1</Duration>
          <Resources>
            <Resource Reference="Smith"/>
            <Resource Reference="Lab"><Role>Room</Role></Resource>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <LimitPlaceChangesConstraint Id="Travel">
          <Name>Smith changes building once a day at most, with two periods to do so</Name>
          <Required>false</Required>
          <Weight>5</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Smith"/></Resources></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="North"/><ResourceGroup Reference="South"/></ResourceGroups>
          <Role>Room</Role>
          <TimeGroups><TimeGroup Reference="Mon"/></TimeGroups>
          <MaximumPerTimeGroup>1</MaximumPerTimeGroup>
          <MinSeparation>2</MinSeparation>
        </LimitPlaceChangesConstraint>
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
      <Solution Reference="PlaceChanges">
        <Description>
          Cost: hard 0, soft 15. There is 1 change too many, and the first lacks 2 periods, at weight 5.
        </Description>
        <Events>
          <Event Reference="Physics"><Time Reference="Mon1"/></Event>
          <Event Reference="Dance"><Time Reference="Mon2"/></Event>
          <Event Reference="Biology"><Time Reference="Mon5"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</ExtendedTimetableArchive>
