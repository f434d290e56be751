{dialect pac}
VAR_GLOBAL Size : INT; Flag : BOOL; Far AT %R02000 : INT; END_VAR  (* ERROR *)

BLOCK _MAIN END_BLOCK
BLOCK Other END_BLOCK

CONFIGURATION Cell
  CPU (R := 1024);
  CPU (WATCHDOG := Size);  (* ERROR *)
  CPU (LAST_SCANS := 1, LAST_SCANS := 2);  (* ERROR *)
  CPU (FATAL := [NONSENSE]);  (* ERROR *)
  MODULE Memory (AT := %R00001, POINTS := 1);  (* ERROR *)
  MODULE First (AT := %I00001, POINTS := 16);
  MODULE Second (AT := %I00009, POINTS := 16);  (* ERROR *)
  MODULE First (SLOT := 2);  (* ERROR *)
  MODULE Lone (AT := %I00033, POINTS := 8, SCAN_SET := 4);  (* ERROR *)
  SCAN_SET 2 (SWEEPS := 1);
  SCAN_SET 2 (SWEEPS := 2);  (* ERROR *)
  TASK Brief (INTERVAL := T#500us);  (* ERROR *)
  TASK Both (INTERVAL := T#5ms, SINGLE := %I00001);  (* ERROR *)
  TASK Analog (SINGLE := %AI0001);  (* ERROR *)
  TASK Unsure (SINGLE := %I00002, FALLING := Flag);  (* ERROR *)
  TASK Idle ();  (* ERROR *)
  TASK Urgent (INTERVAL := T#5ms, PRIORITY := 17);  (* ERROR *)
  TASK Tick (INTERVAL := T#5ms);
  TASK Tick (INTERVAL := T#6ms);  (* ERROR *)
  PROGRAM Lost WITH Tick : Missing;  (* ERROR *)
  PROGRAM Waits WITH Never : Other;  (* ERROR *)
  PROGRAM Free : Other;  (* ERROR *)
END_CONFIGURATION
