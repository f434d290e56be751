"""Random programs of dialect `pac`, which has the seven passing modes. They follow docs/pac.md."""
from collections.abc import Callable
from random import Random

import operations as op
from expressions import Invocation, constant, subscripted
from model import Block, Body, Expr, Fault, Frame, Place, Program, Stmt, Variable, store
from rungs import Element, Rungs
from shapes import declared, struct_of
from statements import counted_loop
from values import BOOL, DINT, INT, REALS, UNSIGNED, WORDS, Type, any_value, array_type, new_cell

INTEGERS = [INT, UNSIGNED[1], DINT]
INDEX = Type("INT", "signed", 16, usual=(-1, 4))  # mostly a good subscript
SATURATING = {"ADD": "+", "SUB": "-", "MUL": "*"}


class Call(Invocation):
    def run(self, frame: Frame, enable: Callable[[Frame], object] | None = None) -> Frame:
        """All subscripts are resolved first, so a bad one leaves everything as it was."""
        assert self.instance
        inner: Frame = self.instance.find(frame).value
        arguments = [(parameter, argument.find(frame) if isinstance(argument, Place) else None,
                      None if isinstance(argument, Place) else argument.run(frame))
                     for parameter, argument in [*self.inputs, *self.outputs]]
        values = [cell.load() if cell and parameter.mode == "value result" else value
                  for parameter, cell, value in arguments]
        for (parameter, cell, _), value in zip(arguments, values):
            if parameter.is_reference:
                inner[parameter.name] = cell or new_cell(parameter.type, value)
            elif parameter.mode != "result":
                inner[parameter.name].store(value)
        self.callee.run(inner)
        for parameter, cell, _ in arguments:
            if cell and parameter.mode.endswith("result"):
                cell.store(inner[parameter.name].load())
        return inner


def skipped_on_a_fault(stmt: Stmt) -> Stmt:
    def run(frame: Frame) -> None:
        try:
            stmt.run(frame)
        except Fault:
            pass
    return Stmt(stmt.pieces, run)


def wrapping(symbol: str, left: Expr, right: Expr) -> Expr:
    a, b, meaning, cut = left.run, right.run, op.OPERATORS[symbol], left.type.cut

    def run(frame: Frame) -> object:
        first, second = a(frame), b(frame)
        if symbol == "MOD" and not second:
            raise Fault(Fault.DIVISION)
        return cut(meaning(first, second))
    return Expr(f"({left.text} {symbol} {right.text})", left.type, run)


