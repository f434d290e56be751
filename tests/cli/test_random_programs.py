"""A few fixed seeds of tests/random, whose README says how to run more."""
import shutil
import sys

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

    def test_mutants_are_refused_or_compile(self):
        output = self.script("mutate.py", 100, ROOT / "tests/cases/st", ROOT / "tests/cases/diagram")
        self.assertRegex(output, r"\b[1-9]\d were valid programs")
