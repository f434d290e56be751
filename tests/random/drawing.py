"""A block's networks as PLCopen XML, in LD or in FBD."""
import re
from random import Random
from xml.sax.saxutils import escape, quoteattr

from model import Block, Expr, Place, Variable
from values import Type, Value, literal

Wire = str  # the XML of its connections, so wires in parallel are joined as strings

MODIFIERS = {"": "", "negated": ' negated="true"', "rising": ' edge="rising"', "falling": ' edge="falling"',
             "set": ' storage="set"', "reset": ' storage="reset"'}
PINS = {"SEL": "G IN0 IN1", "MUX": "K IN0 IN1 IN2", "LIMIT": "MN IN MX", "LEFT": "IN L", "RIGHT": "IN L",
        "MID": "IN L P", "INSERT": "IN1 IN2 P", "DELETE": "IN L P", "REPLACE": "IN1 IN2 L P"} | \
    dict.fromkeys(["SHL", "SHR", "ROL", "ROR"], "IN N")
LISTS = {"VAR_INPUT": "inputVars", "VAR_OUTPUT": "outputVars", "VAR_IN_OUT": "inOutVars", "VAR": "localVars",
         "VAR_TEMP": "tempVars"}
KINDS = {"FUNCTION": "function", "FUNCTION_BLOCK": "functionBlock", "PROGRAM": "program"}


def type_xml(type: Type) -> str:
    if type.is_text:
        return f'<{type.kind.lower()} length="{type.length}"/>'
    return f"<{type.name}/>" if type.bits else f'<derived name="{type.name}"/>'


def value_xml(value: Value, type: Type) -> str:
    if not type.parts:
        return f"<simpleValue value={quoteattr(literal(value, type, False))}/>"
    tag = "arrayValue" if type.bounds else "structValue"
    parts = [("<value>" if type.bounds else f'<value member="{part.key[1:]}">')
             + value_xml(value[part.key], part.type) + "</value>" for part in type.parts if part.key in value]
    return f"<{tag}>{''.join(parts)}</{tag}>"


def variable_xml(variable: Variable) -> str:
    tag, content = LISTS[variable.section], f"<type>{type_xml(variable.type)}</type>"
    if variable.initial is not None:
        content += f"<initialValue>{value_xml(variable.initial, variable.type)}</initialValue>"
    return f'<{tag}><variable name="{variable.name}">{content}</variable></{tag}>'


def point(wire: Wire) -> str:
    return f"<connectionPointIn>{wire}</connectionPointIn>"


