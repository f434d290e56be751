"""The standard function blocks: the bodies that the standard publishes, and its timing diagrams."""
from collections.abc import Callable
from functools import partial

from model import Block, Frame, Stmt, Variable
from values import BOOL, DINT, INT, LINT, TIME, UNSIGNED, Cell, Type

FED = {"TON": "IN", "TOF": "IN", "TP": "IN", "R_TRIG": "CLK", "F_TRIG": "CLK"}  # the input that a rung feeds


def set_dominant(v: Frame) -> None:
    v["Q1"].value = v["S1"].value or (v["Q1"].value and not v["R"].value)


def reset_dominant(v: Frame) -> None:
    v["Q1"].value = not v["R1"].value and (v["S"].value or v["Q1"].value)


def changed_to(level: bool, v: Frame, pin: str) -> bool:
    before, v[f"was {pin}"].value = v[f"was {pin}"].value, v[pin].value == level
    return v[pin].value == level and not before


def trigger(level: bool, v: Frame) -> None:
    v["Q"].value = changed_to(level, v, "CLK")


def counter(v: Frame) -> None:
    up, down = (pin in v and changed_to(True, v, pin) for pin in ("CU", "CD"))
    count, preset = v["CV"], v["PV"].value
    if "R" in v and v["R"].value:
        count.value = 0
    elif "LD" in v and v["LD"].value:
        count.value = preset
    else:
        count.value = max(count.type.least, min(count.value + up - down, count.type.most))
    if "CU" in v:
        v.get("QU", v.get("Q", count)).value = count.value >= preset
    if "CD" in v:
        v.get("QD", v.get("Q", count)).value = count.value <= 0


def timer(name: str, clock: Cell, v: Frame) -> None:
    """A timer that has expired takes no notice of a new PT."""
    on, timing, expired = v["IN"].value, v["timing"], v["expired"]
    if not timing.value and {"TON": on, "TOF": not on and v["Q"].value, "TP": on}[name]:
        timing.value, v["start"].value = True, clock.value
    if timing.value and not expired.value:
        elapsed, preset = clock.value - v["start"].value, max(v["PT"].value, 0)
        v["ET"].value, expired.value = min(elapsed, preset), elapsed >= preset
    if {"TON": not on, "TOF": on, "TP": expired.value and not on}[name]:
        v["ET"].value, timing.value, expired.value = 0, False, False
    v["Q"].value = expired.value if name == "TON" else (name == "TOF" and on) or (timing.value and not expired.value)


def block(name: str, inputs: str, outputs: str, body: Callable[[Frame], None], number: Type = TIME) -> Block:
    sections = {"VAR_INPUT": inputs.split(), "VAR_OUTPUT": outputs.split(),
                "": ["timing", "expired", "start"] if "PT" in inputs else [f"was {pin}" for pin in inputs.split()]}
    variables = [Variable(pin, number if pin in ("PT", "ET", "start", "PV", "CV") else BOOL, section)
                 for section, pins in sections.items() for pin in pins]
    return Block("FUNCTION_BLOCK", name, variables=variables, body=[Stmt([], body)], is_standard=True,
                 is_closed=True)


def standard_blocks(clock: Cell, choose: Callable[[list[Type]], Type]) -> list[Block]:
    count = choose([INT, INT, INT, DINT, LINT, *UNSIGNED[2:]])
    suffix = "" if count == INT else f"_{count.name}"
    return [block("SR", "S1 R", "Q1", set_dominant), block("RS", "S R1", "Q1", reset_dominant),
            block("R_TRIG", "CLK", "Q", partial(trigger, True)), block("F_TRIG", "CLK", "Q", partial(trigger, False)),
            block(f"CTU{suffix}", "CU R PV", "Q CV", counter, count),
            block(f"CTD{suffix}", "CD LD PV", "Q CV", counter, count),
            block(f"CTUD{suffix}", "CU CD R LD PV", "QU QD CV", counter, count),
            *(block(name, "IN PT", "Q ET", partial(timer, name, clock)) for name in ("TON", "TON", "TOF", "TP"))]
