FUNCTION Joined : STRING(12)
  VAR_INPUT A, B : STRING(12); END_VAR
  Joined := CONCAT(A, B);
END_FUNCTION

PROGRAM Main
  VAR Text : STRING(12); END_VAR
  Text := Joined(Text, Text);
END_PROGRAM

VAR_GLOBAL Shared : STRING(12); END_VAR

FUNCTION Bracket : BOOL
  VAR_IN_OUT Target, Other : STRING(12); END_VAR
  Target := CONCAT('<', Other, '>');
END_FUNCTION

FUNCTION BracketShared : BOOL
  VAR_IN_OUT Target : STRING(12); END_VAR
  VAR_INPUT Given : STRING(12); END_VAR
  VAR_EXTERNAL Shared : STRING(12); END_VAR
  Target := CONCAT('<', Shared, '>');
  Shared := CONCAT('[', Given, Target);
END_FUNCTION

(* Rest, Head and Empty can be views. Changed, Copy and Lent cannot. *)
FUNCTION Fields : STRING(40)
  VAR_INPUT Line : STRING(20); END_VAR
  VAR Rest : STRING(20); Head : STRING(2) := 'h'; Empty : STRING; Changed, Copy, Lent : STRING(12); END_VAR
  Fields := CONCAT(Head, Empty);
  Rest := Line;
  WHILE FIND(Rest, ';') > 0 DO
    Head := LEFT(Rest, FIND(Rest, ';') - 1);
    Rest := RIGHT(Rest, LEN(Rest) - FIND(Rest, ';'));
    Fields := CONCAT(Fields, '/', Head);
  END_WHILE;
  Changed := Rest;
  Copy := Changed;
  Changed := CONCAT('!', Changed);
  Lent := Rest;
  Bracket(Lent, Lent);
  Fields := CONCAT(Fields, Changed, Copy, Lent, Rest);
END_FUNCTION

FUNCTION Before : STRING(12)
  VAR_INPUT Given : STRING(12); END_VAR
  VAR_EXTERNAL Shared : STRING(12); END_VAR
  VAR FromInput, FromGlobal : STRING(12); END_VAR
  FromInput := Given;
  FromGlobal := Shared;
  Shared := 'zzz';
  Before := CONCAT(FromInput, FromGlobal);
END_FUNCTION
