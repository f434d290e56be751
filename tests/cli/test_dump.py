"""What plcc shows of a program: its IR, its solve order, and the place of a fault."""
import unittest

from support import ROOT, CommandTest

DOSING = """\
FUNCTION_BLOCK Dose
  VAR_INPUT Amount : INT; END_VAR
  VAR_IN_OUT Stock : INT; END_VAR
  VAR_OUTPUT Empty : BOOL; END_VAR
  Stock := Stock - Amount;
  Empty := Stock <= 0;
END_FUNCTION_BLOCK

PROGRAM Main
  VAR Pump : Dose; Tanks : ARRAY[1..3] OF INT; I : INT; Alarm : BOOL; END_VAR
  Pump(Amount := 10 / I, Stock := Tanks[I], Empty => Alarm);
END_PROGRAM
"""
DOSING_IR = """\
routine Dose(Stock : INT by reference)
  Stock := INT(SUB.DINT(DINT(Stock), DINT(self.Amount)))
  self.Empty := LE.DINT(DINT(Stock), 0)

routine Main()
  call Dose on self.Pump
    Amount by value
      copy in
        fault division at line 11 if EQ.DINT(DINT(self.I), 0)
        self.Pump.Amount := INT(DIV.DINT(10, DINT(self.I)))
    Stock by reference: self.Tanks[$1]
      copy in
        fault subscript at line 11 if OR(LT.DINT(DINT(self.I), 1), GT.DINT(DINT(self.I), 3))
        $1 : INT := self.I
    Empty by result
      copy out
        self.Alarm := self.Pump.Empty

routine initialise()
  clear Main

routine sweep()
  call Main on Main

"""
RUNGS = """\
PROGRAM Main
  VAR Start, Stop, Motor, Fan : BOOL; Delay : TON; END_VAR
  LADDER
    [NOCON(Start), NOCON(Motor)] NCCON(Stop) COIL(Motor);
    NOCON(Motor) Delay(PT := T#2s) COIL(Fan);
  END_LADDER
END_PROGRAM
"""
RUNGS_ORDER = """\
Main (LD)
  network 1
    1. contact Start [2], line 4
    2. contact Motor [3], line 4
    3. negated contact Stop [5], line 4
    4. coil Motor [6], line 4
  network 2
    5. contact Motor [8], line 5
    6. block Delay [9], line 5
    7. coil Fan [10], line 5
"""
FEEDBACK_ORDER = """\
Main (FBD)
  network 1
    1. block ADD [1], line 22
    2. block SEL [3], line 48
    3. write and read Count [6], line 85
  network 2
    4. block OR [7], line 94
    5. block AND [10], line 125
    6. write Running [12], line 151
  loop broken: block ADD [1] takes the old value of write and read Count [6]
"""


