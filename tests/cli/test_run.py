"""A built controller: its options, traces, inputs, retain file, signals, tasks and I/O driver."""
import random
import re
import shutil
import signal
import time
import unittest
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from support import PLCC, ROOT, SECONDS_A_COMMAND, CommandTest

KINDS = """\
TYPE Phase : (Fill, Stir); END_TYPE
PROGRAM Main
  VAR
    Start AT %IX0.0 : BOOL;
    Lamp AT %QX0.0 : BOOL;
    Count : INT; Divisor : INT := 1; Level : REAL; Status : WORD; Now : Phase; Note : STRING[8];
    Grid : ARRAY[1..2, 1..2] OF INT;
    Delay : TON;
  END_VAR
  Count := (Count - 1) / Divisor;
  Delay(IN := Start, PT := T#20ms);
  Lamp := Delay.Q;
END_PROGRAM
"""

# Each sweep leaves the same number in all that is retained.
COUNTER = """\
PROGRAM Main
  VAR RETAIN First : DINT; Table : ARRAY[1..2000] OF DINT; Last : DINT; END_VAR
  VAR Mixed : BOOL; i : DINT; Divisor : DINT := 1; END_VAR
  Mixed := Mixed OR First <> Last;
  FOR i := 1 TO 2000 DO
    Mixed := Mixed OR Table[i] <> First;
    Table[i] := First + 1;
  END_FOR;
  First := First + 1;
  Last := First / Divisor;
END_PROGRAM
"""


class ControllerTest(CommandTest):
    def build(self, text, *others):
        self.write("main.st", text)
        self.plcc("build", "main.st", *others, "-o", "main")

    def rows(self, *arguments, status=0):
        return self.call("./main", *arguments, status=status).stdout.splitlines()

    def assert_refused(self, arguments, message):
        done = self.call("./main", *arguments.split(), status=2)
        self.assertIn(message, done.stderr)
        self.assertEqual(done.stdout, "")


