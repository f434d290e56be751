TEST 'a concatenation may name its own target'
  VAR S : STRING(12); W : WSTRING(6); END_VAR
  S := 'abc';  S := CONCAT(S, 'de');                     ASSERT_EQ(S, 'abcde');
  S := 'abc';  S := CONCAT('xy', S);                     ASSERT_EQ(S, 'xyabc');
  S := 'abc';  S := CONCAT(S, S);                        ASSERT_EQ(S, 'abcabc');
  S := 'abcde';  S := CONCAT(RIGHT(S, 2), LEFT(S, 3));   ASSERT_EQ(S, 'deabc');
  S := 'abcde';  S := CONCAT(LEFT(S, 1), RIGHT(S, 3));   ASSERT_EQ(S, 'acde');
  S := 'abcde';  S := CONCAT(LEFT(S, 3), LEFT(S, 5));    ASSERT_EQ(S, 'abcabcde');
  S := 'abcde';  S := CONCAT(RIGHT(S, 4), '!');          ASSERT_EQ(S, 'bcde!');
  S := 'abc';  S := CONCAT('<', S, '|', S);              ASSERT_EQ(S, '<abc|abc');
  S := 'abcdefgh';  S := CONCAT(S, S);                   ASSERT_EQ(S, 'abcdefghabcd');
  W := "abcd";  W := CONCAT(RIGHT(W, 1), RIGHT(W, 2));   ASSERT_EQ(W, "dcd");
  W := "abcd";  W := CONCAT(W, W);                       ASSERT_EQ(W, "abcdab");
END_TEST

TEST 'a function may be given the variable that takes its result'
  Main.Text := 'ab';
  SCAN(2);
  ASSERT_EQ(Main.Text, 'abababab');
END_TEST

TEST 'a copy of every length may overlap'
  VAR All : STRING(40) := 'abcdefghijklmnopqrstuvwxyz0123456789ABCD'; S : STRING(40); N, K : INT; END_VAR
  FOR N := 0 TO 39 DO
    S := All;
    S := MID(S, N, 2);
    ASSERT_EQ(LEN(S), N);
    FOR K := 1 TO N DO
      ASSERT_EQ(FIND(All, MID(S, 1, K)), K + 1);
    END_FOR;
  END_FOR;
END_TEST

TEST 'a later piece may be the target under another name'
  VAR S : STRING(12); T : ARRAY[1..3] OF STRING(12); I : INT := 1; END_VAR
  S := 'ab';  Bracket(S, S);                             ASSERT_EQ(S, '<ab>');
  Shared := 'ab';  BracketShared(Shared, Shared);        ASSERT_EQ(Shared, '[ab<ab>');
  T[1] := 'ab';  T[I] := CONCAT('<', T[1], '>');         ASSERT_EQ(T[1], '<ab>');
  S := 'ab';  S := CONCAT(S, '-', LEFT('12345', LEN(S)));  ASSERT_EQ(S, 'ab-12');
  T[1] := 'a';  T[LEN(T[1])] := CONCAT('xy', 'z');       ASSERT_EQ(T[1], 'xyz');
  S := 'abcdefghij';  S := CONCAT(S, '1', '23', '4');    ASSERT_EQ(S, 'abcdefghij12');
  S := 'abc';  S := CONCAT(RIGHT(S, 1), CONCAT('1', '2'));  ASSERT_EQ(S, 'c12');
END_TEST

TEST 'a string is edited in place only where that changes nothing'
  VAR S, T : STRING(8); W : WSTRING(6); END_VAR
  S := 'abcde';  S := INSERT(S, 'XY', 1);                ASSERT_EQ(S, 'aXYbcde');
  S := 'abcde';  S := INSERT(S, RIGHT(S, 2), 1);         ASSERT_EQ(S, 'adebcde');
  S := 'abcde';  S := INSERT(S, 'VWXYZ', 2);             ASSERT_EQ(S, 'abVWXYZc');
  S := 'abcde';  S := INSERT(RIGHT(S, 4), 'XYZ', 1);     ASSERT_EQ(S, 'bXYZcde');
  S := 'abcde';  S := INSERT('12', S, 1);                ASSERT_EQ(S, '1abcde2');
  S := 'abcde';  S := DELETE(S, 2, 2);                   ASSERT_EQ(S, 'ade');
  S := 'abcde';  S := REPLACE(S, 'XY', 2, 2);            ASSERT_EQ(S, 'aXYde');
  S := 'abcde';  S := REPLACE(LEFT(S, 4), 'X', 2, 1);    ASSERT_EQ(S, 'Xcd');
  T := 'abcde';  S := REPLACE(T, 'XY', 2, 2);            ASSERT_EQ(S, 'aXYde');
  S := DELETE('0123456789ABC', 2, 1);                    ASSERT_EQ(S, '23456789');
  W := "abcd";  W := REPLACE(W, "XYZ", 1, 2);            ASSERT_EQ(W, "aXYZcd");
END_TEST

TEST 'a local string keeps its value, cut to its own length'
  ASSERT_EQ(Fields('one;2;end'), 'h/on/2!endend<end>end');
  Shared := 'ab';
  ASSERT_EQ(Before(Shared), 'abab');
END_TEST

TEST 'a number of any length becomes text'
  VAR Power : LINT := 1; Nines, Zeros : STRING; K : INT; END_VAR
  FOR K := 1 TO 18 DO
    Power := Power * 10;
    Nines := CONCAT(Nines, '9');
    Zeros := CONCAT(Zeros, '0');
    ASSERT_EQ(LINT_TO_STRING(Power - 1), Nines);
    ASSERT_EQ(LINT_TO_STRING(-Power), CONCAT('-1', Zeros));
  END_FOR;
  FOR K := 0 TO 9999 DO
    Power := INT_TO_LINT(K) * 10001;
    ASSERT_EQ(STRING_TO_LINT(LINT_TO_STRING(Power)), Power);
  END_FOR;
  ASSERT_EQ(INT_TO_STRING(0), '0');
END_TEST
