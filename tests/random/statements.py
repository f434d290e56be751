"""Random statements of Structured Text."""
from collections.abc import Callable

import operations as op
from expressions import Expressions, constant
from model import Block, Body, Continue, Exit, Expr, Frame, Return, Stmt, Variable, run_body, store
from values import BOOL, DINT, SIGNED, UNSIGNED, WHOLE, Type, any_value, literal

MOST_PASSES, MOST_PROBES = 4, 7


def one_pass(body: Body, frame: Frame) -> bool:
    """False if the loop is left."""
    try:
        run_body(body, frame)
    except Continue:
        pass
    except Exit:
        return False
    return True


def counted_loop(counter: Variable, first: Expr, last: Expr, step: Expr, body: Body) -> Stmt:
    find, cut = counter.place().find, counter.type.cut

    def run(frame: Frame) -> None:
        value, end, by, cell = cut(first.run(frame)), cut(last.run(frame)), cut(step.run(frame)), find(frame)
        cell.store(value)
        while (value <= end if by > 0 else value >= end) and one_pass(body, frame):
            value += by
            cell.store(value)
    by = "" if step.text == "1" else f" BY {step.text}"
    return Stmt([f"FOR {counter.name} := {first.text} TO {last.text}{by} DO", body, "END_FOR;"], run)


def if_chain(arms: list[tuple[Expr, Body]], otherwise: Body) -> Stmt:
    pieces: list[str | Body] = []
    for condition, body in arms:
        pieces += [f"{'ELSIF' if pieces else 'IF'} {condition.text} THEN", body]
    pieces += ["ELSE", otherwise, "END_IF;"] if otherwise else ["END_IF;"]
    return Stmt(pieces, lambda frame: run_body(
        next((body for condition, body in arms if condition.run(frame)), otherwise), frame))


def only_if(condition: Expr, body: Body) -> Stmt:
    return if_chain([(condition, body)], [])


