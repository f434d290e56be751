"""Random expressions, places and calls, among the variables of one block."""
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, reduce
from random import Random

import operations as op
from model import Block, Expr, Fault, Frame, Place, Program, Variable
from values import (BOOL, DINT, INT, LREAL, MILLISECOND, REAL, REALS, SIGNED, TEXTS, TIME, UNSIGNED, WHOLE, WORDS, Cell,
                    Type, Value, any_value, literal, to_whole)

MOST_WORK_A_CALL = 120
INTEGERS, NUMBERS = SIGNED + UNSIGNED, WHOLE + REALS


def constant(value: Value, type: Type, typed: bool = True) -> Expr:
    return Expr(literal(value, type, typed), type, lambda _: value)


def widens(source: Type, target: Type) -> bool:
    if source.bits >= target.bits:
        return False
    return source.kind == target.kind or (source in SIGNED + UNSIGNED and target in REALS) or \
        (source in UNSIGNED and target in SIGNED)


NARROWER = {type: [each for each in NUMBERS if widens(each, type)] for type in NUMBERS}


@dataclass
class Invocation:
    """A call without its EN and ENO."""
    callee: Block
    instance: Place | None
    inputs: list[tuple[Variable, Expr | Place]]
    outputs: list[tuple[Variable, Place]]
    is_formal: bool = True

    def text(self, *more: str) -> str:
        arguments = [*more, *(f"{each.name} := " * self.is_formal + argument.text for each, argument in self.inputs),
                     *(f"{each.name} => {target.text}" for each, target in self.outputs)]
        return f"{self.instance.text if self.instance else self.callee.name}({', '.join(arguments)})"

    def result(self) -> Expr:
        assert self.callee.result
        return Expr(self.text(), self.callee.result, lambda frame: self.run(frame)[self.callee.name].load())

    def run(self, frame: Frame, enable: Callable[[Frame], Value] | None = None) -> Frame:
        """Inputs are stored in the order written, and so are outputs after the call.
        Gives the callee's frame, or an empty one if it is disabled."""
        inner: Frame = self.instance.find(frame).value if self.instance else self.callee.new_frame()
        if enable and not enable(frame):
            return {}
        references = {}
        for parameter, argument in self.inputs:
            if isinstance(argument, Place):
                references[parameter.name] = argument.find(frame)
            else:
                inner[parameter.name].store(argument.run(frame))
        inner.update(references)
        self.callee.run(inner)
        eno = inner["ENO"].value  # a subscript of an output may call the instance again
        for parameter, target in self.outputs:
            value = inner[parameter.name].load()
            target.find(frame).store(value)
        inner["ENO"].value = eno
        return inner


def subscripted(array: Place, subscripts: list[Expr]) -> Place:
    dimensions, parts = list(zip(subscripts, array.type.bounds)), array.type.parts

    def find(frame: Frame) -> Cell:
        cells, offset = array.find(frame).value, 0
        for subscript, (low, high) in dimensions:
            number = subscript.run(frame)
            if not low <= number <= high:
                raise Fault(Fault.SUBSCRIPT)
            offset = offset * (high - low + 1) + number - low
        cell: Cell = cells[parts[offset].key]
        return cell
    return Place(f"{array.text}[{', '.join([each.text for each in subscripts])}]", parts[0].type, find)


