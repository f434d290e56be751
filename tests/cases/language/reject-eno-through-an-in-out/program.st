FUNCTION_BLOCK Runner
  VAR_IN_OUT Timer : TON; END_VAR
  Timer(IN := TRUE);
END_FUNCTION_BLOCK

PROGRAM Main
  VAR Read, Unread, Pointed : TON; Run : Runner; Where : POINTER TO TON; Ran : BOOL; END_VAR
  Run(Timer := Read);  (* ERROR *)
  Run(Timer := Unread);
  Where := ADR(Pointed);  (* ERROR *)
  Ran := Read.ENO AND Pointed.ENO;
END_PROGRAM
