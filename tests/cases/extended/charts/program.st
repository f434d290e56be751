// Work is active for as long as Go holds, and Clear for as long as Stop does.
FUNCTION_BLOCK Qualifiers
  VAR_INPUT Go, Stop : BOOL; END_VAR
  VAR N, S, P, P1, P0, L, D, SD, DS, SL, Lamp : BOOL; Wait : TIME := T#30ms; Runs, Pulses : INT; END_VAR
  INITIAL_STEP Idle: END_STEP
  TRANSITION FROM Idle TO Work := Go; END_TRANSITION
  STEP Work:
    N(); S(S); P(P); P1(P1); P0(P0); L(L, T#30ms, Lamp); D(D, Wait); SD(SD, Wait); DS(DS, Wait); SL(SL, Wait);
    Run(N); Pulse(P);
  END_STEP
  TRANSITION FROM Work TO Idle := NOT Go; END_TRANSITION
  ACTION Run: Runs := Runs + 1; END_ACTION
  ACTION Pulse: Pulses := Pulses + 1; END_ACTION

  INITIAL_STEP Watch: END_STEP
  TRANSITION FROM Watch TO Clear := Stop; END_TRANSITION
  STEP Clear: N(R); S(R); SD(R); DS(R); SL(R); Run(R); END_STEP
  TRANSITION FROM Clear TO Watch := NOT Stop; END_TRANSITION
END_FUNCTION_BLOCK

FUNCTION_BLOCK Branches
  VAR_INPUT A, B, C, Left, Right : BOOL; END_VAR
  INITIAL_STEP Start: END_STEP
  TRANSITION FROM Start TO First := A; END_TRANSITION
  TRANSITION ToSecond FROM Start TO Second := B; END_TRANSITION
  TRANSITION (PRIORITY := 1) FROM Start TO (Upper, Lower) := C; END_TRANSITION
  STEP First: END_STEP
  STEP Second: END_STEP
  STEP Upper: END_STEP
  STEP Lower: END_STEP
  TRANSITION FROM Upper TO UpperDone := Left; END_TRANSITION
  TRANSITION FROM Lower TO LowerDone :
    LD Right
    OR Upper.X
    ANDN A
  END_TRANSITION
  STEP UpperDone: END_STEP
  STEP LowerDone: END_STEP
  TRANSITION FROM (UpperDone, LowerDone) TO Start := TRUE END_TRANSITION
END_FUNCTION_BLOCK

FUNCTION_BLOCK Order
  VAR_INPUT Again : BOOL; END_VAR
  VAR Trace : STRING; Entries : INT; END_VAR
  VAR_TEMP Shared : INT; END_VAR
  INITIAL_STEP One: Leave(P0); Hello(N); END_STEP
  TRANSITION FROM One TO Two := TRUE; END_TRANSITION
  STEP Two: Later(P); Sooner(P); Enter(P1); END_STEP
  TRANSITION FROM Two TO Two := Again; END_TRANSITION
  ACTION Hello: Trace := CONCAT(Trace, 'h'); END_ACTION
  ACTION Sooner: Trace := CONCAT(Trace, 's'); Shared := 1; RETURN; END_ACTION
  ACTION Later: Trace := CONCAT(Trace, 'l'); END_ACTION
  ACTION Leave: Trace := CONCAT(Trace, 'x'); END_ACTION
  ACTION Enter:
    LD Entries
    ADD Shared
    ST Entries
  END_ACTION
END_FUNCTION_BLOCK

FUNCTION_BLOCK Nested
  VAR_INPUT Go : BOOL; END_VAR
  VAR Lamps : BYTE; Knocks : INT; END_VAR
  METHOD Knock  Knocks := Knocks + 1; END_METHOD
  INITIAL_STEP Init: END_STEP
  TRANSITION FROM Init TO Busy := Go; END_TRANSITION
  STEP Busy: Blink(N); Knock(P); END_STEP
  ACTION Blink:
    INITIAL_STEP Init: Lamps.0(N); END_STEP
    TRANSITION FROM Init TO Dark := Init.T >= T#20ms; END_TRANSITION
    STEP Dark: Lamps.1(N); END_STEP
  END_ACTION
END_FUNCTION_BLOCK

PROGRAM Main
  VAR Q : Qualifiers; B, Other : Branches; O : Order; N : Nested; END_VAR
  Q(); B(); Other(); O(); N();
END_PROGRAM

FUNCTION_BLOCK Twins
  VAR_INPUT Go : BOOL; END_VAR
  VAR Lefts, Rights : INT; Stored : BOOL; END_VAR
  ACTION Left:
    INITIAL_STEP Rest: END_STEP
    TRANSITION FROM Rest TO Busy:
      LD Go
      RETCN
      LD Rest.T
      GE T#0s
    END_TRANSITION
    STEP Busy: CountLeft(N); Stored(S); END_STEP
  END_ACTION
  ACTION Right:
    INITIAL_STEP Rest: END_STEP
    TRANSITION FROM Rest TO Busy:
      LD Lefts
      GE 2
      AND Rest.X
    END_TRANSITION
    STEP Busy: CountRight(N); Stored(R); END_STEP
  END_ACTION
  ACTION CountLeft: Lefts := Lefts + 1; END_ACTION
  ACTION CountRight: Rights := Rights + 1; END_ACTION
  Left(); Right();
END_FUNCTION_BLOCK

FUNCTION_BLOCK Namesakes
  VAR Marks : ARRAY[0..1] OF BOOL := [FALSE, TRUE]; Passed : BOOL; END_VAR
  INITIAL_STEP Rest: END_STEP
  TRANSITION FROM Rest TO Busy := TRUE; END_TRANSITION
  STEP Busy: Inner(N); END_STEP
  ACTION Inner:
    INITIAL_STEP Rest: END_STEP
    TRANSITION FROM Rest TO Half:
      LD Rest.X
    END_TRANSITION
    STEP Half: END_STEP
    TRANSITION FROM Half TO Busy := NOT Marks[BOOL_TO_INT(Busy.X)]; END_TRANSITION
    STEP Busy: Passed(N); END_STEP
  END_ACTION
END_FUNCTION_BLOCK
