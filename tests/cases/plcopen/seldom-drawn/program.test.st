TEST 'a block takes an array of any length, and may have a library before its name'
  Main.Table[3] := 9; Main.Text := 'four'; SCAN(); ASSERT_EQ(Main.Final, 9); ASSERT_EQ(Main.Length, 4);
END_TEST

TEST 'a call in the subscript of a variable is made once, however many pins it feeds'
  Main.Table[1] := 5; Main.Table[2] := 100; SCAN(); ASSERT_EQ(Main.Sum, 10); ASSERT_EQ(Calls, 1);
END_TEST

TEST 'a wire against the order carries the last sum of literals, or the last string'
  Main.Text := 'a'; SCAN(); ASSERT_EQ(Main.Late, 0); ASSERT_EQ(Main.Old, '');
  Main.Text := 'b'; SCAN(); ASSERT_EQ(Main.Late, 7); ASSERT_EQ(Main.Old, 'a!');
END_TEST
