#!/usr/bin/env python3
"""Build random programs with plcc, and compare every variable after every sweep with a model's.

Seeds take the C compilers and options in turn. A program that fails is cut down and kept in a folder.
"""
import argparse
import csv
import gc
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from random import Random

from forms import TEXT_CHANGES, Form, Sources, any_form, every_form
from model import Body, Fault, Program, Unsettled
from programs import generate
from statements import MOST_PROBES
from values import MILLISECOND, Type, Value, any_value, reads_as, shown

RUNTIME = Path(__file__).resolve().parent.parent.parent / "runtime"
LIBRARY = "convert format_integer image memory text".split()  # the files of the runtime that generated code calls
SWEEPS, SCAN_TIME = 14, 10 * MILLISECOND
SECONDS_A_COMMAND = 300
WARNINGS = "-Wall -Wextra -Wpedantic -Werror"
SANITIZERS = "-fsanitize=undefined,address -fno-sanitize-recover=all"


@dataclass(frozen=True)
class Build:
    compiler: str
    level: str
    is_sanitized: bool = False

    def __str__(self) -> str:
        return f"{self.compiler} {self.level}" + " with sanitizers" * self.is_sanitized

    def flags(self) -> str:
        return "" if self.compiler == "tcc" else f"{WARNINGS} {SANITIZERS * self.is_sanitized}"


QUICK = Build("tcc", "-O2")
BUILDS = [Build("gcc", "-O0", True), Build("clang", "-O3", True), Build("gcc", "-O3"), Build("clang", "-O0", True),
          Build("gcc", "-O3", True), Build("clang", "-O3"), Build("tcc", "-O0")]


@dataclass
class Run:
    """From power-up to a fault, or to the last sweep."""
    names: list[str]
    types: list[Type]
    inputs: list[list[str]] = field(default_factory=list)
    rows: list[list[Value]] = field(default_factory=list)
    fault: int = 0


