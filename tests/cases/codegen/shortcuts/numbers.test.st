TEST 'a shift by a constant keeps to the width of its operand'
  VAR B : BYTE := 16#81; W : WORD := 16#FFFF; D : DWORD := 16#80000001; L : LWORD := 1; END_VAR
  ASSERT(SHL(B, 1) = 2 AND SHR(SHL(B, 7), 7) = 1 AND SHL(B, 8) = 0 AND SHR(NOT B, 1) = 16#3F);
  ASSERT(SHL(W, 15) = 16#8000 AND SHR(W, 15) = 1 AND SHR(W, 16) = 0);
  ASSERT(SHL(D, 31) = 16#80000000 AND SHR(D, 31) = 1 AND SHL(D, 32) = 0);
  ASSERT(SHL(BYTE_TO_DWORD(B), 24) > 16#7FFFFFFF AND SHL(DWORD_TO_LWORD(D), 32) = 16#8000000100000000);
  ASSERT(SHL(L, 63) = 16#8000000000000000 AND SHR(L, 0) = 1 AND SHL(L, 64) = 0);
END_TEST

TEST 'constant limits treat a NaN and a signed zero as variable ones do'
  VAR Zero, Top : REAL; END_VAR
  Top := 100.0;
  ASSERT_EQ(LIMIT(0.0, Zero / Zero, 100.0), LIMIT(Zero, Zero / Zero, Top));
  ASSERT(1.0 / LIMIT(0.0, -Zero, 100.0) > 0.0);
END_TEST

TEST 'a latch whose first condition always holds'
  VAR Unit : Overruled; END_VAR
  Unit();
  ASSERT(NOT Unit.Lamp);
END_TEST

TEST 'the complement of a converted BOOL'
  VAR Lit : BOOL; END_VAR
  Lit := TRUE;
  ASSERT_EQ(NOT BOOL_TO_LWORD(Lit), LWORD#16#FFFF_FFFF_FFFF_FFFE);
  ASSERT_EQ(NOT BOOL_TO_DWORD(NOT Lit), DWORD#16#FFFF_FFFF);
  ASSERT_EQ(NOT SINT_TO_DINT(BOOL_TO_SINT(Lit)), -2);
  ASSERT_EQ(NOT BOOL_TO_INT(Lit), -2);
END_TEST
