TYPE
  Percent : INT (0..100);
  Wide : (Low := 1, Same := Low, Next, High := 100000);
  Colour : (Red, Green, Blue);
  Base : STRUCT X : INT; END_STRUCT;
  Heir EXTENDS Base : STRUCT Y : INT; END_STRUCT;
  Grandchild EXTENDS Heir : STRUCT Z : INT; END_STRUCT;
  Packed : STRUCT A : BIT; B : BIT := TRUE; C : BIT; END_STRUCT;
END_TYPE

VAR_GLOBAL CONSTANT
  Sizes : ARRAY[1..3] OF INT := [4, -6, 9];
  Ratio : ARRAY[1..1] OF REAL := [2.5];
  Word_ : STRING := 'seven';
END_VAR

VAR_GLOBAL
  BySel : ARRAY[1..SEL(TRUE, 2, Sizes[1])] OF BYTE;
  ByMux : ARRAY[1..MUX(2, 1, 2, Sizes[3])] OF BYTE;
  ByLimit : ARRAY[LIMIT(-2, Sizes[2], 5)..LIMIT(0, Sizes[3], 5)] OF BYTE;
  ByAbs : ARRAY[1..ABS(Sizes[2])] OF BYTE;
  ByLen : ARRAY[1..LEN(Word_)] OF BYTE;
  ByShift : ARRAY[SHL(INT_TO_WORD(Sizes[1]), 16)..SHR(INT_TO_WORD(Sizes[3]), 1)] OF BYTE;
  ByRounding : ARRAY[REAL_TO_INT(Ratio[1])..INT_TO_USINT(Sizes[2])] OF BYTE;
  Grid : ARRAY[1..2, -3..4] OF INT;
  Converted : REAL := INT_TO_REAL(MAX(3, Sizes[3])) / 2.0;
  Measured : UDINT := SIZEOF(Heir) + 1;
  Rows : ARRAY[1..2, 1..2] OF INT := [2(), 7];
  Delay : TON;
  Flags : Packed;
  Pace : (Slow, Fast) := Fast;
  Lapse AT %MD0 : TIME;
  Day AT %MD1 : DATE;
  Moment AT %MD2 : DT;
  Noon AT %MD3 : TOD;
  Bits AT %MX4.0 : ARRAY[0..3] OF BOOL;
END_VAR

FUNCTION_BLOCK Edges
  VAR_INPUT Up : BOOL R_EDGE; Down : BOOL F_EDGE; END_VAR
  VAR_OUTPUT Ups, Downs : INT; END_VAR
  IF Up THEN Ups := Ups + 1; END_IF;
  IF THIS^.Down THEN Downs := Downs + 1; END_IF;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Gated
  VAR_INPUT EN : BOOL; Fails : BOOL; END_VAR
  VAR_OUTPUT ENO : BOOL; Calls : INT; Enabled : BOOL; END_VAR
  VAR CONSTANT Most : INT := 12; END_VAR
  VAR_STAT AllCalls : INT; END_VAR
  Calls := Calls + 1;
  AllCalls := AllCalls + 1;
  Enabled := EN;
  ENO := NOT Fails;
END_FUNCTION_BLOCK

INTERFACE Counting METHOD Count : INT END_METHOD END_INTERFACE

FUNCTION_BLOCK Parent
  VAR PROTECTED Secret : INT := 5; END_VAR
  VAR Runs, Bumps : INT; Own : POINTER TO Parent; END_VAR
  METHOD PROTECTED Doubled : INT  Doubled := Secret * 2;  END_METHOD
  METHOD BumpTwice  THIS^.Bump(); Bump();  END_METHOD
  Runs := Runs + 1;
  Own := THIS;
END_FUNCTION_BLOCK
ACTION Bump: Bumps := Bumps + 1; END_ACTION

FUNCTION_BLOCK Child EXTENDS Parent IMPLEMENTS Counting
  METHOD Count : INT  Count := Secret + Doubled();  END_METHOD
  SUPER();
