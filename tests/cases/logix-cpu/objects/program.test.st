TEST 'the wall clock starts in 2000, and counts microseconds from 1970'
  SCAN(); ASSERT_EQ(Count, 946684800000000); ASSERT_EQ(Now[0], 2000); ASSERT_EQ(Now[1], 1); ASSERT_EQ(Now[2], 1);
  SCAN(150); ASSERT_EQ(Now[5], 1); ASSERT_EQ(Now[6], 500000);
  ASSERT_EQ(Since, 1500000); ASSERT_EQ(Offset + Since, Count);
END_TEST

TEST 'a date that is set runs on, over a leap day and through a power cycle'
  NewDate[0] := 2024; NewDate[1] := 2; NewDate[2] := 28; NewDate[3] := 23; NewDate[4] := 59; NewDate[5] := 59;
  SetsDate := TRUE; SCAN(); ASSERT_EQ(Count, 1709164799000000);
  SCAN(100); ASSERT_EQ(Now[1], 2); ASSERT_EQ(Now[2], 29); ASSERT_EQ(Now[3], 0); ASSERT_EQ(Now[5], 0);
  Wakes := TRUE; POWER_CYCLE(); SCAN(); ASSERT_EQ(Count, 1709164800010000);
END_TEST

TEST 'a day that does not exist is a minor fault, and leaves the clock'
  NewDate[0] := 2023; NewDate[1] := 2; NewDate[2] := 29;
  SetsDate := TRUE; SCAN(); ASSERT_FAULT(4, 6); ASSERT_EQ(Now[0], 2000);
END_TEST

TEST 'any count may be set, and summer time moves only the local date'
  NewCount := -1; SetsCount := TRUE; SCAN(); ASSERT_EQ(Now[0], 1969); ASSERT_EQ(Now[6], 999999);
  Minutes := 60; SCAN(); ASSERT_EQ(Here[3], 0);
  Summer := 1; SCAN(); ASSERT_EQ(Here[3], 1); ASSERT_EQ(Now[3], 0);
  NewCount := 9223372036854775807; SetsCount := TRUE; SCAN(2); ASSERT(Count < 0);
END_TEST

