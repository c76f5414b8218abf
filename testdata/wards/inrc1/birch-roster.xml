<?xml version="1.0" encoding="UTF-8"?>
<Solution>
  <SchedulingPeriodID>birch</SchedulingPeriodID>
  <Assignment><Date>2024-02-26</Date><Employee>1</Employee><ShiftType>N</ShiftType></Assignment>
  <Assignment><Date>2024-02-27</Date><Employee>1</Employee><ShiftType>N</ShiftType></Assignment>
  <Assignment><Date>2024-02-28</Date><Employee>1</Employee><ShiftType>N</ShiftType></Assignment>
  <Assignment><Date>2024-02-29</Date><Employee>1</Employee><ShiftType>D</ShiftType></Assignment>
  <Assignment><Date>2024-03-03</Date><Employee>1</Employee><ShiftType>D</ShiftType></Assignment>
  <Assignment><Date>2024-02-29</Date><Employee>2</Employee><ShiftType>N</ShiftType></Assignment>
  <Assignment><Date>2024-03-01</Date><Employee>2</Employee><ShiftType>N</ShiftType></Assignment>
  <Assignment><Date>2024-03-02</Date><Employee>2</Employee><ShiftType>N</ShiftType></Assignment>
  <Assignment><Date>2024-02-26</Date><Employee>3</Employee><ShiftType>D</ShiftType></Assignment>
  <Assignment><Date>2024-02-27</Date><Employee>3</Employee><ShiftType>D</ShiftType></Assignment>
  <Assignment><Date>2024-02-28</Date><Employee>3</Employee><ShiftType>D</ShiftType></Assignment>
  <Assignment><Date>2024-03-01</Date><Employee>3</Employee><ShiftType>D</ShiftType></Assignment>
  <Assignment><Date>2024-03-02</Date><Employee>3</Employee><ShiftType>D</ShiftType></Assignment>
  <Assignment><Date>2024-03-03</Date><Employee>3</Employee><ShiftType>N</ShiftType></Assignment>
</Solution>
