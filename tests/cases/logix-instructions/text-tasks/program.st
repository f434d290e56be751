{dialect logix}
VAR_GLOBAL Ticks, Sweeps, Index, Sum, Job, Found, Number : DINT; Ratio : REAL; Text, Other : STRING(8); END_VAR

FUNCTION_BLOCK Inner
  VAR_IN_OUT Table : ARRAY[*] OF DINT; END_VAR
  VAR_OUTPUT Count : DINT; END_VAR
  SIZE(Table, 0, Count);
END_FUNCTION_BLOCK

FUNCTION_BLOCK Outer
  VAR_IN_OUT Table : ARRAY[*] OF DINT; END_VAR
  VAR Measure : Inner; END_VAR
  VAR_OUTPUT Count : DINT; END_VAR
  Inner(Measure, Table, Count);
END_FUNCTION_BLOCK

PROGRAM Ticker  Ticks := Ticks + 1;  END_PROGRAM

PROGRAM Main
  VAR Table : ARRAY[0..6] OF DINT; Measure : Outer; Capacity, Given : DINT; Small : SINT; Delay : TIMER; END_VAR
  ACTION Early:
    SBR(Given);
    FOR Index := 1 TO 9 DO IF Index = Given THEN RET(); END_IF; Sum := Sum + Index; END_FOR;
  END_ACTION
  ACTION Words:
    FOR Small := Capacity TO 9 DO Sum := Sum + 100; END_FOR;
    CASE Job OF
      1: DELETE(Text, 1, 9, Other);
      2: FIND(Text, Other, 9, Found);
      3: UPPER(Text, Other);
      4: STOD(Text, Number);
      5: STOR(Text, Ratio);
    END_CASE;
  END_ACTION
  LADDER
    ADD(Sweeps,1,Sweeps) Outer(Measure,Table,Given) SIZE(Text,0,Capacity) CLR(Sum) JSR(Early,1,4) JSR(Words,0);
    EQU(Job,6) UID();
    NEQ(Job,7) TOF(Delay,?,?);
  END_LADDER
END_PROGRAM

CONFIGURATION Cell
  TASK Fast (INTERVAL := T#5ms, PRIORITY := 3);
  PROGRAM Ticker WITH Fast : Ticker;
  PROGRAM Main : Main;
END_CONFIGURATION
