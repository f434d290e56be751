TEST 'an alias follows its subscript, in the program and from a test'
  Line.Place := 2; SCAN(2); ASSERT_EQ(Line.Table[3], 2); ASSERT_EQ(Line.Word, 4);
  ASSERT_EQ(Line.Next, 2); ASSERT(Line.Chosen);
  Line.Place := 0; ASSERT_EQ(Line.Next, 0); ASSERT(NOT Line.Chosen);
END_TEST

TEST 'a number in a rung is the initial value of a member, however deep'
  ASSERT_EQ(Line.Stations[1].Delay.PRE, 250); ASSERT_EQ(Line.Stations[0].Delay.PRE, 0);
  ASSERT_EQ(Line.Stations[0].Counts[1].PRE, 7); ASSERT_EQ(Line.Stations[0].Counts[1].ACC, 2);
END_TEST