class Traces(ControllerTest):
    def setUp(self):
        super().setUp()
        self.build(KINDS)

    def test_inputs_of_every_kind_come_back_in_the_trace(self):
        names = 'Main.Start,Main.Level,Main.Status.3,Main.Now,Main.Note,"Main.Grid[2,1]"'
        self.write("in.csv", f'scan,{names}\n2,TRUE,0.1,1,Phase#Stir,"a,""b",-16#10\n3,,1e20,,,,\n')
        self.assertEqual(self.rows("--for", "35ms", "--inputs", "in.csv", "--watch", names, "--watch", "%QX0.0"), [
            f"scan,{names},%QX0.0",
            "1,0,0.0,0,Fill,,0,0",
            '2,1,0.1,1,Stir,"a,""b",-16,0',
            '3,1,1.0E+20,1,Stir,"a,""b",-16,0',
            '4,1,1.0E+20,1,Stir,"a,""b",-16,1'])

    def test_inputs_as_a_european_spreadsheet_saves_them(self):
        self.write("in.csv", "Scan;main.level;Main.Note\r\n1;2,5;Größe\r\n".encode("utf-16"))
        self.assertEqual(self.rows("--scans", "2", "--inputs", "in.csv", "--watch", "Main.Level,Main.Note", "--last"),
                         ["scan,Main.Level,Main.Note", "2,2.5,Größe"])

    def test_a_code_page_is_not_guessed_in_silence(self):
        self.write("in.csv", "scan,Main.Note\n1,5 €\n".encode("cp1252"))
        done = self.call("./main", "--scans", "1", "--inputs", "in.csv", "--watch", "Main.Note")
        self.assertEqual(done.stdout, "scan,Main.Note\n1,5 €\n")
        self.assertIn("read as Windows-1252", done.stderr)

    def test_mistakes_are_named_before_anything_runs(self):
        self.write("in.csv", "scan,Main.Count\n1,40000\n")
        self.assert_refused("--scans 1 --inputs in.csv", "in.csv:2:3: error: Main.Count: '40000' is outside")
        self.assert_refused("--scans 1 --watch Main.Levle", "did you mean 'Level'?")
        self.assert_refused("--scans 1 --watch Count", "did you mean 'Main.Count'?")
        self.assert_refused("--scans 1 --watch Main.Grid[3,1]", "outside 1..2")
        self.assert_refused("--scans 1 --for 1s", "not both")
        self.assert_refused("--scans 1 --modbus 0", "add --realtime")
        self.assert_refused("--scans 1 --vcd out.vcd", "--vcd needs --watch")
        self.assert_refused("--scans 1 --watch Main.Count --inputs in.csv --vcd ./in.csv", "would overwrite")
        self.assert_refused("--scans 1 --watch Main.Count --vcd none/out.vcd", "cannot write 'none/out.vcd'")

    def test_a_fault_ends_the_trace_and_names_its_line(self):
        self.write("in.csv", "scan,Main.Divisor\n2,0\n")
        done = self.call("./main", "--scans", "5", "--inputs", "in.csv", "--watch", "Main.Count", status=3)
        self.assertEqual(done.stdout, "scan,Main.Count\n1,-1\n")
        self.assertEqual(done.stderr, "main.st:10: fatal fault in Main: division by zero (group 22, code 53) "
                                      "at sweep 2, T#10ms\n")

    def test_a_timer_in_an_instance_that_is_pointed_into_shows_its_times(self):
        self.write("pointed.st", """\
            FUNCTION_BLOCK Slow VAR Delay : TON; Count : INT; Where : POINTER TO INT; END_VAR
              Where := ADR(Count); Delay(IN := TRUE);
            END_FUNCTION_BLOCK
            PROGRAM Main VAR Unit : Slow; END_VAR Unit(); END_PROGRAM""")
        self.write("preset.csv", "scan,Main.Unit.Delay.PT\n1,T#1m\n")
        done = self.plcc("run", "pointed.st", "--scans=3", "--last", "--inputs=preset.csv",
                         "--watch=Main.Unit.Delay.PT,Main.Unit.Delay.ET")
        self.assertEqual(done.stdout.splitlines()[1], "3,T#1m,T#20ms")

    def test_a_value_change_dump_has_only_the_changes(self):
        self.write("in.csv", "scan,Main.Start,Main.Note,Main.Grid[1,2]\n2,1,a b,-2\n")
        self.rows("--scans", "6", "--inputs", "in.csv", "--vcd", "out.vcd", "--last",
                  "--watch", "Main.Lamp,Main.Delay.ET,Main.Grid[1,2],Main.Note")
        self.assertEqual(self.read("out.vcd").splitlines(), [
            "$version plcc $end", "$timescale 1 ms $end", "$scope module plc $end",
            "$var wire 1 % Main.Lamp $end", "$var real 64 & Main.Delay.ET $end",
            "$var integer 16 ' Main.Grid(1,2) $end", "$var string 1 ( Main.Note $end",
            "$upscope $end", "$enddefinitions $end",
            "#0", "$dumpvars", "0%", "r0.0 &", "b0 '", "s'' (", "$end",
            "#10", "b1111111111111110 '", r"s'a\040b' (",
            "#20", "r0.01 &",
            "#30", "1%", "r0.02 &",
            "#60"])

    def test_a_reader_that_takes_nothing_neither_stalls_the_wall_clock_nor_keeps_it_from_stopping(self):
        controller = self.start("./main", "--scan-time", "100us", "--vcd", "out.vcd",
                                "--watch", ",".join(["Main.Delay.PT"] * 100 + ["Main.Count"]))
        # By then the rows have filled the pipe many times over.
        self.wait_until(lambda: "out.vcd" in self.names() and self.read("out.vcd").count("#") > 2000)
        controller.terminate()
        self.assertEqual(controller.wait(SECONDS_A_COMMAND), 0)
        self.assertIn("the trace lacks its end", controller.stderr.read())


STORED = """\
TYPE Phase : (Fill := 1, Stir := 2); END_TYPE
VAR_GLOBAL RETAIN
  Lapse AT %MD0 : TIME; Noon AT %MD1 : TOD; Day AT %MD2 : DATE; Moment AT %MD3 : DT;
  Note AT %MB0 : STRING[4]; Wide AT %MW0 : WSTRING[4]; Flags AT %MW9 : WORD; Lamp AT %MX0.3 : BOOL;
  Exact : LTIME; Title : WSTRING[4]; Now : Phase; Level : REAL; Count : INT;
END_VAR
PROGRAM Main END_PROGRAM
"""


