(* Its preset depends on the input that the same call has just been given. *)
FUNCTION_BLOCK Peek
  VAR_INPUT On : BOOL; END_VAR
  VAR_IN_OUT Timer : TON; Seen : BOOL; END_VAR
  Timer(IN := On, PT := SEL(Seen, T#1s, T#2s));
END_FUNCTION_BLOCK

PROGRAM Main
  VAR
    On, Reset : BOOL;
    Own, Other, Bare, Shared : TON; Off : TOF; Rise : R_TRIG; Fall : F_TRIG; Up : CTU; Down : CTD;
    Peeker : Peek;
  END_VAR
  Own(IN := On, PT := SEL(Own.IN, T#1s, T#2s));
  Other(PT := SEL(Other.IN, T#1s, T#20ms), IN := On);
  Bare(IN := On);
  Peeker(On := On, Timer := Shared, Seen := Shared.IN);
  Off(IN := On, PT := T#20ms);
  Rise(CLK := On);
  Fall(CLK := On);
  Up(CU := On, R := Reset, PV := 2);
  Down(CD := On, LD := Reset, PV := 2);
END_PROGRAM

// The first condition always holds, so logic made of the arms would not name Never.
FUNCTION_BLOCK Overruled
  VAR_OUTPUT Lamp : BOOL := TRUE; END_VAR
  VAR Level : INT; END_VAR
  VAR_TEMP Never : DWORD; END_VAR
  IF Level = Level THEN Lamp := FALSE; ELSIF Never = 5 THEN Lamp := TRUE; END_IF;
END_FUNCTION_BLOCK
