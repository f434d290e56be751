TEST 'a minimum time holds the transition back, and the flags tell of each step'
  Wash.Go := TRUE; Wash.Full := TRUE;
  SCAN(); ASSERT(Wash.SFCTrans); ASSERT_EQ(Wash.SFCCurrentStep, 'Rest');
  SCAN(3); ASSERT(Wash.Fill.X AND NOT Wash.SFCTrans); ASSERT_EQ(Wash.SFCCurrentStep, 'Fill');
  SCAN(); ASSERT(Wash.SFCTrans);
  SCAN(); ASSERT_EQ(Wash.SFCCurrentStep, 'Drain');
END_TEST

TEST 'an action runs once more after it goes off, and its flags say so'
  Wash.Go := TRUE; Wash.Full := TRUE; SCAN(8);
  ASSERT_EQ(Wash.Pours, 5); ASSERT_EQ(Wash.Finals, 1); ASSERT_EQ(Wash.Longest, T#30ms);
END_TEST

TEST 'a step that passes its maximum time is an error, if limits are enabled'
  Wash.Go := TRUE; SCAN(20); ASSERT(NOT Wash.SFCError);
  Wash.SFCReset := TRUE; SCAN(); Wash.SFCReset := FALSE; Wash.SFCEnableLimit := TRUE;
  SCAN(6); ASSERT(NOT Wash.SFCError);
  SCAN(); ASSERT(Wash.SFCError); ASSERT_EQ(Wash.SFCErrorStep, 'Fill'); ASSERT_EQ(Wash.SFCErrorPOU, 'Wash');
  Wash.Pours := 0; Wash.SFCQuitError := TRUE; SCAN(); ASSERT(NOT Wash.SFCError); ASSERT_EQ(Wash.Pours, 0);
END_TEST

TEST 'nothing runs under a pause, or under SFCInit, which also starts afresh'
  Wash.Go := TRUE; SCAN(2); Wash.SFCPause := TRUE; SCAN(3); ASSERT_EQ(Wash.Pours, 1);
  Wash.SFCPause := FALSE; SCAN(); ASSERT_EQ(Wash.Pours, 2);
  Wash.Go := FALSE; Wash.SFCInit := TRUE; SCAN(3); ASSERT_EQ(Wash.Rests, 1); ASSERT(NOT Wash.Fill.X);
  Wash.SFCInit := FALSE; SCAN(); ASSERT_EQ(Wash.Rests, 2); ASSERT(Wash.Rest.X);
END_TEST

TEST 'a tip fires the next transition, and in tip mode nothing else does'
  Wash.SFCTipMode := TRUE; Wash.Go := TRUE; SCAN(3); ASSERT(Wash.Rest.X);
  Wash.SFCTip := TRUE; SCAN(10); ASSERT(Wash.Fill.X);
  Wash.SFCTipMode := FALSE; Wash.SFCTip := FALSE; SCAN();
  Wash.SFCTip := TRUE; SCAN(2); ASSERT(Wash.Drain.X);
END_TEST

TEST 'the sizes of address are views of the same bytes'
  Points.Double := 16#80020100;
  ASSERT_EQ(Points.Low, 16#0100); ASSERT_EQ(Points.High, 16#8002); ASSERT_EQ(Points.Second, 1);
  ASSERT(Points.Top AND Points.Ninth);
  Points.Top := FALSE; ASSERT_EQ(Points.Double, 16#00020100);
  Points.Buttons := 16#0200; SCAN(); ASSERT(Points.Start); ASSERT_EQ(FIELD(Points.Lamps), 4);
END_TEST