class Values(ControllerTest):
    def setUp(self):
        super().setUp()
        self.build(STORED)

    def test_each_kind_is_assigned_watched_and_retained(self):
        names = "Lapse,Noon,Day,Moment,Note,Wide,Flags.9,%M0.3,Exact,Title,Now,Count"
        row = "1,T#-1s500ms,TOD#12:00:00,D#2024-02-29,DT#2024-02-29-06:30:00,né,a😀,1,1,LTIME#5ns,€😀,Stir,{}"
        self.write("in.csv", f"A title\nscan,{names}\n# a comment\n{row.format('12.0')}\n".encode("utf-16-be"))
        for inputs in ["--inputs", "in.csv"], []:
            self.assertEqual(self.rows("--scans", "1", "--retain", "kept", "--watch", names, *inputs)[1],
                             row.format("12"))

    def test_each_mistake_in_the_inputs_is_named(self):
        for text, message in (
                ("Count\n1\n", "there is no header"), ("PK\3\4", "this is a workbook"),
                ("scan,Count,count\n", "already has the column"), ("scan,Count\n0,1\n", "counted from 1"),
                ("scan,Count\n,1\n", "no number under 'scan'"), ("scan,Level\n1,2,5\n", "a fraction takes a point"),
                ('scan,Note\n1,"a\n', "never closed"), ('scan,Note\n1,"a"b\n', "follows the closing quote"),
                ("scan,Count\n1,1.000\n", "'1.000'"), ("scan;Level\n1;2,5\n2;1.000\n", "in.csv:3:3: error"),
                ("scan,Level\n1,1E39\n", "too large for REAL"), ("scan,Level\n1,high\n", "is not a number"),
                ("scan,Now\n1,Stri\n", "did you mean 'Stir'?"), ("scan,Lapse\n1,T#25d\n", "does not fit the 32 bits"),
                ("scan,Wide\n1,abc😀\n", "longer than its 4"), ("scan,Count\n" + "1,x\n" * 21, "only the first 20")):
            with self.subTest(text):
                self.write("in.csv", text)
                self.assert_refused("--scans 1 --inputs in.csv", message)

    def test_a_built_program_explains_its_own_options(self):
        self.assertIn("--retain-every TIME", self.call("./main", "--help").stdout)
        for arguments, message in (
                ("--scnas 1", "did you mean '--scans'?"), ("x", "unexpected argument"), ("--scans", "needs a value"),
                ("--priority 100", "from 1 to 99"), ("--retain a --retain b", "given twice"),
                ("--scans 1 --reset-changed", "needs --retain"), ("--scans 1 --retain .", "not a regular file"),
                ("--scans 9000000000000000000", "292 years"), ("--scans 1 --inputs none", "cannot read 'none'")):
            self.assert_refused(arguments, message)


class Retention(ControllerTest):
    def setUp(self):
        super().setUp()
        self.build(COUNTER)

    def stored(self):
        """Runs one more sweep, which checks that all values are of the same one. Returns the count before it."""
        row = self.rows("--scans", "1", "--retain", "kept", "--watch", "Main.Mixed,Main.Last")[1]
        _, mixed, count = map(int, row.split(","))
        self.assertEqual(mixed, 0)
        return count - 1

    def start_saving(self, *options):
        controller = self.start("./main", "--scan-time", "200us", "--retain", "kept", "--watch", "Main.Last", *options)
        self.assertEqual(controller.stdout.readline(), "scan,Main.Last\n")
        return controller

    def test_200_kills_each_leave_the_values_of_one_sweep(self):
        moments, counts = random.Random(1), []
        for _ in range(200):
            with self.start_saving("--retain-every", "200us", "--last") as controller:
                time.sleep(moments.uniform(0, 0.02))
                controller.kill()
            counts.append(self.stored())
        self.assertEqual(counts, sorted(set(counts)))
        self.assertGreater(counts[-1], len(counts), "no run saved anything before it was killed")

    def test_a_signal_saves_the_last_sweep(self):
        for number in signal.SIGINT, signal.SIGTERM:
            controller = self.start_saving("--last")
            self.assert_refused("--scans 1 --retain kept", f"in use by another controller, process {controller.pid}")
            controller.send_signal(number)
            self.assertEqual(controller.wait(SECONDS_A_COMMAND), 0)
            self.assertEqual(self.stored(), int(controller.stdout.read().split(",")[1]))

    def test_no_file_takes_the_place_of_a_closed_output(self):
        done = self.call("sh", "-c", "./main --scans 2 --retain kept --watch Main.Last >&-", status=2)
        self.assertIn("cannot write the trace", done.stderr)
        self.assertEqual(self.read("kept.lock"), "")
        self.assertEqual(self.stored(), 2)

    def test_a_fault_saves_the_sweep_before_it(self):
        self.write("in.csv", "scan,Main.Divisor\n4,0\n")
        self.rows("--scans", "9", "--retain", "kept", "--inputs", "in.csv", status=3)
        self.assertEqual(self.stored(), 3)

    def test_a_fault_says_when_large_data_falls_back_further(self):
        self.build(COUNTER.replace("RETAIN First", "RETAIN Log : ARRAY[1..100000] OF DINT; First"))
        self.write("in.csv", "scan,Main.Divisor\n4,0\n")
        done = self.call("./main", "--scans", "9", "--retain", "kept", "--inputs", "in.csv", status=3)
        self.assertIn("gets the values from before sweep 1", done.stderr)
        self.assertEqual(self.stored(), 0)

    def test_data_survives_an_edit_but_not_a_change_of_type(self):
        self.rows("--scans", "5", "--retain", "kept")
        self.build(COUNTER.replace("RETAIN First", "RETAIN Added : LREAL; First"))
        self.assertEqual(self.stored(), 5)
        before = (self.folder / "kept").read_bytes()
        self.build(COUNTER.replace("Last : DINT", "Last : LINT"))
        self.assert_refused("--scans 1 --retain kept", "'Main.Last' is stored as DINT, but is now LINT")
        self.assertEqual((self.folder / "kept").read_bytes(), before)


