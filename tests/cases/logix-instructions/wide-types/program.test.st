TEST 'a UDINT overflows at its own limit'
  Main.Job := 1; Main.U := 2147483647; Main.V := 2147483648; SCAN(); ASSERT_EQ(Main.U, 4294967295); ASSERT(NOT Main.Over);
  Main.V := 2; SCAN(); ASSERT_EQ(Main.U, 1); ASSERT(Main.Over);
END_TEST

TEST 'a negative number does not fit an unsigned type'
  Main.Job := 2; Main.D := 255; SCAN(); ASSERT_EQ(Main.Byte, 255); ASSERT(NOT Main.Over);
  Main.D := -1; SCAN(); ASSERT_EQ(Main.Byte, 255); ASSERT(Main.Over);
END_TEST

TEST 'overflows of 64 bits'
  Main.Job := 3; Main.L := 4294967296; Main.M := -2147483648; SCAN(); ASSERT_EQ(Main.N, -9223372036854775808); ASSERT(NOT Main.Over);
  Main.M := 2147483648; SCAN(); ASSERT(Main.Over);
  Main.Job := 4; Main.L := 9223372036854775806; Main.M := 1; SCAN(); ASSERT(NOT Main.Over);
  Main.M := 2; SCAN(); ASSERT(Main.Over);
  Main.Job := 5; Main.Big := 18446744073709551615; SCAN(); ASSERT_EQ(Main.Huge, 18446744073709551614); ASSERT(NOT Main.Over);
  Main.Big := 0; SCAN(); ASSERT(Main.Over);
END_TEST

TEST 'a pattern of 32 bits is filled with zeros, and a wide destination widens the product'
  Main.Job := 6; SCAN(); ASSERT_EQ(Main.U, 4294967295); ASSERT_EQ(Main.D, -1); ASSERT_EQ(Main.L, 4294967295);
  ASSERT_EQ(Main.V, 4294967295); ASSERT_EQ(Main.N, -8000000000); ASSERT_EQ(FAULT_COUNT(), 0);
END_TEST

TEST 'signed and unsigned numbers compare by value'
  Main.Job := 7; Main.D := -1; SCAN(); ASSERT(Main.Above);
END_TEST

TEST 'an LREAL, or a LINT beside a REAL, has the precision of an LREAL'
  Main.Job := 8; Main.L := 1000000000001; Main.X := 1.0; SCAN();
  ASSERT_NEAR(Main.Fine, 0.333333333333, 1.0E-11); ASSERT_EQ(Main.N, 1000000000002);
END_TEST

