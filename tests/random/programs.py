"""A random, valid program for each seed."""
from random import Random

import pac
from expressions import Expressions
from idioms import Idioms, plain
from model import Block, Body, Program, Stmt, Variable, store
from networks import Networks
from operations import concatenation
from rungs import Rungs
from shapes import array_of, struct_of
from standard import standard_blocks
from values import BOOL, DINT, REALS, TEXTS, TIME, WHOLE, Type, any_value

SIZES = [30] * 6 + [50] * 5 + [80] * 3 + [220]  # bodies are split from about 150 statements
TASK = """
CONFIGURATION Cell RESOURCE Cpu ON PLC
  TASK Fast (INTERVAL := T#10ms, PRIORITY := 1); PROGRAM Main WITH Fast : Main; {}
END_RESOURCE END_CONFIGURATION
"""
CONFIGURATIONS = [""] * 8 + [TASK.format(""), TASK.format("PROGRAM Other : Other;") + "PROGRAM Other ; END_PROGRAM"]


def choose_types(dice: Random, program: Program) -> list[Type]:
    """A few, so that statements often meet in the same variables."""
    enumerators = tuple(zip(["Idle", "Busy", "Done"], dice.sample(range(-3, 9), 3)))
    program.types.append(f"TYPE Mode : ({', '.join(f'{name} := {value}' for name, value in enumerators)}); END_TYPE")
    types = [BOOL, BOOL, *dice.sample(WHOLE, 4), *dice.sample(TEXTS, dice.randint(0, 2)),
             *dice.sample([*REALS, TIME, Type("Mode", "enum", enumerators=enumerators)], 2)]
    for number in range(dice.randint(1, 4)):
        types.append(struct_of(dice, program, types) if number % 2 else array_of(dice, program, dice.choice(types)))
    return types


def declare_globals(dice: Random, program: Program, types: list[Type]) -> None:
    program.probe = Variable("Probe", DINT, "VAR_GLOBAL")
    program.shared.append(program.probe)
    program.inputs.append(program.probe)
    for number, type in enumerate(types + dice.choices(types, k=3), 1):
        variable = Variable(f"g{number}", type, "VAR_GLOBAL", any_value(dice, type))
        if type in WHOLE + REALS + [BOOL] and dice.random() < 0.4:
            size = {1: "X", 8: "B", 16: "W", 32: "D", 64: "L"}[type.bits]
            variable.address = f"%{dice.choice('QM')}{size}{number}" + ".3" * (type == BOOL)
        elif (type.parts or type.is_text) and TIME not in type.within and dice.random() < 0.25:
            variable.address = f"%MB{(number + 1) * 10_000}"
        program.shared.append(variable)
        if not type.parts and not type.is_text:
            program.inputs.append(variable)


def declare_interface(writer: Expressions, instances: list[Type]) -> None:
    dice, types, is_closed = writer.dice, writer.types, writer.block.is_closed
    types = plain(types) if writer.chance(0.35) else types + [each for each in types if each.is_text]
    for section, most in ("VAR_INPUT", 3), ("VAR_IN_OUT", 0 if is_closed else 2), ("VAR_OUTPUT", 2):
        for type in dice.choices(types, k=dice.randint(0, most)):
            has_initial = section != "VAR_IN_OUT" and writer.chance(0.5)
            variable = writer.declare("v", type, section, any_value(dice, type) if has_initial else None)
            if section == "VAR_IN_OUT":
                variable.twin = next((each for each in writer.holders[type]
                                      if each.name[0] == "g" and each.type == type and not each.address), None)
    if writer.chance(0.15) and not is_closed:
        writer.declare("v", dice.choice(instances), "VAR_IN_OUT")
    if not writer.block.result and not is_closed and writer.chance(0.4):  # a second name for its own instance
        writer.declare("g", writer.block.type, "VAR_GLOBAL")


