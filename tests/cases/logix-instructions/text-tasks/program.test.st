TEST 'a configuration in text gives periodic tasks, and a UID ends with its scan'
  SCAN(10); ASSERT_EQ(Sweeps, 10); ASSERT_NEAR(Ticks, 20, 1);
  Job := 6; SCAN(10); ASSERT_NEAR(Ticks, 40, 1);
END_TEST

TEST 'an array keeps its size through two calls, and the size of a string is that of its DATA'
  SCAN(); ASSERT_EQ(Main.Measure.Count, 7); ASSERT_EQ(Main.Capacity, 8);
END_TEST

TEST 'RET leaves a loop, and a loop may start from a wider tag'
  SCAN(); ASSERT_EQ(Index, 4); ASSERT_EQ(Sum, 206);
END_TEST

TEST 'a start beyond the string is a minor fault, and stores nothing'
  Text := 'abc'; Other := 'b'; Found := 5;
  Job := 1; SCAN(); ASSERT_FAULT(4, 56); ASSERT_EQ(Other, 'b');
  Job := 2; SCAN(); ASSERT_EQ(FAULT_COUNT(), 2); ASSERT_EQ(Found, 5);
END_TEST

TEST 'so is a LEN beyond the DATA'
  Text := '12'; Text.LEN := 9; Other := 'b';
  FOR Job := 3 TO 5 DO SCAN(); END_FOR;
  ASSERT_FAULT(4, 51); ASSERT_EQ(FAULT_COUNT(), 3); ASSERT_EQ(Other, 'b'); ASSERT_EQ(Number, 0); ASSERT_EQ(Ratio, 0.0);
END_TEST

TEST 'a negative preset faults a TOF that times'
  SCAN(); Main.Delay.PRE := -1; Job := 7; SCAN(); ASSERT_FAULT(4, 34); ASSERT(NOT CPU_RUNNING());
END_TEST