class Drawing:
    def __init__(self, language: str, changes: frozenset[str], dice: Random) -> None:
        self.language, self.changes, self.dice = language, changes, dice
        self.elements, self.wires = list[str](), dict[str, Wire]()
        self.x, self.y = [dice.randint(-5000, 50_000) if "translated" in changes else 0 for _ in "xy"]
        self.stride = dice.randrange(1, 100_003) if "elements shuffled" in changes else 1
        self.rail = self.add("leftPowerRail", "", "<connectionPointOut/>") if language == "LD" else ""

    def add(self, tag: str, attributes: str, content: str, runs: bool = False) -> Wire:
        """Each element is below the last, unless numbers give the order."""
        count = len(self.elements) + 1
        number, y = count * self.stride % 100_003, self.y + 40 * count
        if "numbered" in self.changes:
            attributes += f' executionOrderId="{count}"' * runs
            y = self.dice.randrange(5000) if runs else y
        self.elements.append(f'<{tag} localId="{number}"{attributes}><position x="{self.x + count * 70 % 900}" '
                             f'y="{y}"/>{content}</{tag}>')
        return f'<connection refLocalId="{number}"/>'

    def name(self, place: Place, wire: Wire) -> None:
        self.wires[place.text] = wire

    def block(self, name: str, inputs: dict[str, Wire], outputs: list[str], in_outs: dict[str, Wire] | None = None,
              instance: Place | None = None) -> dict[str, Wire]:
        lists = {"inputVariables": {pin: point(wire) for pin, wire in inputs.items()},
                 "inOutVariables": {pin: point(wire) for pin, wire in (in_outs or {}).items()},
                 "outputVariables": dict.fromkeys(outputs, "<connectionPointOut/>")}
        content = "".join(f"<{tag}>" + "".join(f'<variable formalParameter="{pin}">{xml}</variable>'
                                               for pin, xml in pins.items()) + f"</{tag}>"
                          for tag, pins in lists.items())
        wire = self.add("block", f' typeName="{name}"' + (f' instanceName="{instance.text}"' if instance else ""),
                        content, runs=True)
        return {pin: f'{wire[:-2]} formalParameter="{pin}"/>' for pin in outputs}

    def variable(self, text: str, modifier: str = "") -> Wire:
        return self.add("inVariable", MODIFIERS[modifier],
                        f"<connectionPointOut/><expression>{escape(text)}</expression>")

    def source(self, expr: Expr) -> Wire:
        if not expr.function:
            return self.wires.get(expr.text) or self.variable(expr.text)
        pins = PINS.get(expr.function, "IN" if len(expr.operands) == 1 else "IN1 IN2 IN3").split()
        return self.block(expr.function, dict(zip(pins, map(self.source, expr.operands))), ["OUT"])["OUT"]

    def power(self, expr: Expr) -> Wire:
        return self.wires.get(expr.text) or self.rail or self.variable("TRUE")

    def gate(self, name: str, inputs: list[Expr]) -> Wire:
        return self.block(name, {f"IN{number}": self.power(each) for number, each in enumerate(inputs, 1)},
                          ["OUT"])["OUT"]

    def store(self, wire: Wire, text: str, modifier: str = "") -> None:
        self.add("outVariable", MODIFIERS[modifier], f"{point(wire)}<expression>{escape(text)}</expression>", runs=True)

    def in_rung(self, tag: str, power: Expr, text: str, modifier: str) -> Wire:
        content = f"{point(self.power(power))}<connectionPointOut/><variable>{escape(text)}</variable>"
        return self.add(tag, MODIFIERS[modifier], content, runs=True)

    def contact(self, power: Expr, text: str, modifier: str) -> Wire:
        if self.rail:
            return self.in_rung("contact", power, text, modifier)
        return self.block("AND", {"IN1": self.power(power), "IN2": self.variable(text, modifier)}, ["OUT"])["OUT"]

    def coil(self, power: Expr, text: str, modifier: str) -> Wire:
        if self.rail:
            return self.in_rung("coil", power, text, modifier)
        wire = self.block("MOVE", {"IN": self.power(power)}, ["OUT"])["OUT"]
        self.store(wire, text, modifier)
        return wire

    def join(self, legs: list[Expr]) -> Wire:
        return "".join(map(self.power, legs)) if self.rail else self.gate("OR", legs)

    def label(self, name: str) -> None:
        self.add("label", f' label="{name}"', "", runs=True)

    def leave(self, power: Expr, label: str) -> None:
        self.add("jump" if label else "return", f' label="{label}"' * bool(label), point(self.power(power)), runs=True)

    def project(self, block: Block) -> str:
        for stmt in block.body:
            assert stmt.draw
            top = self.y + 40 * len(self.elements) + 20
            stmt.draw(self)
            # The end of a network is on its top row, as in an editor. Were it lower, another end would run first.
            self.elements[-1] = re.sub(r' y="-?\d+"', f' y="{top}"', self.elements[-1])
        if "elements shuffled" in self.changes:
            self.dice.shuffle(self.elements)
        return "\n".join([
            '<project xmlns="http://www.plcopen.org/xml/tc6_0201"><types><dataTypes/><pous>',
            f'<pou name="{block.name}" pouType="{KINDS[block.keyword]}"><interface>',
            f"<returnType>{type_xml(block.result)}</returnType>" if block.result else "",
            *(variable_xml(each) for each in block.variables if each.section and not each.is_wire),
            f"</interface><body><{self.language}>", *self.elements,
            f"</{self.language}></body></pou></pous></types></project>", ""])