class Dump(CommandTest):
    def test_the_ir_shows_each_passing_mode_with_its_copies_and_checks(self):
        self.write("main.st", DOSING)
        self.assertEqual(self.plcc("dump", "--ir", "main.st", PLCC_VERIFY="1").stdout, DOSING_IR)

    def test_a_rung_is_one_statement_of_the_ir(self):
        self.write("main.st", RUNGS)
        self.assertIn("  // rung 1\n  self.Motor := AND(OR(self.Start, self.Motor), NOT(self.Stop))\n  // rung 2\n",
                      self.plcc("dump", "--ir", "main.st").stdout)

    def test_the_ir_shows_choices_bits_and_constants(self):
        self.write("main.st", "PROGRAM Main VAR N : INT; X : REAL; S : STRING; END_VAR\n"
                   "CASE N OF 1, 2: S := 'a$N'; ELSE IF N.3 THEN X := 0.5; ELSE N := 1; END_IF; END_CASE; END_PROGRAM")
        self.assertIn("""\
  switch self.N
  case 1 2
    self.S := 'a$0A'
  else
    if self.N.3
      self.X := REAL#0.5
    else
      self.N := 1
""", self.plcc("dump", "--ir", "main.st").stdout)

    def test_the_order_of_inputs_does_not_matter(self):
        block, program = DOSING.split("\n\n")
        self.write("block.st", block)
        self.write("program.st", program)
        self.assertEqual(self.plcc("dump", "--ir", "block.st", "program.st").stdout,
                         self.plcc("dump", "--ir", "program.st", "block.st").stdout)

    def test_the_order_of_ladder_text(self):
        self.write("main.st", RUNGS)
        self.assertEqual(self.plcc("dump", "--order", "main.st").stdout, RUNGS_ORDER)

    def test_a_loop_broken_at_a_variable(self):
        diagram = ROOT / "tests/cases/diagram/fbd-feedback/program.xml"
        self.assertEqual(self.plcc("dump", "--order", diagram).stdout, FEEDBACK_ORDER)

    def test_each_loop_broken_at_an_output(self):
        diagram = ROOT / "tests/cases/language/loops-without-a-variable/program.xml"
        order = self.plcc("dump", "--order", diagram).stdout
        self.assertEqual(order.count("loop broken"), 8)
        self.assertIn("  loop broken: block MUL [5] takes the last output of block ADD [7]\n", order)

    def test_a_program_with_errors_has_no_dump(self):
        self.write("main.st", RUNGS.replace("COIL(Fan)", "COIL(Fen)"))
        for view in "--ir", "--order":
            done = self.plcc("dump", view, "main.st", status=1)
            self.assertEqual(done.stdout, "")
            self.assertIn("main.st:5:", done.stderr)


FAULTY = """\
FUNCTION_BLOCK Worker
  VAR_INPUT N : INT; END_VAR
  VAR Table : ARRAY[1..3] OF INT; Digit : INT (0..3); X : INT; END_VAR
  X := 1;
  {statement}
END_FUNCTION_BLOCK
"""
CALLER = """\
PROGRAM Main
  VAR Job : Worker; Sweeps : INT; END_VAR
  Sweeps := Sweeps + 1;
  Job(N := Sweeps);
END_PROGRAM
"""


class Faults(CommandTest):
    """Each statement faults in the fourth sweep, in a block of another file than its caller."""

    def stops(self, statement, message, line=5):
        self.write("worker.st", FAULTY.format(statement=statement))
        self.write("main.st", CALLER)
        done = self.plcc("run", "main.st", "worker.st", "--scans", "9", "--watch", "Main.Sweeps", status=3)
        self.assertRegex(done.stderr, rf"(?m)^worker\.st:{line}: fatal fault in Worker: {message} at sweep 4, ")
        self.assertEqual(done.stdout, "scan,Main.Sweeps\n1,1\n2,2\n3,3\n")

    def test_a_subscript(self):
        self.stops("Table[N] := 1;", r"subscript 4 is outside 1\.\.3 \(group 22, code 52\)")

    def test_a_subrange(self):
        self.stops("Digit := N;", r".*4 is outside 0\.\.3 \(group 22, code 52\)")

    def test_a_division_by_zero(self):
        self.stops("X := 12 / (4 - N);", r"division by zero \(group 22, code 53\)")

    def test_an_endless_loop(self):
        self.stops("WHILE N = 4 DO\n X := X + 1;\n END_WHILE;", r".* \(group 22, code 2\)")

    def test_the_condition_of_an_elsif(self):
        self.stops("IF N = 0 THEN\n X := 2;\n ELSIF Table[N] = 1 THEN\n X := 3;\n END_IF;", "subscript .*", line=7)

    def test_a_statement_deep_in_a_long_body(self):
        self.stops("X := X + N;\n" * 400 + "Table[N] := X;", "subscript .*", line=405)

    def test_a_pointer_fault_is_named(self):
        dumped = self.plcc("dump", "--ir", ROOT / "tests/cases/extended/pointers/program.st")
        self.assertIn("fault pointer at line", dumped.stdout)


if __name__ == "__main__":
    unittest.main()
