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

FUNCTION_BLOCK Plain END_FUNCTION_BLOCK
FUNCTION_BLOCK Checked EXTENDS Plain  ENO := FALSE;  END_FUNCTION_BLOCK

FUNCTION_BLOCK User
  VAR_IN_OUT Any : Plain; Exact : Checked; END_VAR
  VAR Own : Plain; Ran : BOOL; END_VAR
  Any(ENO => Ran);  (* ERROR *)
  Ran := Any.ENO;  (* ERROR *)
  Exact(ENO => Ran);
  Own(ENO => Ran);
END_FUNCTION_BLOCK
