TEST 'a number in any radix is a pattern of its own type'
  ASSERT_EQ(Octal, -1); ASSERT_EQ(Letters, 16#4109); ASSERT_EQ(Least, -9223372036854775808);
  ASSERT_EQ(Most, 18446744073709551615); ASSERT_EQ(Heard, 12);
END_TEST

TEST 'reals, also those that are no number, and one that a line break cuts'
  ASSERT(Reals[0] <> Reals[0]); ASSERT(Reals[1] < -Reals[2]); ASSERT_EQ(Reals[2], REAL#3.4028234E38);
  ASSERT_EQ(Reals[3], 1.5); ASSERT_EQ(Reals[4], 2.0); ASSERT_EQ(Fine, LREAL#0.1);
END_TEST

TEST 'arrays: elements in any order, packed BOOLs, and long runs of zeros'
  ASSERT_EQ(Grid[1, 2], -7); ASSERT_EQ(Grid[0, 1], -32768); ASSERT_EQ(Grid[1, 1], 0);
  ASSERT(Flags[8]); ASSERT(Flags[63]); ASSERT(NOT Flags[0]);
  ASSERT_EQ(Sparse[0], 1); ASSERT_EQ(Sparse[50000], 0); ASSERT_EQ(Sparse[99999], 16777216);
END_TEST

TEST 'times count their own ticks'
  ASSERT_EQ(Stamp, 1709208000000250); ASSERT_EQ(Moment, DT#2001-09-09-01:46:40);
  ASSERT_EQ(Span, T#-30d2h3m4s5ms6us); ASSERT_EQ(Brief, T#1.5ms); ASSERT_EQ(Exact, LT#1s7ns);
  Brief := T#2s1us; Span := Brief; ASSERT_EQ(Span, T#2s1us);
END_TEST

TEST 'strings keep their escapes, and what lies past LEN'
  ASSERT_EQ(Name, '$'a$$$Lb$R'); ASSERT_EQ(Shortened, 'ab');
  Shortened.LEN := 4; ASSERT_EQ(Shortened, 'abcd');
  ASSERT_EQ(Labels[0], 'x'); ASSERT_EQ(Labels[1], 'yz');
END_TEST

TEST 'raw and L5K data follow the layout: an array ends on 32 bits, and a LINT starts on 64'
  ASSERT(Raw.B AND NOT Raw.A); ASSERT_EQ(Raw.Odd[2], 3); ASSERT_EQ(Raw.After, 4);
  ASSERT_EQ(Raw.Wide, 4294967301); ASSERT_EQ(Raw.Title, 'ok');
  ASSERT(Listed.B AND NOT Listed.A); ASSERT_EQ(Listed.Odd[2], 3); ASSERT_EQ(Listed.After, 4);
  ASSERT_EQ(Listed.Wide, 4294967301); ASSERT_EQ(Listed.Title, 'ok');
END_TEST

TEST 'Decorated data wins'
  ASSERT_EQ(Edited.PRE, 900); ASSERT_EQ(Edited.ACC, 0);
END_TEST

TEST 'a predefined structure has its defaults, unless its data says otherwise'
  ASSERT_EQ(Running.PRE, 2000); ASSERT_EQ(Running.ACC, 2029); ASSERT(Running.TimerEnable);
  ASSERT(Running.DN AND NOT Running.TT); ASSERT(Fresh.EnableIn AND Fresh.In8 AND NOT Fresh.Out);
  ASSERT_EQ(Cleared.Gain, 0.0); ASSERT_EQ(Cleared.RTSTime, 1);
END_TEST

TEST 'the local tags of an instance come from its L5K data, or else from their defaults'
  ASSERT_EQ(Unused.Travel, 5000); ASSERT(Unused.Armed); ASSERT_EQ(Unused.Waited, 250);
  ASSERT_EQ(Inlet.Travel, 200); ASSERT(NOT Inlet.Armed); ASSERT(Inlet.Seen); ASSERT_EQ(Inlet.Wait.PRE, 40);
  ASSERT_EQ(Bank[0].Travel, 5000); ASSERT(NOT Bank[0].Armed);
  ASSERT_EQ(Bank[1].Travel, 0); ASSERT(Bank[1].Armed); ASSERT_EQ(Bank[1].Wait.PRE, 250);
END_TEST

TEST 'the settings of a message or an alarm are its members'
  ASSERT_EQ(Fetch.REQ_LEN, 72); ASSERT_EQ(Fetch.Class, 16#4FF); ASSERT_EQ(Fetch.Instance, 2);
  ASSERT(Fetch.EN_CC); ASSERT_EQ(Fetch.RemoteElement, 'Totals');
  ASSERT_EQ(Fetch.Path, '$01$03$12$0910.0.0.55$00'); ASSERT_EQ(Fetch.UnconnectedTimeout, 30000000);
  ASSERT_EQ(High.Severity, 750); ASSERT(High.Latched AND High.Condition AND NOT High.AckRequired);
  ASSERT_EQ(High.ProgTime, 1000000); ASSERT_EQ(Feed.ActualPosition, 0.0);
END_TEST

TEST 'types that no export declares are known by their names'
  Line := 'thirteen long'; ASSERT_EQ(Line, 'thirteen lon');
  ASSERT_EQ(Assembly.Data[3], -4); ASSERT(NOT Point.Uncertain);
END_TEST

TEST 'raw data holds reals, arrays of several dimensions, and arrays of instances'
  ASSERT_EQ(RawReals[0], 1.5); ASSERT_EQ(RawReals[1], -10.0); ASSERT_EQ(RawFine, 2.5);
  ASSERT_EQ(RawGrid[0, 1, 0], 3); ASSERT_EQ(RawGrid[1, 1, 1], -8);
  ASSERT(RawBank[0].Armed AND NOT RawBank[1].Armed);
  ASSERT_EQ(RawBank[0].Waited, 8); ASSERT_EQ(RawBank[1].Travel, 9); ASSERT_EQ(RawBank[1].Waited, 10);
END_TEST