TEST 'times convert between their units, and count microseconds as numbers'
  Main.Job := 9; Main.Span := T#1500ms; Main.Moment := DT#1970-01-01-00:00:10; SCAN();
  ASSERT_EQ(Main.Sum, T#2500ms); ASSERT_EQ(Main.Short, T#2500ms); ASSERT_EQ(Main.L, 1500000);
  ASSERT_EQ(Main.Exact, LTIME#1500ms); ASSERT_EQ(Main.Later, DT#1970-01-01-00:00:11.5); ASSERT_EQ(Main.Stamp, 11500000000);
  Main.Job := 10; SCAN(); ASSERT_EQ(Main.Sum, T#1500ms); ASSERT(NOT Main.Longer);
  Main.Exact := LTIME#1499ms999us999ns; SCAN(); ASSERT(Main.Longer); ASSERT_EQ(FAULT_COUNT(), 0);
  Main.Job := 9; Main.Span := T#1h; SCAN(); ASSERT(Main.Over);
END_TEST

TEST 'the largest ULINT'
  Main.Job := 11; Main.Big := 18446744073709551615; SCAN(); ASSERT_EQ(Main.Text, '18446744073709551615');
  ASSERT_EQ(Main.Huge, Main.Big); ASSERT_EQ(Main.N, 4294967295); ASSERT_EQ(Main.L, 16#F00_0000_0000);
END_TEST

TEST 'quotients and remainders of 64 bits, and a divisor of zero'
  Main.Job := 12; Main.L := -10000000001; Main.M := 5; Main.Big := 18446744073709551615; Main.Huge := 10; SCAN();
  ASSERT_EQ(Main.N, -2000000000); ASSERT_EQ(Main.Longs[0], -1);
  ASSERT_EQ(Main.Bigs[0], 1844674407370955161); ASSERT_EQ(Main.Bigs[1], 5); ASSERT_EQ(FAULT_COUNT(), 0);
  Main.M := 0; Main.Huge := 0; SCAN(); ASSERT_EQ(Main.N, Main.L); ASSERT_EQ(Main.Bigs[0], Main.Big); ASSERT_FAULT(4, 4);
END_TEST

TEST 'LIM works in each wide type'
  Main.Job := 13; Main.L := -5000000000; Main.N := 5000000000; Main.M := 4999999999;
  Main.Big := 1; Main.Huge := 16#8000000000000000; Main.Bigs[0] := 16#8000000000000001;
  Main.Fine := 0.5; Main.Fines[0] := 0.500000000001; SCAN(); ASSERT_EQ(Main.Within, 7);
  Main.M := 5000000001; Main.Huge := 16#8000000000000002; Main.Fine := 0.500000000002; SCAN();
  ASSERT_EQ(Main.Within, 0);
END_TEST

TEST 'a sum, a product and a power overflow a ULINT at its own limit'
  Main.Job := 14; Main.Big := 16#FFFFFFFFFFFFFFFE; Main.Huge := 1; SCAN(); ASSERT(NOT Main.Over);
  Main.Huge := 2; SCAN(); ASSERT(Main.Over); ASSERT_EQ(Main.Bigs[0], 0);
  Main.Job := 15; Main.Big := 16#7FFFFFFFFFFFFFFF; SCAN(); ASSERT(NOT Main.Over);
  Main.Huge := 3; SCAN(); ASSERT(Main.Over);
  Main.Job := 16; Main.Big := 2; Main.Huge := 63; SCAN(); ASSERT(NOT Main.Over); ASSERT_EQ(Main.Bigs[0], 16#8000000000000000);
  Main.Huge := 64; SCAN(); ASSERT(Main.Over);
END_TEST

TEST 'functions of an LREAL keep its precision'
  Main.Job := 17; Main.Fine := -2.0; SCAN();
  ASSERT_NEAR(Main.Fines[0], -114.59155902616465, 1.0E-12); ASSERT_NEAR(Main.Fines[1], -2.0, 1.0E-14);
  ASSERT_NEAR(Main.Fines[2], 1.4142135623730951, 1.0E-15);
END_TEST

TEST 'arrays of wide types are sorted, filled and averaged'
  Main.Bigs[0] := 16#8000000000000000; Main.Bigs[1] := 7; Main.Longs[1] := -5000000000; Main.Longs[0] := 1;
  Main.Fines[0] := 1.000000000002; Main.Fines[1] := 1.000000000001; Main.Fines[2] := 4.0;
  SCAN(); Main.Job := 18; SCAN();
  ASSERT_EQ(Main.Bigs[1], 7); ASSERT_EQ(Main.Bigs[2], 16#8000000000000000);
  ASSERT_EQ(Main.Longs[0], -5000000000); ASSERT_EQ(Main.Longs[2], 1); ASSERT_EQ(Main.Fines[0], 1.000000000001);
  Main.Job := 0; SCAN(); Main.Job := 20; SCAN(); ASSERT_NEAR(Main.Fine, 2.000000000001, 1.0E-14);
  Main.Job := 19; Main.Big := 16#8000000000000000; Main.Fine := 5000000000.5; Main.X := 0.25; Main.Span := T#2ms; SCAN();
  ASSERT_EQ(Main.Fines[1], 9223372036854775808.0); ASSERT_EQ(Main.Longs[1], 5000000000);
  ASSERT_EQ(Main.Fines[2], 0.25); ASSERT_EQ(Main.Longs[2], 2000);
END_TEST
