TEST 'mistakes of the test language'
  VAR_INPUT Given : INT; END_VAR  (* ERROR *)
  ASSERT_EQ(Main.Text, 1);  (* ERROR *)
  FORCE(Main.N.%B1, 1);  (* ERROR *)
  ASSERT(FIELD(Main.Flag));  (* ERROR *)
  SCAN(EN := TRUE);  (* ERROR *)
  CHARGE(Point, T#1s);  (* ERROR *)
  INTERRUPT(Never, T#1s);  (* ERROR *)
END_TEST
