"""Random networks. Each can be written as ST, with a variable for every wire, or drawn as LD or as FBD."""
from collections.abc import Callable

import operations as op
from drawing import Drawing
from expressions import Invocation, constant
from model import Block, Body, Expr, Frame, Jump, Place, Return, Stmt, Variable, run_body, store
from standard import FED
from statements import Statements, only_if
from values import BOOL, Type

RAIL = constant(True, BOOL)


def draw_box(page: Drawing, call: Invocation, fed: str, power: Expr, taps: dict[str, Place],
             stores: dict[str, Place]) -> None:
    """Wires leave the outputs of `taps`, and variables hang on those of `stores`."""
    inputs = {fed: page.power(power)} | {each.name: page.source(argument) for each, argument in call.inputs
                                         if isinstance(argument, Expr)}
    in_outs = {each.name: page.variable(argument.text) for each, argument in call.inputs if isinstance(argument, Place)}
    pins = page.block(call.callee.name, inputs, list(taps | stores), in_outs, call.instance)
    for name, target in stores.items():
        page.store(pins[name], target.text)
    for name, tap in taps.items():
        page.name(tap, pins[name])


class Networks(Statements):
    """A network is made of steps, from the top of the page down, which is the order in which they must run."""
    spelling_out = 0.8
    steps: Body
    wires: list[Place]  # that a later box may take an input from

    def callable_functions(self) -> list[Block]:
        """Only a box calls a block, so what feeds it changes nothing."""
        return []

    def new_wire(self, type: Type, section: str = "VAR_TEMP") -> Place:
        variable = self.declare("w", type, section)
        variable.is_wire = True
        return variable.place()

    def step(self, draw: Callable[[Drawing], object], *statements: Stmt) -> None:
        self.block.cost += 1
        self.steps.append(Stmt([list(statements)], lambda frame: run_body(list(statements), frame), draw=draw))

    def wired(self, source: Expr) -> Expr:
        """Standard functions become boxes, which run before the one that they feed."""
        if not source.function:
            return source
        wire = self.new_wire(source.type)
        self.step(lambda page: page.name(wire, page.source(source)), store(wire, source))
        self.wires += [wire] * (not wire.type.is_text)  # a wire does not cut a string, as its variable does
        return wire.read()

    def input(self, source: Expr) -> Expr:
        """Or else a wire that is there already."""
        wires = [each for each in self.wires if each.type == source.type]
        return self.dice.choice(wires).read() if wires and self.chance(0.4) else self.wired(source)

    def argument(self, parameter: Variable, depth: int) -> Expr | Place:
        # A drawn in-out can have no call in a subscript.
        argument = super().argument(parameter, 0 if parameter.section == "VAR_IN_OUT" else depth)
        return argument if isinstance(argument, Place) else self.input(argument)

    def contact(self, power: Expr) -> Expr:
        modifier = self.dice.choice(["", "", "negated"] * 2 + ["rising", "falling"] * (not self.block.result))
        now, wire = self.place(BOOL, 0).read(), self.new_wire(BOOL)
        passes, after = op.complement(now) if modifier else now, []
        if modifier in ("rising", "falling"):
            before = self.new_wire(BOOL, "VAR")
            on, off = (now, before.read()) if modifier == "rising" else (before.read(), now)
            passes, after = op.logic("AND", on, op.complement(off)), [store(before, now)]
        self.step(lambda page: page.name(wire, page.contact(power, now.text, modifier)),
                  store(wire, op.logic("AND", power, passes)), *after)
        return wire.read()

    def comparison(self, power: Expr) -> Expr:
        type = self.dice.choice([each for each in self.types if not each.parts])
        test, wire = self.wired(self.spelt_out(self.dice.choice(list(op.COMPARISONS)), type, 1)), self.new_wire(BOOL)
        both = op.function("AND", BOOL, op.LOGIC["AND"], power, test)
        self.step(lambda page: page.name(wire, page.gate("AND", [power, test])), store(wire, both))
        return wire.read()

    def coil(self, power: Expr) -> Expr:
        modifier = self.dice.choice(["", "", "negated", "set", "reset"])
        target, wire = self.target(BOOL, 0), self.new_wire(BOOL)
        stmt = only_if(power, [store(target, constant(modifier == "set", BOOL))]) if "set" in modifier else \
            store(target, op.complement(power) if modifier else power)
        self.step(lambda page: page.name(wire, page.coil(power, target.text, modifier)), stmt, store(wire, power))
        return wire.read()

    def move(self, power: Expr) -> Expr:
        type = self.dice.choice(self.types)
        source = self.input(self.expr(type, 2))
        target, wire = self.target(type, 0), self.new_wire(BOOL)

        def draw(page: Drawing) -> None:
            pins = page.block("MOVE", {"EN": page.power(power), "IN": page.source(source)}, ["ENO", "OUT"])
            page.store(pins["OUT"], target.text)
            page.name(wire, pins["ENO"])
        self.step(draw, only_if(power, [store(target, op.function("MOVE", type, lambda value: value, source))]),
                  store(wire, power))
        return wire.read()

    def function_box(self, power: Expr, callee: Block) -> Expr:
        assert callee.result
        call, wire, result = self.box_call(callee), self.new_wire(BOOL), self.target(callee.result, 0)

        def run(frame: Frame) -> None:
            inner = call.run(frame, power.run)
            wire.find(frame).store(bool(inner and inner["ENO"].value))
            if inner:
                result.find(frame).store(inner[callee.name].load())
        stores = {each.name: target for each, target in call.outputs} | {"OUT": result}
        self.step(lambda page: draw_box(page, call, "EN", power, {"ENO": wire}, stores),
                  Stmt([f"{result.text} := {call.text(f'EN := {power.text}', f'ENO => {wire.text}')};"], run))
        return wire.read()

    def instance_box(self, power: Expr, callee: Block) -> Expr:
        """Its outputs stand while it is disabled, so they are stored in any case."""
        fed = FED.get(callee.name, "EN") if self.chance(0.8) else "EN"
        call, eno = self.box_call(callee, fed), self.new_wire(BOOL)
        instance, stores, call.outputs = call.instance, {each.name: target for each, target in call.outputs}, []
        assert instance
        taps = {each.name: self.new_wire(each.type) for each in callee.section("VAR_OUTPUT")}
        self.wires += taps.values()

        def run(frame: Frame) -> None:
            if instance and fed != "EN":
                instance.find(frame).value[fed].store(power.run(frame))
            inner = call.run(frame, power.run if fed == "EN" else None)
            eno.find(frame).store(bool(inner and inner["ENO"].value))
        self.step(lambda page: draw_box(page, call, fed, power, taps | {"ENO": eno}, stores),
                  Stmt([call.text(f"{fed} := {power.text}", f"ENO => {eno.text}") + ";"], run),
                  *(store(tap, instance.part(f".{name}", tap.type).read()) for name, tap in taps.items()),
                  *(store(target, taps[name].read()) for name, target in stores.items()))
        return (eno if fed == "EN" else taps["Q"]).read()

    def box_call(self, callee: Block, fed: str = "") -> Invocation:
        call = self.invoke(callee, self.dice.choice([-1, 1]), formal=True, fed=fed)
        call.inputs.sort(key=lambda each: isinstance(each[1], Place))  # as the XML has them
        return call

    def box(self, power: Expr) -> Expr:
        callee = self.dice.choice([*self.callees(), *super().callable_functions(), None])
        return self.move(power) if not callee else (self.function_box if callee.result else self.instance_box)(
            power, callee)

    def branch(self, power: Expr, size: int) -> Expr:
        count = self.dice.randint(2, 3)
        legs, wire = [self.series(power, max(size // count, 1)) for _ in range(count)], self.new_wire(BOOL)
        self.step(lambda page: page.name(wire, page.join(legs)),
                  store(wire, op.function("OR", BOOL, lambda *values: any(values), *legs)))
        return wire.read()

    def series(self, power: Expr, size: int) -> Expr:
        while size > 0:
            inner = self.dice.randint(2, size) if size > 2 and self.chance(0.3) else 1
            simple = self.dice.choice([self.contact] * 3 + [self.comparison, self.coil, self.move, self.box, self.box])
            power = self.branch(power, inner) if inner > 1 else simple(power)
            size -= inner
        return power

    def network(self, size: int, label: str) -> Stmt:
        """It may end in a return, or in a jump to `label`."""
        steps = self.steps = []
        self.wires = []
        power = self.coil(self.series(RAIL, size))
        if label or self.chance(0.03):
            def leave(_: Frame) -> None:
                raise Jump(label) if label else Return()
            self.step(lambda page: page.leave(power, label),
                      only_if(power, [Stmt([f"JMP {label};" if label else "RETURN;"], leave)]))
        return Stmt([steps], lambda frame: run_body(steps, frame),
                    draw=lambda page: [step.draw(page) for step in steps if step.draw])

    def networks(self, size: int) -> Body:
        body, label = list[Stmt](), ""
        while size > 0 or label:
            length = self.dice.choice([1, 2, 3, 5, 8])
            if label and self.chance(0.5):
                body += [label_stmt(label), self.network(length, "")]
                label = ""
            elif not label and self.chance(0.1):
                label = f"Mark{len(body)}"
                body.append(self.network(length, label))
            else:
                body.append(self.network(length, ""))
            size -= length + 1
        return body


def label_stmt(label: str) -> Stmt:
    return Stmt([f"{label}: ;"], lambda _: None, label, lambda page: page.label(label))
