<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive Id="school">
  <Instances>
    <Instance Id="Riverbend">
      <MetaData>
        <Name>Riverbend High School</Name>
        <Contributor>the khe contributors</Contributor>
        <Date>2026</Date>
        <Country>None</Country>
        <Description>
          An invented secondary school: Years 7 to 10 in 12 classes, and six periods a day with breaks after the
          second and the fourth. Each class is busy all week. Pupils regroup for electives, so each elective stands in
          for one class of its year, and the three run together.
        </Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="Mon"><Name>Monday</Name></Day>
          <Day Id="Tue"><Name>Tuesday</Name></Day>
          <Day Id="Wed"><Name>Wednesday</Name></Day>
          <Day Id="Thu"><Name>Thursday</Name></Day>
          <Day Id="Fri"><Name>Friday</Name></Day>
          <TimeGroup Id="DoubleStarts"><Name>Periods not followed by a break</Name></TimeGroup>
          <TimeGroup Id="BeforeLast"><Name>All but the last period</Name></TimeGroup>
        </TimeGroups>
        <Time Id="Mon1">
          <Name>Mon1</Name>
          <Day Reference="Mon"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Mon2">
          <Name>Mon2</Name>
          <Day Reference="Mon"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Mon3">
          <Name>Mon3</Name>
          <Day Reference="Mon"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Mon4">
          <Name>Mon4</Name>
          <Day Reference="Mon"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Mon5">
          <Name>Mon5</Name>
          <Day Reference="Mon"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Mon6"><Name>Mon6</Name><Day Reference="Mon"/></Time>
        <Time Id="Tue1">
          <Name>Tue1</Name>
          <Day Reference="Tue"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Tue2">
          <Name>Tue2</Name>
          <Day Reference="Tue"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Tue3">
          <Name>Tue3</Name>
          <Day Reference="Tue"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Tue4">
          <Name>Tue4</Name>
          <Day Reference="Tue"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Tue5">
          <Name>Tue5</Name>
          <Day Reference="Tue"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Tue6"><Name>Tue6</Name><Day Reference="Tue"/></Time>
        <Time Id="Wed1">
          <Name>Wed1</Name>
          <Day Reference="Wed"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Wed2">
          <Name>Wed2</Name>
          <Day Reference="Wed"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Wed3">
          <Name>Wed3</Name>
          <Day Reference="Wed"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Wed4">
          <Name>Wed4</Name>
          <Day Reference="Wed"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Wed5">
          <Name>Wed5</Name>
          <Day Reference="Wed"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Wed6"><Name>Wed6</Name><Day Reference="Wed"/></Time>
        <Time Id="Thu1">
          <Name>Thu1</Name>
          <Day Reference="Thu"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Thu2">
          <Name>Thu2</Name>
          <Day Reference="Thu"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Thu3">
          <Name>Thu3</Name>
          <Day Reference="Thu"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Thu4">
          <Name>Thu4</Name>
          <Day Reference="Thu"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Thu5">
          <Name>Thu5</Name>
          <Day Reference="Thu"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Thu6"><Name>Thu6</Name><Day Reference="Thu"/></Time>
        <Time Id="Fri1">
          <Name>Fri1</Name>
          <Day Reference="Fri"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Fri2">
          <Name>Fri2</Name>
          <Day Reference="Fri"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Fri3">
          <Name>Fri3</Name>
          <Day Reference="Fri"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Fri4">
          <Name>Fri4</Name>
          <Day Reference="Fri"/>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Fri5">
          <Name>Fri5</Name>
          <Day Reference="Fri"/>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </Time>
        <Time Id="Fri6"><Name>Fri6</Name><Day Reference="Fri"/></Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Class"><Name>Class</Name></ResourceType>
          <ResourceType Id="Teacher"><Name>Teacher</Name></ResourceType>
          <ResourceType Id="Room"><Name>Room</Name></ResourceType>
        </ResourceTypes>
        <ResourceGroups>
          <ResourceGroup Id="Classes"><Name>Classes</Name><ResourceType Reference="Class"/></ResourceGroup>
          <ResourceGroup Id="Teachers"><Name>Teachers</Name><ResourceType Reference="Teacher"/></ResourceGroup>
          <ResourceGroup Id="Rooms"><Name>Rooms</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="Classrooms"><Name>Classrooms</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="Labs"><Name>Labs</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="ArtRooms"><Name>ArtRooms</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="MusicRooms"><Name>MusicRooms</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="ComputerRooms"><Name>ComputerRooms</Name><ResourceType Reference="Room"/></ResourceGroup>
          <ResourceGroup Id="SportsAreas"><Name>SportsAreas</Name><ResourceType Reference="Room"/></ResourceGroup>
        </ResourceGroups>
        <Resource Id="7A">
          <Name>7A</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="7B">
          <Name>7B</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="7C">
          <Name>7C</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="8A">
          <Name>8A</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="8B">
          <Name>8B</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="8C">
          <Name>8C</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="9A">
          <Name>9A</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="9B">
          <Name>9B</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="9C">
          <Name>9C</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="10A">
          <Name>10A</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="10B">
          <Name>10B</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="10C">
          <Name>10C</Name>
          <ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="Abbott">
          <Name>Abbott</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Brennan">
          <Name>Brennan</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Castillo">
          <Name>Castillo</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Dunne">
          <Name>Dunne</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Eriksen">
          <Name>Eriksen</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Farouk">
          <Name>Farouk</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Gupta">
          <Name>Gupta</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Hale">
          <Name>Hale</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Ibarra">
          <Name>Ibarra</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Jensen">
          <Name>Jensen</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Kowalski">
          <Name>Kowalski</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Lindqvist">
          <Name>Lindqvist</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Moreau">
          <Name>Moreau</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Nakamura">
          <Name>Nakamura</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Okafor">
          <Name>Okafor</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Petrov">
          <Name>Petrov</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Quinn">
          <Name>Quinn</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Rossi">
          <Name>Rossi</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Sandhu">
          <Name>Sandhu</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Tanaka">
          <Name>Tanaka</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Vidal">
          <Name>Vidal</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Weber">
          <Name>Weber</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Zamora">
          <Name>Zamora</Name>
          <ResourceType Reference="Teacher"/>
          <ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups>
        </Resource>
        <Resource Id="Room1">
          <Name>Room1</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room2">
          <Name>Room2</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room3">
          <Name>Room3</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room4">
          <Name>Room4</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room5">
          <Name>Room5</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room6">
          <Name>Room6</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room7">
          <Name>Room7</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room8">
          <Name>Room8</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room9">
          <Name>Room9</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Room10">
          <Name>Room10</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Classrooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Lab1">
          <Name>Lab1</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Labs"/></ResourceGroups>
        </Resource>
        <Resource Id="Lab2">
          <Name>Lab2</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Labs"/></ResourceGroups>
        </Resource>
        <Resource Id="Lab3">
          <Name>Lab3</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="Labs"/></ResourceGroups>
        </Resource>
        <Resource Id="Studio">
          <Name>Studio</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="ArtRooms"/></ResourceGroups>
        </Resource>
        <Resource Id="MusicRoom">
          <Name>MusicRoom</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="MusicRooms"/></ResourceGroups>
        </Resource>
        <Resource Id="ComputerRoom">
          <Name>ComputerRoom</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="ComputerRooms"/></ResourceGroups>
        </Resource>
        <Resource Id="Gym">
          <Name>Gym</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="SportsAreas"/></ResourceGroups>
        </Resource>
        <Resource Id="Field">
          <Name>Field</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/><ResourceGroup Reference="SportsAreas"/></ResourceGroups>
        </Resource>
        <Resource Id="Hall">
          <Name>Hall</Name>
          <ResourceType Reference="Room"/>
          <ResourceGroups><ResourceGroup Reference="Rooms"/></ResourceGroups>
        </Resource>
      </Resources>
      <Events>
        <EventGroups>
          <Course Id="7A-English-Course"><Name>7A English</Name></Course>
          <Course Id="7A-Maths-Course"><Name>7A Maths</Name></Course>
          <Course Id="7A-Science-Course"><Name>7A Science</Name></Course>
          <Course Id="7A-History-Course"><Name>7A History</Name></Course>
          <Course Id="7A-Geography-Course"><Name>7A Geography</Name></Course>
          <Course Id="7A-PE-Course"><Name>7A PE</Name></Course>
          <Course Id="7A-Art-Course"><Name>7A Art</Name></Course>
          <Course Id="7A-Music-Course"><Name>7A Music</Name></Course>
          <Course Id="7A-Computing-Course"><Name>7A Computing</Name></Course>
          <Course Id="7B-English-Course"><Name>7B English</Name></Course>
          <Course Id="7B-Maths-Course"><Name>7B Maths</Name></Course>
          <Course Id="7B-Science-Course"><Name>7B Science</Name></Course>
          <Course Id="7B-History-Course"><Name>7B History</Name></Course>
          <Course Id="7B-Geography-Course"><Name>7B Geography</Name></Course>
          <Course Id="7B-PE-Course"><Name>7B PE</Name></Course>
          <Course Id="7B-Art-Course"><Name>7B Art</Name></Course>
          <Course Id="7B-Music-Course"><Name>7B Music</Name></Course>
          <Course Id="7B-Computing-Course"><Name>7B Computing</Name></Course>
          <Course Id="7C-English-Course"><Name>7C English</Name></Course>
          <Course Id="7C-Maths-Course"><Name>7C Maths</Name></Course>
          <Course Id="7C-Science-Course"><Name>7C Science</Name></Course>
          <Course Id="7C-History-Course"><Name>7C History</Name></Course>
          <Course Id="7C-Geography-Course"><Name>7C Geography</Name></Course>
          <Course Id="7C-PE-Course"><Name>7C PE</Name></Course>
          <Course Id="7C-Art-Course"><Name>7C Art</Name></Course>
          <Course Id="7C-Music-Course"><Name>7C Music</Name></Course>
          <Course Id="7C-Computing-Course"><Name>7C Computing</Name></Course>
          <Course Id="8A-English-Course"><Name>8A English</Name></Course>
          <Course Id="8A-Maths-Course"><Name>8A Maths</Name></Course>
          <Course Id="8A-Science-Course"><Name>8A Science</Name></Course>
          <Course Id="8A-History-Course"><Name>8A History</Name></Course>
          <Course Id="8A-Geography-Course"><Name>8A Geography</Name></Course>
          <Course Id="8A-PE-Course"><Name>8A PE</Name></Course>
          <Course Id="8A-Art-Course"><Name>8A Art</Name></Course>
          <Course Id="8A-Music-Course"><Name>8A Music</Name></Course>
          <Course Id="8A-Computing-Course"><Name>8A Computing</Name></Course>
          <Course Id="8B-English-Course"><Name>8B English</Name></Course>
          <Course Id="8B-Maths-Course"><Name>8B Maths</Name></Course>
          <Course Id="8B-Science-Course"><Name>8B Science</Name></Course>
          <Course Id="8B-History-Course"><Name>8B History</Name></Course>
          <Course Id="8B-Geography-Course"><Name>8B Geography</Name></Course>
          <Course Id="8B-PE-Course"><Name>8B PE</Name></Course>
          <Course Id="8B-Art-Course"><Name>8B Art</Name></Course>
          <Course Id="8B-Music-Course"><Name>8B Music</Name></Course>
          <Course Id="8B-Computing-Course"><Name>8B Computing</Name></Course>
          <Course Id="8C-English-Course"><Name>8C English</Name></Course>
          <Course Id="8C-Maths-Course"><Name>8C Maths</Name></Course>
          <Course Id="8C-Science-Course"><Name>8C Science</Name></Course>
          <Course Id="8C-History-Course"><Name>8C History</Name></Course>
          <Course Id="8C-Geography-Course"><Name>8C Geography</Name></Course>
          <Course Id="8C-PE-Course"><Name>8C PE</Name></Course>
          <Course Id="8C-Art-Course"><Name>8C Art</Name></Course>
          <Course Id="8C-Music-Course"><Name>8C Music</Name></Course>
          <Course Id="8C-Computing-Course"><Name>8C Computing</Name></Course>
          <Course Id="9A-English-Course"><Name>9A English</Name></Course>
          <Course Id="9A-Maths-Course"><Name>9A Maths</Name></Course>
          <Course Id="9A-Science-Course"><Name>9A Science</Name></Course>
          <Course Id="9A-History-Course"><Name>9A History</Name></Course>
          <Course Id="9A-Geography-Course"><Name>9A Geography</Name></Course>
          <Course Id="9A-PE-Course"><Name>9A PE</Name></Course>
          <Course Id="9B-English-Course"><Name>9B English</Name></Course>
          <Course Id="9B-Maths-Course"><Name>9B Maths</Name></Course>
          <Course Id="9B-Science-Course"><Name>9B Science</Name></Course>
          <Course Id="9B-History-Course"><Name>9B History</Name></Course>
          <Course Id="9B-Geography-Course"><Name>9B Geography</Name></Course>
          <Course Id="9B-PE-Course"><Name>9B PE</Name></Course>
          <Course Id="9C-English-Course"><Name>9C English</Name></Course>
          <Course Id="9C-Maths-Course"><Name>9C Maths</Name></Course>
          <Course Id="9C-Science-Course"><Name>9C Science</Name></Course>
          <Course Id="9C-History-Course"><Name>9C History</Name></Course>
          <Course Id="9C-Geography-Course"><Name>9C Geography</Name></Course>
          <Course Id="9C-PE-Course"><Name>9C PE</Name></Course>
          <Course Id="10A-English-Course"><Name>10A English</Name></Course>
          <Course Id="10A-Maths-Course"><Name>10A Maths</Name></Course>
          <Course Id="10A-Science-Course"><Name>10A Science</Name></Course>
          <Course Id="10A-History-Course"><Name>10A History</Name></Course>
          <Course Id="10A-Geography-Course"><Name>10A Geography</Name></Course>
          <Course Id="10A-PE-Course"><Name>10A PE</Name></Course>
          <Course Id="10B-English-Course"><Name>10B English</Name></Course>
          <Course Id="10B-Maths-Course"><Name>10B Maths</Name></Course>
          <Course Id="10B-Science-Course"><Name>10B Science</Name></Course>
          <Course Id="10B-History-Course"><Name>10B History</Name></Course>
          <Course Id="10B-Geography-Course"><Name>10B Geography</Name></Course>
          <Course Id="10B-PE-Course"><Name>10B PE</Name></Course>
          <Course Id="10C-English-Course"><Name>10C English</Name></Course>
          <Course Id="10C-Maths-Course"><Name>10C Maths</Name></Course>
          <Course Id="10C-Science-Course"><Name>10C Science</Name></Course>
          <Course Id="10C-History-Course"><Name>10C History</Name></Course>
          <Course Id="10C-Geography-Course"><Name>10C Geography</Name></Course>
          <Course Id="10C-PE-Course"><Name>10C PE</Name></Course>
          <Course Id="Year7-French-Course"><Name>Year7 French</Name></Course>
          <Course Id="Year7-German-Course"><Name>Year7 German</Name></Course>
          <Course Id="Year7-Spanish-Course"><Name>Year7 Spanish</Name></Course>
          <Course Id="Year8-French-Course"><Name>Year8 French</Name></Course>
          <Course Id="Year8-German-Course"><Name>Year8 German</Name></Course>
          <Course Id="Year8-Spanish-Course"><Name>Year8 Spanish</Name></Course>
          <Course Id="Year9-French-Course"><Name>Year9 French</Name></Course>
          <Course Id="Year9-German-Course"><Name>Year9 German</Name></Course>
          <Course Id="Year9-Spanish-Course"><Name>Year9 Spanish</Name></Course>
          <Course Id="Year9-Art-Course"><Name>Year9 Art</Name></Course>
          <Course Id="Year9-Music-Course"><Name>Year9 Music</Name></Course>
          <Course Id="Year9-Computing-Course"><Name>Year9 Computing</Name></Course>
          <Course Id="Year10-French-Course"><Name>Year10 French</Name></Course>
          <Course Id="Year10-German-Course"><Name>Year10 German</Name></Course>
          <Course Id="Year10-Spanish-Course"><Name>Year10 Spanish</Name></Course>
          <Course Id="Year10-Art-Course"><Name>Year10 Art</Name></Course>
          <Course Id="Year10-Music-Course"><Name>Year10 Music</Name></Course>
          <Course Id="Year10-Computing-Course"><Name>Year10 Computing</Name></Course>
          <EventGroup Id="Lessons"><Name>Lessons</Name></EventGroup>
          <EventGroup Id="WithDouble"><Name>WithDouble</Name></EventGroup>
          <EventGroup Id="SinglesOnly"><Name>SinglesOnly</Name></EventGroup>
          <EventGroup Id="Mathematics"><Name>Mathematics</Name></EventGroup>
          <EventGroup Id="InClassrooms"><Name>InClassrooms</Name></EventGroup>
          <EventGroup Id="InLabs"><Name>InLabs</Name></EventGroup>
          <EventGroup Id="InArtRooms"><Name>InArtRooms</Name></EventGroup>
          <EventGroup Id="InMusicRooms"><Name>InMusicRooms</Name></EventGroup>
          <EventGroup Id="InComputerRooms"><Name>InComputerRooms</Name></EventGroup>
          <EventGroup Id="InSportsAreas"><Name>InSportsAreas</Name></EventGroup>
          <EventGroup Id="Year7-Languages"><Name>Year7-Languages</Name></EventGroup>
          <EventGroup Id="Year8-Languages"><Name>Year8-Languages</Name></EventGroup>
          <EventGroup Id="Year9-Languages"><Name>Year9-Languages</Name></EventGroup>
          <EventGroup Id="Year9-Options"><Name>Year9-Options</Name></EventGroup>
          <EventGroup Id="Year10-Languages"><Name>Year10-Languages</Name></EventGroup>
          <EventGroup Id="Year10-Options"><Name>Year10-Options</Name></EventGroup>
        </EventGroups>
        <Event Id="7A-English" Color="#F6D186">
          <Name>7A English</Name>
          <Duration>5</Duration>
          <Course Reference="7A-English-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Abbott"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7A-Maths" Color="#9CC7F0">
          <Name>7A Maths</Name>
          <Duration>5</Duration>
          <Course Reference="7A-Maths-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Eriksen"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="7A-Science" Color="#A8DDA8">
          <Name>7A Science</Name>
          <Duration>4</Duration>
          <Course Reference="7A-Science-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Ibarra"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="7A-History" Color="#E2B49A">
          <Name>7A History</Name>
          <Duration>2</Duration>
          <Course Reference="7A-History-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Lindqvist"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7A-Geography" Color="#B5D6C5">
          <Name>7A Geography</Name>
          <Duration>2</Duration>
          <Course Reference="7A-Geography-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Okafor"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7A-PE" Color="#F4A6A0">
          <Name>7A PE</Name>
          <Duration>2</Duration>
          <Course Reference="7A-PE-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Petrov"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="7A-Art" Color="#E7B6E3">
          <Name>7A Art</Name>
          <Duration>2</Duration>
          <Course Reference="7A-Art-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Rossi"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InArtRooms"/>
          </EventGroups>
        </Event>
        <Event Id="7A-Music" Color="#C4B8F0">
          <Name>7A Music</Name>
          <Duration>2</Duration>
          <Course Reference="7A-Music-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Sandhu"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InMusicRooms"/>
          </EventGroups>
        </Event>
        <Event Id="7A-Computing" Color="#BFC8D2">
          <Name>7A Computing</Name>
          <Duration>2</Duration>
          <Course Reference="7A-Computing-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Tanaka"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InComputerRooms"/>
          </EventGroups>
        </Event>
        <Event Id="7B-English" Color="#F6D186">
          <Name>7B English</Name>
          <Duration>5</Duration>
          <Course Reference="7B-English-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Brennan"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7B-Maths" Color="#9CC7F0">
          <Name>7B Maths</Name>
          <Duration>5</Duration>
          <Course Reference="7B-Maths-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Farouk"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="7B-Science" Color="#A8DDA8">
          <Name>7B Science</Name>
          <Duration>4</Duration>
          <Course Reference="7B-Science-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Jensen"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="7B-History" Color="#E2B49A">
          <Name>7B History</Name>
          <Duration>2</Duration>
          <Course Reference="7B-History-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Lindqvist"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7B-Geography" Color="#B5D6C5">
          <Name>7B Geography</Name>
          <Duration>2</Duration>
          <Course Reference="7B-Geography-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Okafor"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7B-PE" Color="#F4A6A0">
          <Name>7B PE</Name>
          <Duration>2</Duration>
          <Course Reference="7B-PE-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Petrov"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="7B-Art" Color="#E7B6E3">
          <Name>7B Art</Name>
          <Duration>2</Duration>
          <Course Reference="7B-Art-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Rossi"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InArtRooms"/>
          </EventGroups>
        </Event>
        <Event Id="7B-Music" Color="#C4B8F0">
          <Name>7B Music</Name>
          <Duration>2</Duration>
          <Course Reference="7B-Music-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Sandhu"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InMusicRooms"/>
          </EventGroups>
        </Event>
        <Event Id="7B-Computing" Color="#BFC8D2">
          <Name>7B Computing</Name>
          <Duration>2</Duration>
          <Course Reference="7B-Computing-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Tanaka"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InComputerRooms"/>
          </EventGroups>
        </Event>
        <Event Id="7C-English" Color="#F6D186">
          <Name>7C English</Name>
          <Duration>5</Duration>
          <Course Reference="7C-English-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Castillo"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7C-Maths" Color="#9CC7F0">
          <Name>7C Maths</Name>
          <Duration>5</Duration>
          <Course Reference="7C-Maths-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Gupta"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="7C-Science" Color="#A8DDA8">
          <Name>7C Science</Name>
          <Duration>4</Duration>
          <Course Reference="7C-Science-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Kowalski"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="7C-History" Color="#E2B49A">
          <Name>7C History</Name>
          <Duration>2</Duration>
          <Course Reference="7C-History-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Lindqvist"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7C-Geography" Color="#B5D6C5">
          <Name>7C Geography</Name>
          <Duration>2</Duration>
          <Course Reference="7C-Geography-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Okafor"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="7C-PE" Color="#F4A6A0">
          <Name>7C PE</Name>
          <Duration>2</Duration>
          <Course Reference="7C-PE-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Quinn"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="7C-Art" Color="#E7B6E3">
          <Name>7C Art</Name>
          <Duration>2</Duration>
          <Course Reference="7C-Art-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Rossi"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InArtRooms"/>
          </EventGroups>
        </Event>
        <Event Id="7C-Music" Color="#C4B8F0">
          <Name>7C Music</Name>
          <Duration>2</Duration>
          <Course Reference="7C-Music-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Sandhu"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InMusicRooms"/>
          </EventGroups>
        </Event>
        <Event Id="7C-Computing" Color="#BFC8D2">
          <Name>7C Computing</Name>
          <Duration>2</Duration>
          <Course Reference="7C-Computing-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Tanaka"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InComputerRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8A-English" Color="#F6D186">
          <Name>8A English</Name>
          <Duration>5</Duration>
          <Course Reference="8A-English-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Abbott"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8A-Maths" Color="#9CC7F0">
          <Name>8A Maths</Name>
          <Duration>5</Duration>
          <Course Reference="8A-Maths-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Hale"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="8A-Science" Color="#A8DDA8">
          <Name>8A Science</Name>
          <Duration>4</Duration>
          <Course Reference="8A-Science-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Ibarra"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="8A-History" Color="#E2B49A">
          <Name>8A History</Name>
          <Duration>2</Duration>
          <Course Reference="8A-History-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Moreau"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8A-Geography" Color="#B5D6C5">
          <Name>8A Geography</Name>
          <Duration>2</Duration>
          <Course Reference="8A-Geography-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Nakamura"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8A-PE" Color="#F4A6A0">
          <Name>8A PE</Name>
          <Duration>2</Duration>
          <Course Reference="8A-PE-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Petrov"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="8A-Art" Color="#E7B6E3">
          <Name>8A Art</Name>
          <Duration>2</Duration>
          <Course Reference="8A-Art-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Rossi"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InArtRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8A-Music" Color="#C4B8F0">
          <Name>8A Music</Name>
          <Duration>2</Duration>
          <Course Reference="8A-Music-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Sandhu"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InMusicRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8A-Computing" Color="#BFC8D2">
          <Name>8A Computing</Name>
          <Duration>2</Duration>
          <Course Reference="8A-Computing-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Tanaka"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InComputerRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8B-English" Color="#F6D186">
          <Name>8B English</Name>
          <Duration>5</Duration>
          <Course Reference="8B-English-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Brennan"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8B-Maths" Color="#9CC7F0">
          <Name>8B Maths</Name>
          <Duration>5</Duration>
          <Course Reference="8B-Maths-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Eriksen"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="8B-Science" Color="#A8DDA8">
          <Name>8B Science</Name>
          <Duration>4</Duration>
          <Course Reference="8B-Science-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Jensen"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="8B-History" Color="#E2B49A">
          <Name>8B History</Name>
          <Duration>2</Duration>
          <Course Reference="8B-History-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Moreau"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8B-Geography" Color="#B5D6C5">
          <Name>8B Geography</Name>
          <Duration>2</Duration>
          <Course Reference="8B-Geography-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Nakamura"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8B-PE" Color="#F4A6A0">
          <Name>8B PE</Name>
          <Duration>2</Duration>
          <Course Reference="8B-PE-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Petrov"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="8B-Art" Color="#E7B6E3">
          <Name>8B Art</Name>
          <Duration>2</Duration>
          <Course Reference="8B-Art-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Rossi"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InArtRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8B-Music" Color="#C4B8F0">
          <Name>8B Music</Name>
          <Duration>2</Duration>
          <Course Reference="8B-Music-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Sandhu"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InMusicRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8B-Computing" Color="#BFC8D2">
          <Name>8B Computing</Name>
          <Duration>2</Duration>
          <Course Reference="8B-Computing-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Tanaka"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InComputerRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8C-English" Color="#F6D186">
          <Name>8C English</Name>
          <Duration>5</Duration>
          <Course Reference="8C-English-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Dunne"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8C-Maths" Color="#9CC7F0">
          <Name>8C Maths</Name>
          <Duration>5</Duration>
          <Course Reference="8C-Maths-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Farouk"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="8C-Science" Color="#A8DDA8">
          <Name>8C Science</Name>
          <Duration>4</Duration>
          <Course Reference="8C-Science-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Kowalski"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="8C-History" Color="#E2B49A">
          <Name>8C History</Name>
          <Duration>2</Duration>
          <Course Reference="8C-History-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Moreau"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8C-Geography" Color="#B5D6C5">
          <Name>8C Geography</Name>
          <Duration>2</Duration>
          <Course Reference="8C-Geography-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Nakamura"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="8C-PE" Color="#F4A6A0">
          <Name>8C PE</Name>
          <Duration>2</Duration>
          <Course Reference="8C-PE-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Quinn"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="8C-Art" Color="#E7B6E3">
          <Name>8C Art</Name>
          <Duration>2</Duration>
          <Course Reference="8C-Art-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Rossi"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InArtRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8C-Music" Color="#C4B8F0">
          <Name>8C Music</Name>
          <Duration>2</Duration>
          <Course Reference="8C-Music-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Sandhu"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InMusicRooms"/>
          </EventGroups>
        </Event>
        <Event Id="8C-Computing" Color="#BFC8D2">
          <Name>8C Computing</Name>
          <Duration>2</Duration>
          <Course Reference="8C-Computing-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Tanaka"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InComputerRooms"/>
          </EventGroups>
        </Event>
        <Event Id="9A-English" Color="#F6D186">
          <Name>9A English</Name>
          <Duration>5</Duration>
          <Course Reference="9A-English-Course"/>
          <Resources>
            <Resource Reference="9A"/>
            <Resource Reference="Abbott"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9A-Maths" Color="#9CC7F0">
          <Name>9A Maths</Name>
          <Duration>5</Duration>
          <Course Reference="9A-Maths-Course"/>
          <Resources>
            <Resource Reference="9A"/>
            <Resource Reference="Gupta"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="9A-Science" Color="#A8DDA8">
          <Name>9A Science</Name>
          <Duration>5</Duration>
          <Course Reference="9A-Science-Course"/>
          <Resources>
            <Resource Reference="9A"/>
            <Resource Reference="Ibarra"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="9A-History" Color="#E2B49A">
          <Name>9A History</Name>
          <Duration>3</Duration>
          <Course Reference="9A-History-Course"/>
          <Resources>
            <Resource Reference="9A"/>
            <Resource Reference="Lindqvist"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9A-Geography" Color="#B5D6C5">
          <Name>9A Geography</Name>
          <Duration>3</Duration>
          <Course Reference="9A-Geography-Course"/>
          <Resources>
            <Resource Reference="9A"/>
            <Resource Reference="Nakamura"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9A-PE" Color="#F4A6A0">
          <Name>9A PE</Name>
          <Duration>2</Duration>
          <Course Reference="9A-PE-Course"/>
          <Resources>
            <Resource Reference="9A"/>
            <Resource Reference="Petrov"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="9B-English" Color="#F6D186">
          <Name>9B English</Name>
          <Duration>5</Duration>
          <Course Reference="9B-English-Course"/>
          <Resources>
            <Resource Reference="9B"/>
            <Resource Reference="Brennan"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9B-Maths" Color="#9CC7F0">
          <Name>9B Maths</Name>
          <Duration>5</Duration>
          <Course Reference="9B-Maths-Course"/>
          <Resources>
            <Resource Reference="9B"/>
            <Resource Reference="Hale"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="9B-Science" Color="#A8DDA8">
          <Name>9B Science</Name>
          <Duration>5</Duration>
          <Course Reference="9B-Science-Course"/>
          <Resources>
            <Resource Reference="9B"/>
            <Resource Reference="Jensen"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="9B-History" Color="#E2B49A">
          <Name>9B History</Name>
          <Duration>3</Duration>
          <Course Reference="9B-History-Course"/>
          <Resources>
            <Resource Reference="9B"/>
            <Resource Reference="Lindqvist"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9B-Geography" Color="#B5D6C5">
          <Name>9B Geography</Name>
          <Duration>3</Duration>
          <Course Reference="9B-Geography-Course"/>
          <Resources>
            <Resource Reference="9B"/>
            <Resource Reference="Nakamura"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9B-PE" Color="#F4A6A0">
          <Name>9B PE</Name>
          <Duration>2</Duration>
          <Course Reference="9B-PE-Course"/>
          <Resources>
            <Resource Reference="9B"/>
            <Resource Reference="Petrov"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="9C-English" Color="#F6D186">
          <Name>9C English</Name>
          <Duration>5</Duration>
          <Course Reference="9C-English-Course"/>
          <Resources>
            <Resource Reference="9C"/>
            <Resource Reference="Castillo"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9C-Maths" Color="#9CC7F0">
          <Name>9C Maths</Name>
          <Duration>5</Duration>
          <Course Reference="9C-Maths-Course"/>
          <Resources>
            <Resource Reference="9C"/>
            <Resource Reference="Eriksen"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="9C-Science" Color="#A8DDA8">
          <Name>9C Science</Name>
          <Duration>5</Duration>
          <Course Reference="9C-Science-Course"/>
          <Resources>
            <Resource Reference="9C"/>
            <Resource Reference="Kowalski"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="9C-History" Color="#E2B49A">
          <Name>9C History</Name>
          <Duration>3</Duration>
          <Course Reference="9C-History-Course"/>
          <Resources>
            <Resource Reference="9C"/>
            <Resource Reference="Moreau"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9C-Geography" Color="#B5D6C5">
          <Name>9C Geography</Name>
          <Duration>3</Duration>
          <Course Reference="9C-Geography-Course"/>
          <Resources>
            <Resource Reference="9C"/>
            <Resource Reference="Okafor"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="9C-PE" Color="#F4A6A0">
          <Name>9C PE</Name>
          <Duration>2</Duration>
          <Course Reference="9C-PE-Course"/>
          <Resources>
            <Resource Reference="9C"/>
            <Resource Reference="Quinn"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="10A-English" Color="#F6D186">
          <Name>10A English</Name>
          <Duration>5</Duration>
          <Course Reference="10A-English-Course"/>
          <Resources>
            <Resource Reference="10A"/>
            <Resource Reference="Abbott"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10A-Maths" Color="#9CC7F0">
          <Name>10A Maths</Name>
          <Duration>5</Duration>
          <Course Reference="10A-Maths-Course"/>
          <Resources>
            <Resource Reference="10A"/>
            <Resource Reference="Eriksen"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="10A-Science" Color="#A8DDA8">
          <Name>10A Science</Name>
          <Duration>5</Duration>
          <Course Reference="10A-Science-Course"/>
          <Resources>
            <Resource Reference="10A"/>
            <Resource Reference="Ibarra"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="10A-History" Color="#E2B49A">
          <Name>10A History</Name>
          <Duration>3</Duration>
          <Course Reference="10A-History-Course"/>
          <Resources>
            <Resource Reference="10A"/>
            <Resource Reference="Lindqvist"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10A-Geography" Color="#B5D6C5">
          <Name>10A Geography</Name>
          <Duration>3</Duration>
          <Course Reference="10A-Geography-Course"/>
          <Resources>
            <Resource Reference="10A"/>
            <Resource Reference="Okafor"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10A-PE" Color="#F4A6A0">
          <Name>10A PE</Name>
          <Duration>2</Duration>
          <Course Reference="10A-PE-Course"/>
          <Resources>
            <Resource Reference="10A"/>
            <Resource Reference="Petrov"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="10B-English" Color="#F6D186">
          <Name>10B English</Name>
          <Duration>5</Duration>
          <Course Reference="10B-English-Course"/>
          <Resources>
            <Resource Reference="10B"/>
            <Resource Reference="Castillo"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10B-Maths" Color="#9CC7F0">
          <Name>10B Maths</Name>
          <Duration>5</Duration>
          <Course Reference="10B-Maths-Course"/>
          <Resources>
            <Resource Reference="10B"/>
            <Resource Reference="Farouk"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="10B-Science" Color="#A8DDA8">
          <Name>10B Science</Name>
          <Duration>5</Duration>
          <Course Reference="10B-Science-Course"/>
          <Resources>
            <Resource Reference="10B"/>
            <Resource Reference="Jensen"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="10B-History" Color="#E2B49A">
          <Name>10B History</Name>
          <Duration>3</Duration>
          <Course Reference="10B-History-Course"/>
          <Resources>
            <Resource Reference="10B"/>
            <Resource Reference="Lindqvist"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10B-Geography" Color="#B5D6C5">
          <Name>10B Geography</Name>
          <Duration>3</Duration>
          <Course Reference="10B-Geography-Course"/>
          <Resources>
            <Resource Reference="10B"/>
            <Resource Reference="Nakamura"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10B-PE" Color="#F4A6A0">
          <Name>10B PE</Name>
          <Duration>2</Duration>
          <Course Reference="10B-PE-Course"/>
          <Resources>
            <Resource Reference="10B"/>
            <Resource Reference="Petrov"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="10C-English" Color="#F6D186">
          <Name>10C English</Name>
          <Duration>5</Duration>
          <Course Reference="10C-English-Course"/>
          <Resources>
            <Resource Reference="10C"/>
            <Resource Reference="Dunne"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10C-Maths" Color="#9CC7F0">
          <Name>10C Maths</Name>
          <Duration>5</Duration>
          <Course Reference="10C-Maths-Course"/>
          <Resources>
            <Resource Reference="10C"/>
            <Resource Reference="Gupta"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Mathematics"/>
          </EventGroups>
        </Event>
        <Event Id="10C-Science" Color="#A8DDA8">
          <Name>10C Science</Name>
          <Duration>5</Duration>
          <Course Reference="10C-Science-Course"/>
          <Resources>
            <Resource Reference="10C"/>
            <Resource Reference="Kowalski"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InLabs"/>
          </EventGroups>
        </Event>
        <Event Id="10C-History" Color="#E2B49A">
          <Name>10C History</Name>
          <Duration>3</Duration>
          <Course Reference="10C-History-Course"/>
          <Resources>
            <Resource Reference="10C"/>
            <Resource Reference="Moreau"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10C-Geography" Color="#B5D6C5">
          <Name>10C Geography</Name>
          <Duration>3</Duration>
          <Course Reference="10C-Geography-Course"/>
          <Resources>
            <Resource Reference="10C"/>
            <Resource Reference="Nakamura"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
          </EventGroups>
        </Event>
        <Event Id="10C-PE" Color="#F4A6A0">
          <Name>10C PE</Name>
          <Duration>2</Duration>
          <Course Reference="10C-PE-Course"/>
          <Resources>
            <Resource Reference="10C"/>
            <Resource Reference="Quinn"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InSportsAreas"/>
          </EventGroups>
        </Event>
        <Event Id="Year7-French" Color="#FBE7A1">
          <Name>Year7 French</Name>
          <Duration>3</Duration>
          <Course Reference="Year7-French-Course"/>
          <Resources>
            <Resource Reference="7A"/>
            <Resource Reference="Vidal"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year7-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year7-German" Color="#F0E0B8">
          <Name>Year7 German</Name>
          <Duration>3</Duration>
          <Course Reference="Year7-German-Course"/>
          <Resources>
            <Resource Reference="7B"/>
            <Resource Reference="Weber"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year7-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year7-Spanish" Color="#FFD3A8">
          <Name>Year7 Spanish</Name>
          <Duration>3</Duration>
          <Course Reference="Year7-Spanish-Course"/>
          <Resources>
            <Resource Reference="7C"/>
            <Resource Reference="Zamora"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year7-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year8-French" Color="#FBE7A1">
          <Name>Year8 French</Name>
          <Duration>3</Duration>
          <Course Reference="Year8-French-Course"/>
          <Resources>
            <Resource Reference="8A"/>
            <Resource Reference="Vidal"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year8-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year8-German" Color="#F0E0B8">
          <Name>Year8 German</Name>
          <Duration>3</Duration>
          <Course Reference="Year8-German-Course"/>
          <Resources>
            <Resource Reference="8B"/>
            <Resource Reference="Weber"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year8-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year8-Spanish" Color="#FFD3A8">
          <Name>Year8 Spanish</Name>
          <Duration>3</Duration>
          <Course Reference="Year8-Spanish-Course"/>
          <Resources>
            <Resource Reference="8C"/>
            <Resource Reference="Zamora"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year8-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year9-French" Color="#FBE7A1">
          <Name>Year9 French</Name>
          <Duration>3</Duration>
          <Course Reference="Year9-French-Course"/>
          <Resources>
            <Resource Reference="9A"/>
            <Resource Reference="Vidal"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year9-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year9-German" Color="#F0E0B8">
          <Name>Year9 German</Name>
          <Duration>3</Duration>
          <Course Reference="Year9-German-Course"/>
          <Resources>
            <Resource Reference="9B"/>
            <Resource Reference="Weber"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year9-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year9-Spanish" Color="#FFD3A8">
          <Name>Year9 Spanish</Name>
          <Duration>3</Duration>
          <Course Reference="Year9-Spanish-Course"/>
          <Resources>
            <Resource Reference="9C"/>
            <Resource Reference="Zamora"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year9-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year9-Art" Color="#E7B6E3">
          <Name>Year9 Art</Name>
          <Duration>3</Duration>
          <Course Reference="Year9-Art-Course"/>
          <Resources>
            <Resource Reference="9A"/>
            <Resource Reference="Rossi"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InArtRooms"/>
            <EventGroup Reference="Year9-Options"/>
          </EventGroups>
        </Event>
        <Event Id="Year9-Music" Color="#C4B8F0">
          <Name>Year9 Music</Name>
          <Duration>3</Duration>
          <Course Reference="Year9-Music-Course"/>
          <Resources>
            <Resource Reference="9B"/>
            <Resource Reference="Sandhu"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InMusicRooms"/>
            <EventGroup Reference="Year9-Options"/>
          </EventGroups>
        </Event>
        <Event Id="Year9-Computing" Color="#BFC8D2">
          <Name>Year9 Computing</Name>
          <Duration>3</Duration>
          <Course Reference="Year9-Computing-Course"/>
          <Resources>
            <Resource Reference="9C"/>
            <Resource Reference="Tanaka"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InComputerRooms"/>
            <EventGroup Reference="Year9-Options"/>
          </EventGroups>
        </Event>
        <Event Id="Year10-French" Color="#FBE7A1">
          <Name>Year10 French</Name>
          <Duration>3</Duration>
          <Course Reference="Year10-French-Course"/>
          <Resources>
            <Resource Reference="10A"/>
            <Resource Reference="Vidal"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year10-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year10-German" Color="#F0E0B8">
          <Name>Year10 German</Name>
          <Duration>3</Duration>
          <Course Reference="Year10-German-Course"/>
          <Resources>
            <Resource Reference="10B"/>
            <Resource Reference="Weber"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year10-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year10-Spanish" Color="#FFD3A8">
          <Name>Year10 Spanish</Name>
          <Duration>3</Duration>
          <Course Reference="Year10-Spanish-Course"/>
          <Resources>
            <Resource Reference="10C"/>
            <Resource Reference="Zamora"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="SinglesOnly"/>
            <EventGroup Reference="InClassrooms"/>
            <EventGroup Reference="Year10-Languages"/>
          </EventGroups>
        </Event>
        <Event Id="Year10-Art" Color="#E7B6E3">
          <Name>Year10 Art</Name>
          <Duration>3</Duration>
          <Course Reference="Year10-Art-Course"/>
          <Resources>
            <Resource Reference="10A"/>
            <Resource Reference="Rossi"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InArtRooms"/>
            <EventGroup Reference="Year10-Options"/>
          </EventGroups>
        </Event>
        <Event Id="Year10-Music" Color="#C4B8F0">
          <Name>Year10 Music</Name>
          <Duration>3</Duration>
          <Course Reference="Year10-Music-Course"/>
          <Resources>
            <Resource Reference="10B"/>
            <Resource Reference="Sandhu"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InMusicRooms"/>
            <EventGroup Reference="Year10-Options"/>
          </EventGroups>
        </Event>
        <Event Id="Year10-Computing" Color="#BFC8D2">
          <Name>Year10 Computing</Name>
          <Duration>3</Duration>
          <Course Reference="Year10-Computing-Course"/>
          <Resources>
            <Resource Reference="10C"/>
            <Resource Reference="Tanaka"/>
            <Resource><Role>Room</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
          <EventGroups>
            <EventGroup Reference="Lessons"/>
            <EventGroup Reference="WithDouble"/>
            <EventGroup Reference="InComputerRooms"/>
            <EventGroup Reference="Year10-Options"/>
          </EventGroups>
        </Event>
        <Event Id="Assembly">
          <Name>Assembly</Name>
          <Duration>1</Duration>
          <Time Reference="Mon1"/>
          <Resources><Resource Reference="Hall"/></Resources>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Event>
      </Events>
      <Constraints>
        <AssignResourceConstraint Id="AssignRooms">
          <Name>Every lesson has a room</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Lessons"/></EventGroups></AppliesTo>
          <Role>Room</Role>
        </AssignResourceConstraint>
        <AssignTimeConstraint Id="AssignTimes">
          <Name>Every lesson has a time</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Lessons"/></EventGroups></AppliesTo>
        </AssignTimeConstraint>
        <SplitEventsConstraint Id="Singles">
          <Name>Most subjects are taught in single periods</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="SinglesOnly"/></EventGroups></AppliesTo>
          <MinimumDuration>1</MinimumDuration>
          <MaximumDuration>1</MaximumDuration>
          <MinimumAmount>1</MinimumAmount>
          <MaximumAmount>5</MaximumAmount>
        </SplitEventsConstraint>
        <SplitEventsConstraint Id="SinglesAndDoubles">
          <Name>No lesson is longer than a double</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="WithDouble"/></EventGroups></AppliesTo>
          <MinimumDuration>1</MinimumDuration>
          <MaximumDuration>2</MaximumDuration>
          <MinimumAmount>1</MinimumAmount>
          <MaximumAmount>4</MaximumAmount>
        </SplitEventsConstraint>
        <DistributeSplitEventsConstraint Id="OneDouble">
          <Name>Practical subjects have one double a week</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="WithDouble"/></EventGroups></AppliesTo>
          <Duration>2</Duration>
          <Minimum>1</Minimum>
          <Maximum>1</Maximum>
        </DistributeSplitEventsConstraint>
        <PreferResourcesConstraint Id="UseClassrooms">
          <Name>Ordinary lessons are in classrooms</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="InClassrooms"/></EventGroups></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="Classrooms"/></ResourceGroups>
          <Role>Room</Role>
        </PreferResourcesConstraint>
        <PreferResourcesConstraint Id="UseLabs">
          <Name>Science is in a lab</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="InLabs"/></EventGroups></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="Labs"/></ResourceGroups>
          <Role>Room</Role>
        </PreferResourcesConstraint>
        <PreferResourcesConstraint Id="UseArtRooms">
          <Name>Art is in the studio</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="InArtRooms"/></EventGroups></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="ArtRooms"/></ResourceGroups>
          <Role>Room</Role>
        </PreferResourcesConstraint>
        <PreferResourcesConstraint Id="UseMusicRooms">
          <Name>Music is in the music room</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="InMusicRooms"/></EventGroups></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="MusicRooms"/></ResourceGroups>
          <Role>Room</Role>
        </PreferResourcesConstraint>
        <PreferResourcesConstraint Id="UseComputerRooms">
          <Name>Computing is in the computer room</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="InComputerRooms"/></EventGroups></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="ComputerRooms"/></ResourceGroups>
          <Role>Room</Role>
        </PreferResourcesConstraint>
        <PreferResourcesConstraint Id="UseSportsAreas">
          <Name>PE is in the gym or on the field</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="InSportsAreas"/></EventGroups></AppliesTo>
          <ResourceGroups><ResourceGroup Reference="SportsAreas"/></ResourceGroups>
          <Role>Room</Role>
        </PreferResourcesConstraint>
        <PreferTimesConstraint Id="UnbrokenDoubles">
          <Name>A double does not span a break</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="WithDouble"/></EventGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="DoubleStarts"/></TimeGroups>
          <Duration>2</Duration>
        </PreferTimesConstraint>
        <PreferTimesConstraint Id="MathsNotLast">
          <Name>Maths is not in the last period</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><EventGroups><EventGroup Reference="Mathematics"/></EventGroups></AppliesTo>
          <TimeGroups><TimeGroup Reference="BeforeLast"/></TimeGroups>
        </PreferTimesConstraint>
        <AvoidSplitAssignmentsConstraint Id="SameLab">
          <Name>A class keeps to one lab</Name>
          <Required>false</Required>
          <Weight>2</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="7A-Science-Course"/>
              <EventGroup Reference="7B-Science-Course"/>
              <EventGroup Reference="7C-Science-Course"/>
              <EventGroup Reference="8A-Science-Course"/>
              <EventGroup Reference="8B-Science-Course"/>
              <EventGroup Reference="8C-Science-Course"/>
              <EventGroup Reference="9A-Science-Course"/>
              <EventGroup Reference="9B-Science-Course"/>
              <EventGroup Reference="9C-Science-Course"/>
              <EventGroup Reference="10A-Science-Course"/>
              <EventGroup Reference="10B-Science-Course"/>
              <EventGroup Reference="10C-Science-Course"/>
            </EventGroups>
          </AppliesTo>
          <Role>Room</Role>
        </AvoidSplitAssignmentsConstraint>
        <SpreadEventsConstraint Id="OncePerDay">
          <Name>A class has a subject at most once a day</Name>
          <Required>false</Required>
          <Weight>5</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="7A-English-Course"/>
              <EventGroup Reference="7A-Maths-Course"/>
              <EventGroup Reference="7A-Science-Course"/>
              <EventGroup Reference="7A-History-Course"/>
              <EventGroup Reference="7A-Geography-Course"/>
              <EventGroup Reference="7A-PE-Course"/>
              <EventGroup Reference="7A-Art-Course"/>
              <EventGroup Reference="7A-Music-Course"/>
              <EventGroup Reference="7A-Computing-Course"/>
              <EventGroup Reference="7B-English-Course"/>
              <EventGroup Reference="7B-Maths-Course"/>
              <EventGroup Reference="7B-Science-Course"/>
              <EventGroup Reference="7B-History-Course"/>
              <EventGroup Reference="7B-Geography-Course"/>
              <EventGroup Reference="7B-PE-Course"/>
              <EventGroup Reference="7B-Art-Course"/>
              <EventGroup Reference="7B-Music-Course"/>
              <EventGroup Reference="7B-Computing-Course"/>
              <EventGroup Reference="7C-English-Course"/>
              <EventGroup Reference="7C-Maths-Course"/>
              <EventGroup Reference="7C-Science-Course"/>
              <EventGroup Reference="7C-History-Course"/>
              <EventGroup Reference="7C-Geography-Course"/>
              <EventGroup Reference="7C-PE-Course"/>
              <EventGroup Reference="7C-Art-Course"/>
              <EventGroup Reference="7C-Music-Course"/>
              <EventGroup Reference="7C-Computing-Course"/>
              <EventGroup Reference="8A-English-Course"/>
              <EventGroup Reference="8A-Maths-Course"/>
              <EventGroup Reference="8A-Science-Course"/>
              <EventGroup Reference="8A-History-Course"/>
              <EventGroup Reference="8A-Geography-Course"/>
              <EventGroup Reference="8A-PE-Course"/>
              <EventGroup Reference="8A-Art-Course"/>
              <EventGroup Reference="8A-Music-Course"/>
              <EventGroup Reference="8A-Computing-Course"/>
              <EventGroup Reference="8B-English-Course"/>
              <EventGroup Reference="8B-Maths-Course"/>
              <EventGroup Reference="8B-Science-Course"/>
              <EventGroup Reference="8B-History-Course"/>
              <EventGroup Reference="8B-Geography-Course"/>
              <EventGroup Reference="8B-PE-Course"/>
              <EventGroup Reference="8B-Art-Course"/>
              <EventGroup Reference="8B-Music-Course"/>
              <EventGroup Reference="8B-Computing-Course"/>
              <EventGroup Reference="8C-English-Course"/>
              <EventGroup Reference="8C-Maths-Course"/>
              <EventGroup Reference="8C-Science-Course"/>
              <EventGroup Reference="8C-History-Course"/>
              <EventGroup Reference="8C-Geography-Course"/>
              <EventGroup Reference="8C-PE-Course"/>
              <EventGroup Reference="8C-Art-Course"/>
              <EventGroup Reference="8C-Music-Course"/>
              <EventGroup Reference="8C-Computing-Course"/>
              <EventGroup Reference="9A-English-Course"/>
              <EventGroup Reference="9A-Maths-Course"/>
              <EventGroup Reference="9A-Science-Course"/>
              <EventGroup Reference="9A-History-Course"/>
              <EventGroup Reference="9A-Geography-Course"/>
              <EventGroup Reference="9A-PE-Course"/>
              <EventGroup Reference="9B-English-Course"/>
              <EventGroup Reference="9B-Maths-Course"/>
              <EventGroup Reference="9B-Science-Course"/>
              <EventGroup Reference="9B-History-Course"/>
              <EventGroup Reference="9B-Geography-Course"/>
              <EventGroup Reference="9B-PE-Course"/>
              <EventGroup Reference="9C-English-Course"/>
              <EventGroup Reference="9C-Maths-Course"/>
              <EventGroup Reference="9C-Science-Course"/>
              <EventGroup Reference="9C-History-Course"/>
              <EventGroup Reference="9C-Geography-Course"/>
              <EventGroup Reference="9C-PE-Course"/>
              <EventGroup Reference="10A-English-Course"/>
              <EventGroup Reference="10A-Maths-Course"/>
              <EventGroup Reference="10A-Science-Course"/>
              <EventGroup Reference="10A-History-Course"/>
              <EventGroup Reference="10A-Geography-Course"/>
              <EventGroup Reference="10A-PE-Course"/>
              <EventGroup Reference="10B-English-Course"/>
              <EventGroup Reference="10B-Maths-Course"/>
              <EventGroup Reference="10B-Science-Course"/>
              <EventGroup Reference="10B-History-Course"/>
              <EventGroup Reference="10B-Geography-Course"/>
              <EventGroup Reference="10B-PE-Course"/>
              <EventGroup Reference="10C-English-Course"/>
              <EventGroup Reference="10C-Maths-Course"/>
              <EventGroup Reference="10C-Science-Course"/>
              <EventGroup Reference="10C-History-Course"/>
              <EventGroup Reference="10C-Geography-Course"/>
              <EventGroup Reference="10C-PE-Course"/>
              <EventGroup Reference="Year7-French-Course"/>
              <EventGroup Reference="Year7-German-Course"/>
              <EventGroup Reference="Year7-Spanish-Course"/>
              <EventGroup Reference="Year8-French-Course"/>
              <EventGroup Reference="Year8-German-Course"/>
              <EventGroup Reference="Year8-Spanish-Course"/>
              <EventGroup Reference="Year9-French-Course"/>
              <EventGroup Reference="Year9-German-Course"/>
              <EventGroup Reference="Year9-Spanish-Course"/>
              <EventGroup Reference="Year9-Art-Course"/>
              <EventGroup Reference="Year9-Music-Course"/>
              <EventGroup Reference="Year9-Computing-Course"/>
              <EventGroup Reference="Year10-French-Course"/>
              <EventGroup Reference="Year10-German-Course"/>
              <EventGroup Reference="Year10-Spanish-Course"/>
              <EventGroup Reference="Year10-Art-Course"/>
              <EventGroup Reference="Year10-Music-Course"/>
              <EventGroup Reference="Year10-Computing-Course"/>
            </EventGroups>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Tue"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Wed"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Thu"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
            <TimeGroup Reference="Fri"><Minimum>0</Minimum><Maximum>1</Maximum></TimeGroup>
          </TimeGroups>
        </SpreadEventsConstraint>
        <LinkEventsConstraint Id="Electives">
          <Name>The electives of a year run together</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <EventGroups>
              <EventGroup Reference="Year7-Languages"/>
              <EventGroup Reference="Year8-Languages"/>
              <EventGroup Reference="Year9-Languages"/>
              <EventGroup Reference="Year9-Options"/>
              <EventGroup Reference="Year10-Languages"/>
              <EventGroup Reference="Year10-Options"/>
            </EventGroups>
          </AppliesTo>
        </LinkEventsConstraint>
        <AvoidClashesConstraint Id="NoClashes">
          <Name>Nobody is in two places at once</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <ResourceGroups>
              <ResourceGroup Reference="Classes"/>
              <ResourceGroup Reference="Teachers"/>
              <ResourceGroup Reference="Rooms"/>
            </ResourceGroups>
          </AppliesTo>
        </AvoidClashesConstraint>
        <AvoidUnavailableTimesConstraint Id="FridayOff">
          <Name>Part-timers who do not work on Friday</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Vidal"/>
              <Resource Reference="Weber"/>
              <Resource Reference="Zamora"/>
            </Resources>
          </AppliesTo>
          <TimeGroups><TimeGroup Reference="Fri"/></TimeGroups>
        </AvoidUnavailableTimesConstraint>
        <AvoidUnavailableTimesConstraint Id="MorningsOnly">
          <Name>Part-timers who leave at lunch</Name>
          <Required>true</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Dunne"/><Resource Reference="Hale"/></Resources></AppliesTo>
          <Times>
            <Time Reference="Mon5"/>
            <Time Reference="Mon6"/>
            <Time Reference="Tue5"/>
            <Time Reference="Tue6"/>
            <Time Reference="Wed5"/>
            <Time Reference="Wed6"/>
            <Time Reference="Thu5"/>
            <Time Reference="Thu6"/>
            <Time Reference="Fri5"/>
            <Time Reference="Fri6"/>
          </Times>
        </AvoidUnavailableTimesConstraint>
        <LimitIdleTimesConstraint Id="FewGaps">
          <Name>A teacher has at most three gaps a week</Name>
          <Required>false</Required>
          <Weight>1</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups></AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
            <TimeGroup Reference="Tue"/>
            <TimeGroup Reference="Wed"/>
            <TimeGroup Reference="Thu"/>
            <TimeGroup Reference="Fri"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>3</Maximum>
        </LimitIdleTimesConstraint>
        <ClusterBusyTimesConstraint Id="ThreeDayWeek">
          <Name>Part-timers who work any three days</Name>
          <Required>false</Required>
          <Weight>10</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo>
            <Resources>
              <Resource Reference="Moreau"/>
              <Resource Reference="Okafor"/>
              <Resource Reference="Quinn"/>
            </Resources>
          </AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
            <TimeGroup Reference="Tue"/>
            <TimeGroup Reference="Wed"/>
            <TimeGroup Reference="Thu"/>
            <TimeGroup Reference="Fri"/>
          </TimeGroups>
          <Minimum>0</Minimum>
          <Maximum>3</Maximum>
        </ClusterBusyTimesConstraint>
        <LimitBusyTimesConstraint Id="DailyLoad">
          <Name>A teacher who comes in teaches two to five periods</Name>
          <Required>false</Required>
          <Weight>2</Weight>
          <CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="Teachers"/></ResourceGroups></AppliesTo>
          <TimeGroups>
            <TimeGroup Reference="Mon"/>
            <TimeGroup Reference="Tue"/>
            <TimeGroup Reference="Wed"/>
            <TimeGroup Reference="Thu"/>
            <TimeGroup Reference="Fri"/>
          </TimeGroups>
          <Minimum>2</Minimum>
          <Maximum>5</Maximum>
        </LimitBusyTimesConstraint>
      </Constraints>
    </Instance>
  </Instances>
</HighSchoolTimetableArchive>
