"""Random arrays and structures."""
from random import Random

from model import Program
from values import Part, Type, any_value, array_type, literal


def declared(program: Program, type: Type, text: str) -> Type:
    type.name = f"Shape{len(program.types)}"
    program.types.append(f"TYPE {type.name} : {text}; END_TYPE")
    return type


def array_of(dice: Random, program: Program, element: Type, most: int = 0) -> Type:
    lows = [dice.choice([0, 1, -2, 7]) for _ in range(1 if most else dice.choice([1, 1, 2]))]
    most = most or (3 if len(lows) > 1 or element.parts else dice.choice([5, 5, 5, 18]))
    type = array_type(element, tuple((low, low + dice.randrange(most)) for low in lows))
    return declared(program, type, type.name)


def struct_of(dice: Random, program: Program, types: list[Type]) -> Type:
    parts = tuple(Part(f".m{place}", type, None if type.parts or dice.random() < 0.5 else any_value(dice, type))
                  for place, type in enumerate(dice.choices(types, k=dice.randint(1, 4))))
    members = [f"{part.key[1:]} : {part.type.name}"
               + ("" if part.initial is None else f" := {literal(part.initial, part.type, False)}") for part in parts]
    return declared(program, Type("", "struct", parts=parts), f"STRUCT {'; '.join(members)}; END_STRUCT")