class WallClock(ControllerTest):
    def test_a_task_preempts_a_sweep_that_waits_for_it(self):
        self.build("""
            PROGRAM Tick VAR_EXTERNAL Ticks : DINT; END_VAR Ticks := Ticks + 1; END_PROGRAM
            PROGRAM Wait
              VAR_EXTERNAL Ticks : DINT; END_VAR
              WHILE Ticks < 3 DO END_WHILE;
            END_PROGRAM
            CONFIGURATION Cell
              VAR_GLOBAL Ticks : DINT; END_VAR
              RESOURCE Cpu ON PLC
                TASK Fast (INTERVAL := T#1ms, PRIORITY := 1);
                PROGRAM Ticker WITH Fast : Tick;
                PROGRAM Waiter : Wait;
              END_RESOURCE
            END_CONFIGURATION""")
        self.assertGreaterEqual(int(self.rows("--realtime", "--scans", "1", "--watch", "Ticks")[1].split(",")[1]), 3)
        # In virtual time logic takes none, so the next tick never comes.
        self.assertIn("watchdog", self.call("./main", "--scans", "1", status=3).stderr)

    def test_privileges_are_used_or_their_lack_is_named(self):
        self.build(KINDS)
        done = self.call("sh", "-c", "ulimit -l 64; exec ./main --realtime --scans 2 --priority 1 --lock-memory "
                                     "--watch Main.Count --last")
        self.assertEqual(done.stdout, "scan,Main.Count\n2,-2\n")
        for line in done.stderr.splitlines():
            self.assertRegex(line, "warning: .*(CAP_SYS_NICE|CAP_IPC_LOCK|fell behind)")


AREAS = """\
{dialect pac}
VAR_GLOBAL Switches AT %I00017 : WORD; Rises, Edges : INT; Store : ARRAY[0..11] OF WORD := [20, 0, 0, 1]; END_VAR
VAR_GLOBAL RETAIN Latch AT %M00009 : BOOL; Flags AT %M00017 : WORD; END_VAR
BLOCK _MAIN
  LADDER
    ADD_INT(IN1 := %R00001, IN2 := 1, Q => %R00001) CALL(Other);
    NOCON(%I00018) [COIL(%Q00001), SETCOIL(Latch), SETCOIL(%M00010), MOVE_WORD(IN := Switches, Q => Flags)];
    POSCON(%M00001) ADD_INT(IN1 := Rises, IN2 := 1, Q => Rises);
    NOCON(%T00001) SVC_REQ(FNC := 57, PRM := Store);
    NOCON(%M00002) SVC_REQ(FNC := 56, PRM := %R00101);
    NOCON(%M00003) MOVE_INT(IN := 1, Q => @R00002);
    NOCON(%M00004) SVC_REQ(FNC := 13, PRM := %R00003);
  END_LADDER
END_BLOCK
BLOCK Other  %L00002 := %R00001;  END_BLOCK
BLOCK OnEdge  Edges := Edges + 1;  END_BLOCK
CONFIGURATION Cell
  TASK Edge (SINGLE := %I00018);
  PROGRAM Count WITH Edge : OnEdge;
END_CONFIGURATION
"""

