"""What the operators and the standard functions mean."""
import math
import operator
from collections.abc import Callable
from functools import partial, reduce

from model import Expr, Fault, Frame, Unsettled
from values import BOOL, DINT, MILLISECOND, TIME, Type, Value, to_whole

Meaning = Callable[..., Value]


def quotient(a: Value, b: Value) -> Value:
    if isinstance(a, float):
        return a / b if b else a * math.copysign(math.inf, b)
    if b == 0:
        raise Fault(Fault.DIVISION)
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def remainder(a: int, b: int) -> Value:
    return a - quotient(a, b) * b if b else 0


COMPARISONS: dict[str, Meaning] = {"=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le,
                                   ">": operator.gt, ">=": operator.ge}
LOGIC: dict[str, Meaning] = {"AND": operator.and_, "OR": operator.or_, "XOR": operator.xor}
ARITHMETIC: dict[str, Meaning] = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": quotient,
                                  "MOD": remainder}
OPERATORS = ARITHMETIC | LOGIC
FUNCTION_NAMES = dict(zip("+ - * MOD AND OR XOR = <> < <= > >=".split(),
                          "ADD SUB MUL MOD AND OR XOR EQ NE LT LE GT GE".split()))


def passed(operand: Expr) -> Callable[[Frame], Value]:
    run, cut = operand.run, operand.type.cut
    return (lambda frame: cut(run(frame))) if operand.is_wide else run


def function(name: str, type: Type, meaning: Meaning, *operands: Expr) -> Expr:
    """Operands are worked out from the left, and each is cut as it is passed."""
    runs = [passed(each) for each in operands]
    a, b = runs[0], runs[-1]
    run: Callable[[Frame], Value] = (lambda frame: meaning(a(frame))) if len(runs) == 1 else \
        (lambda frame: meaning(a(frame), b(frame))) if len(runs) == 2 else \
        lambda frame: meaning(*[each(frame) for each in runs])
    return Expr(f"{name}({', '.join([each.text for each in operands])})", type, run, function=name, operands=operands)


def settled(operand: Expr) -> Expr:
    return function("MOVE", operand.type, lambda value: value, operand) if operand.needs_cut else operand


def working(type: Type) -> Type:
    return DINT if type.is_whole and type.bits < 32 else type


def binary(symbol: str, type: Type, left: Expr, right: Expr) -> Expr:
    if symbol in ("/", "MOD"):
        left, right = settled(left), settled(right)
    meaning, work = OPERATORS[symbol], working(type)
    a, b, cut = left.run, right.run, work.cut
    # Whether the product of two UINTs is signed is not laid down.
    needs_cut = left.needs_cut or right.needs_cut or (symbol == "*" and work != type and type.kind != "signed")
    return Expr(f"({left.text} {symbol} {right.text})", type, lambda frame: cut(meaning(a(frame), b(frame))),
                work != type, needs_cut)


def logic(symbol: str, left: Expr, right: Expr) -> Expr:
    a, b, meaning = left.run, right.run, LOGIC[symbol.split("_")[0]]
    deciding, skips = None if symbol == "XOR" else symbol.startswith("OR"), "_" in symbol

    def run(frame: Frame) -> Value:
        first = a(frame)
        if skips and first == deciding:
            return first
        try:
            return meaning(first, b(frame))
        except Fault:
            if first == deciding:
                raise Unsettled from None
            raise
    return Expr(f"({left.text} {symbol} {right.text})", BOOL, run)


def ordered(value: Value, type: Type) -> Value:
    return value.encode("cp1252") if type.kind == "STRING" else value


def comparison(symbol: str, left: Expr, right: Expr) -> Expr:
    left, right = settled(left), settled(right)
    a, b, type = left.run, right.run, left.type
    meaning = COMPARISONS[symbol]
    if type.is_text:
        meaning = partial(chain, symbol, type)
    return Expr(f"({left.text} {symbol} {right.text})", BOOL, lambda frame: meaning(a(frame), b(frame)))


def chain(symbol: str, type: Type, *values: Value) -> bool:
    return all(COMPARISONS[symbol](ordered(a, type), ordered(b, type)) for a, b in zip(values, values[1:]))


def negation(operand: Expr) -> Expr:
    work = working(operand.type)
    return Expr(f"(-({operand.text}))", operand.type, lambda frame: work.cut(-operand.run(frame)), work != operand.type)


def complement(operand: Expr) -> Expr:
    type = operand.type
    return Expr(f"(NOT {operand.text})", type,
                lambda frame: not operand.run(frame) if type == BOOL else type.cut(~operand.run(frame)))


def extreme(name: str, type: Type, *values: Value) -> Value:
    beats = operator.lt if name == "MIN" else operator.gt
    return reduce(lambda a, b: a if beats(ordered(a, type), ordered(b, type)) else b, values)


def limit(low: Expr, value: Expr, high: Expr) -> Expr:
    type = value.type
    meaning: Meaning = (lambda a, b, c: min(max(b, a), c)) if type.is_whole else \
        lambda a, b, c: extreme("MIN", type, extreme("MAX", type, b, a), c)
    return function("LIMIT", type, meaning, low, value, high)


def multiplex(selector: int, *choices: Value) -> Value:
    if not 0 <= selector < len(choices):
        raise Fault(Fault.SUBSCRIPT)
    return choices[selector]


def shift(name: str, type: Type, value: int, count: int) -> Value:
    value %= 1 << type.bits
    if name in ("ROL", "ROR"):
        count = (count if name == "ROL" else -count) % type.bits
        return type.cut(value << count | value >> type.bits - count)
    if not 0 <= count < type.bits:
        return 0
    return type.cut(value << count if name == "SHL" else value >> count)


def converted(value: Value, source: Type, target: Type) -> Value:
    if target == BOOL:
        return value != 0
    if target.is_text:
        return str(value)
    if target == TIME:
        return TIME.cut(value * MILLISECOND)
    if source == TIME:
        value = quotient(value, MILLISECOND)
    return to_whole(value, target) if source.kind == "real" and target.is_whole else target.cut(value)


def conversion(operand: Expr, target: Type) -> Expr:
    names = [type.name.split("[")[0] for type in (operand.type, target)]
    return function("_TO_".join(names), target, lambda value: converted(value, operand.type, target), operand)


def concatenation(*texts: Expr) -> Expr:
    return function("CONCAT", texts[0].type, TEXT_FUNCTIONS["CONCAT"][1], *texts)


def middle(text: str, count: int, position: int) -> str:
    return text[max(position - 1, 0):max(position - 1 + count, 0)]


def replace(text: str, part: str, count: int, position: int) -> str:
    return text[:max(position - 1, 0)] + part + text[max(position - 1 + max(count, 0), 0):]


# Each name's operands, T for a string and N for a count, and its meaning.
TEXT_FUNCTIONS: dict[str, tuple[str, Meaning]] = {
    "CONCAT": ("TTT", lambda *texts: "".join(texts)),
    "LEFT": ("TN", lambda text, count: middle(text, count, 1)),
    "RIGHT": ("TN", lambda text, count: middle(text, count, len(text) - count + 1)),
    "MID": ("TNN", middle),
    "INSERT": ("TTN", lambda text, part, position: replace(text, part, 0, position + 1)),
    "DELETE": ("TNN", lambda text, count, position: replace(text, "", count, position)),
    "REPLACE": ("TTNN", replace),
}
