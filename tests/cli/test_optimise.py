"""Each optimisation must happen where it should, and change no result."""
import re
import shutil
import unittest

from support import CommandTest

DEVICES = 90
DOSE = """\
FUNCTION_BLOCK Dose
  VAR_INPUT Open : BOOL; Rate : REAL; Stride : DINT; Wait : TIME; END_VAR
  VAR_OUTPUT Total : REAL; Count : DINT; Late : BOOL; END_VAR
  VAR Timer : TON; END_VAR
  IF Open THEN Total := Total + Rate; END_IF;
  Count := Count * 3 + Stride;
  Timer(IN := Open, PT := Wait, Q => Late);
END_FUNCTION_BLOCK
FUNCTION Mix : DINT
  VAR_INPUT A, B : DINT; END_VAR
  Mix := A * 31 + B;
END_FUNCTION
"""


def device(n: int) -> str:
    """One device's statements. A few differ from the rest, each in one way."""
    join = "-" if n == 40 else "+"
    divisor = 7 if n == 60 else 5
    stride = 2_000_000_000 if n % 7 == 0 else n * n - 50
    return (f"  D{n}(Open := Open{n} XOR D{(n + 5) % DEVICES}.Late, Rate := {n % 9}.1, Stride := {stride},"
            f" Wait := T#{n % 4 * 10}ms, Total => Totals[{n * 7 % DEVICES}]);\n"
            f"  Sum := Mix(Sum, D{n}.Count / {divisor} {join} Counts[{n + 1}]);\n"
            f"  Counts[{n + 1}] := Sum; Open{n} := Sum.{3 if n == 75 else 2};\n")


def plant(around: str = "{}", kind: str = "PROGRAM Main") -> str:
    numbers = range(DEVICES)
    return (DOSE + f"VAR_GLOBAL {', '.join(f'Open{n}' for n in numbers)} : BOOL; END_VAR\n{kind}\n"
            f"  VAR_EXTERNAL {', '.join(f'Open{n}' for n in numbers)} : BOOL; END_VAR\n"
            f"  VAR Sum : DINT; {', '.join(f'D{n}' for n in numbers)} : Dose; END_VAR\n"
            f"  VAR Totals : ARRAY[0..{DEVICES}] OF REAL; Counts : ARRAY[1..{DEVICES}] OF DINT; END_VAR\n"
            + around.format("".join(map(device, numbers))) + f"END_{kind.split()[0]}\n")


def line(statements: int) -> str:
    body = "".join(f"  N := N * {n % 5 + 2} + Step{n % 2};\n" for n in range(statements))
    return ("FUNCTION_BLOCK Line VAR_INPUT Step0 : DINT; END_VAR VAR N : DINT; Step1 : DINT := 1; END_VAR\n"
            f"{body}END_FUNCTION_BLOCK\n")


