TYPE
  Colour : (Red, Green); Alarm : (Red, Amber);
  Point : STRUCT X, Y : INT; END_STRUCT;
  Point : INT;  (* ERROR *)
  OnInt EXTENDS Colour : STRUCT X : INT; END_STRUCT;  (* ERROR *)
  Tiny : (Large := 300) SINT;  (* ERROR *)
  Fine : (Half := 1) REAL;  (* ERROR *)
  Ratio : REAL (0..1);  (* ERROR *)
  Sized : DINT[4];  (* ERROR *)
  Mixed : ARRAY[*, 1..2] OF INT;  (* ERROR *)
  Links : ARRAY[1..2] OF REFERENCE TO INT;  (* ERROR *)
END_TYPE

VAR_GLOBAL
  Twice : INT;
  Twice : INT;  (* ERROR *)
  A, B AT %MW0 : INT;  (* ERROR *)
  Loose : STRUCT X : INT; END_STRUCT;  (* ERROR *)
  Again : Point := (X := 1, X := 2);  (* ERROR *)
  Listed : Point := [1, 2];  (* ERROR *)
  Huge : REAL := 1.0E300;  (* ERROR *)
  Unknown : Colour := Colour#Blue;  (* ERROR *)
  Nowhere : Colour := Shade#Red;  (* ERROR *)
  Plain : Motor(3);  (* ERROR *)
  Typed : INT;
END_VAR

FUNCTION Forgets : INT
  VAR RETAIN Kept : INT; END_VAR  (* ERROR *)
  VAR_INPUT Go : BOOL R_EDGE; END_VAR  (* ERROR *)
  VAR_INST Own : INT; END_VAR  (* ERROR *)
  VAR_EXTERNAL Typed : DINT; END_VAR  (* ERROR *)
END_FUNCTION

FUNCTION Sum : INT
  VAR_IN_OUT Table : ARRAY[*] OF INT; END_VAR
  VAR Copy : ARRAY[1..2] OF INT; END_VAR
  Copy := Table;  (* ERROR *)
  Sum := SIZEOF(Table);  (* ERROR *)
  Sum := UPPER_BOUND(Table, 2);  (* ERROR *)
  Sum := UPPER_BOUND(Sum, 1);  (* ERROR *)
END_FUNCTION

CLASS Tool END_CLASS

FUNCTION_BLOCK Motor
  VAR_INPUT Speed : INT; END_VAR
  VAR PRIVATE Hidden : INT; END_VAR
  VAR_TEMP Scratch : INT; END_VAR
  VAR Stop : BOOL; END_VAR
  METHOD FINAL Start END_METHOD
  METHOD Stop END_METHOD  (* ERROR *)
  METHOD FB_exit : BOOL END_METHOD
END_FUNCTION_BLOCK

FUNCTION_BLOCK Fast EXTENDS Motor
  VAR Speed : INT; END_VAR  (* ERROR *)
  METHOD Start END_METHOD  (* ERROR *)
END_FUNCTION_BLOCK

FUNCTION_BLOCK Orphan EXTENDS Missing END_FUNCTION_BLOCK  (* ERROR *)
FUNCTION_BLOCK Odd EXTENDS Point END_FUNCTION_BLOCK  (* ERROR *)

PROGRAM Main
  VAR N : INT; X : REAL; Flag : BOOL; Drive : Motor; Hammer : Tool; Where : POINTER TO Motor; Text : STRING; END_VAR
  VAR CONSTANT Fixed : TON; END_VAR
  Fixed();  (* ERROR *)
  Hammer();  (* ERROR *)
  Drive(EN := TRUE, EN := FALSE);  (* ERROR *)
  Drive(ENO := TRUE);  (* ERROR *)
  Drive(Speed := 1, 2);  (* ERROR *)
  N := Drive.Hidden;  (* ERROR *)
  N := Drive.Scratch;  (* ERROR *)
  N := Motor.Speed;  (* ERROR *)
  N := Point;  (* ERROR *)
  N := N.Member;  (* ERROR *)
  N := %IW*;  (* ERROR *)
  N := 18446744073709551615 * 2;  (* ERROR *)
  N := MUX(2, 1, 2);  (* ERROR *)
  N := SHL(N, 1.5);  (* ERROR *)
  N := TRUNC(Text);  (* ERROR *)
  Flag := X.3;  (* ERROR *)
  Flag := Red = Red;  (* ERROR *)
  Flag := __ISVALIDREF(N);  (* ERROR *)
  Where ?= N;  (* ERROR *)
  __DELETE(Where);  (* ERROR *)
  CASE N OF N: ; END_CASE;  (* ERROR *)
  CASE N OF 5..1: ; END_CASE;  (* ERROR *)
  FOR N := 1 TO 2 BY 0 DO END_FOR;  (* ERROR *)
  Here: ;
  Here: ;  (* ERROR *)
END_PROGRAM

PROGRAM Twin
  VAR Count : INT; Open AT %Q* : BOOL; Table : ARRAY[1..2] OF INT; END_VAR
  Count := Twin.Count;  (* ERROR *)
END_PROGRAM

CONFIGURATION Plant
  RESOURCE Cpu ON PLC
    TASK Varying (INTERVAL := Period, PRIORITY := 1);  (* ERROR *)
    TASK Low (INTERVAL := T#1s, PRIORITY := 70000);  (* ERROR *)
    TASK Slow (INTERVAL := T#1s, PRIORITY := 1);
    TASK Slow (INTERVAL := T#2s, PRIORITY := 1);  (* ERROR *)
    PROGRAM Main WITH Slwo : Main;  (* ERROR *)
    PROGRAM Block : Motor;  (* ERROR *)
    PROGRAM Lost : Missing;  (* ERROR *)
    PROGRAM One : Twin;
    PROGRAM Two : Twin;
  END_RESOURCE
  VAR_GLOBAL Period : TIME; END_VAR
  VAR_CONFIG
    Cpu.One.Open AT %QX0.0 : BOOL;
    Cpu.Two.Open AT %QX0.1 : BOOL;
    Cpu.One.Count : DINT := 1;  (* ERROR *)
    Cpu.Two.Count AT %MW1 : INT;  (* ERROR *)
    Cpu.One.Table[Typed] : INT := 1;  (* ERROR *)
  END_VAR
END_CONFIGURATION