def framed(writer: Idioms, body: Body) -> Body:
    """A block shows what it was passed, and has an effect on its caller."""
    block, head = writer.block, list[Stmt]()
    for each in block.section("VAR_INPUT", "VAR_IN_OUT"):
        if not each.type.parts and not each.type.block and writer.chance(0.5):
            roomy = TEXTS[2] if each.type.kind == "STRING" else each.type
            head.append(store(writer.witness(roomy), each.place().read()))
        if each.twin:
            names = writer.dice.sample([each.place(), each.twin.place()], 2)
            head += writer.crossing(*names) if not each.type.parts else []
            head += [writer.focused_on(names, 4)] if writer.chance(0.3) else []
    targets = [each.place() for each in block.section("VAR_IN_OUT") if not each.type.block and writer.chance(0.5)]
    if block.result and not block.is_closed:
        block.changes = [writer.dice.choice([each for each in writer.program.shared if each.name[0] == "g"
                                             and not each.type.block]).place()]
    if block.result:
        targets += [*block.changes, Variable(block.name, block.result, "").place()]
    return head + body + [store(each, writer.expr(each.type, 1)) for each in targets]


def add_block(dice: Random, program: Program, types: list[Type], standard: list[Type], keyword: str, size: int) -> None:
    is_main = keyword == "PROGRAM"
    block = Block(keyword, "Main" if is_main else f"Block{len(program.blocks)}",
                  dice.choice(types) if keyword == "FUNCTION" else None)
    block.language = "ST" if is_main else dice.choice(["ST"] * 4 + ["ladder text", "networks"])
    block.is_closed = not is_main and size < 10 and dice.random() < 0.4
    kind: type[Networks | Rungs] = Networks if block.language == "networks" else Rungs
    writer = kind(dice, program, block, types)
    own = [each.type for each in program.blocks if not each.result]
    if not is_main:
        declare_interface(writer, standard + own)
    for inner in standard + own:
        if (is_main and inner in own) or (not block.result and writer.affords(inner.block) and writer.chance(0.3)):
            is_array = block.language == "ST" and len(inner.block.variables) < 12 and writer.chance(0.2)
            writer.declare("v", array_of(dice, program, inner, 3) if is_array else inner, "VAR")
    if isinstance(writer, Networks):
        block.body = writer.networks(size // 2)
    elif block.language == "ladder text":
        block.body = writer.ladder(size)
    else:
        block.body = framed(writer, writer.body(size))
        if block.result and not block.is_closed and writer.chance(0.15):
            block.body.insert(dice.randint(0, len(block.body)), writer.recursion())
        if is_main:
            block.body[:0] = [store(writer.witness(each.result), writer.invoke(each, 1).result())
                              for each in program.blocks if each.is_closed and each.result and not each.result.parts]
            block.body[:0] = [writer.probe(2), writer.focused(4), *map(writer.call, program.blocks),
                              *([writer.like_calls()] if writer.chance(0.3) else [])]
    program.blocks.append(block)


def add_text_function(dice: Random, program: Program, types: list[Type]) -> None:
    """It only reads its string and changes nothing outside, so it is handed no copy."""
    block = Block("FUNCTION", f"Block{len(program.blocks)}", TEXTS[2], is_closed=True)
    writer = Rungs(dice, program, block, types)
    text = writer.declare("r", dice.choice([TEXTS[0], *TEXTS[:2]]), "VAR_INPUT").place().read()
    block.body = [writer.slicing(1), store(Variable(block.name, TEXTS[2], "").place(),
                                           concatenation(text, writer.expr(TEXTS[0], 1)))]
    program.blocks.append(block)


def generate(seed: int, size: int = 0, dialect: str = "") -> Program:
    """One block has about `size` statements, and the others a few. The seed chooses what is not given."""
    dice = Random(seed)
    own_size, own_dialect = dice.choice(SIZES), dice.choice(["iec"] * 4 + ["pac"])
    size, dialect = size or own_size, dialect or own_dialect
    if dialect == "pac":
        return pac.generate(dice, size)
    program = Program(configuration=dice.choice(CONFIGURATIONS))
    types = choose_types(dice, program)
    declare_globals(dice, program, types)
    standard = [each.type for each in dice.sample(standard_blocks(program.clock, dice.choice), 3)]
    program.shared.append(Variable(f"g{len(program.shared)}", standard[0], "VAR_GLOBAL"))
    if dice.random() < 0.25:
        add_text_function(dice, program, types)
    keywords = dice.choices(["FUNCTION", "FUNCTION_BLOCK"], k=dice.randint(2, 5)) + ["PROGRAM"]
    largest = dice.randrange(len(keywords))
    for number, keyword in enumerate(keywords):
        add_block(dice, program, types, standard, keyword, size if number == largest else dice.randint(1, 8))
    return program
