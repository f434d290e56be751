TYPE Colour : (Red, Green); Light : (Off, Red); END_TYPE

FUNCTION Nest : DINT
  VAR_INPUT A, B : DINT; END_VAR
  LD A
  MUL(
    LD B
    SUB( A     // the outer result must not see this store
      ADD 1
      ST A
    )
  )
  ADD A, 100
  ST Nest
END_FUNCTION

FUNCTION Truths : BYTE
  VAR_INPUT P, Q : BOOL; END_VAR
  LDN P
  ST Truths.0
  ORN Q
  ST Truths.1
  LD P
  XORN Q
  NOT
  ST Truths.2
  LD P
  &N( Q
    OR FALSE
  )
  STN Truths.3
  & P
  S Truths.4
END_FUNCTION

FUNCTION Sign : REAL
  VAR_INPUT X : INT; END_VAR
        LD X
        EQ 0
        RETC
        LD X
        GT 0
        JMPCN Minus
        LD 1
        JMP Done
Minus:  LD -1
Done:
Also:   ST Sign
END_FUNCTION

FUNCTION Doubled : INT
  VAR_INPUT X : INT; END_VAR
        LD X
Again:  MUL 2
        ST X
        GE 100
        JMPC Out
        LD X
        JMP Again
Out:    LD X
        ST Doubled
END_FUNCTION

FUNCTION Bump : INT
  VAR_INPUT By1 : INT; END_VAR
  VAR_IN_OUT Count : INT; END_VAR
  Count := Count + By1;  Bump := Count;
END_FUNCTION

FUNCTION Wraps : BOOL
  VAR_INPUT X : SINT; END_VAR
  LD X
  ADD 1
  LT X
  ST Wraps
END_FUNCTION

PROGRAM Main
  VAR
    Pulse, Clear, Kept, IsRed, Set : BOOL; Counter, Gated : CTU; Latch : SR; Text : STRING;
    Root : LREAL; Bounded, Calls, Swap, Step : INT; Lamp : Light; Paint : Colour;
  END_VAR
  LD 2
  PV Counter
  LD Clear
  R Counter
  LD Pulse
  CU Counter
  S1 Latch
  CALC Gated(CU := TRUE, PV := (
    LD Bounded
    ADD 5
  ))
  ST Kept
  LIMIT(
    MN := 1,
    IN := 200,
    MX := 128
  )
  ST Bounded
  INT_TO_LREAL
  DIV 8.0
  CAL SQRT
  ST Root
  LD 3
  Bump Calls
  LD 'ab'
  CONCAT 'c', 'd'
  ST Text
  LEN
  ST Step
  LD Step
  ADD 1
  ST Step
  ST Swap
  LD Red
  ST Lamp
  LD Paint
  EQ Red
  ST IsRed
  RETCN
  ST Set
END_PROGRAM

TYPE Digit : INT (0..9); END_TYPE

FUNCTION Halved : INT
  VAR_INPUT N : INT; END_VAR
  Halved := N / 2;
END_FUNCTION

FUNCTION_BLOCK Turner
  VAR_OUTPUT Turns : INT; END_VAR
  Turns := Turns + 1;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Seldom
  VAR_INPUT Go : BOOL; Small : Digit; END_VAR
  VAR_OUTPUT Beyond, Half, Chosen, Inner : INT; Kept, Flag : BOOL; Wheel : Turner; Root : REAL; END_VAR
        LD   Small
        JMP  Add
Add:    ADD  95
        ST   Beyond
        CAL  Halved
        ST   Half
        LD   Go
        CALC Wheel
        ST   Kept
        JMPC Two
        LD   1
        JMP  Join
Two:    LD   2
Join:   NOT
        NOT
        ST   Chosen
        LD   Small
        MUL( LD 2
        ADD  1
        )
        ST   Inner
        LD   1
        JMP  Test
Test:   S    Flag
END_FUNCTION_BLOCK