class Optimisations(CommandTest):
    def emitted(self, name: str) -> str:
        self.plcc("emit", "program.st", "-o", "c")
        return self.read(f"c/{name}.c")

    def alike_at_every_level(self, *options: str, status: int = 0) -> str:
        plain, optimised = (self.plcc("run", level, "program.st", *options, status=status, PLCC_VERIFY="1")
                            for level in ("-O0", "-O2"))
        self.assertEqual((optimised.stdout, optimised.stderr), (plain.stdout, plain.stderr))
        return plain.stdout + plain.stderr

    def test_like_calls_become_a_loop(self) -> None:
        self.write("program.st", plant())
        self.assertLess(self.emitted("Main").count("inline_Dose("), DEVICES // 4)
        totals = ",".join(f"Main.Totals[{n}]" for n in range(DEVICES))
        trace = self.alike_at_every_level("--scans", "20", "--watch", f"Main.Sum,{totals}")
        self.assertEqual(len({row.split(",")[1] for row in trace.splitlines() if row[0].isdigit()}), 20)

    def test_the_watchdog_trips_on_the_same_line_in_a_rolled_loop(self) -> None:
        self.write("program.st", plant("  WHILE TRUE DO\n{}  END_WHILE;\n"))
        self.assertIn("plc_spend_any", self.emitted("Main"))
        self.assertIn("watchdog", self.alike_at_every_level("--scans", "1", "--watch", "Main.Sum", status=3))

    def test_a_rolled_loop_serves_each_instance(self) -> None:
        self.write("program.st", plant(kind="FUNCTION_BLOCK Cell")
                   + "PROGRAM Main VAR A, B : Cell; END_VAR A(); B(); A(); END_PROGRAM\n")
        self.assertIn("(char *)self + ", self.emitted("Cell"))
        self.alike_at_every_level("--scans", "9", "--watch", "Main.A.Sum,Main.B.Sum")

    def test_evenly_spaced_members_need_no_table(self) -> None:
        block = ("FUNCTION_BLOCK Tick VAR_INPUT A, B, C, D, E : SINT; END_VAR VAR N : SINT; END_VAR\n"
                 "  N := N + A + B + C + D + E;\nEND_FUNCTION_BLOCK\n")
        calls = "".join(f"  T{n}(A := {n * n % 7}, B := 1, C := 2, D := 3, E := 4);\n" for n in range(10))
        # In the first the padding after T0 differs from the rest; in the second one type does.
        for odd, is_spaced in ("LINT", True), ("ARRAY[0..2] OF LINT", False):
            members = "".join(f"T{n} : Tick; L{n} : {odd if n == 6 else 'LINT'}; " for n in range(10))
            self.write("program.st", f"{block}PROGRAM Main VAR X : INT; Y : BOOL; {members}END_VAR\n{calls}END_PROGRAM")
            self.assertEqual("PLC_SPACED" in self.emitted("Main"), is_spaced)
            self.alike_at_every_level("--scans", "2", "--watch", ",".join(f"Main.T{n}.N" for n in range(10)))

    def test_a_fault_in_an_argument_leaves_the_inputs_before_it_stored(self) -> None:
        self.write("program.st", "PROGRAM Main VAR T : TON; P : ARRAY[1..2] OF TIME; I : INT; END_VAR\n"
                   "  T(IN := TRUE, PT := P[I]);\nEND_PROGRAM\n")
        self.assertRegex(self.emitted("Main"), r"(?s)T.IN = true;.*plc_range_fault")

    def test_work_that_a_loop_counts_in_a_local_is_charged_however_it_ends(self) -> None:
        for leave, calls, status in ("EXIT", 25000, 3), ("RETURN", 25000, 3), ("RETURN", 2500, 0):
            self.write("program.st", "FUNCTION Spin : DINT WHILE TRUE DO\n"
                       f"  Spin := Spin + 1; IF Spin = 1000 THEN {leave}; END_IF;\n"
                       f"  IF Spin < 0 THEN {'Spin := Spin * 3; ' * 25}END_IF;\n"
                       "END_WHILE; END_FUNCTION\nPROGRAM Main VAR I, N : DINT; END_VAR\n"
                       f"  FOR I := 1 TO {calls} DO N := Spin(); END_FOR;\nEND_PROGRAM\n")
            self.assertIn("plc_spend_held", self.emitted("Spin"))
            self.plcc("run", "program.st", "--scans", "1", status=status)

    def test_a_loop_that_its_array_keeps_short_is_charged_for_the_passes_made(self) -> None:
        idle = f"IF Sum < 0 THEN {'Sum := Sum * 3; ' * 25}END_IF;"
        for heading, body, is_short, status in (
            ("1 TO N", "Sum := T[I];", True, 3),
            ("N TO 1 BY -1", "Sum := T[I - 1];", True, 3),
            ("1 TO N / 10", "Sum := T[I];", True, 0),
            ("1 TO N * 1000", "IF I = 50 THEN EXIT; END_IF; Sum := T[I];", True, 0),
            ("1 TO N", "IF I = N THEN RETURN; END_IF; Sum := T[I];", False, 3),
            ("1 TO N", "IF I < 9 THEN Sum := T[I]; END_IF;", False, 3),
            ("1 TO N", "Sum := T[I / 100];", False, 3),
        ):
            self.write("program.st", "FUNCTION Sum : DINT VAR_IN_OUT T : ARRAY[0..500] OF DINT; END_VAR\n"
                       "  VAR_INPUT N : DINT; END_VAR VAR I : DINT; END_VAR\n"
                       f"  FOR I := {heading} DO {body} {idle} END_FOR;\nEND_FUNCTION\n"
                       "PROGRAM Main VAR K, S : DINT; T : ARRAY[0..500] OF DINT; END_VAR\n"
                       "  FOR K := 1 TO 50000 DO S := Sum(T, 500); END_FOR;\nEND_PROGRAM\n")
            self.assertEqual("plc_spend_held" not in self.emitted("Sum"), is_short, body)
            self.assertEqual("watchdog" in self.plcc("run", "program.st", "--scans", "1", status=status).stderr,
                             status == 3)

    def test_state_machines_run_inlined_in_a_loop(self) -> None:
        states = "".join(f"  {n}: N := N + {n}; IF N MOD Stride = 0 THEN S := {(n + 1) % 24}; END_IF;\n"
                         for n in range(24))
        names = [f"M{n}" for n in range(10)]
        self.write("program.st", "FUNCTION_BLOCK Machine VAR_INPUT Stride : INT; END_VAR VAR S, N : INT; END_VAR\n"
                   f"CASE S OF\n{states}END_CASE; END_FUNCTION_BLOCK\n"
                   f"PROGRAM Main VAR {', '.join(names)} : Machine; END_VAR\n"
                   + "".join(f"  {name}(Stride := {n % 4 + 1});\n" for n, name in enumerate(names)) + "END_PROGRAM\n")
        self.assertEqual(self.emitted("Main").count("    inline_Machine("), 1)
        self.alike_at_every_level("--scans", "60", "--watch", ",".join(f"Main.{name}.N" for name in names))

    def test_callers_in_one_batch_each_have_their_copy(self) -> None:
        self.write("program.st", "FUNCTION Size : INT VAR_INPUT S : STRING; END_VAR Size := LEN(S); END_FUNCTION\n"
                   + "".join(f"PROGRAM P{n} VAR N : INT; END_VAR N := Size('{'x' * n}'); END_PROGRAM\n"
                             for n in range(6)))
        self.assertIn("PLC_ALWAYS", self.emitted("P5"))
        self.assertIn(",5", self.alike_at_every_level("--scans", "1", "--watch", "P5.N"))

    def test_a_latch_has_no_branch(self) -> None:
        self.write("program.st", """PROGRAM Main
  VAR N : INT; X, Zero : REAL; High, Low, Flip, Either, Other, Guarded : BOOL; T : ARRAY[1..3] OF INT; END_VAR
  N := N + 1;
  X := SEL(N MOD 4 = 0, INT_TO_REAL(N MOD 7), Zero / Zero);
  IF X > 4.0 THEN High := TRUE; ELSIF X < 2.0 THEN High := FALSE; END_IF;
  IF X > 4.0 THEN Low := FALSE; ELSIF X > 2.0 THEN Low := TRUE; ELSIF N = 8 THEN Low := FALSE; END_IF;
  IF Flip THEN Flip := FALSE; ELSE Flip := TRUE; END_IF;
  IF N = 2 THEN Either := TRUE; ELSE Other := TRUE; END_IF;
  IF N > 3 THEN Guarded := FALSE; ELSIF T[N] = 0 THEN Guarded := TRUE; END_IF;
END_PROGRAM
""")
        self.assertNotRegex(self.emitted("Main"), r"(High|Low|Flip) = (true|false);")
        names = ",".join(f"Main.{name}" for name in ("High", "Low", "Flip", "Either", "Other", "Guarded"))
        self.alike_at_every_level("--scans", "30", "--watch", names)

    def test_a_long_body_names_its_only_instance(self) -> None:
        self.write("program.st", line(200) + "PROGRAM Main VAR L : ARRAY[1..3] OF Line; END_VAR\n"
                   "  L[2](Step0 := 3); L[2](Step0 := 4);\nEND_PROGRAM\n")
        self.assertIn("p_Main.L[1].N = ", self.emitted("Line"))
        self.alike_at_every_level("--scans", "3", "--watch", "Main.L[1].N,Main.L[2].N")

    def test_a_body_with_more_instances_keeps_its_self(self) -> None:
        holder = "FUNCTION_BLOCK Holder VAR L : Line; END_VAR L(Step0 := 5); END_FUNCTION_BLOCK\n"
        for calls in "L[1](); L[2]();", "I := I MOD 3 + 1; L[I]();", "A(); B();", "A(); L[1]();":
            self.write("program.st", line(200) + holder + "PROGRAM Main\n"
                       f"  VAR L : ARRAY[1..3] OF Line; I : INT; A, B : Holder; END_VAR {calls}\nEND_PROGRAM\n")
            self.assertIn("run_Line(struct Line *self)", self.emitted("Line"), calls)

    def test_a_long_case_is_cut_into_parts(self) -> None:
        arms = "".join(f"  {n}, {n + 1000}: Sum := Sum + {n}; Last := {n}; {'EXIT;' if n == 250 else ''}\n"
                       for n in range(0, 600, 2))
        self.write("program.st", "PROGRAM Main VAR N, Sum, Last, Others : DINT; END_VAR\n"
                   f"FOR N := 1599 TO 1000 BY -1 DO CASE N OF\n{arms}ELSE Others := Others + 1; END_CASE; END_FOR;\n"
                   "END_PROGRAM\n")
        self.assertGreater(self.emitted("Main").count("switch ("), 3)
        trace = self.alike_at_every_level("--scans", "1", "--watch", "Main.Sum,Main.Last,Main.Others")
        self.assertEqual(trace.splitlines()[-1], f"1,{sum(range(250, 600, 2))},250,175")

    def test_a_subscript_is_checked_again_only_if_it_may_have_changed(self) -> None:
        self.write("program.st", "PROGRAM Main VAR T : ARRAY[1..3] OF INT; I : INT := 3; END_VAR\n"
                   "  T[I] := T[I] + T[I] + 1;\n  I := I + 1;\n  T[I] := 0;\nEND_PROGRAM\n")
        self.assertEqual(self.emitted("Main").count("plc_range_fault"), 2)
        self.assertIn("program.st:4", self.alike_at_every_level("--scans", "1", status=3))

    def test_a_block_with_many_callers_is_not_copied(self) -> None:
        for callers, call in (3, "inline_Line("), (80, "run_Line("):
            cells = "".join(f"FUNCTION_BLOCK C{n} VAR L : Line; END_VAR L(); END_FUNCTION_BLOCK\n"
                            for n in range(callers))
            self.write("program.st", line(30) + cells + "PROGRAM Main VAR "
                       + "".join(f"I{n} : C{n}; " for n in range(callers)) + "END_VAR "
                       + "".join(f"I{n}(); " for n in range(callers)) + "END_PROGRAM\n")
            self.assertIn(call, self.emitted("C0"))

    def test_an_instance_in_a_test_counts(self) -> None:
        self.write("program.st", line(200) + "PROGRAM Main VAR L : Line; END_VAR L(); END_PROGRAM\n")
        self.write("own.test.st", "TEST 'apart' VAR Own : Line; END_VAR\n"
                   "  Own(); ASSERT(Own.N <> 0); ASSERT_EQ(Main.L.N, 0);\nEND_TEST\n")
        self.plcc("test", "-O2", "program.st", "own.test.st")


class Measuring(CommandTest):
    def compiled_with(self, statements: str, *options: str, **environment: str) -> str:
        self.write_project()
        self.write("src/main.test.st", f"TEST 't' VAR I : INT; END_VAR {statements} ASSERT(Main.Count > 0); END_TEST")
        stats = self.plcc("test", "--stats", "src", *options, **{"CC": "", "CFLAGS": "", "LDFLAGS": ""} | environment)
        return re.findall(r"compile \d+ of \d+ files with (.*)", stats.stderr)[0]

    def test_long_tests_are_optimised(self) -> None:
        for statements in "RUN_FOR(T#1h);", "FOR I := 1 TO 500 DO SCAN(1000); END_FOR;":
            self.assertEqual(self.compiled_with(statements), "cc -O2")
        self.assertEqual(self.compiled_with("RUN_FOR(T#1s);", "--scan-time", "1us"), "cc -O2")
        self.assertEqual(self.compiled_with("RUN_FOR(T#1h);", "-O0"), "cc -O0")

    @unittest.skipUnless(shutil.which("tcc"), "needs tcc")
    def test_short_tests_take_tcc_unless_told_otherwise(self) -> None:
        self.assertEqual(self.compiled_with("RUN_FOR(T#1m);"), "tcc -O0")
        self.assertEqual(self.compiled_with("SCAN();", CC="cc"), "cc -O0")
        self.assertEqual(self.compiled_with("SCAN();", CFLAGS="-DX"), "cc -O0")

    def test_a_profile_names_the_busy_block_first(self) -> None:
        self.write("program.st", "FUNCTION Busy : LREAL VAR I : INT; END_VAR\n"
                   "  FOR I := 1 TO 10000 DO Busy := SIN(Busy + 1.0); END_FOR;\nEND_FUNCTION\n"
                   "PROGRAM Main VAR X : LREAL; END_VAR X := Busy(); END_PROGRAM\n")
        profile = self.plcc("run", "--profile", "program.st", "--scans", "1000").stderr
        self.assertRegex(profile, r"profile: \d+ samples.*\n *[\d.]+%  Busy  program.st:1\n")


if __name__ == "__main__":
    unittest.main()
