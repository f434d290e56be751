TEST 'one call goes on until no transition fires'
  Go := TRUE; SCAN(); ASSERT(Work.X AND NOT Pass.X AND NOT Rest.X); ASSERT_EQ(Passes, 1);
END_TEST

TEST 'automatic reset reaches into every kind of statement, and empties a string'
  Go := TRUE; SCAN(); Go := FALSE; Text := 'kept'; SCAN();
  ASSERT_EQ(InIf, 1); ASSERT_EQ(InCase, 2); ASSERT_EQ(InFor, 3.5); ASSERT_EQ(InWhile, 4.0); ASSERT(Delay.TT);
  Done := TRUE; SCAN(); ASSERT(Rest.X);
  ASSERT_EQ(InIf, 0); ASSERT_EQ(InCase, 0); ASSERT_EQ(InFor, 0.0); ASSERT_EQ(InWhile, 0.0); ASSERT_EQ(Text, '');
  ASSERT(NOT Delay.EnableIn);
END_TEST

TEST 'the delay of an action stands still in a pause'
  Go := TRUE; SCAN(3); Hold := TRUE; SCAN(20); Hold := FALSE;
  SCAN(2); ASSERT(NOT Late.Q); SCAN(); ASSERT(Late.Q);
END_TEST

TEST 'a chart that never rests trips the watchdog'
  Go := TRUE; Done := TRUE; SCAN(); ASSERT_FAULT(6, 1);
END_TEST
