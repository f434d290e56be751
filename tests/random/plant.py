#!/usr/bin/env python3
"""Plant faults in a copy of the compiler, one at a time, and see that random programs catch each."""
import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BATCH = 20


class Fault(NamedTuple):
    effect: str
    file: str
    right: str
    wrong: str


FAULTS = [
    Fault("FOR misses its last pass", "lower/loop.c", "OP_LE, value, limit", "OP_LT, value, limit"),
    Fault("EXIT leaves only the CASE around it", "lower/loop.c", "if (loop->in_switch)", "if (false)"),
    Fault("a range of CASE misses its last label", "lower/choice.c", "label.bits + 1;", "label.bits + !label.bits;"),
    Fault("a later call changes an operand", "lower/temporary.c", "since.effects == lw->at.effects", "since.list"),
    Fault("a string input is not cut", "lower/call.c", "value->bounds.high.bits <= type->count", "type->count"),
    Fault("a divisor is not checked", "lower/operation.c", "!bounds_contain(divisor->bounds, 0)", "true"),
    Fault("an edge forgets", "lower/diagram.c", "assign(lw, before, now);", "assign(lw, before, pulse);"),
    Fault("a reset toggles", "lower/diagram.c", "OP_AND, place, ir_operation(lw->arena, OP_NOT, value, NULL)",
          "OP_XOR, place, value"),
    Fault("a temporary is forwarded past a store", "optimise/forward.c", "stmt->kind != IR_DEFINE &&",
          "stmt->kind != IR_DEFINE && stmt->kind != IR_STORE &&"),
    Fault("a part changes a copy", "optimise/outline.c", "is_small && !map_get(&uses.changed, variable)", "is_small"),
    Fault("a check is dropped although its subscript has changed", "optimise/recheck.c",
          "!is_fatal_check(stmt) && stmt->kind != IR_DEFINE", "false"),
    Fault("rows of calls share a constant or a variable that differs", "optimise/roll.c",
          "same_cells(cells, cells + 1, run->rows - 1)", "same_cells(cells, cells + 1, 1)"),
    Fault("a concatenation is built in a target that it still reads", "optimise/text.c",
          "own->home == HOME_REFERENCE || other->home == HOME_REFERENCE", "false"),
    Fault("setting a latch toggles it", "optimise/latch.c", "OP_OR, choice->value, rest)",
          "OP_XOR, choice->value, rest)"),
    Fault("pac resolves an output after its call", "lower/call.c",
          "binding && lw->at.dialect->faults_continue", "false"),
    Fault("a drawing runs in the order of its file", "check/order.c", "order = compare_numbers(a->y, b->y);",
          "return compare_numbers(a->index, b->index);"),
]


def failures(plcc: Path, tree: Path, fault: Fault, first: int) -> list[str]:
    done = subprocess.run([sys.executable, "-B", str(HERE / "differential.py"), str(plcc), "--first", str(first),
                           "--count", str(BATCH), "--cc", "tcc", "--whole"],
                          cwd=tree, stdout=subprocess.PIPE, text=True)
    found = [line.removeprefix("FAIL ")[:100] for line in done.stdout.splitlines() if line.startswith("FAIL ")]
    if not found:
        done.check_returncode()
    return found


def first_failure(tree: Path, fault: Fault, seeds: int) -> str:
    for first in range(0, seeds, BATCH):
        if found := failures(tree / "build/plcc", tree, fault, first):
            if unplanted := failures(ROOT / "build/plcc", tree, fault, first):
                sys.exit(f"it fails with no fault planted: {unplanted[0]}")
            return found[0]
    return ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=300, help="seeds to try on each fault")
    parser.add_argument("words", nargs="*", default=[""], help="plant only the faults whose effect or file has one")
    options, missed = parser.parse_args(), 0
    faults = [each for each in FAULTS if any(word in each.effect + each.file for word in options.words)]
    with tempfile.TemporaryDirectory(prefix="plcc-planted-") as name:
        tree = Path(name) / "tree"
        shutil.copytree(ROOT, tree, ignore=shutil.ignore_patterns(".git", "cases", "*cache", "big-endian", "cortex-m"))
        for fault in faults:
            file = tree / "compiler" / fault.file
            source = file.read_text()
            if source.count(fault.right) != 1:
                sys.exit(f"{fault.file} no longer has '{fault.right}' just once")
            file.write_text(source.replace(fault.right, fault.wrong))
            subprocess.run(["make", "-s", "-C", tree / "build", "V=0", "plcc"], stdout=subprocess.DEVNULL, check=True)
            failure = first_failure(tree, fault, options.count)
            print(f"{fault.effect}: {failure or 'MISSED'}", flush=True)
            missed += not failure
            file.write_text(source)
    print(f"{len(faults) - missed} caught, {missed} missed")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
