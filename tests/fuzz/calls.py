"""Writes a program that calls each row of a dialect's instruction tables, with variables for operands.

operands.c says how they are named. A row that needs more than variables, such as a label, a routine or a module, is
left to the cases.
"""
import re
import subprocess
from collections.abc import Iterator
from itertools import permutations
from pathlib import Path

OPERAND = re.compile(r"(\w*)[\w|]*(=>|[:&#~])(.*?)(\??)")
DATA = re.compile(r"(\w+)\[(\w*)\]")
LENGTH = 4
# Both ends of the widths, where a row takes every type.
WHOLES = ["SINT", "DINT", "LINT", "ULINT"]
CONVERTED = "BOOL SINT DINT LINT UINT ULINT WORD REAL LREAL TIME LTIME DATE TOD DT LDT CHAR STRING WSTRING".split()
LOGIX_TYPES = {"WHOLE": WHOLES, "NUM": [*WHOLES, "REAL", "LREAL"], "SIMPLE": ["INT", "ULINT", "REAL", "STRING"],
               "ANY": ["SINT", "LINT", "REAL", "STRING", "TIMER"], "CHARACTERS": ["STRING", "SINT[]"]}
LOGIX_WORDS = {"MODE": ["ALL", "INC", "2"], "STRIDE": ["0"], "LEN": ["?"], "POS": ["?"], "PRE": ["?"], "ACC": ["?"]}
LEFT_TO_CASES = re.compile(r"POINT|ROUTINE|LABEL|:TASK|CLASS|NAME|:TAG|AXIS|INDEX&|SYSTEM|GROUP|MESSAGE")


class Call:
    def __init__(self, number: int) -> None:
        self.number = number
        self.variables: list[str] = []
        self.rung = self.statement = ""

    def variable(self, kind: str, count: int = 0) -> str:
        name = f"C{self.number}_{len(self.variables):02}"
        kind = f"ARRAY[0..{count - 1}] OF {kind}" if count else kind
        self.variables.append(f"{name} : {kind}; {name}_guard : {{guard}} := 90;")
        return name


def operands_of(text: str) -> list[tuple[str, ...]]:
    found = (OPERAND.fullmatch(item) for item in text.split(", "))
    return [parts.groups() for parts in found if parts and parts[2] != "~"]


def iec_call(call: Call, name: str, kind: str, operands: str) -> None:
    def variable(wanted: str) -> str:
        generic = {"T": kind, "ANY_INT": WHOLES[call.number % 4], "ANY_NUM": ["LINT", "LREAL"][call.number % 2]}
        wanted = generic.get(wanted, wanted)
        return call.variable(wanted + "[30]" * wanted.endswith("STRING"))

    items = operands_of(operands)
    if items[-1][0]:
        call.statement = f"{call.variable(f'{name}_{kind}' if kind else name)}();"
    else:
        call.statement = f"{variable(items[-1][2])} := {name}({', '.join(variable(item[2]) for item in items[:-1])});"


def pac_call(call: Call, name: str, kind: str, operands: str, is_rung: bool) -> None:
    arguments = [call.variable(name)] if "~" in operands else []
    for pin, mark, wanted, _ in operands_of(operands):
        data = DATA.fullmatch(wanted)
        element = data[1] if data else wanted
        count = 0 if not data else int(data[2]) if data[2].isdigit() else LENGTH if data[2] else 32
        element, count = ("INT", LENGTH) if element == "ANY" else (kind if element == "T" else element, count)
        if not wanted.endswith("*"):
            is_constant = mark == "#" or (pin == "N" and name.startswith("SHFR"))
            given = LENGTH if is_constant else call.variable(element, count)
            label = "" if pin in ("ADDRESS", "V") else f"{pin} => " if mark == "=>" else f"{pin} := "
            arguments.append(f"{label}{given}")
    if is_rung:
        call.rung = f"EQ_INT({{first}} := Chosen, {{second}} := {call.number}) {name}({', '.join(arguments)});"
    else:
        call.statement = f"{name}({', '.join(arguments)});"


def logix_choices(wanted: str) -> list[str]:
    bare = wanted.strip(".[]*")
    kinds = LOGIX_WORDS.get(bare) or LOGIX_TYPES.get(bare) or re.split("[ /]", bare.strip("()"))
    return [kind + "[]" * wanted.endswith(("[]", "*")) for kind in kinds]