class Expressions:
    spelling_out = 0.15  # how often an operator is written as a function

    def __init__(self, dice: Random, program: Program, block: Block, types: list[Type]) -> None:
        self.dice, self.program, self.block, self.types = dice, program, block, types
        self.counters: list[Variable] = []  # of loops; nothing else assigns them
        self.passes = 1  # how often the code being written may run in one call
        self.may_fault = False
        self.holders: dict[Type, list[Variable]] = {}  # the variables that have a part of each type
        for variable in program.shared:
            if variable.name[0] == "g" and not block.is_closed:
                self.offer(variable)
        if block.result:
            self.offer(Variable(block.name, block.result, "result"))

    def chance(self, probability: float) -> bool:
        return self.dice.random() < probability

    def offer(self, variable: Variable) -> None:
        for type in variable.type.within:
            self.holders.setdefault(type, []).append(variable)

    def declare(self, prefix: str, type: Type, section: str, initial: Value = None) -> Variable:
        """Only variables named v and g are chosen again."""
        variables = self.program.shared if section == "VAR_GLOBAL" else self.block.variables
        number = len(variables) + 1000 * (section == "VAR_GLOBAL" and prefix != "g")
        variables.append(Variable(f"{prefix}{number}", type, section, initial))
        if prefix in "vg":
            self.offer(variables[-1])
        return variables[-1]

    def new_variable(self, type: Type) -> Variable:
        if type.block:
            return self.declare("g", type, "VAR_GLOBAL") if self.block.result else self.declare("v", type, "VAR")
        section = "VAR_TEMP" if self.chance(0.2) else "VAR"
        return self.declare("v", type, section, any_value(self.dice, type) if self.chance(0.8) else None)

    def instance_types(self) -> list[Type]:
        return [type for type in self.holders if type.block]

    def instance_member(self, type: Type, depth: int, *sections: str) -> Place | None:
        members = [(owner, each) for owner in self.instance_types() for each in owner.block.variables
                   if each.type == type and each.section in sections and (each.name[0] == "v" or each.name.isupper())]
        if not members:
            return None
        owner, member = self.dice.choice(members)
        return self.place(owner, depth).part(f".{member.name}", type)

    def place(self, type: Type, depth: int, located: bool = True) -> Place:
        """If no variable has the type, one is declared."""
        if not type.block and self.chance(0.05) and (member := self.instance_member(type, depth, "VAR_INPUT")):
            return member
        fitting = self.holders.get(type, [])
        if not located:
            fitting = [each for each in fitting if not each.address]
        if not fitting or (not type.block and self.chance(0.1 / len(fitting))):
            fitting = [self.new_variable(type)]
        return self.descend(self.dice.choice(fitting).place(), type, depth)

    def descend(self, place: Place, type: Type, depth: int) -> Place:
        while place.type != type:
            if place.type.bounds:
                place = self.element(place, depth)
            else:
                part = self.dice.choice([part for part in place.type.parts if type in part.type.within])
                place = place.part(part.key, part.type)
        return place

    def element(self, array: Place, depth: int) -> Place:
        return subscripted(array, [self.between(low, high, depth - 1) for low, high in array.type.bounds])

    def between(self, low: int, high: int, depth: int) -> Expr:
        """An integer from low to high; where a fault may happen, only near them."""
        if depth < 0 or self.chance(0.3):
            return constant(self.dice.randint(low, high), DINT, False)
        type = self.dice.choice(INTEGERS if low >= 0 else SIGNED)
        if self.may_fault:
            low, high = max(type.least, low - self.dice.randint(0, 1)), high + self.dice.randint(0, 1)
        value = self.varying(type, depth)
        if self.chance(0.3):
            return op.limit(constant(low, type), value, constant(high, type))
        if self.chance(0.5):
            offset = op.binary("AND", type, op.settled(value), constant(high - low, type))
        else:
            value.needs_cut |= value.is_wide and type.kind == "unsigned"  # a difference may be below zero
            offset = op.binary("MOD", type, value, constant(high - low + 1, type))
            if not self.may_fault:
                offset = op.function("ABS", type, abs, offset)
        return op.binary("+", type, offset, constant(low, type))

    def varying(self, type: Type, depth: int) -> Expr:
        """No constant, which could be refused as out of range or as a division by zero."""
        variable = self.place(type, depth - 1).read()
        if depth <= 0 or self.chance(0.4):
            return variable
        return op.binary(self.dice.choice(["+", "-", "XOR"]), type, self.expr(type, depth - 1), variable)

    def constant(self, type: Type, typed: bool = True) -> Expr:
        return constant(any_value(self.dice, type), type, typed)

    def leaf(self, type: Type, depth: int) -> Expr:
        counters = [each for each in self.counters if each.type == type]
        if counters and self.chance(0.5):
            return self.dice.choice(counters).place().read()
        if self.chance(0.15) and (member := self.instance_member(type, depth, "VAR_OUTPUT", "VAR")):
            return member.read()
        if not type.parts and self.chance(0.1 if type == BOOL else 0.25):
            return self.constant(type)
        return self.place(type, depth).read()

    def expr(self, type: Type, depth: int) -> Expr:
        if depth <= 0 or self.chance(0.15):
            return self.leaf(type, depth)
        if self.chance(0.3) and (callees := [block for block in self.callable_functions() if block.result == type]):
            return self.invoke(self.dice.choice(callees), depth - 1).result()
        if type.parts or type.enumerators or self.chance(0.15):
            return self.selection(type, depth - 1)
        make = self.whole if type.is_whole else self.text if type.is_text else \
            {"bool": self.boolean, "real": self.real, "time": self.time}[type.kind]
        return make(type, depth - 1)

    def operand(self, type: Type, depth: int) -> Expr:
        """For a place where the type is known: it may be a literal with none, or of a narrower type."""
        if NARROWER.get(type) and self.chance(0.15):
            inner = self.expr(self.dice.choice(NARROWER[type]), depth)
            inner.needs_cut = inner.type.is_whole and inner.type.kind != "signed"
            inner = op.settled(inner)
            run = inner.run
            return Expr(inner.text, type, (lambda frame: type.cut(run(frame))) if type in REALS else run, inner.is_wide)
        if type in NARROWER and self.chance(0.15):
            return self.constant(type, False)
        if type.is_text and self.chance(0.3):
            return self.expr(self.kin(type), depth)
        return self.expr(type, depth)

    def kin(self, text: Type) -> Type:
        return self.dice.choice([each for each in TEXTS if each.kind == text.kind])

    def pair(self, type: Type, depth: int) -> list[Expr]:
        return [self.expr(type, depth), self.operand(type, depth)][::1 if self.chance(0.5) else -1]

    def selection(self, type: Type, depth: int) -> Expr:
        name = self.dice.choice(["SEL", "MUX"] + ["MIN", "MAX", "LIMIT"] * (not type.parts and not type.enumerators))
        choices = self.pair(type, depth)
        if name == "SEL":
            return op.function(name, type, op.multiplex, self.expr(BOOL, depth), *choices)
        choices.append(self.operand(type, depth))
        if name == "MUX":
            return op.function(name, type, op.multiplex, self.between(0, 2, depth), *choices)
        return op.limit(*choices) if name == "LIMIT" else op.function(name, type, partial(op.extreme, name, type),
                                                                      *choices)

    def divisor(self, type: Type, depth: int) -> Expr:
        if self.may_fault:
            return op.binary("AND", type, op.settled(self.varying(type, depth)), constant(2, type))
        if self.chance(0.5):
            return constant(any_value(self.dice, type) or 1, type)
        return op.binary("OR", type, self.expr(type, depth), constant(1, type))

    def count(self, depth: int) -> Expr:
        if self.chance(0.15):
            return self.expr(self.dice.choice(SIGNED + UNSIGNED[:3]), depth)
        return self.between(*self.dice.choice([(0, 7), (1, 4), (-2, 70)]), depth)

    def spelt_out(self, symbol: str, type: Type, depth: int) -> Expr:
        """An operator as a function, such as ADD(a, b, c)."""
        operands = self.pair(type, depth)
        if symbol not in ("-", "MOD", "<>"):
            operands.append(self.expr(type, depth))
        if symbol in op.COMPARISONS:
            return op.function(op.FUNCTION_NAMES[symbol], BOOL, partial(op.chain, symbol, type), *operands)
        meaning = op.OPERATORS[symbol]
        return op.function(op.FUNCTION_NAMES[symbol], type, lambda *values: type.cut(reduce(meaning, values)),
                           *operands)

    def whole(self, type: Type, depth: int) -> Expr:
        form = self.dice.choice(["+", "-", "*", "+", "-", "*", "/", "MOD", "AND", "OR", "XOR", "NOT", "shift",
                                 "sign", "convert", "convert", "special"])
        if form == "/":
            return op.binary(form, type, self.expr(type, depth), self.divisor(type, depth))
        if form in op.FUNCTION_NAMES and self.chance(self.spelling_out):
            return self.spelt_out(form, type, depth)
        if form in op.OPERATORS:
            return op.binary(form, type, *self.pair(type, depth))
        if form == "NOT":
            return op.complement(self.expr(type, depth))
        if form == "shift":
            name = self.dice.choice(["SHL", "SHR", "ROL", "ROR"])
            return op.function(name, type, partial(op.shift, name, type), self.expr(type, depth), self.count(depth))
        if form == "sign" and type.kind == "signed":
            value = self.expr(type, depth)
            if self.chance(0.5):
                return op.negation(value)
            return op.function("ABS", type, lambda number: type.cut(abs(number)), value)
        if form == "special" and type == INT:
            text = self.dice.choice(TEXTS)
            if self.chance(0.5):
                return op.function("LEN", INT, len, self.expr(text, depth))
            return op.function("FIND", INT, lambda whole, part: whole.find(part) + 1 if part else 0,
                               self.expr(text, depth), self.expr(text, 0))
        if form == "special" and self.chance(0.3):
            return self.parsed(type, depth)
        if form == "special" and type.kind != "bits":
            return op.function(f"TRUNC_{type.name}", type, lambda real: to_whole(real, type, truncates=True),
                               self.expr(self.dice.choice(REALS), depth))
        return self.conversion(type, WHOLE + REALS + [BOOL, TIME], depth)

    def parsed(self, type: Type, depth: int) -> Expr:
        """A number ends at the first character that cannot belong to it."""
        digits = self.conversion(TEXTS[2], INTEGERS, depth)
        return op.function(f"STRING_TO_{type.name}", type, lambda text: type.cut(int(text.split()[0].rstrip("x"))),
                           op.concatenation(digits, constant(self.dice.choice(["", "", "x", " 5"]), digits.type)))

    def conversion(self, type: Type, sources: list[Type], depth: int) -> Expr:
        return op.conversion(self.expr(self.dice.choice([each for each in sources if each != type]), depth), type)

    def boolean(self, type: Type, depth: int) -> Expr:
        form = self.dice.choice(["logic"] * 4 + ["compare"] * 5 + ["NOT", "bit", "convert"])
        if form == "logic":
            symbol = self.dice.choice(["AND", "OR", "XOR", "AND", "OR", "AND_THEN", "OR_ELSE"])
            return op.logic(symbol, *self.pair(BOOL, depth))
        if form == "compare":
            compared = self.dice.choice([each for each in self.types if not each.parts])
            symbol = self.dice.choice(list(op.COMPARISONS))
            if compared.is_whole and self.chance(0.3):
                return op.comparison(symbol, self.expr(compared, depth), self.expr(self.dice.choice(WHOLE), depth))
            if self.chance(self.spelling_out):
                return self.spelt_out(symbol, compared, depth)
            return op.comparison(symbol, *self.pair(compared, depth))
        if form == "bit":
            word = self.place(self.dice.choice(WHOLE), depth)
            bit = self.dice.randrange(word.type.bits)
            return Expr(f"{word.text}.{bit}", BOOL, lambda frame: word.find(frame).value >> bit & 1 == 1)
        return op.complement(self.expr(BOOL, depth)) if form == "NOT" else self.conversion(type, WHOLE + REALS, depth)

    def real(self, type: Type, depth: int) -> Expr:
        form = self.dice.choice(["+", "-", "*", "/", "negate", "SQRT", "convert", "convert"])
        if form in op.ARITHMETIC:
            return op.binary(form, type, *self.pair(type, depth))
        if form == "negate":
            return op.negation(self.expr(type, depth))
        if form == "SQRT":
            return op.function("SQRT", type, lambda real: type.cut(math.sqrt(real)),
                               op.function("ABS", type, abs, self.expr(type, depth)))
        return self.conversion(type, SIGNED + UNSIGNED + [BOOL, REAL, LREAL], depth)

    def time(self, type: Type, depth: int) -> Expr:
        form = self.dice.choice(["+", "-", "*", "/", "convert"])
        if form == "convert":
            return self.conversion(type, SIGNED[:3] + UNSIGNED[:3] + WORDS[2:3], depth)
        number = self.dice.choice(SIGNED)
        other = self.divisor(number, depth) if form == "/" else self.expr(number if form == "*" else type, depth)
        return op.binary(form, type, self.expr(type, depth), other)

    def text(self, type: Type, depth: int) -> Expr:
        if self.chance(0.1):
            return self.conversion(type, SIGNED + UNSIGNED, depth)
        name = self.dice.choice(["CONCAT", "CONCAT", *op.TEXT_FUNCTIONS])
        shape, meaning = op.TEXT_FUNCTIONS[name]
        if name == "CONCAT" and self.chance(0.6):
            shape = "TT"
        return op.function(name, type, meaning, *(
            self.operand(type, depth) if letter == "T" else self.count(depth) for letter in shape))

    def affords(self, callee: Block) -> bool:
        return callee.cost * self.passes < MOST_WORK_A_CALL and (callee.is_closed or not self.block.is_closed)

    def callable_functions(self) -> list[Block]:
        return [block for block in self.program.blocks if block.keyword == "FUNCTION" and self.affords(block)]

    def argument(self, parameter: Variable, depth: int) -> Expr | Place:
        if parameter.twin and self.chance(0.6):
            return parameter.twin.place()
        if parameter.section == "VAR_IN_OUT":
            # Strings and times are laid out otherwise at an address, which an in-out cannot follow.
            is_plain = not any(each.is_text or each == TIME for each in parameter.type.within)
            type = self.kin(parameter.type) if parameter.type.is_text and self.chance(0.3) else parameter.type
            return self.place(type, depth, located=is_plain)
        if parameter.type.kind == "STRING" and self.chance(0.5):  # it may be too long
            return self.expr(TEXTS[2], depth)
        if parameter.name == "PT" and self.chance(0.8):  # so that timers expire
            return constant(self.dice.choice([0, 10, 10, 15, 20, 30]) * MILLISECOND, TIME)
        if parameter.name == "PV" and self.chance(0.5):
            return constant(self.dice.randint(0, 3), parameter.type, False)
        if parameter.name in ("R", "LD") and self.chance(0.7):
            return op.logic("AND", self.leaf(BOOL, 0), self.leaf(BOOL, 0))
        return self.operand(parameter.type, depth)

    def invoke(self, callee: Block, depth: int, formal: bool = False, fed: str = "") -> Invocation:
        """`fed` is an input that the caller sees to."""
        self.block.cost += callee.cost * self.passes
        instance = None if callee.result else self.place(callee.type, min(depth, 1))
        parameters = callee.section("VAR_INPUT", "VAR_IN_OUT")
        formal = formal or not callee.result or self.chance(0.6)
        if formal:
            parameters = [each for each in self.dice.sample(parameters, len(parameters))
                          if each.section == "VAR_IN_OUT" or (each.name != fed and self.chance(0.85))]
        return Invocation(callee, instance, [(each, self.argument(each, depth)) for each in parameters],
                          [(each, self.target(each.type, depth)) for each in callee.section("VAR_OUTPUT")
                           if formal and self.chance(0.7)], formal)

    def target(self, type: Type, depth: int) -> Place:
        return self.witness(type) if not type.parts and self.chance(0.4) else self.place(type, depth)

    def witness(self, type: Type) -> Place:
        """A variable of its own, where no later statement hides a wrong value."""
        section = "VAR_GLOBAL" if not self.block.is_closed else "VAR_OUTPUT" if self.block.result else "VAR"
        return self.declare("seen", type, section).place()
