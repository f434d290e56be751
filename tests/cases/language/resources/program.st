TYPE Cell : STRUCT Valves : ARRAY[1..2] OF Valve; END_STRUCT; END_TYPE

FUNCTION_BLOCK Valve
  VAR Open AT %Q* : BOOL; Limit : INT; END_VAR
  Open := Limit > 0;
END_FUNCTION_BLOCK

PROGRAM Filler
  VAR_EXTERNAL Count : INT; END_VAR
  VAR Station : Cell; END_VAR
  Count := Count + 1; Trail := Trail * 10 + 1;
  Station.Valves[1](); Station.Valves[2]();
END_PROGRAM

PROGRAM Capper
  Count := Count + 10; Trail := Trail * 10 + 2;
  Plant.Right.Delay(IN := TRUE, PT := T#10ms);
  Lamp := Right.Delay.Q;
END_PROGRAM

CONFIGURATION Plant
  VAR_GLOBAL Trail : DINT; Lamp AT %Q* : BOOL; Status AT %MW0 : WORD; END_VAR
  RESOURCE Left ON PLC
    VAR_GLOBAL Count : INT; END_VAR
    TASK Last (PRIORITY := 2);
    PROGRAM Fill WITH Last : Filler;
  END_RESOURCE
  RESOURCE Right ON PLC
    VAR_GLOBAL Count : INT := 100; Delay : TON; END_VAR
    TASK First (PRIORITY := 1);
    PROGRAM Cap WITH First : Capper;
  END_RESOURCE
  VAR_ACCESS State : Status : WORD READ_ONLY; END_VAR
  VAR_CONFIG
    Left.Fill.Station.Valves[1].Open AT %QX0.0 : BOOL;
    Left.Fill.Station.Valves[2].Open AT %QX0.1 : BOOL;
    Left.Fill.Station.Valves[2].Limit : INT := 5;
    Lamp AT %QX0.7 : BOOL;
  END_VAR
END_CONFIGURATION
