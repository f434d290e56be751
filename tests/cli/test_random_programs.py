"""A few fixed seeds of tests/random, whose README says how to run more."""
import shutil
import sys
import unittest

from support import PLCC, ROOT, CommandTest


class RandomPrograms(CommandTest):
    def script(self, name, count, *arguments):
        done = self.call(sys.executable, "-B", ROOT / "tests/random" / name, PLCC, "--count", str(count), *arguments)
        self.assertIn(f"{count} passed, 0 failed", done.stdout)
        return done.stdout

    def differential(self, count, *arguments, compilers=("tcc", "gcc", "clang")):
        if not any(map(shutil.which, compilers)):
            self.skipTest(f"none of {', '.join(compilers)} is installed")
        return self.script("differential.py", count, "--whole", *arguments)

    def test_each_compiler_and_level_computes_what_the_model_does(self):
        self.differential(6, "--size", "20")

    def test_many_programs_compute_what_the_model_does(self):
        self.differential(30, "--first", "6", "--cc", "tcc", compilers=["tcc"])

    def test_no_way_of_writing_a_program_changes_it(self):
        output = self.differential(2, "--first", "7", "--every-form", "--cc", "tcc", compilers=["tcc"])
        self.assertRegex(output, r"FBD: [1-9].*LD: [1-9]")

    @unittest.skipUnless(shutil.which("gcc"), "gcc is not installed")
    def test_gcc_finds_no_overflow_in_a_concatenation_that_has_none(self):
        self.write("main.st", """\
            VAR_GLOBAL Head AT %MB0 : STRING[3]; END_VAR
            FUNCTION Other : STRING[3] VAR_IN_OUT N : INT; END_VAR N := N + 1; Head := 'a'; END_FUNCTION
            PROGRAM Main VAR N : INT; END_VAR
              WHILE N < 1 AND CONCAT(Head, 'abcdef', '') <= Other(N) DO N := N + 1; END_WHILE;
            END_PROGRAM""")
        done = self.plcc("run", "-O3", "main.st", "--scans=1", "--watch=Main.N", CC="gcc",
                         CFLAGS="-Wall -Werror -fsanitize=address,undefined")
        self.assertEqual(done.stdout, "scan,Main.N\n1,1\n")

    def test_mutants_are_refused_or_compile(self):
        output = self.script("mutate.py", 100, ROOT / "tests/cases/st", ROOT / "tests/cases/diagram")
        self.assertRegex(output, r"\b[1-9]\d were valid programs")