def predict(program: Program) -> list[Run]:
    """The last sweeps each let a probe run. After a fault the controller starts again."""
    dice, runs, is_running = Random(0), list[Run](), False
    probes = min(program.probes, MOST_PROBES)
    for probe in [0] * (SWEEPS - probes) + list(range(1, probes + 1)):
        if not is_running:
            frame, leaves = program.start()
            leaves = leaves[::sum(len(name) + 9 for name, _ in leaves) // 100_000 + 1]  # an argument has a limit
            runs.append(run := Run([name for name, _ in leaves], [cell.type for _, cell in leaves]))
        program.clock.value = len(run.rows) * SCAN_TIME
        run.inputs.append([str(len(run.rows) + 1)])
        for each in program.inputs:
            changes = each == program.probe or dice.random() < 0.7
            if changes:
                each.cell.store(probe if each == program.probe else any_value(dice, each.type))
            run.inputs[-1].append(shown(each.cell.value, each.type) if changes else "")
        is_running = False
        try:
            program.blocks[-1].run(frame)
            run.rows.append([cell.value for _, cell in leaves])
            is_running = True
        except Fault as fault:
            run.fault = fault.args[0]
        except Unsettled:
            run.inputs.pop()
    return [run for run in runs if run.inputs]


def wrong_value(run: Run, trace: list[list[str]]) -> str:
    """Most values stay as they are, and need no second look."""
    old_row, old_texts = [None] * len(run.names), [""] * (len(run.names) + 1)
    for sweep, (row, texts) in enumerate(zip(run.rows, trace), 1):
        for name, type, value, text, old_value, old_text in zip(run.names, run.types, row, texts[1:], old_row,
                                                                old_texts[1:], strict=True):
            if (value is not old_value or text != old_text) and not reads_as(text, value, type):
                return f"wrong value: after sweep {sweep}, {name} is {text}, not {shown(value, type)}"
        old_row, old_texts = row, texts
    return ""


@dataclass
class Bench:
    plcc: str
    folder: Path
    cache: Path
    build: Build
    link_flags: str

    def execute(self, *command: str, **environment: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(command, cwd=self.folder, env=os.environ | environment if environment else None,
                              capture_output=True, encoding="utf-8", errors="replace", timeout=SECONDS_A_COMMAND)

    def compare_run(self, program: Program, sources: Sources, run: Run) -> str:
        header = sources.renamed(",".join(["scan", *(each.name for each in program.inputs)]))
        (self.folder / "inputs.csv").write_text("\n".join([header, *map(",".join, run.inputs), ""]))
        done = self.execute("./program", "--scans", str(len(run.inputs)), "--inputs", "inputs.csv",
                            "--watch", sources.renamed(",".join(run.names)))
        trace = list(csv.reader(io.StringIO(done.stdout)))[1:]
        ended_well = done.returncode == 3 and f"code {run.fault})" in done.stderr if run.fault else not done.returncode
        return wrong_value(run, trace) or ("" if len(trace) == len(run.rows) and ended_well else (
            f"wrong end: {len(trace)} sweeps, not {len(run.rows)} and fault {run.fault}; {done.stderr[:600]}"))

    def compare(self, program: Program, form: Form, runs: list[Run]) -> str:
        """What is wrong, as "kind: details", or nothing."""
        sources = Sources(program, form)
        for old in self.folder.iterdir():
            old.unlink()
        for name, text in sources.files.items():
            (self.folder / name).write_text(text, encoding="utf-8")
        done = self.execute(self.plcc, "build", "-w", "-j1", self.build.level, *sources.files, "-o", "program",
                            CC=self.build.compiler, CFLAGS=self.build.flags(), PLCC_VERIFY="1",
                            LDFLAGS=self.link_flags, PLCC_CACHE_DIR=str(self.cache))
        if done.returncode:
            error = re.search(r".*error.*?(\[[\w=,-]+\])?$", done.stderr, re.M)
            return f"no build {error[1]}: {error[0]}" if error else f"no build: {done.stderr[-600:]}"
        return next(filter(None, (self.compare_run(program, sources, run) for run in runs)), "")

    def cut_down(self, program: Program, form: Form, problem: str) -> str:
        """Removes each statement, and then each variable, that the problem does not need."""
        for body in (body for block in program.blocks[::-1] * 2 for body in bodies_in(block.body, block.language)):
            length = len(body)
            while length:
                for start in reversed(range(0, len(body), length)):
                    removed, body[start:start + length] = body[start:start + length], []
                    if any(stmt.label for stmt in removed) or \
                            self.compare(program, form, predict(program)).split(":")[0] != problem.split(":")[0]:
                        body[start:start] = removed
                length //= 2
        words = Counter(re.findall(r"\w+", Sources(program, Form()).files["program.st"]))
        for variables in [program.shared] + [block.variables for block in program.blocks]:
            variables[:] = [each for each in variables if words[each.name] != 1 or each in program.inputs
                            or each.section in ("", "VAR_INPUT", "VAR_IN_OUT") or each.address]
        return self.compare(program, form, predict(program))


def bodies_in(body: Body, language: str) -> Iterator[Body]:
    yield body
    for stmt in body if language == "ST" else []:
        for piece in stmt.pieces:
            if not isinstance(piece, str):
                yield from bodies_in(piece, language)


@cache
def sanitized_library(compiler: str, folder: Path) -> str:
    """Objects that the linker takes in place of those in libplcc.a."""
    (folder := folder / compiler).mkdir()
    subprocess.run([compiler, "-c", *SANITIZERS.split(), f"-I{RUNTIME}", f"-I{RUNTIME}/include",
                    *(RUNTIME / "library" / f"{name}.c" for name in LIBRARY)], cwd=folder, check=True)
    return shlex.join(map(str, folder.iterdir()))


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plcc", type=lambda path: str(Path(path).resolve()))
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--size", type=int, default=0, help="statements in the largest block")
    parser.add_argument("--dialect", choices=["iec", "pac"], default="")
    parser.add_argument("--cc", help="use only this C compiler")
    parser.add_argument("--quick", type=int, default=1, metavar="N",
                        help=f"builds with {QUICK} after each round of the {len(BUILDS)} others")
    parser.add_argument("--every-form", action="store_true", help="build each program in every form, not just one")
    parser.add_argument("--sanitize-library", action="store_true",
                        help="put the runtime's string functions under the sanitizers too")
    parser.add_argument("--whole", action="store_true", help="do not cut a failed program down")
    parser.add_argument("--keep", type=Path, default=Path("random-failures"), help="where failed programs go")
    options = parser.parse_args()
    options.builds = [each for each in BUILDS + [QUICK] * options.quick
                      if options.cc in (None, each.compiler) and shutil.which(each.compiler)]
    if not options.builds:
        parser.error("no such C compiler is installed")
    return options


def passes(seed: int, bench: Bench, options: argparse.Namespace, tally: Counter[str]) -> bool:
    program = generate(seed, options.size, options.dialect)
    runs = predict(program)
    tally.update([str(bench.build), program.dialect])
    for form in every_form(program) if options.every_form else [any_form(seed)]:
        is_drawn = form.language != "ST" and any(block.language == "networks" for block in program.blocks)
        tally.update([form.language, *form.changes] if is_drawn else form.changes & set(TEXT_CHANGES))
        if problem := bench.compare(program, form, runs):
            problem = problem if options.whole else bench.cut_down(program, form, problem) or problem
            shutil.copytree(bench.folder, options.keep / str(seed), dirs_exist_ok=True)
            print(f"FAIL seed {seed}, {bench.build}, {form}: {problem}", flush=True)
            return False
    return True


def main() -> int:
    options, failed, tally = parse_options(), 0, Counter[str]()
    gc.freeze()
    gc.disable()  # a program is many small closures, which are best looked through just once
    with tempfile.TemporaryDirectory(prefix="plcc-random-") as name:
        (folder := Path(name, "program")).mkdir()
        for seed in range(options.first, options.first + options.count):
            build = options.builds[seed % len(options.builds)]
            is_thorough = build.is_sanitized and options.sanitize_library
            bench = Bench(options.plcc, folder, Path(name, "cache"), build,
                          sanitized_library(build.compiler, Path(name)) if is_thorough else "")
            failed += not passes(seed, bench, options, tally)
            gc.collect()
    print("; ".join(f"{name}: {count}" for name, count in sorted(tally.items())))
    print(f"{options.count - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