class Statements(Expressions):
    loops = 0  # around the statement being written

    def depth(self) -> int:
        return self.dice.choice([0, 1, 1, 2, 2, 3])

    def body(self, size: int) -> Body:
        if size > 150 and self.chance(0.25):  # one that is too long for a function
            return [self.dice.choice([self.case, self.choice])(size - 1)]
        body = []
        while size > 0:
            inner = self.dice.choice([size - 1, size // 3, min(size - 1, 6), min(size - 1, 3), min(size - 1, 3)])
            if inner and self.chance(0.25):
                body.append(self.compound()(inner))
                size -= inner
            else:
                body.append(self.simple())
            size -= 1
        return body

    def compound(self) -> Callable[[int], Stmt]:
        loops = [self.for_loop, self.for_loop, self.conditional_loop] if self.loops < 2 else []
        return self.dice.choice([self.choice, self.choice, self.case, *loops] + [self.case] * self.loops)

    def simple(self) -> Stmt:
        self.block.cost += self.passes
        if self.chance(0.1 if self.loops else 0.02):
            return self.jump()
        if self.chance(0.15) and (callees := self.callees()):
            return self.call(self.dice.choice(callees))
        if self.chance(0.01) and self.block.keyword != "PROGRAM":
            return store(Variable("ENO", BOOL, "").place(), self.expr(BOOL, 1))
        return self.bit_assignment() if self.chance(0.04) else self.assignment(self.dice.choice(self.types))

    def callees(self) -> list[Block]:
        return self.callable_functions() + 2 * [type.block for type in self.instance_types()
                                                if type.block != self.block and self.affords(type.block)]

    def assignment(self, type: Type) -> Stmt:
        return store(self.target(type, 2), self.operand(type, self.depth()))

    def bit_assignment(self) -> Stmt:
        word, source = self.place(self.dice.choice(WHOLE), 2), self.expr(BOOL, self.depth())
        bit = self.dice.randrange(word.type.bits)

        def run(frame: Frame) -> None:
            value, cell = source.run(frame), word.find(frame)
            cell.store(cell.value & ~(1 << bit) | value << bit)
        return Stmt([f"{word.text}.{bit} := {source.text};"], run)

    def call(self, callee: Block) -> Stmt:
        enable = self.expr(BOOL, 1) if self.chance(0.3) else None
        eno = self.place(BOOL, 0) if self.chance(0.3) else None
        target = self.target(callee.result, 1) if callee.result and not eno and self.chance(0.8) else None
        call = self.invoke(callee, self.depth(), formal=bool(enable or eno))

        def run(frame: Frame) -> None:
            inner = call.run(frame, enable.run if enable else None)
            if inner and target:
                target.find(frame).store(inner[callee.name].load())
            if eno:
                eno.find(frame).store(bool(inner and inner["ENO"].value))
        text = call.text(*[f"EN := {enable.text}"] if enable else [], *[f"ENO => {eno.text}"] if eno else [])
        return Stmt([f"{target.text} := {text};" if target else f"{text};"], run)

    def jump(self) -> Stmt:
        jump = self.dice.choice([Exit, Continue] * 3 * bool(self.loops) + [Return])
        condition = self.expr(BOOL, 1)
        if jump is Return:
            condition = op.logic("AND", condition, self.expr(BOOL, 1))

        def run(frame: Frame) -> None:
            if condition.run(frame):
                raise jump
        return Stmt([f"IF {condition.text} THEN {jump.__name__.upper()}; END_IF;"], run)

    def arms(self, size: int) -> list[Body]:
        count = min(size, self.dice.choice([1, 2, 2, 3, 5, max(1, size // 2)] + [size // 3] * (size // 20)))
        return [self.body(size // count) for _ in range(count)]

    def choice(self, size: int) -> Stmt:
        bodies = self.arms(size)
        otherwise = bodies.pop() if len(bodies) > 1 and self.chance(0.7) else []
        # In a long chain few conditions may hold, or its end would never be reached.
        arms = [(self.expr(BOOL, self.depth()) if len(bodies) < 6 else
                 op.comparison("=", self.between(0, min(len(bodies), 100), 1), constant(1, DINT)), body)
                for body in bodies]
        return if_chain(arms, otherwise)

    def selector(self, arms: int) -> tuple[Expr, list[int]]:
        """Mostly below three times `arms`. If it is not, it comes with labels that lie further out."""
        type = self.dice.choice([each for each in SIGNED + UNSIGNED if each.most > 4 * arms])
        if self.chance(0.7):
            return op.binary("MOD", type, self.varying(type, 2), constant(3 * arms, type)), []
        return op.function("MOVE", type, lambda value: value, self.varying(type, 2)), \
            [any_value(self.dice, type) for _ in range(arms)]

    def case(self, size: int) -> Stmt:
        bodies = self.arms(size)
        otherwise = bodies.pop() if len(bodies) > 1 and self.chance(0.7) else []
        selector, far = self.selector(len(bodies))
        type, starts = selector.type, {*self.dice.sample(range(3 * len(bodies)), 2 * len(bodies)), *far}
        edges = sorted(starts)
        spans = [(low, self.dice.choice([low, following - 1]))
                 for low, following in zip(edges, edges[1:] + [type.most + 1])]
        self.dice.shuffle(spans)
        arms = [(spans[place::len(bodies)], body) for place, body in enumerate(bodies)]
        pieces: list[str | Body] = [f"CASE {selector.text} OF"]
        for labels, body in arms:
            pieces += [", ".join(f"{low}..{high}" if low < high else str(low) for low, high in labels) + ":", body]
        pieces += ["ELSE", otherwise, "END_CASE;"] if otherwise else ["END_CASE;"]

        def run(frame: Frame) -> None:
            value = selector.run(frame)
            run_body(next((body for labels, body in arms if any(low <= value <= high for low, high in labels)),
                          otherwise), frame)
        return Stmt(pieces, run)

    def loop_body(self, size: int, passes: int = MOST_PASSES) -> Body:
        self.loops, self.passes = self.loops + 1, self.passes * passes
        body = self.body(size)
        self.loops, self.passes = self.loops - 1, self.passes // passes
        return body

    def near(self, value: int, type: Type) -> Expr:
        low, high = max(type.least, value - 1), min(type.most, value + 1)
        if self.chance(0.5):
            return constant(value, type, self.chance(0.3))
        return op.limit(constant(low, type), self.varying(type, 1), constant(high, type))

    def for_loop(self, size: int) -> Stmt:
        """It often ends at its type's first or last value."""
        type = self.dice.choice(SIGNED + UNSIGNED)
        stride = self.dice.choice([1, 1, 2, 3, 30, type.most // 4])
        span = stride * self.dice.randrange(MOST_PASSES)
        low = self.dice.choice([0, 1, type.least, type.most - span])
        goes_up = type.kind == "unsigned" or self.chance(0.6)
        first, last = [self.near(value, type) for value in (low, low + span)][::1 if goes_up else -1]
        step = constant(stride if goes_up else -stride, type, False)
        if type.kind == "signed" and self.chance(0.2):
            step = op.function("SEL", type, op.multiplex, self.expr(BOOL, 0), constant(-stride, type),
                               constant(stride, type))
        return counted_loop(self.new_counter(type), first, last, step, self.loop_body(size))

    def new_counter(self, type: Type) -> Variable:
        section = self.dice.choice(["VAR", "VAR_TEMP"] + ["VAR_GLOBAL"] * (not self.block.is_closed))
        self.counters.append(self.declare("i", type, section))
        return self.counters[-1]

    def conditional_loop(self, size: int) -> Stmt:
        name = self.declare("n", DINT, "VAR").name
        most, is_while = self.dice.randrange(MOST_PASSES), self.chance(0.5)
        has_room = Expr(f"{name} < {literal(most, DINT, False)}", BOOL, lambda frame: frame[name].value < most)
        goes_on = op.logic("AND", has_room, op.logic("OR", self.expr(BOOL, 2), self.expr(BOOL, 1)))
        body = self.loop_body(size)

        def run(frame: Frame) -> None:
            frame[name].store(0)
            while (not is_while and frame[name].value == 0) or goes_on.run(frame):
                frame[name].value += 1
                if not one_pass(body, frame):
                    break
        head, foot = (f"WHILE {goes_on.text} DO", "END_WHILE;") if is_while else \
            ("REPEAT", f"UNTIL NOT {goes_on.text} END_REPEAT;")
        return Stmt([f"{name} := 0; {head} {name} := {name} + 1;", body, foot], run)

    def probe(self, size: int, write: Callable[[int], Body] | None = None) -> Stmt:
        """Statements that may fault. They run in one sweep only."""
        assert self.program.probe
        number = self.program.probes % MOST_PROBES + 1
        self.program.probes += 1
        before, self.may_fault = self.may_fault, True
        body = (write or self.body)(size)
        self.may_fault = before
        return only_if(op.comparison("=", self.program.probe.place().read(), constant(number, DINT, False)), body)
