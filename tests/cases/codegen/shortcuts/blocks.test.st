TEST 'an argument sees the inputs before it, and not those after'
  Main.On := TRUE;
  SCAN();
  ASSERT_EQ(Main.Own.PT, T#2s);
  ASSERT_EQ(Main.Shared.PT, T#2s);
  ASSERT_EQ(Main.Other.PT, T#1s);
  SCAN();
  ASSERT_EQ(Main.Other.PT, T#20ms);
END_TEST

TEST 'an input that a call leaves out keeps its value'
  Main.Bare.PT := T#30ms;
  Main.On := TRUE;
  SCAN(3);
  ASSERT(Main.Bare.IN AND NOT Main.Bare.Q);
  SCAN();
  ASSERT(Main.Bare.Q);
  ASSERT_EQ(Main.Bare.PT, T#30ms);
END_TEST

TEST 'a call that changes nothing else still puts right what was written from outside'
  SCAN(2);
  Main.Own.IN := TRUE;  Main.Own.Q := TRUE;  Main.Own.ET := T#5ms;
  Main.Off.IN := TRUE;  Main.Off.PT := T#1h;
  Main.Rise.CLK := TRUE;  Main.Fall.Q := TRUE;
  Main.Up.CU := TRUE;  Main.Up.R := TRUE;  Main.Up.PV := 9;  Main.Up.CV := 2;
  Main.Down.CD := TRUE;  Main.Down.CV := 1;
  SCAN();
  ASSERT(NOT (Main.Own.IN OR Main.Own.Q OR Main.Off.IN OR Main.Off.Q));
  ASSERT_EQ(Main.Own.ET, T#0ms);
  ASSERT_EQ(Main.Off.PT, T#20ms);
  ASSERT(NOT (Main.Rise.CLK OR Main.Rise.Q OR Main.Fall.Q));
  ASSERT(Main.Up.Q AND NOT (Main.Up.CU OR Main.Up.R));
  ASSERT(NOT (Main.Down.CD OR Main.Down.Q));
END_TEST

TEST 'an input that was written beforehand is still an edge'
  SCAN();
  Main.On := TRUE;  Main.Rise.CLK := TRUE;  Main.Up.CU := TRUE;  Main.Down.CD := TRUE;
  SCAN();
  ASSERT(Main.Rise.Q);
  ASSERT_EQ(Main.Up.CV, 1);
  ASSERT_EQ(Main.Down.CV, -1);
END_TEST

TEST 'an edge during a reset is not counted later'
  Main.On := TRUE;  Main.Reset := TRUE;
  SCAN();
  Main.Reset := FALSE;
  SCAN();
  ASSERT_EQ(Main.Up.CV, 0);
  ASSERT_EQ(Main.Down.CV, 2);
END_TEST
