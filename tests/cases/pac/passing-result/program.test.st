TEST 'an output starts from the instance, not from its argument'
  Run := TRUE; Advance := TRUE; Shown := 70;
  SCAN();
  ASSERT_EQ(Shown, 1);
  Shown := 70; SCAN();
  ASSERT_EQ(Shown, 2);
END_TEST

TEST 'the argument is not written while the block runs'
  Run := TRUE; Advance := TRUE; Shown := 70;
  SCAN();
  ASSERT_EQ(Meter.Outside, 70);
  Fed := 10; SCAN();
  ASSERT_EQ(Fed, 21);
END_TEST

TEST 'an output that this call did not write is still copied out'
  Run := TRUE; Advance := TRUE; SCAN(3);
  Advance := FALSE; Shown := 70; SCAN();
  ASSERT_EQ(Shown, 3);
END_TEST

TEST 'without power there is no call and no copy'
  Run := TRUE; Advance := TRUE; SCAN(2);
  Run := FALSE; Shown := 70; SCAN();
  ASSERT_EQ(Shown, 70);
  ASSERT_EQ(Meter.Total, 2);
END_TEST

TEST 'the subscript of an output is resolved before the call'
  Deal := TRUE; Given := 7; Slot := 1; SCAN();
  ASSERT_EQ(Bins[1], 7);
  ASSERT_EQ(Bins[2], 0);
END_TEST

TEST 'a bad subscript of an output skips the call, and no input is stored'
  Deal := TRUE; Given := 7; Slot := 3; SCAN();
  ASSERT_FAULT(22, 52);
  ASSERT_EQ(Dealer.Calls, 0);
  ASSERT_EQ(Dealer.Amount, 0);
END_TEST