class Writer(Rungs):
    """`may_fault` is on for a part of the assignments and calls, which a fault only skips."""
    friends: list[Variable]
    statics: dict[Block, Place]  # the data of each block that has no instances

    def new_variable(self, type: Type) -> Variable:
        return self.declare("v", type, "VAR", None if type.block else any_value(self.dice, type))

    def instance_member(self, type: Type, depth: int, *sections: str) -> Place | None:
        members = [(friend, each) for friend in self.friends for each in friend.type.block.section("VAR", "VAR_OUTPUT")
                   if each.type == type and each.name[0] == "v"]
        if members:
            friend, member = self.dice.choice(members)
            return friend.place().part(f".{member.name}", type)
        return super().instance_member(type, depth, "VAR_OUTPUT") if "VAR_OUTPUT" in sections else None

    def place(self, type: Type, depth: int, located: bool = True) -> Place:
        if self.friends and not self.rows and self.chance(0.3) and (member := self.instance_member(type, depth)):
            return member
        return super().place(type, depth, located)

    def readable(self, type: Type) -> Place:
        fixed = [each for each in self.block.variables if each.is_read_only and type in each.type.within]
        if fixed and not self.rows and self.chance(0.5):
            return self.descend(self.dice.choice(fixed).place(), type, 0)
        return self.place(type, 0)

    def element(self, array: Place, depth: int) -> Place:
        variables = [each for each in self.holders[INDEX] + self.counters if each.type == INDEX]
        return subscripted(array, [
            self.dice.choice(variables).place().read() if self.may_fault and self.chance(0.7) else
            constant(self.dice.randint(*bounds), INT, False) for bounds in array.type.bounds])

    def between(self, low: int, high: int, depth: int) -> Expr:
        return wrapping("MOD", self.readable(DINT).read(), constant(high + 2, DINT, False))

    def leaf(self, type: Type, depth: int) -> Expr:
        return super().leaf(type, depth) if self.chance(0.5) else self.readable(type).read()

    def operand(self, type: Type, depth: int) -> Expr:
        return self.constant(type, False) if not type.parts and self.chance(0.2) else self.expr(type, depth)

    def expr(self, type: Type, depth: int) -> Expr:
        if depth <= 0 or type.parts or self.chance(0.15):
            return self.leaf(type, depth)
        if type == BOOL:
            return self.boolean(type, depth - 1)
        variable = self.readable(type).read()  # constants alone might overflow, which is an error
        if type == INDEX:
            return wrapping(*self.dice.choice([("+", variable, constant(1, type, False)),
                                               ("MOD", self.readable(INT).read(), constant(5, type, False))]))
        symbol = self.dice.choice(["AND", "OR", "XOR"] if type.kind == "bits" else
                                  ["+", "-", "*", "/"] + ["MOD"] * type.is_whole)
        if symbol in ("/", "MOD"):
            divisor = self.readable(type).read() if self.may_fault and type.is_whole else \
                constant(any_value(self.dice, type) or 1, type)
            return wrapping(symbol, wrapping("+", variable, self.operand(type, depth - 1)), divisor)
        return wrapping(symbol, *[variable, self.expr(type, depth - 1)][::self.dice.choice([1, -1])])

    def boolean(self, type: Type, depth: int) -> Expr:
        if self.chance(0.15):
            return op.complement(self.expr(BOOL, depth))
        if self.chance(0.5):
            compared = self.dice.choice([each for each in self.types if not each.parts and each != BOOL])
            return op.comparison(self.dice.choice(list(op.COMPARISONS)), self.expr(compared, depth),
                                 self.operand(compared, depth))
        left, before, self.may_fault = self.expr(BOOL, depth), self.may_fault, False
        right, self.may_fault = self.expr(BOOL, depth), before
        return op.logic(self.dice.choice(list(op.LOGIC)), left, right)

    def callees(self) -> list[Block]:
        return [block for block in self.program.blocks if self.affords(block)]

    def passed(self, parameter: Variable, depth: int) -> Expr | Place:
        type = parameter.type
        if parameter.mode == "value":
            return self.operand(type, depth)
        if parameter.is_read_only:
            return self.readable(type)
        if parameter.section == "VAR_OUTPUT":
            return self.target(type, depth)
        return self.place(type, depth)

    def invoke(self, callee: Block, depth: int, formal: bool = False, fed: str = "") -> Invocation:
        self.block.cost += callee.cost * self.passes
        instance = self.statics.get(callee) or self.place(callee.type, 0)
        inputs, outputs = list[tuple[Variable, Expr | Place]](), list[tuple[Variable, Place]]()
        for parameter in callee.variables:
            is_optional = callee.keyword == "FUNCTION_BLOCK" and parameter.mode in ("value", "result")
            if parameter.mode and not (is_optional and self.chance(0.2)):
                earlier = [each for _, each in inputs if isinstance(each, Place) and each.type == parameter.type
                           and not _.is_read_only]
                argument = self.dice.choice(earlier) if earlier and parameter.mode != "value" and self.chance(0.4) \
                    else self.passed(parameter, depth)
                if parameter.section == "VAR_OUTPUT" and isinstance(argument, Place):
                    outputs.append((parameter, argument))
                else:
                    inputs.append((parameter, argument))
        return Call(callee, instance, inputs, outputs)

    def call(self, callee: Block) -> Stmt:
        y0 = self.declare("seen", BOOL, "VAR_GLOBAL").place() if self.chance(0.4) and not self.rows else None
        call = self.invoke(callee, self.depth())

        def run(frame: Frame) -> None:
            is_on = False
            try:
                is_on = call.run(frame)["ENO"].value
            finally:
                if y0:
                    y0.find(frame).store(is_on)
        return skipped_on_a_fault(Stmt([call.text(*[f"Y0 => {y0.text}"] if y0 else []) + ";"], run))

    def simple(self) -> Stmt:
        self.block.cost += self.passes
        if self.chance(0.03):
            return self.jump()
        if self.passes == 1 and self.program.blocks and self.chance(0.012):
            return self.like_calls()
        if self.chance(0.04) and self.block.name != "_MAIN":
            return store(Place("Y0", BOOL, lambda frame: frame["ENO"]), self.expr(BOOL, 1))
        self.may_fault, callees = self.chance(0.4), self.callees()
        stmt = self.call(self.dice.choice(callees)) if callees and self.chance(0.25) else \
            skipped_on_a_fault(self.assignment(self.dice.choice([each for each in self.types if not each.parts])))
        self.may_fault = False
        return stmt

    def compound(self) -> Callable[[int], Stmt]:
        loops = [self.for_loop, self.conditional_loop] if self.loops < 2 else []
        return self.dice.choice([self.choice, self.choice, self.case, *loops])

    def selector(self, arms: int) -> tuple[Expr, list[int]]:
        return self.between(0, 3 * arms, 0), []

    def for_loop(self, size: int) -> Stmt:
        last = wrapping("MOD", self.readable(INDEX).read(), constant(5, INT, False)) if self.chance(0.5) else \
            constant(self.dice.randint(0, 4), INT, False)
        self.counters.append(self.declare("i", INDEX, "VAR"))
        return counted_loop(self.counters[-1], constant(self.dice.randint(0, 1), INT, False), last,
                            constant(1, INT, False), self.loop_body(size))

    def contact(self) -> Element:
        wanted, place = self.chance(0.5), self.readable(BOOL)
        return Element(f"{'NOCON' if wanted else 'NCCON'}({place.text})",
                       lambda frame, power: power and place.find(frame).value == wanted)

    def arithmetic(self) -> Element:
        """An overflow stops the power flow. A signed result saturates, and an unsigned one wraps."""
        name, type = self.dice.choice(list(SATURATING)), self.dice.choice(INTEGERS)
        a, b, target = self.readable(type).read(), self.operand(type, 0), self.target(type, 0)

        def run(frame: Frame, _: bool) -> bool:
            exact = op.OPERATORS[SATURATING[name]](a.run(frame), b.run(frame))
            cell = target.find(frame)
            cell.store(max(type.least, min(exact, type.most)) if type.least else exact)
            return bool(type.least <= exact <= type.most)
        return Element(f"{name}_{type.name}(IN1 := {a.text}, IN2 := {b.text}, Q => {target.text})", run)

    def block_box(self, callee: Block) -> Element:
        call = self.invoke(callee, 0)
        text = call.text()
        if callee in self.statics:
            text = f"CALL({text.replace('(', ', ', 1)}".replace(", )", ")")
        return Element(text, lambda frame, _: bool(call.run(frame)["ENO"].value))

    def box(self) -> Element:
        self.may_fault, callees = self.chance(0.3), self.callees()
        box = self.block_box(self.dice.choice(callees)) if callees and self.chance(0.5) else self.arithmetic()
        self.may_fault = False

        def run(frame: Frame, power: bool) -> bool:
            try:
                return power and box.run(frame, power)
            except Fault:
                return False
        return Element(box.text, run)

    def middle(self) -> Element:
        return self.contact() if self.chance(0.5) else self.box()

    def ladder(self, size: int) -> Body:
        def rung() -> Stmt:
            series, last = self.series(self.dice.choice([1, 2, 3, 6])), self.coil(has_edges=False)
            return Stmt([f"{series.text} {last.text};"], lambda frame: last.run(frame, series.run(frame, True)))
        return [rung() for _ in range(size // 3 + 1)]


def declare_parameter(writer: Writer, type: Type, is_output: bool) -> None:
    is_parameterized = writer.block.keyword == "PARAMETERIZED_BLOCK"
    if type.block:
        mode = writer.dice.choice(["friend", "friend", "reference"])
    elif is_parameterized:
        is_of_bools = BOOL in type.within and type.kind != "struct"
        mode = "reference" if not is_of_bools else "value result" if is_output else "constant reference"
    else:
        mode = "result" if is_output else writer.dice.choice(
            ["reference", "constant reference"] + ["value", "value", "value result"] * (type.kind != "struct"))
    is_named = not is_output and mode != "value" and (mode == "friend" or not is_parameterized)
    variable = Variable(f"v{len(writer.block.variables)}", type, "VAR_OUTPUT" if is_output else "VAR_INPUT", mode=mode,
                        qualifier=f"BY_{mode.upper().replace(' ', '_')}" * is_named)
    writer.block.variables.append(variable)
    if mode == "friend":
        writer.friends.append(variable)
    elif not variable.is_read_only:
        writer.offer(variable)


def declare_globals(dice: Random, program: Program, types: list[Type]) -> None:
    """Those in registers overlap."""
    for number, type in enumerate(types + [INDEX, *dice.choices(types, k=5)]):
        variable = Variable(f"g{number}", type, "VAR_GLOBAL", any_value(dice, type))
        if type.is_whole and type.bits > 8 and type != INDEX and dice.random() < 0.4:
            variable.address, variable.initial = f"%R{dice.randint(1, 5)}", None
        elif type == BOOL and dice.random() < 0.4:
            variable.address = f"%M{number + 1}"
        program.shared.append(variable)
        if not type.parts and not variable.address.startswith("%R"):
            program.inputs.append(variable)


def generate(dice: Random, size: int) -> Program:
    program = Program("pac")
    scalars = [BOOL, BOOL, INDEX, *dice.sample(INTEGERS, 2), dice.choice(WORDS[:3] + REALS)]
    arrays = [array_type(dice.choice(scalars[1:]), ((0, dice.randint(2, 4)),)) for _ in range(2)]
    types = scalars + [declared(program, each, each.name) for each in arrays]
    types.append(struct_of(dice, program, types))
    declare_globals(dice, program, types)
    keywords = dice.choices(["FUNCTION_BLOCK"] * 4 + ["PARAMETERIZED_BLOCK"] * 2 + ["BLOCK"], k=dice.randint(3, 6))
    largest, statics = dice.randint(0, len(keywords)), dict[Block, Place]()
    for number, keyword in enumerate([*keywords, "BLOCK"]):
        is_main = number == len(keywords)
        block = Block(keyword, "_MAIN" if is_main else f"Block{number}")
        writer = Writer(dice, program, block, types)
        writer.friends, writer.statics = [], statics
        instances = [each.type for each in program.blocks if each not in statics]
        for is_output in [False] * dice.randint(1, 4) + [True] * dice.randint(0, 2) if keyword != "BLOCK" else []:
            declare_parameter(writer, dice.choice(types[:-1] if is_output else types + instances[-2:]), is_output)
        length = size if number == largest else dice.randint(2, 10)
        block.language = "ST" if is_main or dice.random() < 0.75 else "ladder text"
        block.body = writer.body(length) if block.language == "ST" else writer.ladder(length)
        if is_main:
            block.body[:0] = [*map(writer.call, program.blocks), *([writer.like_calls()] if writer.chance(0.2) else [])]
        elif keyword == "FUNCTION_BLOCK":
            writer.declare("g", block.type, "VAR_GLOBAL")
        else:
            program.statics.append(Variable(block.name, block.type, "VAR_GLOBAL"))
            statics[block] = program.statics[-1].place()
        program.blocks.append(block)
    return program
