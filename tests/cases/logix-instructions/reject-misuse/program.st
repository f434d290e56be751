{dialect logix}
FUNCTION_BLOCK Dose
  VAR_IN_OUT Stock : DINT; END_VAR
  JSR(Nowhere); (* ERROR *)
  RET(); (* ERROR *)
END_FUNCTION_BLOCK

FUNCTION Half : DINT (* ERROR *)
END_FUNCTION

PROGRAM Main
  VAR
    Flag : BOOL; N : DINT; Short : INT; X : REAL; Text : STRING; Span : TIME;
    Table : ARRAY[0..3] OF DINT; Flags : ARRAY[0..31] OF BOOL;
    Delay : TIMER; Line : CONTROL; Doser : Dose;
  END_VAR
  ACTION Statements:
    N := 1;
    SBR(N); (* ERROR *)
    N := Flag; (* ERROR *)
    Flag S= Flag; (* ERROR *)
    N REF= N; (* ERROR *)
    Delay [:=] Delay; (* ERROR *)
    Flag := 2; (* ERROR *)
    N := Flag + 1; (* ERROR *)
    Flag := Flag AND N; (* ERROR *)
    IF N THEN N := 0; END_IF; (* ERROR *)
    N := COP(N, N, 1); (* ERROR *)
    X := SIN(X, X); (* ERROR *)
    X := SINE(X); (* ERROR *)
    SIN(X, X); (* ERROR *)
    TON(Delay); (* ERROR *)
    TONR(Delay); (* ERROR *)
    Span := Span * 1.5; (* ERROR *)
    Text := N; (* ERROR *)
    N := Table[X]; (* ERROR *)
  END_ACTION
  ACTION Takes: SBR(Delay); END_ACTION
  LADDER
    XIC(Flag,Flag); (* ERROR *)
    XIC(?); (* ERROR *)
    MOV(Source := N, Dest => N); (* ERROR *)
    MOV(N + 1,N); (* ERROR *)
    MOV(Table,N); (* ERROR *)
    AND(X,N,N); (* ERROR *)
    EQU(Text,N); (* ERROR *)
    CMP(Text); (* ERROR *)
    TON(Delay,N,0); (* ERROR *)
    TONR(Delay); (* ERROR *)
    COP(5,N,1); (* ERROR *)
    COP(Flags[0],N,1); (* ERROR *)
    FFL(Delay,Table[0],Line,?,?); (* ERROR *)
    BSL(Short,Line,Flag,?); (* ERROR *)
    FAL(Line,?,?,SOME,N,1); (* ERROR *)
    SWPB(N,SIDEWAYS,N); (* ERROR *)
    SWPB(N,WORD,Short); (* ERROR *)
    SIZE(Table,1,N); (* ERROR *)
    SIZE(N,0,N); (* ERROR *)
    CONCAT(Text,N,Text); (* ERROR *)
    JMP(Away); (* ERROR *)
    XIC(Flag) LBL(Late); (* ERROR *)
    JSR(Takes,2,Delay); (* ERROR *)
    JSR(Takes,1,N); (* ERROR *)
    EVENT(Nothing); (* ERROR *)
    Dose(Doser); (* ERROR *)
    Dose(Delay,N); (* ERROR *)
    Dose(Doser,Short); (* ERROR *)
    Dose(Doser,5); (* ERROR *)
    Doze(Doser,N); (* ERROR *)
    XIC(S:Q) OTE(Flag); (* ERROR *)
  END_LADDER
END_PROGRAM
