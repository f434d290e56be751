TEST 'bounds may call SEL, MUX, LIMIT, ABS, LEN, the shifts and conversions'
  ASSERT_EQ(UPPER_BOUND(BySel, 1), 4); ASSERT_EQ(UPPER_BOUND(ByMux, 1), 9);
  ASSERT_EQ(LOWER_BOUND(ByLimit, 1), -2); ASSERT_EQ(UPPER_BOUND(ByLimit, 1), 5);
  ASSERT_EQ(SIZEOF(ByAbs), 6); ASSERT_EQ(SIZEOF(ByLen), 5);
  ASSERT_EQ(LOWER_BOUND(ByShift, 1), 0); ASSERT_EQ(UPPER_BOUND(ByShift, 1), 4);
  ASSERT_EQ(LOWER_BOUND(ByRounding, 1), 2); ASSERT_EQ(UPPER_BOUND(ByRounding, 1), 250);
  ASSERT_EQ(LOWER_BOUND(Grid, 2), -3); ASSERT_EQ(UPPER_BOUND(Grid, 2), 4);
END_TEST

TEST 'initial values may convert, measure, skip elements and set a BIT'
  ASSERT_EQ(Converted, 4.5); ASSERT_EQ(Measured, 5); ASSERT_EQ(Declared, 3);
  ASSERT_EQ(Rows[1, 2], 0); ASSERT_EQ(Rows[2, 1], 7); ASSERT_EQ(Rows[2, 2], 0);
  ASSERT(NOT Flags.A AND Flags.B AND NOT Flags.C);
END_TEST

TEST 'an edge input is on for one call, and a falling one also in a first call that is off'
  VAR Seen : Edges; END_VAR
  Seen(); ASSERT_EQ(Seen.Ups, 0); ASSERT_EQ(Seen.Downs, 1);
  Seen(Up := TRUE, Down := TRUE); Seen(); Seen(Up := TRUE);
  ASSERT_EQ(Seen.Ups, 1); ASSERT_EQ(Seen.Downs, 1);
  Seen(Up := FALSE, Down := FALSE); Seen(); Seen(Up := TRUE);
  ASSERT_EQ(Seen.Ups, 2); ASSERT_EQ(Seen.Downs, 2);
END_TEST

TEST 'a declared EN and ENO are the usual ones, and an instance keeps its ENO'
  SCAN(); ASSERT(Main.Worked AND Main.Timed AND Main.Gate.Enabled);
  Main.Gate.Fails := TRUE; SCAN(); ASSERT(NOT Main.Worked);
  Main.Gate.Fails := FALSE; SCAN(); ASSERT(Main.Worked);
  Main.Runs := FALSE; SCAN(); ASSERT(NOT Main.Worked AND NOT Main.Timed); ASSERT_EQ(Main.Gate.Calls, 3);
END_TEST

TEST 'constants and statics are named by their block or by an instance'
  SCAN(2); ASSERT_EQ(Main.Constants, 24); ASSERT_EQ(Main.Shared, 22);
END_TEST

TEST 'an heir runs through a reference, and uses what is protected'
  SCAN(); ASSERT_EQ(Main.Young.Runs, 1); ASSERT_EQ(Main.Young.Bumps, 2); ASSERT_EQ(Main.Counted, 15);
  ASSERT_EQ(Main.Young.Own^.Runs, 1); ASSERT_EQ(Main.X, 6);
END_TEST

TEST 'references come out of a call, and arrays of pointers are copied'
  VAR Value : INT; END_VAR
  SCAN(); ASSERT_EQ(Main.Search.Kept, 9); ASSERT_EQ(Main.Cell, 5); ASSERT_EQ(Main.Ending, 0);
  ASSERT(IsBound(Value));
END_TEST

TEST 'an enumeration repeats a value, grows to a DINT, and counts as its number'
  VAR Shade : Colour := Blue; Number : DINT; Big : Wide := Wide#High; END_VAR
  Number := Wide#Same; ASSERT_EQ(Number, 1);
  Number := Wide#Next; ASSERT_EQ(Number, 2);
  Number := Big; ASSERT_EQ(Number, 100000);
  ASSERT_EQ(Shade + Shade, 4); ASSERT_EQ(ADD(Shade, Shade, Shade), 6);
  ASSERT(Pace = Fast);
