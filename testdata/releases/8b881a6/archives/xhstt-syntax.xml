<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="school">
      <MetaData>
        <Name/>
        <Contributor/>
        <Date/>
        <Country/>
        <Description/>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Monday</Name>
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
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="Smith">
          <Name>Zoë Smith</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="7A-Maths">
          <Name>7A-Maths</Name>
          <Duration>2</Duration>
          <Resources>
            <Resource Reference="Smith"/>
          </Resources>
        </Event>
        <Event Id="8B-Art">
          <Name>8B-Art</Name>
          <Duration>1</Duration>
          <Resources>
            <Resource>
              <Role>Tutor</Role>
              <ResourceType Reference="Teacher"/>
            </Resource>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <AvoidClashesConstraint Id="NoClashes">
          <Name>No clashes</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Smith"/>
            </Resources>
          </AppliesTo>
        </AvoidClashesConstraint>
        <LimitIdleTimesConstraint Id="NoGaps">
          <Name>No gaps</Name>
          <Required>false</Required>
          <Weight>3</Weight>
          <CostFunction>Quadratic</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Smith"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>0</Maximum>
        </LimitIdleTimesConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="draft">
      <MetaData>
        <Contributor/>
        <Date/>
        <Description/>
      </MetaData>
      <Solution Reference="school">
        <Events>
          <Event Reference="7A-Maths">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="8B-Art">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
            <Resources>
              <Resource Reference="Smith">
                <Role>Tutor</Role>
              </Resource>
            </Resources>
          </Event>
        </Events>
      </Solution>
      <Solution Reference="school">
        <Events>
          <Event Reference="7A-Maths">
            <Duration>2</Duration>
          </Event>
          <Event Reference="8B-Art">
            <Duration>1</Duration>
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
      <Solution Reference="school">
        <Description>seed=1, threads=1, solver=backtrack, work_limit=20000</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="7A-Maths">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="8B-Art">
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
</HighSchoolTimetableArchive>
