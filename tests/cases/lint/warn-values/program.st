FUNCTION Scale : REAL
  VAR_INPUT Raw, Low, High : REAL; END_VAR
  IF Low = High OR High = 100.0 THEN RETURN; END_IF;
  IF Raw = 0.1 THEN RETURN; END_IF;  (* WARNING real-equality *)
  Scale := Raw / (High - Low);
END_FUNCTION

PROGRAM Main
  VAR Sum, Last, Target, Code : REAL; Same : BOOL; Count : USINT; A, B : INT; Table : ARRAY[0..3] OF INT; END_VAR
  Sum := Sum + Scale(0.1, 0.0, 1.0);
  Same := Sum = 0.0;
  Same := Sum <> Last;
  Same := Sum <> Sum;
  Last := Sum;
  IF Same THEN Code := 2.5; END_IF;
  Same := Code = 2.5;
  Same := Sum = 5.0;  (* WARNING real-equality *)
  Same := Target <> Sum;  (* WARNING real-equality *)
  Same := EQ(Sum, Target);  (* WARNING real-equality *)

  Same := Count >= 0 AND Count <= 255;
  Same := 255 < Count;  (* WARNING constant-comparison *)
  A := A / B;
  Sum := A / 2.0;
  Sum := 100 * (A / B);  (* WARNING integer-division *)
  IF Same THEN A := A; END_IF;
  B := B;  (* WARNING self-assignment *)
  Table[A] := Table[B];
  Table[A] := Table[A];  (* WARNING self-assignment *)
END_PROGRAM
