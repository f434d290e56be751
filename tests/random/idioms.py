"""The shapes that an optimiser looks for, which chance alone would seldom make."""
from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random

import operations as op
from expressions import INTEGERS, NUMBERS, constant, subscripted
from model import Block, Body, Expr, Place, Stmt, run_body, store
from statements import Statements, counted_loop, if_chain, only_if
from values import BOOL, DINT, TEXTS, TIME, Type, Value, any_value, array_type

FEWEST_ROWS = 8  # that the compiler makes a loop of


@dataclass
class Focus:
    """A variable that most statements are about, under one name or several."""
    names: list[Place]
    centre: int  # integer constants keep near it
    array: Type  # that it is a subscript of


@dataclass
class Rows:
    """Statements that differ only in names and constants: the writer's dice start afresh in each, but not these."""
    dice: Random
    count: int
    number: int = 0
    columns: dict[float, list[Place]] = field(default_factory=dict)


def plain(types: list[Type]) -> list[Type]:
    return [each for each in types if not each.parts and not each.is_text]


class Idioms(Statements):
    focus: Focus | None = None
    rows: Rows | None = None
    script: list[Expr] | None = None  # the next leaves of their type
    walked: tuple[Place, int, int] | None = None  # a loop's counter, and its least and greatest value

    def compound(self) -> Callable[[int], Stmt]:
        luck = self.dice.random()
        if self.focus and luck < 0.25:
            return lambda _: self.probe(3)
        if not self.focus and luck < 0.3:
            return self.focused
        if luck > 0.97 or (luck > 0.7 and any(each.type.is_text for each in self.block.section("VAR_INPUT"))):
            return self.slicing
        if luck > 0.87 and self.passes <= 4:
            return self.walk
        return super().compound()

    def simple(self) -> Stmt:
        if self.focus and self.chance(0.7):
            self.block.cost += self.passes
            return self.about(self.dice.choice(self.focus.names))
        if self.walked and self.chance(0.5):
            return self.assignment(self.dice.choice([each for each in self.types if each.bounds]).parts[0].type)
        if self.chance(0.04):
            return self.latch()
        if self.chance(0.06) and (callees := [each for each in self.callable_functions()
                                              if each.result and not each.result.parts]):
            return self.interference(self.dice.choice(callees))
        if self.passes == 1 and not self.may_fault and not self.focus and self.chance(0.012):
            return self.like_calls()
        return super().simple()

    def place(self, type: Type, depth: int, located: bool = True) -> Place:
        if self.rows:
            return self.column(self.rows, type)
        if self.focus and located and type in self.focus.names[0].type.within and self.chance(0.6):
            return self.descend(self.dice.choice(self.focus.names), type, depth)
        return super().place(type, depth, located)

    def target(self, type: Type, depth: int) -> Place:
        return self.place(type, depth) if self.rows else super().target(type, depth)

    def leaf(self, type: Type, depth: int) -> Expr:
        return self.script.pop(0) if self.script and self.script[0].type == type else super().leaf(type, depth)

    def constant(self, type: Type, typed: bool = True) -> Expr:
        if self.rows and type != BOOL and self.chance(0.7):
            return constant(any_value(self.rows.dice, type), type, typed)
        if self.focus and type.is_whole and type == self.focus.names[0].type and self.chance(0.8):
            return constant(type.cut(self.focus.centre + self.dice.randint(-2, 3)), type, typed)
        return super().constant(type, typed)

    def expr(self, type: Type, depth: int) -> Expr:
        if type == BOOL and self.focus and self.focus.names[0].type.is_whole and self.chance(0.6):
            test = self.test(self.dice.choice(self.focus.names))
            if self.chance(0.4):
                symbol = self.dice.choice(["AND", "OR", "AND_THEN", "OR_ELSE"])
                test = op.logic(symbol, test, self.expr(BOOL, depth - 1))
            return op.complement(test) if self.chance(0.15) else test
        return super().expr(type, depth)

    def between(self, low: int, high: int, depth: int) -> Expr:
        if self.walked and depth >= 0 and self.chance(0.8):
            counter, least, most = self.walked
            slack = high - low - (most - least)
            if slack >= 0 or self.may_fault:
                offset = low - least + self.dice.randint(-self.may_fault, max(slack, 0) + self.may_fault)
                if offset == 0:
                    return counter.read()
                if counter.type.kind == "signed" or (low >= 0 and not self.may_fault):
                    return op.binary("+" if offset > 0 else "-", counter.type, counter.read(),
                                     constant(abs(offset), counter.type, False))
        if self.may_fault and self.focus and self.focus.names[0].type in INTEGERS and self.chance(0.7):
            return self.dice.choice(self.focus.names).read()
        return super().between(low, high, depth)

    def divisor(self, type: Type, depth: int) -> Expr:
        if self.may_fault and self.focus and self.focus.names[0].type == type:
            return self.dice.choice(self.focus.names).read()
        return super().divisor(type, depth)

    def focused(self, size: int) -> Stmt:
        """For ranges, dead stores and copies in place: one variable is stored, tested and passed again and again."""
        type = self.dice.choice(self.types + [each for each in self.types if each in INTEGERS or each.is_text] * 2)
        # A pointer puts its instance in the image, where a time that is given to an in-out loses its nanoseconds.
        if type not in NUMBERS or TIME in self.types or self.chance(0.88):
            return self.focused_on([self.place(type, -1)], size)
        variable = self.declare("v", type, self.dice.choice(["VAR", "VAR_TEMP"])).place()
        pointer = self.declare("p", Type(f"POINTER TO {type.name}", "pointer"), "VAR_TEMP").name
        stmt = self.focused_on([variable, Place(f"{pointer}^", type, variable.find)], size)
        return Stmt([f"{pointer} := ADR({variable.text});", *stmt.pieces], stmt.run)

    def focused_on(self, names: list[Place], size: int) -> Stmt:
        type = names[0].type
        array = self.dice.choice([each for each in self.types if each.bounds])
        self.focus = Focus(names, self.dice.choice([0, 1, *array.bounds[0] * 2, type.most - 1, type.least + 1]), array)
        body = [self.around_centre(names[0], self.focus.centre)] if type in INTEGERS and self.chance(0.7) else []
        body += self.body(max(size, 4))
        if type in INTEGERS and self.chance(0.4):
            body.append(self.probe(3, self.stepping if self.chance(0.4) else None))
        self.focus = None
        return Stmt([body], lambda frame: run_body(body, frame))

    def crossing(self, one: Place, other: Place) -> Body:
        """Two names of what may be one variable: it is stored by one, and read by the other before and after."""
        type, self.script = one.type, [self.constant(one.type), other.read()]
        if type.is_text and self.chance(0.6):
            value = op.concatenation(*self.script)
        else:
            value = self.expr(type, 1)
        self.script = None
        return [store(one, value), store(self.witness(type), other.read())]

    def around_centre(self, place: Place, centre: int) -> Stmt:
        type = place.type
        spread = op.binary("AND", type, self.varying(type, 0), constant(self.dice.choice([1, 3, 7]), type, False))
        return store(place, op.binary("+", type, spread, constant(type.cut(centre - 2), type, False)))

    def look_up(self, array: Type, subscript: Place) -> Stmt:
        others = [constant(low, DINT, False) for low, _ in array.bounds[1:]]
        element = subscripted(self.place(array, -1), [subscript.read(), *others])
        return store(self.target(element.type, 0), element.read())

    def stepping(self, size: int) -> Body:
        """A subscript is used, goes up by one, and is used again, at the end of its array."""
        assert self.focus
        array, names = self.focus.array, self.focus.names
        type, body = names[0].type, list[Stmt]()
        value = self.near(max(array.bounds[0][1], 0), type)
        for _ in range(size - 1):
            body += [store(self.dice.choice(names), value), self.look_up(array, names[0])]
            value = op.binary("+", type, names[0].read(), constant(1, type, False))
        return body

    def test(self, place: Place) -> Expr:
        operands = [place.read(), self.constant(place.type, False) if self.chance(0.8) else self.leaf(place.type, 0)]
        return op.comparison(self.dice.choice(list(op.COMPARISONS)), *operands[::1 if self.chance(0.8) else -1])

    def about(self, place: Place) -> Stmt:
        type, luck = place.type, self.dice.random()
        if luck < 0.15 and (callees := [each for each in self.callees()
                                        if any(type in variable.type.within for variable in each.variables[:7])]):
            return self.call(self.dice.choice(callees))
        if self.focus and type in INTEGERS and self.may_fault and self.chance(0.6):
            if self.chance(0.25):
                return store(self.target(type, 0), op.binary("/", type, self.leaf(type, 0), place.read()))
            return self.look_up(self.focus.array, place)
        if type.is_whole and (luck < 0.35 or (self.may_fault and luck < 0.8)):
            return store(place, op.binary(self.dice.choice("++-*"), type, place.read(),
                                          constant(self.dice.randint(1, 3), type, False)))
        if type.is_whole and luck < 0.6:
            return store(self.witness(BOOL), self.expr(BOOL, 1))
        if type.is_text and luck < 0.6:
            return store(place, self.text(type, self.dice.randint(0, 1)))
        return store(place if luck < 0.8 else self.target(type, 0), self.operand(type, self.dice.randint(0, 2)))

    def interference(self, callee: Block) -> Stmt:
        """An operand is a variable, and a later one is a call that changes it."""
        assert callee.result
        call = self.invoke(callee, 0, formal=True)
        victims = [each for _, each in call.inputs + call.outputs if isinstance(each, Place) and not each.type.block]
        victim = self.dice.choice(victims + callee.changes[:2] or [self.place(callee.result, 0)])
        type, later = victim.type, call.result()
        if type != callee.result:
            differs = op.comparison("<>", later, self.leaf(callee.result, 0))
            later = op.function("SEL", type, op.multiplex, differs, self.leaf(type, 0), self.leaf(type, 0))
        self.script = [victim.read(), later, victim.read()]
        value = op.comparison(self.dice.choice(list(op.COMPARISONS)), self.leaf(type, 0), self.leaf(type, 0)) \
            if not type.parts and self.chance(0.15) else self.expr(type, self.dice.randint(1, 2))
        self.script = None
        return store(self.place(type, 0) if type.parts else self.witness(value.type), value)

    def latch(self) -> Stmt:
        """Each arm sets or resets the same BOOL."""
        target, count = self.target(BOOL, self.dice.randint(0, 1)), self.dice.choice([1, 2, 2, 3, 5])
        *bodies, otherwise = [[store(target, constant(self.chance(0.5), BOOL))] for _ in range(count + 1)]
        return if_chain([(self.expr(BOOL, self.dice.choice([0, 0, 1, 2])), body) for body in bodies],
                        otherwise if self.chance(0.3) else [])

    def recursion(self) -> Stmt:
        """The function calls itself, two deep."""
        level = self.declare("n", DINT, "VAR_GLOBAL").place()
        up, down = [store(level, op.binary(symbol, DINT, level.read(), constant(1, DINT, False))) for symbol in "+-"]
        self.block.cost *= 2
        return only_if(op.comparison("<", level.read(), constant(2, DINT, False)), [up, self.call(self.block), down])

    def slicing(self, size: int) -> Stmt:
        """Local strings that hold only parts of constants, of inputs and of each other."""
        type = self.dice.choice(TEXTS)
        parts = [self.declare("r", self.kin(type), "VAR_TEMP", self.dice.choice([None, "ab"])).place() for _ in "12"]
        sources = [each.place().read() for each in self.block.section("VAR_INPUT") if each.type.kind == type.kind] * 3
        sources += [self.constant(type), *(each.read() for each in parts)]
        body = []
        for _ in range(self.dice.randint(2, 4)):
            name, value = self.dice.choice(["", "LEFT", "RIGHT", "MID"]), self.dice.choice(sources)
            if name:
                shape, meaning = op.TEXT_FUNCTIONS[name]
                value = op.function(name, type, meaning, value, *(self.count(0) for _ in shape[1:]))
            body.append(store(self.dice.choice(parts), value if self.chance(0.9) else self.leaf(type, 0)))
        body += self.body(min(size, 2)) + [store(self.witness(type), each.read()) for each in parts]
        return Stmt([body], lambda frame: run_body(body, frame))

    def walk(self, size: int) -> Stmt:
        """A loop along an array, whose counter is a subscript."""
        array = self.dice.choice([each for each in self.types if each.bounds])
        low, high = array.bounds[0]
        low += low < high and self.chance(0.3)
        type = self.dice.choice([each for each in INTEGERS if each.least <= low])
        ends, before = [constant(end, type, False) for end in (low, high)], list[Stmt]()
        for side in [side for side in (0, 1) if self.chance(0.3)]:
            ends[side] = op.limit(constant(low, type), self.varying(type, 0), constant(high + self.may_fault, type))
            if self.chance(0.6):  # the compiler then knows nothing of it
                kept = self.declare("n", type, "VAR").place()
                before.append(store(kept, ends[side]))
                ends[side] = kept.read()
        step = self.dice.choice([1, 1, 2, -1] if type.kind == "signed" else [1])
        first, last = ends[::1 if step > 0 else -1]
        counter, outer = self.new_counter(type), self.walked
        self.walked = counter.place(), low, high
        body = self.loop_body(min(size, 3), high - low + 1)
        body.insert(self.dice.randint(0, len(body)), self.look_up(array, counter.place()))
        if self.chance(0.3):
            body.append(self.probe(1))
        self.walked = outer
        steps = [*before, counted_loop(counter, first, last, constant(step, type, False), body)]
        return Stmt([piece for stmt in steps for piece in stmt.pieces], lambda frame: run_body(steps, frame))

    def column(self, rows: Rows, type: Type) -> Place:
        """In a column, each row has the same variable, the next element of an array, or one of several."""
        key, kind = self.dice.random(), self.dice.choice(["same", "next", "own", "own", "own", "shared", "shared"])
        is_global = self.chance(0.5) and not self.block.is_closed
        section = "VAR_GLOBAL" if is_global or type == self.block.type or (type.block and self.block.result) else "VAR"

        def new() -> Place:
            initial: Value = None if type.block else any_value(rows.dice, type)
            return self.declare("r", type, section, initial).place()

        again = [column for column in rows.columns.values() if column[0].type == type]
        if key not in rows.columns and again and rows.dice.random() < 0.3:
            rows.columns[key] = again[-1]
        if key not in rows.columns:
            known = [each for column in rows.columns.values() for each in column if each.type == type]
            known += [each.place() for each in self.holders.get(type, []) if each.type == type and not each.address]
            if kind == "next" and (self.program.dialect == "iec" or not (type.parts or type.block)):
                first = rows.dice.randrange(2)
                array = self.declare("r", array_type(type, ((0, rows.count),)), section).place()
                rows.columns[key] = [subscripted(array, [constant(first + row, DINT, False)])
                                     for row in range(rows.count)]
            elif kind in ("own", "next") or not known:
                rows.columns[key] = [new() for _ in range(rows.count)]
            elif kind == "same":
                rows.columns[key] = [rows.dice.choice(known)] * rows.count
            else:
                shared = {each.name for each in self.program.shared}
                is_shared = rows.dice.choice(known).text in shared
                known = [each for each in known if (each.text in shared) == is_shared]
                rows.columns[key] = rows.dice.choices(known, k=rows.count)
        return rows.columns[key][rows.number]

    def row(self, callee: Block) -> list[Stmt]:
        statements = [self.call(callee)]
        if self.chance(0.2):
            statements = [only_if(self.expr(BOOL, 1), statements)]
        for type in self.dice.choices(plain(self.types), k=self.dice.randint(0, 2)):
            statements.append(store(self.target(type, 0), self.operand(type, 1)))
        return statements

    def depth(self) -> int:
        return self.dice.choice([0, 0, 0, 1]) if self.rows else super().depth()

    def like_calls(self) -> Stmt:
        """A plant calls a block once for each of its devices."""
        self.passes = FEWEST_ROWS // 2
        callees = [each for each in self.callees() if len(each.variables) < 12]
        callees += [each for each in callees if not each.is_standard and all(
            plain([variable.type]) for variable in each.section("VAR_INPUT", "VAR_IN_OUT", "VAR_OUTPUT"))] * 20
        body, dice, seed = list[Stmt](), self.dice, self.dice.random()
        self.rows = rows = Rows(dice, FEWEST_ROWS + dice.randint(0, 3))
        for rows.number in range(rows.count if callees else 0):
            self.dice = Random(seed)
            body += self.row(self.dice.choice(callees))
        self.dice, self.rows, self.passes = dice, None, 1
        return Stmt([body], lambda frame: run_body(body, frame)) if body else self.jump()