def logix_call(call: Call, name: str, turn: int, operands: str, is_rung: bool) -> None:
    """The types of the operands go round together, and then those that are written go on ahead."""
    arguments: list[str] = []
    for _, mark, wanted, _ in operands_of(operands):
        choices = logix_choices(wanted)
        kind = choices[(turn + (turn // 6 * 3 if mark == "=>" else 0)) % len(choices)]
        if wanted.strip(".") in LOGIX_WORDS or wanted[0] == "(":
            arguments.append(kind)
        elif kind == "EXPRESSION":
            element = f"{call.variable('DINT', LENGTH)}[{f'{arguments[0]}.POS' if name[0] == 'F' else 0}]"
            arguments.append(f"{element} / {call.variable('DINT')}{' > 0' * ('Dest' not in operands)}")
        elif kind.endswith("[]"):
            array = call.variable(kind[:-2], LENGTH)
            arguments.append(f"{array}[{call.variable('DINT')}]" if is_rung else array)
        else:
            arguments.append(call.variable(kind))
    if is_rung:
        call.rung = f"EQU(Chosen,{call.number}) {name}({','.join(arguments)}) OTE({call.variable('BOOL')});"
    else:
        call.statement = f"{name}({','.join(arguments)});"


def calls_of(rows: list[list[str]], dialect: str) -> Iterator[Call]:
    numbers = iter(range(1, 4096))
    for name, form, types, languages, operands in rows:
        is_rung = "LD" in languages
        if not operands_of(operands) or LEFT_TO_CASES.search(operands) or not (is_rung or "ST" in languages):
            continue
        if dialect == "logix":
            turns = max(len(logix_choices(item[2])) for item in operands_of(operands))
            for turn in [*range(turns), *range(6, 6 + turns * (turns > 3 and "=>" in operands))]:
                logix_call(call := Call(next(numbers)), name, turn, operands, is_rung)
                yield call
            continue
        for kind in types.split() or [""]:
            call = Call(next(numbers))
            if dialect == "iec":
                iec_call(call, name, kind, operands)
            else:
                pac_call(call, f"{name}_{kind}" if form == "typed" else name, kind, operands, is_rung)
            yield call


def program_of(calls: list[Call], dialect: str) -> list[tuple[int, str]]:
    """Each line, after the number of its call."""
    rungs = [(call.number, call.rung) for call in calls if call.rung]
    statements = [(call.number, f"IF Chosen = {call.number} THEN {call.statement} END_IF;")
                  for call in calls if call.statement]
    frame = {
        "iec": ["PROGRAM Main", "", "END_PROGRAM"],
        "logix": ["PROGRAM Main ACTION Rungs: LADDER", "END_LADDER END_ACTION JSR(Rungs);", "END_PROGRAM"],
        "pac": ["BLOCK _MAIN LADDER CALL(Texts);", "END_LADDER END_BLOCK BLOCK Texts", "END_BLOCK"],
        "s90": ["BLOCK _MAIN LADDER", "END_LADDER END_BLOCK", ""],
    }[dialect]
    pins = ("I1", "I2") if dialect == "s90" else ("IN1", "IN2")
    lines = [(0, "VAR_GLOBAL Chosen : INT;"), *((call.number, " ".join(call.variables)) for call in calls),
             (0, "END_VAR " + frame[0]), *rungs, (0, frame[1]), *statements, (0, frame[2])]
    guard = "SINT" if dialect == "logix" else "BYTE"
    return [(number, line.format(guard=guard, first=pins[0], second=pins[1])) for number, line in lines]


def write_program(build: Path, dialect: str) -> Path:
    """Calls that plcc refuses, such as a string in a sum, are dropped. NAME.refused has its reasons."""
    table = subprocess.run([build / "tests/tools/rows", dialect], check=True, capture_output=True, text=True).stdout
    rows = [line.split("\t") for line in table.splitlines()]
    if dialect == "iec":
        rows += [[f"{a}_TO_{b}", "plain", "", "ST", f"IN:{a}, =>{b}"] for a, b in permutations(CONVERTED, 2)]
        rows += [[name, "plain", "", "ST", f"A:PVOID, B:{second}, N:UDINT, =>DINT"]
                 for name, second in [("MEMCPY", "PVOID"), ("MEMCMP", "PVOID"), ("MEMSET", "USINT")]]
    calls, path, reasons = list(calls_of(rows, dialect)), build / f"calls-{dialect}.st", ""
    while True:
        lines = program_of(calls, dialect)
        path.write_text(f"{{dialect {dialect}}} " + "".join(line + "\n" for _, line in lines))
        errors = subprocess.run([build / "plcc", "check", "-w", path], capture_output=True, text=True).stderr
        refused = {lines[int(line) - 1][0] for line in re.findall(r"(?m)^\S+:(\d+):\d+: error", errors)}
        if not refused - {0}:
            path.with_suffix(".refused").write_text(reasons)
            return path
        calls, reasons = [call for call in calls if call.number not in refused], reasons + errors