END_FUNCTION_BLOCK

FUNCTION_BLOCK Finder
  VAR_OUTPUT Found : REFERENCE TO INT; END_VAR
  VAR Kept : INT := 8; END_VAR
  Found REF= Kept;
END_FUNCTION_BLOCK

FUNCTION IsBound : BOOL
  VAR_IN_OUT Value : INT; END_VAR
  IsBound := __ISVALIDREF(Value);
END_FUNCTION

FUNCTION Share : INT
  VAR_INPUT Part : Percent; END_VAR
  Share := Part;
END_FUNCTION

FUNCTION Tagged : STRING
  VAR_INPUT Tag : STRING(3); END_VAR
  Tagged := CONCAT(Tag, '!');
END_FUNCTION

FUNCTION XOf : INT
  VAR_INPUT Point : REFERENCE TO Base; END_VAR
  XOf := Point.X;
END_FUNCTION

FUNCTION SumTo : DINT
  VAR_INPUT Last : DINT; Stride : SINT; END_VAR
  VAR Index : SINT; END_VAR
  FOR Index := 0 TO Last BY Stride DO SumTo := SumTo + Index; END_FOR;
END_FUNCTION

PROGRAM Main
  VAR_GLOBAL Declared : INT := 3; END_VAR
  VAR
    Gate : Gated; Worked, Timed : BOOL; Constants, Shared : INT; Runs : BOOL := TRUE;
    Near : Percent; Sum : INT;
    Young : Child; Old : REFERENCE TO Parent; Counter : Counting; Counted : INT;
    Search : Finder; Target : REFERENCE TO INT;
    Cell : INT := 4; First, Second : ARRAY[1..2] OF POINTER TO INT; Empty : POINTER TO BYTE; Ending : BYTE := 1;
    Far : Grandchild := (X := 6, Y := 7); X : INT;
  END_VAR
  Gate(EN := Runs);
  Worked := Gate.ENO;
  Constants := Gated.Most + Gate.Most;
  Shared := Gated.AllCalls * 10 + Gate.AllCalls;
  Delay(EN := Runs, IN := TRUE, PT := T#1s);
  Timed := Delay.ENO;

  Sum := 0;
  FOR Near := 97 TO 100 DO Sum := Sum + Near; END_FOR;

  Old REF= Young;
  Old();
  Young.BumpTwice();
  Counter ?= Young;
  Counted := Counter.Count();

  Search(Found => Target);
  Target := Target + 1;
  First[1] := ADR(Cell);
  First[2] := ADR(First[1]^);
  Second := First;
  Second[2]^ := Second[1]^ + 1;
  Empty := ADR('');
  Ending := Empty^;
  X := XOf(Far);
END_PROGRAM

FUNCTION_BLOCK Pooled
  VAR Size : INT; Wait : TON; END_VAR
  METHOD FB_init : BOOL
    VAR_INPUT bInitRetains, bInCopyCode : BOOL; First : INT; END_VAR
    Size := First;
  END_METHOD
END_FUNCTION_BLOCK

FUNCTION Bounded : INT
  VAR_INPUT Code : DINT; END_VAR
  CASE Code OF
    1..1000: Bounded := 1;
    2000: Bounded := 2;
    3000..9000, 9500: Bounded := 3;
  ELSE Bounded := 4;
  END_CASE;
END_FUNCTION

FUNCTION Shortened : INT
  VAR_IN_OUT Text : STRING; END_VAR
  VAR Character : POINTER TO BYTE; END_VAR
  Character := ADR(Text);
  Character[2] := 0;
  Shortened := LEN(Text);
END_FUNCTION

FUNCTION Punned : DWORD
  VAR_INPUT Low : WORD; END_VAR
  VAR Part : POINTER TO WORD; END_VAR
  Part := ADR(Punned);
  Part^ := Low; Part[1] := 1;
END_FUNCTION