ENDLESS = """\
{dialect s90}
VAR_GLOBAL Sweeps AT %R00001 : INT; Ended AT %R00002 : INT; END_VAR
BLOCK _MAIN  Sweeps := Sweeps + 1;  END_BLOCK
BLOCK Wait  WHILE Sweeps < 3 DO END_WHILE;  Ended := Sweeps;  END_BLOCK
CONFIGURATION Line
  CPU (MICROCYCLE := T#20ms, CONSTANT_WINDOW := T#5ms, WATCHDOG := T#2550ms);
  TASK Each (PERIOD := 1);
  TASK Seldom (PERIOD := 60000);
  PROGRAM Logic WITH Each : _MAIN;
  PROGRAM Waiting WITH Seldom : Wait;
END_CONFIGURATION
"""

PULSES = r"""
#include <plcc/driver.h>
static PlcPoint eye;
static int reads;
static void open_card(PlcIo *io) { eye = plc_input_point(io, "%I00001"); }
static void read_card(PlcIo *io, PlcTime now) { (void)io, (void)now; plc_set_integer(eye, ++reads % 2); }
const PlcDriver plc_driver = {.open = open_card, .read_inputs = read_card};
"""


class Pac(ControllerTest):
    def last(self, inputs, names, *options, status=0):
        self.write("in.csv", inputs)
        return self.rows("--scans", "3", "--inputs", "in.csv", "--watch", names, "--last", *options, status=status)[-1]

    def test_addresses_are_watched_and_assigned(self):
        self.build(AREAS)
        names = "%R1,%r00001.X[1],Other.%L2,%Q00001,Flags,%M00018,Rises,Edges,#ALW_ON"
        self.assertEqual(self.last("scan,Switches,%M1\n2,16#8002,1\n3,,1\n", names), "3,3,1,3,1,32770,1,1,1,1")
        for name, message in (("%R1025", "outside %R1 to %R1024"), ("%W1", "does not use %W"), ("%B1", "no address"),
                              ("%R", "no address"), ("%L1", "no address"), ("%R1.X[16]", "bits 0..15")):
            self.assert_refused(f"--scans 1 --watch {name}", message)
        self.write("in.csv", "scan,%S7\n1,0\n")
        self.assert_refused("--scans 1 --inputs in.csv", "cannot be assigned")

    def test_areas_and_storage_are_retained_through_an_edit_that_resizes_them(self):
        self.build(AREAS)
        self.last("scan,Switches,%T1,%R1000\n1,16#8002,1,7\n", "%R1", "--retain", "data")
        self.build(AREAS.replace("%L00002 :=", "%R02000 := 0; %L00009 :="))
        reads = "scan,%M2,%R101,%R104,%R105,%R106\n1,1,20,1,8,199\n"
        self.assertEqual(self.last(reads, "%R1,%R1000,Other.%L2,Latch,Flags,%M10,%T1,%R200", "--retain", "data"),
                         "3,6,7,3,1,32770,0,0,1")
        self.build(AREAS)
        self.assert_refused("--scans 1 --retain data", "'Other.%L[]' is stored as ARRAY[1..9] OF WORD")

    def test_faults_that_are_not_fatal_are_listed_and_the_run_succeeds(self):
        self.build(AREAS)
        self.write("in.csv", "scan,%M3,%M4\n2,1,\n3,,1\n")
        done = self.call("./main", "--scans", "9", "--inputs", "in.csv", "--watch", "%R1", "--last", "--statistics")
        self.assertEqual(done.stdout, "scan,%R1\n3,3\n")
        self.assertRegex(done.stderr, r"main.st:11: diagnostic fault in _MAIN: .*\(group 22, code 52\) at sweep 2")
        self.assertRegex(done.stderr, r"main.st:12: informational fault in _MAIN: .*\(group 135, code 90\) at sweep 3")
        self.assertIn("3 sweeps of 0.000 ms at least", done.stderr)

    def test_a_signal_is_followed_by_the_last_scans(self):
        self.build("""{dialect pac} VAR_GLOBAL Last : BOOL; END_VAR BLOCK _MAIN Last := NOT #LST_SCN; END_BLOCK
                      CONFIGURATION Cell CPU (LAST_SCANS := 2, WATCHDOG := T#2550ms); END_CONFIGURATION""")
        controller = self.start("./main", "--watch", "Last")
        controller.stdout.readline()
        controller.terminate()
        rows = controller.stdout.read().split()
        self.assertEqual((controller.wait(SECONDS_A_COMMAND), [row[-1] for row in rows[-2:]]), (0, ["0", "1"]))

    def test_a_driver_is_asked_for_edges_in_the_middle_of_a_sweep(self):
        self.write("card.c", PULSES)
        self.build("""{dialect pac} VAR_GLOBAL Edges : INT; END_VAR
                      BLOCK _MAIN WHILE Edges < 3 DO END_WHILE; END_BLOCK
                      BLOCK OnEdge Edges := Edges + 1; END_BLOCK
                      CONFIGURATION Cell CPU (WATCHDOG := T#2550ms);
                        TASK Edge (SINGLE := %I00001); PROGRAM Count WITH Edge : OnEdge;
                      END_CONFIGURATION""", "card.c")
        self.assertGreaterEqual(int(self.rows("--realtime", "--scans", "1", "--watch", "Edges")[1].split(",")[1]), 3)

    def test_a_microcycle_suspends_a_program_on_the_wall_clock(self):
        self.build(ENDLESS)
        rows = self.rows("--realtime", "--scans", "25", "--watch", "Ended,FST_SCN")
        self.assertEqual(rows[1], "1,0,0")
        self.assertGreaterEqual(int(rows[-1].split(",")[1]), 3)