END_TEST

TEST 'a loop counts in a subrange up to its end, and towards a limit of a wider type'
  SCAN(); ASSERT_EQ(Main.Sum, 394); ASSERT(CPU_RUNNING());
  ASSERT_EQ(SumTo(1000, 50), 150); ASSERT_EQ(SumTo(-1000, -64), -192);
  ASSERT_EQ(SumTo(-1000, 1), 0); ASSERT_EQ(SumTo(1000, -1), 0); ASSERT_EQ(SumTo(4, 2), 6);
END_TEST

TEST 'an input cuts a string, and holds a number to its subrange'
  VAR Long : STRING := 'abcdef'; Part : INT := 100; END_VAR
  ASSERT_EQ(Tagged(Long), 'abc!'); ASSERT_EQ(Share(Part), 100);
  Part := 101; Share(Part); ASSERT_FAULT(22, 52);
END_TEST

TEST 'times and dates at an address are 32 bits of milliseconds or seconds'
  Lapse := T#-1s500ms; Day := D#1970-01-03; Moment := DT#1970-01-01-01:00:02.7; Noon := TOD#12:00:00;
  ASSERT_EQ(%MD0, 16#FFFFFA24); ASSERT_EQ(%MD1, 172800); ASSERT_EQ(%MD2, 3602); ASSERT_EQ(%MD3, 43200000);
  ASSERT_EQ(Lapse, T#-1s500ms); ASSERT_EQ(Day, D#1970-01-03);
  ASSERT_EQ(Moment, DT#1970-01-01-01:00:02); ASSERT_EQ(Noon, TOD#12:00:00);
  Bits[2] := TRUE; ASSERT(%MX4.2 AND NOT %MX4.1);
END_TEST

TEST 'times convert from reals and from text'
  VAR Number : REAL := 1500.5; Text : STRING; Clock : TOD := TOD#06:30:00; Today : DATE := D#2024-02-29; END_VAR
  ASSERT_EQ(REAL_TO_TIME(Number), T#1s500ms500us); ASSERT_EQ(REAL_TO_TOD(Number), TOD#00:00:01.5005);
  Text := 'LTIME#1s5ns'; ASSERT_EQ(STRING_TO_LTIME(Text), LTIME#1s5ns);
  Text := 'TOD#06:30'; ASSERT_EQ(STRING_TO_TOD(Text), Clock);
  Text := 'TOD#06:30:61'; ASSERT_EQ(STRING_TO_TOD(Text), TOD#00:00:00);
  Text := 'D#2024-13-01'; ASSERT_EQ(STRING_TO_DATE(Text), D#1970-01-01);
  Text := 'DT#never'; ASSERT_EQ(STRING_TO_DT(Text), DT#1970-01-01-00:00:00);
  Text := 'T#999999d'; ASSERT_EQ(STRING_TO_TIME(Text), T#0s);
  ASSERT_EQ(DATE_TO_STRING(Today), 'D#2024-02-29');
  ASSERT_EQ(Clock + Today, DT#2024-02-29-06:30:00);
END_TEST

TEST 'reals are read from text of any length, and may be no number'
  VAR Text : STRING(2000); Index : INT; END_VAR
  Text := 'NaN'; ASSERT(NOT IS_VALID(STRING_TO_REAL(Text)));
  Text := '-Inf'; ASSERT(STRING_TO_LREAL(Text) < -1.0E308);
  Text := '1_000.5'; ASSERT_EQ(STRING_TO_REAL(Text), 1000.5);
  Text := '9007199254740993.';  // half way between two LREALs, until its last digit
  FOR Index := 1 TO 1500 DO Text := CONCAT(Text, '0'); END_FOR;
  ASSERT_EQ(STRING_TO_LREAL(Text), 9007199254740992.0);
  ASSERT_EQ(STRING_TO_LREAL(CONCAT(Text, '1')), 9007199254740994.0);
END_TEST

TEST 'a constant real converts to an integer as a variable does'
  VAR Huge : LREAL := 1.0E30; END_VAR
  ASSERT_EQ(LREAL_TO_LINT(1.0E30), LREAL_TO_LINT(Huge)); ASSERT_EQ(LREAL_TO_ULINT(1.0E30), LREAL_TO_ULINT(Huge));
  ASSERT_EQ(LREAL_TO_LINT(-1.0E30), LREAL_TO_LINT(-Huge)); ASSERT_EQ(LREAL_TO_INT(-1.0E30), LREAL_TO_INT(-Huge));
END_TEST

TEST 'shifts, selections and counters take every type'
  VAR
    On : BOOL := TRUE; Small : SINT := -3; Half : UINT := 40000; Top : ULINT := 16#8000000000000000;
    Text : WSTRING := "b"; Up : CTU_LINT; Count : INT := 1;
  END_VAR
  ASSERT(SHL(On, Count - 1) AND NOT SHL(On, Count) AND ROL(On, Count));
  ASSERT(MAX(On, FALSE) AND NOT MIN(On, FALSE));
  ASSERT_EQ(MIN(Small, 2), -3); ASSERT_EQ(MAX(Half, 2), 40000); ASSERT_EQ(LIMIT(1, Top, 5), 5);
  ASSERT_EQ(MAX(Text, "ab"), "b"); ASSERT_EQ(MIN(Text, "ab"), "ab");
  Up(CU := TRUE, PV := 1); ASSERT(Up.Q); ASSERT_EQ(Up.CV, 1);
END_TEST

TEST 'the byte order of every number can be turned'
  VAR A : SINT := -2; B : BYTE := 7; C : INT := 16#0180; D : DWORD := 16#01020304; E : LINT := 255; END_VAR
  VAR F : LWORD := 16#0102030405060708; G : REAL := 2.0; H : LREAL := -2.0; END_VAR
  ASSERT_EQ(TO_BIG_ENDIAN(A), -2); ASSERT_EQ(TO_BIG_ENDIAN(B), 7); ASSERT_EQ(TO_BIG_ENDIAN(C), -32767);
  ASSERT_EQ(TO_BIG_ENDIAN(D), 16#04030201); ASSERT_EQ(TO_BIG_ENDIAN(E), -72057594037927936);
  ASSERT_EQ(TO_BIG_ENDIAN(F), 16#0807060504030201); ASSERT_EQ(TO_LITTLE_ENDIAN(D), D);
  ASSERT(TO_BIG_ENDIAN(G) < 1.0E-30); ASSERT_EQ(FROM_BIG_ENDIAN(TO_BIG_ENDIAN(G)), G);
  ASSERT(TO_BIG_ENDIAN(H) > 0.0); ASSERT_EQ(FROM_BIG_ENDIAN(TO_BIG_ENDIAN(H)), H);
END_TEST

TEST 'integers, durations and dates may be near each other'
  VAR Top : ULINT := 16#8000000000000000; END_VAR
  ASSERT_NEAR(Declared, -2, 5); ASSERT_NEAR(T#1s, T#990ms, T#10ms);
  ASSERT_NEAR(DT#2024-01-01-00:00:00, DT#2024-01-01-00:00:02, T#2s);
  ASSERT_NEAR(Top, Top - 1, 1);
END_TEST

TEST 'a whole structure can be forced'
  VAR Held : Grandchild := (X := 1, Y := 2, Z := 3); END_VAR
  FORCE(Main.Far, Held); Main.Far.X := 9; SCAN(); ASSERT_EQ(Main.X, 1); ASSERT_EQ(Main.Far.Z, 3);
END_TEST

TEST 'wide ranges of a CASE mix with single labels'
  ASSERT_EQ(Bounded(1000), 1); ASSERT_EQ(Bounded(2000), 2); ASSERT_EQ(Bounded(3000), 3);
  ASSERT_EQ(Bounded(9500), 3); ASSERT_EQ(Bounded(9001), 4); ASSERT_EQ(Bounded(0), 4);
END_TEST

TEST 'a pointer reaches a result and an in-out, and a block on the heap comes and goes'
  VAR Text : STRING := 'four'; Made : POINTER TO Pooled; END_VAR
  ASSERT_EQ(Punned(2), 16#10002); ASSERT_EQ(Shortened(Text), 2); ASSERT_EQ(Text, 'fo');
  Made := __NEW(Pooled(6)); ASSERT_EQ(Made^.Size, 6); __DELETE(Made); ASSERT_EQ(Made, 0);
END_TEST
