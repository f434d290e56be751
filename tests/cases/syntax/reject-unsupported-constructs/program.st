FUNCTION_BLOCK Queue
  VAR_GENERIC CONSTANT Size : INT := 4; END_VAR  (* ERROR *)
  VAR Count : INT; END_VAR
  VAR Limit : INT := .Size; END_VAR  (* ERROR *)
  VAR Named : ARRAY[1..2] OF Drive[(Rate := 3), (Rate := 4)]; END_VAR  (* ERROR *)
  __TRY  (* ERROR *)
    Count := 1 / Count;
  __CATCH
    Count := 0;
  __ENDTRY
  Count := ABS(POINTER TO INT);  (* ERROR *)
  Count ACCESS ADR(Limit);  (* ERROR *)
END_FUNCTION_BLOCK