HARDWARE = r"""
#include <plcc/driver.h>
#include <stdio.h>
static PlcPoint start, lamp;
static int reads;
static void open_card(PlcIo *io)
{
    start = plc_input_point(io, "%IX0.0");
    lamp = plc_output_point(io, LAMP);
    if (plc_has_point(io, "%QX7.7"))
        plc_io_fail(io, "a point that is not there");
}
static void read_card(PlcIo *io, PlcTime now)
{
    (void)now;
    plc_set_integer(start, 2);
    if (++reads == 3)
        plc_io_fail(io, "the card is gone");
}
static void write_card(PlcIo *io, PlcTime now) { (void)io, (void)now; printf("%d ", (int)plc_get_integer(lamp)); }
static void close_card(PlcIo *io) { (void)io; puts("closed"); }
const PlcDriver plc_driver = {false, open_card, read_card, write_card, close_card};
"""


class Driver(ControllerTest):
    def build_with_lamp(self, name):
        self.write("card.c", HARDWARE.replace("LAMP", f'"{name}"'))
        self.build(KINDS.replace("Delay.Q", "Start"), "card.c")

    def test_a_driver_that_fails_stops_the_controller_with_its_outputs_off(self):
        self.build_with_lamp("Main.Lamp")
        done = self.call("./main", "--realtime", "--scans", "9", status=3)
        self.assertEqual(done.stdout, "0 1 1 0 closed\n")
        self.assertIn("the I/O driver failed: the card is gone", done.stderr)

    def test_hardware_is_left_alone_in_virtual_time_and_in_tests(self):
        self.build_with_lamp("Main.Lamp")
        done = self.call("./main", "--scans", "9")
        self.assertEqual(done.stdout, "")
        self.assertIn("left out in virtual time", done.stderr)
        self.write("main.test.st", "TEST 'dark' SCAN(9); ASSERT(NOT Main.Lamp); END_TEST")
        self.assertEqual(self.plcc("test", "main.st", "main.test.st", "card.c").stdout,
                         "ok   dark\n1 passed, 0 failed\n")

    def test_a_point_that_the_program_lacks_is_named(self):
        self.build_with_lamp("Main.Count")
        self.assert_refused("--realtime --scans 1", "'Main.Count' is not at an output address")

    def test_a_model_runs_in_virtual_time(self):
        self.write("in.csv", "scan,Fan.StartRequest\n1,1\n")
        done = self.plcc("run", ROOT / "samples/io-driver", "--for", "2s", "--inputs", "in.csv", "--watch", "Fan.Speed")
        self.assertEqual(done.stdout.splitlines()[2::99], ["2,10", "101,900", "200,900"])


