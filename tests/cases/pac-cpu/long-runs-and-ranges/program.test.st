TEST 'a long run scans, ticks and logs as short ones do'
  %I00001 := TRUE; %AI0001 := -9; %R00050 := 7; SCAN(12000);
  ASSERT_EQ(Sweeps, 12000); ASSERT_EQ(Total, 12000); ASSERT_EQ(Seconds, 120);
  ASSERT(FIELD(%Q00002)); ASSERT_EQ(FIELD(%AQ0001), -9); ASSERT_FAULT(22, 7); ASSERT_EQ(FAULT_COUNT(), 1);
END_TEST

TEST 'the inputs of a lost analog module are zero, in a long run too, and its name shows the fault'
  %AI0001 := 40; SCAN(); SET_FAULT(Levels, TRUE); SET_FAULT(Levels, TRUE); SCAN(10010);
  ASSERT(Failed); ASSERT_EQ(FIELD(%AQ0001), 0); ASSERT_FAULT(3, 14);
  SET_FAULT(Levels, FALSE); SCAN(); ASSERT(NOT Failed); ASSERT_EQ(FIELD(%AQ0001), 40);
END_TEST

TEST 'a slot that fails loses its module'
  SET_FAULT(#SLOT_0003, TRUE); SCAN(); ASSERT_FAULT(3, 14); ASSERT(Failed);
END_TEST

TEST 'DO_IO takes the name of a module, and scans all the inputs of an option module'
  Job := 1; SCAN(); %I00016 := TRUE; %I00024 := TRUE; %AI0004 := 6;
  Job := 2; SCAN(); ASSERT(Ok AND %I00016 AND NOT %I00024);
  Job := 3; SCAN(); ASSERT(Ok AND %I00024); ASSERT_EQ(%AI0004, 6);
END_TEST

TEST 'DO_IO fails for ends in the wrong order or in two areas, and for too short an ALT'
  FOR Job := 4 TO 6 DO SCAN(); ASSERT(NOT Ok); END_FOR;
END_TEST

TEST 'the arrays in a structure are compared, flattened and brought back'
  First.Count := 1; First.Levels[2] := 16#0302; First.Marks[2] := TRUE; SCAN(); ASSERT(NOT Same);
  Job := 7; SCAN(); ASSERT(Ok AND Same AND Second.Marks[2]);
  ASSERT_EQ(Flat[0], 1); ASSERT_EQ(Flat[6], 2); ASSERT_EQ(Flat[7], 3); ASSERT_EQ(Flat[8], 4);
  Job := 0; Second.Levels[1] := 1; SCAN(); ASSERT(NOT Same);
END_TEST

TEST 'an area has the size that the configuration gives it'
  Job := 8; %R00001 := 2048; SCAN(); ASSERT(Ok); ASSERT_EQ(%R02048, 5);
  %R00001 := 2049; SCAN(); ASSERT(NOT Ok); ASSERT_FAULT(22, 52);
END_TEST

TEST 'the time and the %L of a block reach through two parameterized blocks'
  SCAN(5); ASSERT(NOT Elapsed); SCAN(); ASSERT(Elapsed);
END_TEST
