"""A program that can both print itself as ST and work out what it must compute."""
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from values import BOOL, TIME, Cell, Registers, Type, Value, literal, new_cell

Frame = dict[str, Cell]  # the variables of an instance or a call


class Fault(Exception):
    SUBSCRIPT, DIVISION = 52, 53


class Unsettled(Exception):
    """The language does not say what happens here, so the run proves nothing."""


class Exit(Exception):
    pass


class Continue(Exception):
    pass


class Return(Exception):
    pass


class Jump(Exception):
    """To the rung with the label that is its argument."""


@dataclass(slots=True)
class Expr:
    text: str
    type: Type
    run: Callable[[Frame], Value]
    is_wide: bool = False  # it is worked out in more bits than its type has
    # Only its low bits are settled, so it must be cut before it is compared, divided or widened.
    needs_cut: bool = False
    function: str = ""  # the standard function that it calls
    operands: tuple["Expr", ...] = ()


@dataclass(slots=True)
class Place:
    text: str
    type: Type
    find: Callable[[Frame], Cell]
    load: Callable[[Frame], Value] | None = None  # a quicker way to its value

    def read(self) -> Expr:
        return Expr(self.text, self.type, self.load or (lambda frame: self.find(frame).load()))

    def part(self, key: str, type: Type) -> "Place":
        find, name = self.find, key[1:] if self.type.block else key
        return Place(self.text + key, type, lambda frame: find(frame).part(name))


@dataclass(slots=True)
class Stmt:
    pieces: list["str | Body"]  # lines, and the bodies between them
    run: Callable[[Frame], object]
    label: str = ""
    draw: Callable[[Any], object] | None = None  # adds it to a Drawing


Body = list[Stmt]


def run_body(body: Body, frame: Frame) -> None:
    for stmt in body:
        stmt.run(frame)


def lines_of(body: Body, indent: str = "  ") -> Iterator[str]:
    for stmt in body:
        for piece in stmt.pieces:
            yield from [indent + piece] if isinstance(piece, str) else lines_of(piece, indent + "  ")


def store(target: Place, source: Expr) -> Stmt:
    find, value_of = target.find, source.run

    def run(frame: Frame) -> None:
        value = value_of(frame)
        find(frame).store(value)
    return Stmt([f"{target.text} := {source.text};"], run)


@dataclass(eq=False)
class Variable:
    name: str
    type: Type
    section: str  # with none, only the model has it
    initial: Value = None
    address: str = ""
    is_wire: bool = False  # a drawing does without it
    twin: "Variable | None" = None  # the global that is often passed to an in-out
    mode: str = ""  # how a parameter of `pac` is passed
    qualifier: str = ""  # the word that says so
    cell: Cell = field(init=False)  # of a global, in the present run

    @property
    def is_reference(self) -> bool:
        return self.section == "VAR_IN_OUT" or self.mode in ("reference", "constant reference", "friend")

    @property
    def is_read_only(self) -> bool:
        return self.mode in ("value", "constant reference")

    def declaration(self) -> str:
        at = f" AT {self.address}" if self.address else ""
        initial = "" if self.initial is None else f" := {literal(self.initial, self.type, False)}"
        return f"  {self.section} {self.qualifier} {self.name}{at} : {self.type.name}{initial}; END_VAR"

    def place(self) -> Place:
        name, type = self.name, self.type
        if self.section == "VAR_GLOBAL":
            return Place(name, type, lambda _: self.cell, None if type.parts else lambda _: self.cell.value)
        return Place(name, type, lambda frame: frame[name], None if type.parts else lambda frame: frame[name].value)


@dataclass(eq=False)
class Block:
    keyword: str
    name: str
    result: Type | None = None
    variables: list[Variable] = field(default_factory=list)
    body: Body = field(default_factory=list)
    language: str = "ST"  # or "ladder text", or "networks", which can be written in ST, LD or FBD
    cost: int = 1  # roughly the most statements that a call runs
    changes: list[Place] = field(default_factory=list)  # some globals that it is sure to assign
    is_standard: bool = False
    is_closed: bool = False  # it changes nothing but its own variables, so more can be done with its calls

    def __post_init__(self) -> None:
        self.type = Type(self.name, "instance", block=self)

    def section(self, *names: str) -> list[Variable]:
        return [variable for variable in self.variables if variable.section in names]

    def watched(self) -> list[Variable]:
        kept = self.section("VAR", "VAR_INPUT", "VAR_OUTPUT")
        return [variable for variable in kept if not variable.is_wire and not variable.is_reference]

    def new_frame(self) -> Frame:
        frame = {each.name: new_cell(each.type, each.initial) for each in self.variables
                 if each.section != "VAR_TEMP" and not each.is_reference}
        frame["ENO"] = Cell(BOOL, True)
        if self.result:
            frame[self.name] = new_cell(self.result)
        return frame

    def run(self, frame: Frame) -> None:
        frame["ENO"].value = True
        for each in self.variables:
            if each.section == "VAR_TEMP":
                frame[each.name] = new_cell(each.type, each.initial)
        start = 0
        while True:
            try:
                return run_body(self.body[start:], frame)
            except Jump as jump:
                start = [stmt.label for stmt in self.body].index(jump.args[0])
            except Return:
                return


@dataclass
class Program:
    dialect: str = "iec"
    types: list[str] = field(default_factory=list)  # their declarations
    shared: list[Variable] = field(default_factory=list)
    statics: list[Variable] = field(default_factory=list)  # the data of blocks that have no instances
    blocks: list[Block] = field(default_factory=list)  # the last runs each sweep
    inputs: list[Variable] = field(default_factory=list)  # the globals that change between sweeps
    configuration: str = ""
    # Statements that may fault run only in the sweep in which the global Probe has their number.
    probe: Variable | None = None
    probes: int = 0
    clock: Cell = field(default_factory=lambda: Cell(TIME, 0))

    def start(self) -> tuple[Frame, list[tuple[str, Cell]]]:
        """Powers up, and gives the frame of the last block and all that can be watched."""
        registers = bytearray(20)
        for each in self.shared + self.statics:
            each.cell = Registers(each.type, registers, 2 * int(each.address[2:])) if each.address.startswith("%R") \
                else new_cell(each.type, each.initial)
        main = new_cell(self.blocks[-1].type)
        return main.value, [*(leaf for each in self.shared for leaf in each.cell.leaves(each.name)),
                            *main.leaves(self.blocks[-1].name)]