@unittest.skipUnless(shutil.which("nm") and Path(PLCC).with_name("libplcc.a").exists(), "needs nm and a build tree")
class Footprint(CommandTest):
    def needs(self, members):
        """The symbols that these members of the runtime's archive take from elsewhere."""
        listing = self.call("nm", "-A", "-u", Path(PLCC).with_name("libplcc.a")).stdout
        return set(re.findall(rf"-(?:{members})\.o: *U (\w+)", listing))

    def test_the_core_asks_the_c_library_only_to_move_bytes(self):
        core = self.needs("|".join(file.stem for part in ("core", "pac") for file in ROOT.glob(f"runtime/{part}/*.c")))
        self.assertIn("plc_image", core)
        self.assertEqual([name for name in core if not re.match("_|plc_|mem(cpy|move|set|cmp)$", name)], [])

    def test_a_program_links_only_the_parts_of_a_cpu_that_it_uses(self):
        self.write("iec.st", KINDS)
        self.write("pac.st", "{dialect pac} BLOCK _MAIN END_BLOCK")
        for source, unwanted in ("iec.st", "plc_pac_"), ("pac.st", "plc_pac_(svc_req|commreq|bus_)|plc_rack_"):
            self.plcc("build", source, "-o", "main", CC="cc")
            self.assertNotRegex(self.call("nm", "main").stdout, unwanted)

    def test_the_test_harness_needs_nothing_that_only_a_run_uses(self):
        harness = self.needs("harness|trial|assertion|machine|history|progress")
        self.assertIn("plc_cpu_sweep", harness)
        unwanted = "modbus|retain_|(?<!__sanitizer_cov_)trace|watch|inputs_|thread"
        self.assertEqual([name for name in harness if re.search(unwanted, name)], [])


class Harness(CommandTest):
    def test_failures_show_their_values_in_the_output_and_in_junit(self):
        self.write("main.st", KINDS)
        self.write("main.test.st", "TEST 'a < b' SCAN(2);\n  ASSERT_EQ(Main.Count, 7);\nEND_TEST\n"
                                   "TEST 'fresh' ASSERT_EQ(Main.Count, 0); END_TEST\n"
                                   "TEST 'faults' Main.Divisor := 0; SCAN(); END_TEST\n")
        output = self.plcc("test", "main.st", "main.test.st", "--junit", "out.xml", status=1).stdout
        self.assertEqual(re.sub(";$", "", output, flags=re.M).splitlines(), [
            "FAIL a < b",
            "main.test.st:2: failure: ASSERT_EQ(Main.Count, 7)", "  actual     -2", "  expected   7",
            "  after sweep 2, T#20ms",
            "  recent     Main.Count: 0 at the start, -1 after sweep 1, -2 after sweep 2",
            "ok   fresh",
            "FAIL faults",
            "main.st:10: fatal fault in Main: division by zero (group 22, code 53) at sweep 1, T#0ms",
            "  a test that expects it says ASSERT_FAULT(22, 53)",
            "1 passed, 2 failed"])
        cases = ElementTree.parse(self.folder / "out.xml").findall("testsuite/testcase")
        self.assertEqual([(case.get("name"), case.get("line"), len(case)) for case in cases],
                         [("a < b", "1", 1), ("fresh", "4", 0), ("faults", "5", 1)])
        self.assertIn("expected   7", cases[0].findtext("failure"))

    def test_a_test_fails_by_its_own_mistakes(self):
        mistakes = {
            "SCAN(Main.Count - 1)": "the number of sweeps is negative",
            "RUN_FOR(T#-1s)": "the duration is negative",
            "SCAN(9000000000000000000)": "which counts 292 years",
            "Main.Count := 1 / Main.Count": "division by zero",
            "ASSERT_NEAR(Main.Count, -3, 2)": "tolerance  2",
            "ASSERT_EQ(Main.Now, Phase#Stir)": "expected   Phase#Stir",
        }
        self.write("main.st", "TYPE Phase : (Fill, Stir); END_TYPE PROGRAM Main VAR Count : INT; Now : Phase; END_VAR "
                              "END_PROGRAM")
        self.write("main.test.st", "".join(f"TEST '{n}' {text}; END_TEST\n" for n, text in enumerate(mistakes)))
        output = self.plcc("test", "main.st", "main.test.st", status=1).stdout
        for failure, message in zip(output.split("FAIL ")[1:], mistakes.values(), strict=True):
            self.assertIn(message, failure)
