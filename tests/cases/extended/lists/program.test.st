TEST 'parentheses nest, and keep the result outside them'
  ASSERT_EQ(Nest(3, 10), 3 * (10 - 4) + 4 + 100);
END_TEST

TEST 'N negates the operand or the parentheses'
  ASSERT_EQ(Truths(FALSE, FALSE), 2#01011); ASSERT_EQ(Truths(FALSE, TRUE), 2#01111);
  ASSERT_EQ(Truths(TRUE, FALSE), 2#10110); ASSERT_EQ(Truths(TRUE, TRUE), 2#01000);
END_TEST

TEST 'a literal crosses a label, and takes the type that it meets there'
  ASSERT_EQ(Sign(5), 1.0); ASSERT_EQ(Sign(-5), -1.0); ASSERT_EQ(Sign(0), 0.0);
END_TEST

TEST 'the result goes round a loop'
  ASSERT_EQ(Doubled(3), 192);
END_TEST

TEST 'the result wraps in its own type'
  ASSERT(Wraps(127)); ASSERT(NOT Wraps(126));
END_TEST

TEST 'an input operator calls its instance'
  Main.Pulse := TRUE; SCAN(); ASSERT_EQ(Main.Counter.CV, 1); ASSERT(Main.Latch.Q1);
  Main.Pulse := FALSE; SCAN(); Main.Pulse := TRUE; SCAN(); ASSERT(Main.Counter.Q);
  Main.Clear := TRUE; SCAN(); ASSERT_EQ(Main.Counter.CV, 0);
END_TEST

TEST 'CALC calls only on TRUE, with a list as an argument, and leaves the result'
  SCAN(); ASSERT_EQ(Main.Gated.PV, 0); ASSERT(NOT Main.Kept);
  Main.Pulse := TRUE; SCAN(); ASSERT_EQ(Main.Gated.PV, 133); ASSERT(Main.Kept);
END_TEST

TEST 'functions are called in each form, even where their result is dropped'
  SCAN(); ASSERT_EQ(Main.Bounded, 128); ASSERT_EQ(Main.Root, 4.0); ASSERT_EQ(Main.Calls, 3);
  ASSERT_EQ(Main.Text, 'abcd');
END_TEST

TEST 'a store does not change the result that it was made from'
  SCAN(); ASSERT_EQ(Main.Step, 5); ASSERT_EQ(Main.Swap, 5);
END_TEST

TEST 'an enumerated value is that of the type which it meets, and RETCN returns on FALSE'
  Main.Paint := Green; SCAN(); ASSERT_EQ(Main.Lamp, Light#Red); ASSERT(NOT Main.Set);
  Main.Paint := Colour#Red; SCAN(); ASSERT(Main.IsRed AND Main.Set);
END_TEST

TEST 'a result leaves its subrange, goes to a function by CAL, and outlasts a conditional call'
  VAR List : Seldom; END_VAR
  List(Small := 9); ASSERT_EQ(List.Beyond, 104); ASSERT_EQ(List.Half, 52); ASSERT_EQ(List.Inner, 27);
  ASSERT(NOT List.Kept AND List.Flag); ASSERT_EQ(List.Chosen, 1); ASSERT_EQ(List.Wheel.Turns, 0);
  List(Go := TRUE); ASSERT(List.Kept); ASSERT_EQ(List.Chosen, 2); ASSERT_EQ(List.Wheel.Turns, 1);
END_TEST
