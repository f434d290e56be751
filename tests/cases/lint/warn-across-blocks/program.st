VAR_GLOBAL Lamp, Go : BOOL; END_VAR

PROGRAM First
  LADDER
    NOCON(Go) COIL(Lamp);
  END_LADDER
END_PROGRAM

PROGRAM Second
  LADDER
    NCCON(Go) COIL(Lamp);  (* WARNING multiple-coil *)
  END_LADDER
END_PROGRAM

PROGRAM Loops
  VAR Level : Tank; Bits : WORD; Index : INT; Table : ARRAY[1..3] OF INT; END_VAR
  ACTION Spare: Index := 0; END_ACTION  (* WARNING unused-block *)
  WHILE Level.Value < 3 DO Index := 1; END_WHILE;  (* WARNING endless-loop *)
  WHILE Level.Value < 3 DO Level.Value := Level.Value + 1; END_WHILE;
  WHILE Bits.2 DO Bits := SHL(Bits, 1); END_WHILE;
  WHILE INT_TO_REAL(Index) < 2.5 DO Index := Index + 1; END_WHILE;
  FOR Index := 5 TO 4 DO Table[Index] := 0; END_FOR;
  FOR Index := 1 TO 4 DO Table[Index] := 0; END_FOR;  (* WARNING subscript-range *)
END_PROGRAM

TYPE Tank : STRUCT Value : INT; END_STRUCT; END_TYPE
