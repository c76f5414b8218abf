<?xml version="1.0" encoding="UTF-8"?>
<!-- Birch ward: three nurses for a week, in the INRC-2010 format. -->
<SchedulingPeriod ID="birch">
  <StartDate>2024-02-26</StartDate>
  <EndDate>2024-03-03</EndDate>
  <Skills><Skill>Nights</Skill></Skills>
  <ShiftTypes>
    <Shift ID="D"><StartTime>08:00:00</StartTime><EndTime>20:00:00</EndTime></Shift>
    <Shift ID="N">
      <StartTime>20:00:00</StartTime>
      <EndTime>08:00:00</EndTime>
      <Skills><Skill>Nights</Skill></Skills>
    </Shift>
  </ShiftTypes>
  <Patterns>
    <Pattern ID="NightThenDay" weight="20">
      <PatternEntries>
        <PatternEntry index="0"><ShiftType>N</ShiftType><Day>Any</Day></PatternEntry>
        <PatternEntry index="1"><ShiftType>D</ShiftType><Day>Any</Day></PatternEntry>
      </PatternEntries>
    </Pattern>
  </Patterns>
  <Contracts>
    <Contract ID="Full">
      <MaxNumAssignments on="1" weight="2">5</MaxNumAssignments>
      <MinNumAssignments on="1" weight="2">4</MinNumAssignments>
      <MaxConsecutiveWorkingDays on="1" weight="3">4</MaxConsecutiveWorkingDays>
      <MinConsecutiveFreeDays on="1" weight="1">2</MinConsecutiveFreeDays>
      <MaxWorkingWeekendsInFourWeeks on="0" weight="1">2</MaxWorkingWeekendsInFourWeeks>
      <WeekendDefinition>SaturdaySunday</WeekendDefinition>
      <CompleteWeekends weight="5">true</CompleteWeekends>
      <AlternativeSkillCategory weight="10">true</AlternativeSkillCategory>
      <UnwantedPatterns><Pattern>NightThenDay</Pattern></UnwantedPatterns>
    </Contract>
  </Contracts>
  <Employees>
    <Employee ID="1"><ContractID>Full</ContractID><Name>Ada</Name><Skills><Skill>Nights</Skill></Skills></Employee>
    <Employee ID="2"><ContractID>Full</ContractID><Name>Ben</Name><Skills><Skill>Nights</Skill></Skills></Employee>
    <Employee ID="3"><ContractID>Full</ContractID><Name>Zoë</Name></Employee>
  </Employees>
  <CoverRequirements>
    <DayOfWeekCover>
      <Day>Monday</Day>
      <Cover><Shift>D</Shift><Preferred>1</Preferred></Cover>
      <Cover><Shift>N</Shift><Preferred>1</Preferred></Cover>
    </DayOfWeekCover>
    <DayOfWeekCover>
      <Day>Tuesday</Day>
      <Cover><Shift>D</Shift><Preferred>1</Preferred></Cover>
      <Cover><Shift>N</Shift><Preferred>1</Preferred></Cover>
    </DayOfWeekCover>
    <DayOfWeekCover>
      <Day>Wednesday</Day>
      <Cover><Shift>D</Shift><Preferred>1</Preferred></Cover>
      <Cover><Shift>N</Shift><Preferred>1</Preferred></Cover>
    </DayOfWeekCover>
    <DayOfWeekCover>
      <Day>Thursday</Day>
      <Cover><Shift>D</Shift><Preferred>1</Preferred></Cover>
      <Cover><Shift>N</Shift><Preferred>1</Preferred></Cover>
    </DayOfWeekCover>
    <DayOfWeekCover>
      <Day>Friday</Day>
      <Cover><Shift>D</Shift><Preferred>1</Preferred></Cover>
      <Cover><Shift>N</Shift><Preferred>1</Preferred></Cover>
    </DayOfWeekCover>
    <DayOfWeekCover>
      <Day>Saturday</Day>
      <Cover><Shift>D</Shift><Preferred>1</Preferred></Cover>
      <Cover><Shift>N</Shift><Preferred>1</Preferred></Cover>
    </DayOfWeekCover>
    <DayOfWeekCover>
      <Day>Sunday</Day>
      <Cover><Shift>D</Shift><Preferred>1</Preferred></Cover>
      <Cover><Shift>N</Shift><Preferred>1</Preferred></Cover>
    </DayOfWeekCover>
  </CoverRequirements>
  <DayOffRequests>
    <DayOff weight="4"><EmployeeID>2</EmployeeID><Date>2024-02-29</Date></DayOff>
  </DayOffRequests>
</SchedulingPeriod>
