TEST 'the task, the list, the type, the interface and the action'
  RUN_FOR(T#100ms);
  ASSERT_EQ(MAIN.Any.Value, 10);
  ASSERT_EQ(Plant.Mode, E_Mode.Auto);
  ASSERT_EQ(SIZEOF(Plant.Title), 81);
  MAIN.Counter.Clear();
  ASSERT_EQ(MAIN.Counter.Count, 0);
END_TEST

TEST 'contacts, coils, a timer, an edge, EN and an EXECUTE box'
  Rungs.Start := TRUE; SCAN(2);
  ASSERT(Rungs.Motor AND Rungs.Either AND NOT Rungs.Idle AND NOT Rungs.Late);
  ASSERT_EQ(Rungs.Waited, T#20ms);
  ASSERT_EQ(Rungs.Sum, 5);
  ASSERT_EQ(Rungs.Runs, 1);
  Rungs.Start := FALSE; SCAN();
  ASSERT(Rungs.Late);
  Rungs.Stop := TRUE; SCAN();
  ASSERT(Rungs.Idle AND NOT Rungs.Either);
END_TEST

TEST 'a fork keeps its power when its first leg resets the contact'
  Rungs.Once := TRUE; SCAN();
  ASSERT(Rungs.Seen AND NOT Rungs.Once);
  SCAN();
  ASSERT(Rungs.Latched AND NOT Rungs.Seen);
END_TEST

TEST 'a jump skips to its label'
  SCAN(); Rungs.Skip := TRUE; SCAN(2);
  ASSERT_EQ(Rungs.Passes, 1);
  ASSERT(Rungs.Either);
END_TEST

TEST 'CFC runs as its elements are listed, and pins with no name go by position'
  SCAN();
  ASSERT(Sheet.Room AND NOT Sheet.Filled);
  SCAN();
  ASSERT(Sheet.Filled AND NOT Sheet.Room);
  ASSERT_EQ(Sheet.Count, 6);
  ASSERT_EQ(Sheet.Before, 3);
END_TEST

TEST 'CFC has connection marks, jumps and returns'
  SCAN(); ASSERT_EQ(Sheet.Marked, 3); ASSERT_EQ(Sheet.Skipped, 3); ASSERT_EQ(Sheet.Last, 3);
  Sheet.Skips := TRUE; SCAN(); ASSERT_EQ(Sheet.Skipped, 3); ASSERT_EQ(Sheet.Last, 6);
  Sheet.Skips := FALSE; Sheet.Leaves := TRUE; SCAN(); ASSERT_EQ(Sheet.Skipped, 9); ASSERT_EQ(Sheet.Last, 6);
END_TEST

TEST 'an address counts bytes, whatever its size'
  Sheet.Level := 16#1234; ASSERT_EQ(Sheet.Upper, 16#12);
END_TEST
