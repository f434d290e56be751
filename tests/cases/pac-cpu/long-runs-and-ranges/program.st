{dialect pac}
TYPE Batch : STRUCT Count : INT; Levels : ARRAY[0..2] OF INT; Marks : ARRAY[0..3] OF BOOL; END_STRUCT; END_TYPE

VAR_GLOBAL
  Sweeps, Total, Seconds : DINT; Job : INT; Ok, Same, Failed, Elapsed : BOOL;
  First, Second : Batch; Flat : ARRAY[0..8] OF BYTE; Short : ARRAY[0..0] OF WORD;
  Lamps AT %Q00001 : ARRAY[0..7] OF BOOL;
END_VAR

PARAMETERIZED_BLOCK Wait
  VAR_OUTPUT Done : BOOL; END_VAR
  LADDER TMR_HUNDS(%L00004, PV := 5) COIL(Done); END_LADDER
END_PARAMETERIZED_BLOCK

PARAMETERIZED_BLOCK Relay
  VAR_OUTPUT Done : BOOL; END_VAR
  LADDER CALL(Wait, Done => Done); END_LADDER
END_PARAMETERIZED_BLOCK

BLOCK Timing
  LADDER CALL(Relay, Done => Elapsed); END_LADDER
END_BLOCK

BLOCK _MAIN
  LADDER
    ADD_DINT(IN1 := Sweeps, IN2 := 1, Q => Sweeps) MOVE_INT(IN := %AI0001, Q => %AQ0001) CALL(Timing);
    NOCON(%I00001) ADD_DINT(IN1 := Total, IN2 := 1, Q => Total) COIL(Lamps[1]);
    PTCON(#T_SEC) ADD_DINT(IN1 := Seconds, IN2 := 1, Q => Seconds);
    EQ_DINT(IN1 := Sweeps, IN2 := 500) SVC_REQ(FNC := 21, PRM := %R00050);
    GE_INT(IN1 := Job, IN2 := 1) SUS_IO();
    [EQ_INT(IN1 := Job, IN2 := 2) DO_IO(ST := Buttons, END := Buttons),
     EQ_INT(IN1 := Job, IN2 := 3) DO_IO(ST := %I00017, END := %I00017),
     EQ_INT(IN1 := Job, IN2 := 4) DO_IO(ST := %I00009, END := %I00001),
     EQ_INT(IN1 := Job, IN2 := 5) DO_IO(ST := %I00001, END := %AI0001),
     EQ_INT(IN1 := Job, IN2 := 6) DO_IO(ST := %AI0001, END := %AI0002, ALT := Short),
     EQ_INT(IN1 := Job, IN2 := 7) MOVE_TO_FLAT(IN := First, Q => Flat) MOVE_FROM_FLAT(IN := Flat, Q => Second),
     EQ_INT(IN1 := Job, IN2 := 8) MOVE_INT(IN := 5, Q => @R00001)] COIL(Ok);
    EQ_DATA(IN1 := First, IN2 := Second) COIL(Same);
    FAULT(Levels) COIL(Failed);
  END_LADDER
END_BLOCK

CONFIGURATION Cell
  CPU (R := 2048, DIAGNOSTIC := [LOS_IOM], DIAGNOSTIC := [LOS_RCK]);
  MODULE Buttons (AT := %I00001, POINTS := 16, SLOT := 2);
  MODULE Levels (AT := %AI0001, POINTS := 2, SLOT := 3);
  MODULE Status (AT := %I00017, POINTS := 8, SLOT := 4, TASKS := 1);
  MODULE Speeds (AT := %AI0003, POINTS := 2, SLOT := 4);
END_CONFIGURATION
