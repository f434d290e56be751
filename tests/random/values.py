"""Types and values, as the standard and docs/language.md define them."""
import ctypes
import itertools
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from random import Random
from typing import Any

# An int, float, bool or str; a duration in nanoseconds; an enumerator's number; or a dict of Cells.
Value = Any


@dataclass(eq=False)
class Type:
    name: str
    kind: str
    bits: int = 0
    length: int = 0  # of a string
    parts: tuple["Part", ...] = ()  # members or elements
    bounds: tuple[tuple[int, int], ...] = ()  # of an array
    enumerators: tuple[tuple[str, int], ...] = ()
    block: Any = None  # of an instance
    usual: tuple[int, int] | None = None  # the values that an integer is given

    def __post_init__(self) -> None:
        self.is_whole = self.kind in ("signed", "unsigned", "bits")
        self.is_text = self.kind in ("STRING", "WSTRING")
        self.least: int = -(1 << self.bits - 1) if self.kind in ("signed", "time") else 0
        self.most: int = self.least + (1 << self.bits) - 1
        self.zero: Value = self.enumerators[0][1] if self.enumerators else "" if self.is_text else \
            {"bool": False, "real": 0.0}.get(self.kind, 0)
        # Itself, and the types of all its parts.
        self.within: list[Type] = list(dict.fromkeys([self, *(each for part in self.parts
                                                              for each in part.type.within)]))
        self.cut = self.cutter()

    def cutter(self) -> Callable[[Value], Value]:
        """What is left of a value that is stored or passed."""
        least, mask, length = self.least, (1 << self.bits) - 1, self.length
        if self.is_whole or self.kind == "time":
            return lambda number: (number - least & mask) + least
        if self.kind == "real":
            return (lambda number: float(number)) if self.bits == 64 else to_single
        return (lambda text: text[:length]) if self.is_text else lambda value: value


def to_single(number: float) -> float:
    """Rounds once: a long integer must not pass through a double on its way to a REAL."""
    if isinstance(number, int) and abs(number) >> 53:
        unit = 1 << abs(number).bit_length() - 24
        number = round(Fraction(number, unit)) * unit
    return ctypes.c_float(number).value


@dataclass(frozen=True)
class Part:
    key: str  # as it is written after its owner: ".Level" or "[1,2]"
    type: Type
    initial: Value = None


def family(kind: str, names: str) -> list[Type]:
    return [Type(name, kind, 8 << place) for place, name in enumerate(names.split())]


def text_type(kind: str, length: int) -> Type:
    return Type(f"{kind}[{length}]", kind, length=length)


def array_type(element: Type, bounds: tuple[tuple[int, int], ...]) -> Type:
    keys = itertools.product(*(range(low, high + 1) for low, high in bounds))
    return Type(f"ARRAY[{', '.join(f'{low}..{high}' for low, high in bounds)}] OF {element.name}", "array",
                parts=tuple(Part(f"[{','.join(map(str, key))}]", element) for key in keys), bounds=bounds)


BOOL = Type("BOOL", "bool", 1)
SIGNED = SINT, INT, DINT, LINT = family("signed", "SINT INT DINT LINT")
UNSIGNED = family("unsigned", "USINT UINT UDINT ULINT")
WORDS = family("bits", "BYTE WORD DWORD LWORD")
WHOLE = SIGNED + UNSIGNED + WORDS
REALS = REAL, LREAL = [Type("REAL", "real", 32), Type("LREAL", "real", 64)]
TIME = Type("TIME", "time", 64)
TEXTS = [text_type("STRING", 3), text_type("STRING", 12), text_type("STRING", 40), text_type("WSTRING", 9)]
MILLISECOND = 1_000_000


def to_whole(real: float, type: Type, truncates: bool = False) -> int:
    """A tie rounds to even. Beyond 64 bits it saturates, and then keeps its low bits like any integer."""
    if math.isnan(real):
        return 0
    real = max(-2.0 ** 63, min(real, 2.0 ** 64))
    return int(type.cut(min(int(real) if truncates else round(real), (1 << 64) - 1)))


class Cell:
    """Where a value is kept. A parameter by reference shares its argument's."""
    __slots__ = "type", "value"

    def __init__(self, type: Type, value: Value) -> None:
        self.type, self.value = type, value

    def store(self, value: Value) -> None:
        self.value = self.type.cut(value)

    def load(self) -> Value:
        return self.value

    def part(self, key: str) -> "Cell":
        cell: Cell = self.value[key]
        return cell

    def leaves(self, name: str) -> Iterator[tuple[str, "Cell"]]:
        yield name, self