TEST 'the controller is as its export says'
  SCAN(); ASSERT_EQ(Own, 'Cell'); ASSERT_EQ(ProgramName, 'Line'); ASSERT_EQ(TaskName, 'Sweep');
  ASSERT_EQ(Revision, 16#0B20); ASSERT_EQ(Code, 94); ASSERT_EQ(Serial, 16#1234); ASSERT_EQ(Status, 16#3060);
  ASSERT_EQ(Kind, 14); ASSERT_EQ(Maker, 1); ASSERT_EQ(Catalog[0], 8); ASSERT_EQ(Catalog[8], 16#33);
  ASSERT_EQ(Slice, 30); ASSERT_EQ(FAULT_COUNT(), 0);
END_TEST

TEST 'a time slice is from 10 to 90'
  SetsSlice := TRUE; NewSlice := 90; SCAN(); ASSERT_EQ(Slice, 90); ASSERT_EQ(FAULT_COUNT(), 0);
  NewSlice := 91; SCAN(); ASSERT_EQ(Slice, 90); ASSERT_FAULT(4, 6);
END_TEST

TEST 'a name that does not fit is a minor fault'
  AsksName := TRUE; SCAN(); ASSERT_FAULT(4, 7); ASSERT_EQ(Tiny.LEN, 0);
END_TEST

TEST 'the path of a message is its member Path'
  Route[0] := 2; Route[2] := 1; Route[3] := 3; SetsPath := TRUE; SCAN();
  ASSERT_EQ(Ask.Path, '$01$03'); ASSERT_EQ(RouteBack[0], 2); ASSERT_EQ(RouteBack[3], 3); ASSERT_EQ(Timeout, 30000000);
  Route[0] := 7; SCAN(); ASSERT_FAULT(4, 6); ASSERT_EQ(Ask.Path.LEN, 2);
END_TEST

TEST 'a module runs until a test faults it or the program inhibits it'
  SCAN(); ASSERT_EQ(Entry, 16#4000); ASSERT_EQ(Light, 3); ASSERT_EQ(Mode, 1); ASSERT_EQ(Number, 3);
  Lamps:Module.FaultCode := 16#204; Lamps:Module.FaultInfo := 9; SCAN();
  ASSERT_EQ(Entry, 16#1000); ASSERT_EQ(Watch.State, 16#1000); ASSERT_EQ(ModuleCode, 16#204); ASSERT_EQ(Info, 9);
  ASSERT_EQ(Light, 2); ASSERT(CPU_RUNNING());
  NewMode := 4; SetsMode := TRUE; SCAN(); ASSERT_EQ(Entry, 16#6000);
END_TEST

TEST 'the loss of a required module is a major fault'
  Buttons:Module.FaultCode := 1; SCAN(); ASSERT_FAULT(3, 16); ASSERT(NOT CPU_RUNNING());
END_TEST

TEST 'the handler may clear that, once for each loss'
  Clears := TRUE; Buttons:Module.FaultCode := 1; SCAN(3);
  ASSERT_EQ(Cause, 16#0010_0003); ASSERT_EQ(MajorBits, 8); ASSERT_EQ(Majors, 1); ASSERT(CPU_RUNNING());
END_TEST

TEST 'the handler has the record of the program that faulted'
  Clears := TRUE; Index := 2; SCAN(2); ASSERT_EQ(Cause, 16#0014_0004); ASSERT_EQ(Majors, 2); ASSERT(CPU_RUNNING());
END_TEST

TEST 'minor faults are counted and recorded'
  Divides := TRUE; SCAN(2); ASSERT_EQ(Minors, 1); ASSERT_EQ(Minor[2], 16#0004_0004); ASSERT_EQ(Status, 16#3160);
  ASSERT_EQ(Minor[1], 220417);
  Resets := TRUE; SCAN(); ASSERT_EQ(Minors, 0);
END_TEST

TEST 'a power-up handler must clear its fault'
  Wakes := TRUE; POWER_CYCLE(); ASSERT_EQ(Cause, 16#0001_0001); ASSERT(CPU_RUNNING());
  Wakes := FALSE; POWER_CYCLE(); ASSERT_FAULT(1, 1); ASSERT(NOT CPU_RUNNING());
END_TEST

TEST 'IOT sends its tag as it is at that moment'
  VAR Send : Flush; END_VAR
  Send(Outputs := Local:2:O); ASSERT_EQ(FIELD(Local:2:O.Data), 6);
  Urgent := TRUE; SCAN(); ASSERT(FIELD(Local:2:O.Data.0));
END_TEST

TEST 'a watchdog runs the fault routine and then the handler'
  Spins := TRUE; SCAN(); ASSERT_FAULT(6, 1); ASSERT(NOT CPU_RUNNING());
  ASSERT_EQ(Mended, 16#0001_0006); ASSERT_EQ(Cause, 16#0001_0006); ASSERT_EQ(MajorBits, 64); ASSERT_EQ(After, 0);
END_TEST

TEST 'the scan goes on from where it was if they clear it'
  Spins := TRUE; Mends := TRUE; SCAN(); ASSERT_FAULT(6, 1); ASSERT(CPU_RUNNING()); ASSERT_EQ(After, 1); ASSERT_EQ(Cause, 0);
  CHARGE(Loop, T#36ms); SCAN(2); ASSERT(CPU_RUNNING()); ASSERT_EQ(After, 3); ASSERT_EQ(Majors, 2);
END_TEST

TEST 'a second trip in one scan stops the controller'
  Spins := TRUE; Clears := TRUE; SCAN(); ASSERT_FAULT(6, 1); ASSERT(NOT CPU_RUNNING()); ASSERT_EQ(FAULT_COUNT(), 2);
END_TEST

TEST 'routines and the motion group have instances, and SFCRestart keeps what is set'
  Minutes := 7; PortJob := 6; SCAN(2); ASSERT(Mine > 0); ASSERT_EQ(Named, Mine); ASSERT_EQ(Theirs, Mine + 1);
  ASSERT_EQ(GroupNumber, 1); ASSERT_EQ(Restart, 7);
END_TEST

TEST 'the serial port is as exported, until a message applies what is pending'
  NewBaud := 2400; NewStops := 1; PortJob := 1; SCAN(2);
  ASSERT_EQ(Baud, 9600); ASSERT_EQ(Bits, 7); ASSERT_EQ(Parity, 2); ASSERT_EQ(Stops, 2); ASSERT_EQ(Delay, 3);
  PortJob := 2; SCAN(2); Ask.DN := TRUE; SCAN(); ASSERT_EQ(Baud, 9600);
  Ask.Class := 16#6F; Ask.Instance := 1; PortJob := 2; SCAN(2); Ask.DN := TRUE; SCAN();
  ASSERT_EQ(Baud, 2400); ASSERT_EQ(Stops, 1); ASSERT_EQ(Bits, 7); ASSERT_EQ(FAULT_COUNT(), 0);
  NewBaud := 2401; NewStops := 3; PortJob := 1; SCAN(); ASSERT_FAULT(4, 6); ASSERT_EQ(FAULT_COUNT(), 2);
END_TEST

TEST 'the export says whether the port shakes hands, what AWA appends, and how long the buffer is'
  PortJob := 3; SCAN(); ASSERT_FAULT(4, 57); ASSERT(Port.ER); ASSERT(CPU_RUNNING());
  PortJob := 4; SCAN(2); Port.DN := TRUE; SCAN(); ASSERT_EQ(Port.POS, 5);
  Port.LEN := 21; PortJob := 5; SCAN(); ASSERT_EQ(Port.ERROR, 16#54);
  Port.LEN := 20; PortJob := 5; SCAN(); ASSERT(NOT Port.ER);
END_TEST

TEST 'a message shows its settings, and keeps its port apart from its type'
  Ask.ConnectionRate := 7500000; Ask.TimeoutMultiplier := 2; NewStops := 3; SCAN();
  ASSERT_EQ(Found[0], 7500000); ASSERT_EQ(Found[1], 2); ASSERT_EQ(Found[2], 3); ASSERT_EQ(Found[3], 0);
END_TEST

TEST 'a module has its path, and tells of forces'
  Lamps:Module.Path := '$01$02'; SCAN(); ASSERT_EQ(Way[0], 2); ASSERT_EQ(Way[3], 2); ASSERT_EQ(Found[4], 0);
  FORCE(Local:2:O.Data, 1); SCAN(); ASSERT_EQ(Found[4], 3);
END_TEST

TEST 'tasks and programs have instances and times, and the controller is the time master'
  CHARGE(Line, T#3ms); SCAN(); CHARGE(Line, T#1ms); SCAN(2);
  ASSERT_EQ(Found[5], 1); ASSERT(Found[6] > 0 AND Found[7] > 0 AND Found[6] <> Found[7]); ASSERT_EQ(Found[8], 3000);
  ASSERT(Found[9].2 AND Found[9].3); ASSERT_EQ(Found[10], 0); ASSERT_EQ(Started, 946684800020000);
END_TEST
