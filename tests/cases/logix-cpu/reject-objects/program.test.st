TEST 'a Logix project has no heap'
  VAR Cell : POINTER TO DINT; END_VAR
  Cell := __NEW(DINT);  (* ERROR *)
  __DELETE(Cell);  (* ERROR *)
END_TEST
