<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="../awkward">
      <MetaData>
        <Name>&lt;/title&gt;&lt;script&gt;document.title = "run"&lt;/script&gt;</Name>
        <Contributor>khe</Contributor>
        <Date>2026-12-23</Date>
        <Country>None</Country>
        <Description>Names that must stay text in every output. The solution has a double, a clash, a lesson at an unavailable time and one with no time.</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon">
            <Name>Monday</Name>
          </Day>
          <Day Id="Tue">
            <Name>Tuesday</Name>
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
        <Time Id="Tue0">
          <Name>+Tue1</Name>
          <Day Reference="Tue"/>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
        </Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Teacher">
            <Name>@Teacher</Name>
          </ResourceType>
        </ResourceTypes>
        <Resource Id="../../Lee">
          <Name>Lee, "Kim" &amp; &lt;b&gt;O'Hara&lt;/b&gt;</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
        <Resource Id="Иванова 先生">
          <Name>Иванова 先生 Émilie</Name>
          <ResourceType Reference="Teacher"/>
        </Resource>
      </Resources>
      <Events>
        <Event Id="Sums" Color="red;background:url(x)">
          <Name>=SUM(1,2)</Name>
          <Duration>2</Duration>
          <Resources>
            <Resource Reference="../../Lee"/>
          </Resources>
        </Event>
        <Event Id="Lines">
          <Name>Art; craft\design
END:VEVENT</Name>
          <Duration>1</Duration>
          <Resources>
            <Resource Reference="Иванова 先生"/>
          </Resources>
        </Event>
        <Event Id="Long">
          <Name>Обществознание и история мировой художественной культуры 世界の芸術文化の歴史と社会科学</Name>
          <Duration>1</Duration>
          <Resources>
            <Resource Reference="Иванова 先生"/>
          </Resources>
        </Event>
        <Event Id="Image">
          <Name>"&gt;&lt;img src=x onerror="document.title='run'"&gt;</Name>
          <Duration>1</Duration>
          <Resources>
            <Resource Reference="../../Lee"/>
          </Resources>
        </Event>
      </Events>
      <Constraints>
        <AssignTimeConstraint Id="Times">
          <Name>&lt;i&gt;Times</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Events>
              <Event Reference="Sums"/>
              <Event Reference="Lines"/>
              <Event Reference="Long"/>
              <Event Reference="Image"/>
            </Events>
          </AppliesTo>
        </AssignTimeConstraint>
        <AvoidClashesConstraint Id="Clashes">
          <Name>Clashes</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="../../Lee"/>
              <Resource Reference="Иванова 先生"/>
            </Resources>
          </AppliesTo>
        </AvoidClashesConstraint>
        <AvoidUnavailableTimesConstraint Id="Away">
          <Name>Away</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Иванова 先生"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Tue"/>
          </TimeGroups>
        </AvoidUnavailableTimesConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="&lt;old&gt;">
      <MetaData>
        <Contributor>khe</Contributor>
        <Date>2026-12-23</Date>
        <Description>Hard cost 3.</Description>
      </MetaData>
      <Solution Reference="../awkward">
        <Events>
          <Event Reference="Sums">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Lines">
            <Time Reference="Tue1"/>
          </Event>
          <Event Reference="Long">
            <Time Reference="Tue1"/>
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
      <Solution Reference="../awkward">
        <Description>seed=1, threads=1, solver=auto, work_limit=20000, from=&lt;old&gt;</Description>
        <RunningTime>0.0</RunningTime>
        <Events>
          <Event Reference="Sums">
            <Duration>2</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Lines">
            <Duration>1</Duration>
            <Time Reference="Mon2"/>
          </Event>
          <Event Reference="Long">
            <Duration>1</Duration>
            <Time Reference="Mon1"/>
          </Event>
          <Event Reference="Image">
            <Duration>1</Duration>
            <Time Reference="Tue2"/>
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
