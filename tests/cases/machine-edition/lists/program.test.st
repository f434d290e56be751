TEST 'a variable has its address and its value, which the zero of one that overlaps it leaves alone'
  ASSERT_EQ(Level, -12); ASSERT_EQ(%R00001, -12); ASSERT_EQ(Level_Bits, 16#FFF4);
  ASSERT_NEAR(Gain, 0.015, 0.000001); ASSERT(Armed); ASSERT_EQ(Title, 'It$'s $$5');
END_TEST

TEST 'an array takes the rows of its elements, or else its own list'
  ASSERT_EQ(Steps[0], 0); ASSERT_EQ(Steps[2], 30); ASSERT_EQ(%R00013, 40);
  ASSERT_EQ(Short[0], 50); ASSERT_EQ(Short[2], 65535);
  ASSERT_EQ(Grid[1, 0], 7); ASSERT_EQ(Grid[0, 1], 0);
END_TEST

TEST 'a dotted name is a member of a variable, or a local of a block'
  ASSERT(Inlet.Open); ASSERT_EQ(Inlet.Travel, 0); ASSERT_EQ(Inlet.Marks[1], 4); ASSERT_EQ(Wait.PT, 250);
  Start := TRUE; SCAN();
  ASSERT_EQ(_MAIN.Count, 35); ASSERT_EQ(%R00050, 35); ASSERT_EQ(Tank.Sum, 102);
END_TEST

TEST 'Retentive decides where the area leaves a choice'
  SCAN(); Kept := TRUE; Lost := TRUE; Scratch := 4; Gain := 2.0;
  POWER_CYCLE();
  ASSERT(Kept); ASSERT(NOT Lost); ASSERT_EQ(Scratch, 0); ASSERT_EQ(Gain, 2.0);
END_TEST

TEST 'a list that a spreadsheet has saved again'
  ASSERT_EQ(Ratio, 2.5); ASSERT_EQ(Batches, 12); ASSERT_EQ(Target, 125); ASSERT(Ready);
END_TEST

TEST 'a list in XML'
  ASSERT_EQ(%R00200, 900); ASSERT_EQ(Outlet.Travel, 45); ASSERT(Outlet.Open); ASSERT_EQ(Pair[1], 8);
END_TEST

TEST 'an element with no row takes its value from the list of its array, and a value may be a literal'
  ASSERT_EQ(Partly[0], 0.0); ASSERT_EQ(Partly[1], -1.0); ASSERT_EQ(Partly[2], 3.5); ASSERT_EQ(Mask, 16#F0);
END_TEST
