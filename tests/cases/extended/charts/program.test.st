TEST 'N, P, P1 and P0 follow the step'
  SCAN(); Main.Q.Go := TRUE; SCAN();
  ASSERT(Main.Q.N AND Main.Q.P AND Main.Q.P1 AND NOT Main.Q.P0);
  SCAN(2); ASSERT(Main.Q.N AND NOT Main.Q.P AND NOT Main.Q.P1 AND NOT Main.Q.P0);
  Main.Q.Go := FALSE; SCAN(); ASSERT(NOT Main.Q.N AND Main.Q.P0);
  SCAN(); ASSERT(NOT Main.Q.P0);
  ASSERT_EQ(Main.Q.Runs, 3); ASSERT_EQ(Main.Q.Pulses, 1);
END_TEST

TEST 'in a long step L and SL end, and D, SD and DS start, when the time is up'
  SCAN(); Main.Q.Go := TRUE; SCAN(3);
  ASSERT_EQ(Main.Q.Work.T, T#20ms);
  ASSERT(Main.Q.L AND Main.Q.SL AND NOT (Main.Q.D OR Main.Q.SD OR Main.Q.DS));
  SCAN(); ASSERT(NOT (Main.Q.L OR Main.Q.SL) AND Main.Q.D AND Main.Q.SD AND Main.Q.DS);
  Main.Q.Go := FALSE; SCAN(5); ASSERT(NOT Main.Q.D AND Main.Q.SD AND Main.Q.DS AND Main.Q.S);
  ASSERT_EQ(Main.Q.Work.T, T#40ms);
  Main.Q.Stop := TRUE; SCAN(); ASSERT(NOT (Main.Q.S OR Main.Q.SD OR Main.Q.DS));
END_TEST

TEST 'only SD and SL outlast a short step'
  SCAN(); Main.Q.Go := TRUE; SCAN(); Main.Q.Go := FALSE; SCAN(2);
  ASSERT(Main.Q.SL AND NOT (Main.Q.L OR Main.Q.SD));
  SCAN(); ASSERT(Main.Q.SD AND NOT (Main.Q.SL OR Main.Q.D OR Main.Q.DS));
END_TEST

TEST 'SL starts again only after an R'
  SCAN(); Main.Q.Go := TRUE; SCAN(5); Main.Q.Go := FALSE; SCAN();
  Main.Q.Go := TRUE; SCAN(); ASSERT(NOT Main.Q.SL);
  Main.Q.Stop := TRUE; SCAN(); Main.Q.Stop := FALSE; SCAN(); ASSERT(Main.Q.SL);
END_TEST

TEST 'R overrides the others, and cancels a delay'
  SCAN(); Main.Q.Go := TRUE; SCAN(); Main.Q.Stop := TRUE; SCAN();
  ASSERT(NOT (Main.Q.N OR Main.Q.S OR Main.Q.SL)); ASSERT_EQ(Main.Q.Runs, 1);
  Main.Q.Go := FALSE; Main.Q.Stop := FALSE; SCAN(9); ASSERT(NOT Main.Q.SD);
END_TEST

TEST 'of a selection only the first fires, and each instance has its own steps'
  Main.B.A := TRUE; Main.B.B := TRUE; Main.Other.B := TRUE; SCAN(2);
  ASSERT(Main.B.First.X AND NOT Main.B.Second.X AND NOT Main.B.Start.X); ASSERT(Main.Other.Second.X);
END_TEST

TEST 'a priority comes before the order, and parallel sequences wait for each other'
  Main.B.A := TRUE; Main.B.C := TRUE; SCAN(2);
  ASSERT(Main.B.Upper.X AND Main.B.Lower.X AND NOT Main.B.First.X);
  Main.B.Left := TRUE; SCAN(5); ASSERT(Main.B.UpperDone.X AND Main.B.Lower.X);
  Main.B.A := FALSE; Main.B.Right := TRUE; SCAN(); ASSERT(Main.B.LowerDone.X);
  SCAN(); ASSERT(Main.B.Start.X AND NOT Main.B.UpperDone.X AND NOT Main.B.LowerDone.X);
END_TEST

TEST 'all transitions of a call see the same steps'
  Main.B.C := TRUE; Main.B.Left := TRUE; SCAN(3);
  ASSERT(Main.B.UpperDone.X AND Main.B.LowerDone.X);
END_TEST

TEST 'the initial step acts; then what ends runs first, and the rest as it is declared'
  SCAN(3); ASSERT_EQ(Main.O.Trace, 'hxsl'); ASSERT_EQ(Main.O.Entries, 1);
END_TEST

TEST 'a step that leads to itself starts afresh'
  SCAN(4); ASSERT_EQ(Main.O.Two.T, T#20ms);
  Main.O.Again := TRUE; SCAN(); ASSERT(Main.O.Two.X); ASSERT_EQ(Main.O.Two.T, T#0s); ASSERT_EQ(Main.O.Entries, 2);
END_TEST

TEST 'an action may be a chart with step names of its own, a method, or a bit'
  SCAN(9); ASSERT(Main.N.Init.X); ASSERT_EQ(Main.N.Lamps, 0);
  Main.N.Go := TRUE; SCAN(2); ASSERT_EQ(Main.N.Lamps, 1); ASSERT(NOT Main.N.Init.X);
  SCAN(); ASSERT_EQ(Main.N.Lamps, 2); ASSERT(Main.N.Dark.X); ASSERT_EQ(Main.N.Knocks, 1);
END_TEST

TEST 'a power cycle returns to the initial step'
  Main.B.A := TRUE; SCAN(2); POWER_CYCLE(); SCAN(); ASSERT(Main.B.Start.X AND NOT Main.B.First.X);
END_TEST

TEST 'the charts of two actions have steps of one name, and a condition may return early'
  VAR Both : Twins; END_VAR
  Both(); Both(); ASSERT_EQ(Both.Lefts, 0);
  Both(Go := TRUE); ASSERT_EQ(Both.Lefts, 1); ASSERT_EQ(Both.Rights, 0); ASSERT(Both.Stored);
  Both(); ASSERT_EQ(Both.Lefts, 2); ASSERT_EQ(Both.Rights, 1); ASSERT(NOT Both.Stored);
END_TEST

TEST 'in a list and in a subscript too, a chart means its own step and not that of the body'
  VAR Chart : Namesakes; Call : INT; END_VAR
  FOR Call := 1 TO 6 DO Chart(); END_FOR;
  ASSERT(Chart.Passed);
END_TEST