class Registers(Cell):
    """An integer in little-endian memory, which others may overlap."""

    def __init__(self, type: Type, memory: bytearray, start: int) -> None:
        self.type, self.bytes = type, memoryview(memory)[start:start + type.bits // 8]

    @property
    def value(self) -> Value:
        return self.type.cut(int.from_bytes(self.bytes, "little"))

    @value.setter
    def value(self, number: int) -> None:
        self.bytes[:] = (number % (1 << self.type.bits)).to_bytes(len(self.bytes), "little")


class Aggregate(Cell):
    """Its value is a cell for each part's key."""

    def store(self, value: Value) -> None:
        for key, part in value.items():
            self.value[key].store(part)

    def load(self) -> Value:
        return {key: cell.load() for key, cell in self.value.items()}

    def leaves(self, name: str) -> Iterator[tuple[str, Cell]]:
        for key, cell in self.value.items():
            yield from cell.leaves(name + key)


class Instance(Cell):
    """Its value is the frame of its block."""

    def leaves(self, name: str) -> Iterator[tuple[str, Cell]]:
        for variable in self.type.block.watched():
            yield from self.value[variable.name].leaves(f"{name}.{variable.name}")


def new_cell(type: Type, initial: Value = None) -> Cell:
    if type.block:
        return Instance(type, type.block.new_frame())
    if not type.parts:
        return Cell(type, type.zero if initial is None else initial)
    cell = Aggregate(type, {part.key: new_cell(part.type, part.initial) for part in type.parts})
    cell.store(initial or {})
    return cell


def any_value(dice: Random, type: Type) -> Value:
    """Small values and those at an edge come up most."""
    if type.parts:
        parts = type.parts[:dice.randint(1, len(type.parts))]
        return {part.key: any_value(dice, part.type) for part in parts}
    if type.enumerators:
        return dice.choice(type.enumerators)[1]
    if type.usual:
        return dice.randint(*type.usual)
    if type == BOOL:
        return dice.random() < 0.5
    if type.is_text:
        return "".join(dice.choices("aabbcXY019 '\"$\\?%/*é€", k=dice.randint(0, min(type.length, 8))))
    if type == TIME:
        return dice.choice([0, 1, -3, 250, 86_400_000, dice.randint(-10**7, 10**9)]) * MILLISECOND
    if type.kind == "real":
        if dice.random() < 0.25:
            return int(dice.random() * 19 - 9) / 2
        return type.cut(dice.uniform(-1, 1) * dice.choice([2, 300, 10.0 ** int(dice.random() * 32 - 12)]))
    luck = dice.random()
    if luck < 0.5:
        return dice.randint(max(type.least, -9), 12)
    if luck < 0.75:
        return type.cut(dice.getrandbits(type.bits))
    return type.cut(dice.choice([type.least, type.most, 1 << dice.randrange(type.bits)]) + dice.randint(-1, 1))


def literal(value: Value, type: Type, typed: bool = True) -> str:
    if type.bounds:
        return f"[{', '.join(literal(part, type.parts[0].type, False) for part in value.values())}]"
    if type.parts:
        members = [f"{part.key[1:]} := {literal(value[part.key], part.type, False)}"
                   for part in type.parts if part.key in value]
        return f"({', '.join(members)})"
    if type.enumerators:
        return f"{type.name}#{shown(value, type)}"
    if type == BOOL:
        return "TRUE" if value else "FALSE"
    if type.is_text:
        quote = "'" if type.kind == "STRING" else '"'
        return f"{quote}{value.replace('$', '$$').replace(quote, '$' + quote)}{quote}"
    if type == TIME:
        return f"T#{value // MILLISECOND}ms"
    digits = f"{value:.17e}" if type.kind == "real" else f"16#{value:X}" if type.kind == "bits" else str(value)
    return f"{type.name}#{digits}" if typed else digits


def duration(nanoseconds: int) -> str:
    left, text = abs(nanoseconds), ""
    for unit, size in ("d", 86400 * 10**9), ("h", 3600 * 10**9), ("m", 60 * 10**9), ("s", 10**9), \
            ("ms", 10**6), ("us", 1000), ("ns", 1):
        count, left = divmod(left, size)
        text += f"{count}{unit}" if count else ""
    return f"T#{'-' * (nanoseconds < 0)}{text or '0ms'}"


def shown(value: Value, type: Type) -> str:
    """As --watch and --inputs write it."""
    if type.enumerators:
        return next(name for name, number in type.enumerators if number == value)
    return duration(value) if type == TIME else str(int(value) if type == BOOL else value)


def reads_as(text: str, value: Value, type: Type) -> bool:
    if type.is_text and text.startswith("'"):  # as a literal, lest a spreadsheet or --inputs mistake it
        text = re.sub(r"\$(['$])", r"\1", text[1:-1])
    return (repr(type.cut(float(text))) if type.kind == "real" else text) == shown(value, type)
