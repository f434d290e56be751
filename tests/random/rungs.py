"""Random rungs of ladder text. An element takes the power that reaches it, and gives what it passes on."""
from collections.abc import Callable
from dataclasses import dataclass

from idioms import Idioms
from model import Block, Body, Fault, Frame, Jump, Return, Stmt, Unsettled
from standard import FED
from values import BOOL


@dataclass
class Element:
    text: str
    run: Callable[[Frame, bool], bool]


class Rungs(Idioms):
    def edge(self, rising: bool) -> Callable[[Frame, bool], bool]:
        name = self.declare("n", BOOL, "").name

        def changed(frame: Frame, now: bool) -> bool:
            before, frame[name].value = frame[name].value, now
            return bool(now != before and now == rising)
        return changed

    def contact(self) -> Element:
        name = self.dice.choice(["NOCON", "NCCON"] * 3 + ["PTCON", "NTCON"] * (not self.block.result))
        operand = self.expr(BOOL, 2) if self.chance(0.2) else self.place(BOOL, 0).read()
        changed = self.edge(name == "PTCON") if name[1] == "T" else None

        def run(frame: Frame, power: bool) -> bool:
            try:
                value = operand.run(frame)
            except Fault:
                if power or changed:
                    raise
                raise Unsettled from None
            return power & (changed(frame, value) if changed else bool(value == (name == "NOCON")))
        return Element(f"{name}({operand.text})", run)

    def coil(self, has_edges: bool = True) -> Element:
        name = self.dice.choice(["COIL", "COIL", "NCCOIL", "SETCOIL", "RESETCOIL"]
                                + ["PTCOIL", "NTCOIL"] * (has_edges and not self.block.result))
        target = self.target(BOOL, 0)
        changed = self.edge(name == "PTCOIL") if name[1] == "T" else None

        def run(frame: Frame, power: bool) -> bool:
            if changed:
                target.find(frame).store(changed(frame, power))
            elif "SET" not in name:
                target.find(frame).store(power == (name == "COIL"))
            elif power:
                target.find(frame).store(name == "SETCOIL")
            return power
        return Element(f"{name}({target.text})", run)

    def block_box(self, callee: Block) -> Element:
        """The rung feeds a timer or a trigger, and enables any other block."""
        fed = FED.get(callee.name, "")
        call = self.invoke(callee, 0, formal=True, fed=fed)

        def run(frame: Frame, power: bool) -> bool:
            if fed and call.instance:
                call.instance.find(frame).value[fed].store(power)
                return bool(call.run(frame)["Q"].value)
            return power and call.run(frame)["ENO"].value
        return Element(call.text(), run)

    def box(self) -> Element:
        if self.chance(0.6) and (callees := self.callees()):
            return self.block_box(self.dice.choice(callees))
        type = self.dice.choice(self.types)
        source, target = self.operand(type, 0), self.place(type, 0)

        def run(frame: Frame, power: bool) -> bool:
            if power:
                target.find(frame).store(source.run(frame))
            return power
        return Element(f"MOVE(IN := {source.text}, OUT => {target.text})", run)

    def middle(self) -> Element:
        return self.contact() if self.chance(0.5) else self.coil() if self.chance(0.6) else self.box()

    def branch(self, size: int) -> Element:
        count = self.dice.randint(2, 4)
        legs = [self.series(size // count) for _ in range(count)]
        return Element(f"[{', '.join(leg.text for leg in legs)}]",
                       lambda frame, power: any([leg.run(frame, power) for leg in legs]))

    def series(self, size: int) -> Element:
        elements = []
        while size > 0:
            inner = self.dice.randint(3, size) if size > 3 and self.chance(0.3) else 1
            elements.append(self.branch(inner) if inner > 1 else self.middle())
            self.block.cost += 1
            size -= inner

        def run(frame: Frame, power: bool) -> bool:
            for element in elements:
                power = element.run(frame, power)
            return power
        return Element(" ".join(element.text for element in elements), run)

    def rung(self, size: int) -> Stmt:
        series = self.series(size)
        last = self.coil()
        if self.chance(0.97):
            return Stmt([f"{series.text} {last.text};"], lambda frame: last.run(frame, series.run(frame, True)))

        def run(frame: Frame) -> None:
            if last.run(frame, series.run(frame, True)):
                raise Return
        return Stmt([f"{series.text} {last.text} RETURN();"], run)

    def jump_to(self, label: str, is_back: bool) -> Stmt:
        """A jump back is taken only once in a call."""
        series = self.series(2)
        taken = self.declare("n", BOOL, "VAR_TEMP").name if is_back else ""

        def run(frame: Frame) -> None:
            if series.run(frame, True) and not (taken and frame[taken].value):
                if taken:
                    frame[taken].store(True)
                raise Jump(label)
        return Stmt([series.text + f" NCCON({taken}) SETCOIL({taken})" * is_back + f" JUMPN({label});"], run)

    def ladder(self, size: int) -> Body:
        body = []
        while size > 0:
            length = min(size, self.dice.choice([1, 2, 3, 5, 8, 12] * 4 + [size]))
            body.append(self.rung(length))
            size -= length
        for number in range(self.dice.randint(0, len(body) // 4 + 1)):
            label, place = f"Mark{number}", self.dice.randint(0, len(body))
            body.insert(place, Stmt([f"LABELN({label});"], lambda _: None, label))
            for _ in range(self.dice.randint(0, 2)):
                start = max(0, place + self.dice.choice([0, -1, -2, -5, -30, 4]))
                body.insert(start, self.jump_to(label, is_back=start > place))
                place += start <= place
        return body
