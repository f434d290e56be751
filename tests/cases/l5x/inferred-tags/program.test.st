TEST 'a module tag takes the type of the parameter that it is given to'
  Rack:1:I.Opens := TRUE; Rack:3:I.Opens := TRUE; SCAN(2);
  ASSERT_EQ(Rack:1:O.Tank.Level, 2); ASSERT_EQ(Line.Own.Level, 2);
END_TEST

TEST 'an operand of MVM is an integer, and what is assigned a BOOL is one'
  Rack:1:I.Word := 16#10105; Line.Own.Marks[2] := TRUE; SCAN(); ASSERT_EQ(Line.Masked, 5);
  ASSERT(Rack:2:O.OfBit AND Rack:2:O.OfTest AND Rack:2:O.OfElement AND NOT Rack:2:O.OfAlias AND NOT Rack:2:O.OfBoth);
END_TEST

TEST 'uses count inside a CASE and a loop, and on a sheet'
  Rack:2:I.InElse := TRUE; Rack:2:I.Loops := TRUE; Rack:3:I.Plain := TRUE; Rack:3:I.Times := TRUE; SCAN(2);
  ASSERT(Rack:2:O.Looped AND Line.Wired AND Rack:3:O.Timed);
END_TEST

TEST 'a module that is only named runs, and what is not in the export does nothing'
  SCAN(); ASSERT_EQ(Line.Step, 16#4000); ASSERT_EQ(FAULT_COUNT(), 0);
END_TEST
