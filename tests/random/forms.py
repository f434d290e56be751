"""The ways of writing one program down, none of which may change what it does."""
import re
from dataclasses import dataclass
from random import Random

from drawing import Drawing
from model import Block, Program, lines_of

LANGUAGES = "ST", "LD", "FBD"
TEXT_CHANGES = "blocks shuffled", "files shuffled", "renamed"
DRAWING_CHANGES = "elements shuffled", "translated", "numbered"
NAME = re.compile(r"\b(?:[gimnprvw]|seen|Block|Shape|Mark)\d+\b")
AWKWARD_NAMES = """self printf signed volatile errno plc_now unix NAN free stdin y1 run_Main g_v0 v_self size_t t1 t2
    switch default break goto static register double float void long short memcpy text length result eno_ PlcStr
    uint8_t Main_part1 init_Main plc_image linux inline enum""".split()


@dataclass(frozen=True)
class Form:
    language: str = "ST"  # of the blocks that are made of networks
    changes: frozenset[str] = frozenset()

    def __str__(self) -> str:
        return ", ".join([self.language, *sorted(self.changes)])


def any_form(seed: int) -> Form:
    dice = Random(f"form {seed}")
    return Form(dice.choice(LANGUAGES + LANGUAGES[1:]),
                frozenset(each for each in TEXT_CHANGES + DRAWING_CHANGES if dice.random() < 0.3))


def every_form(program: Program) -> list[Form]:
    """The plain one in each language, and each change alone."""
    forms = [Form()] + [Form("ST", frozenset([change])) for change in TEXT_CHANGES]
    if any(block.language == "networks" for block in program.blocks):
        for language in LANGUAGES[1:]:
            forms += [Form(language), *(Form(language, frozenset([each])) for each in ["renamed", *DRAWING_CHANGES])]
    return forms


def block_text(block: Block) -> str:
    body = list(lines_of(block.body))
    return "\n".join([f"\n{block.keyword} {block.name}" + (f" : {block.result.name}" if block.result else ""),
                      *(variable.declaration() for variable in block.variables if variable.section),
                      *(["LADDER", *body, "END_LADDER"] if block.language == "ladder text" else body),
                      f"END_{block.keyword}"])


class Sources:
    def __init__(self, program: Program, form: Form) -> None:
        self.dice, self.form, self.names = Random(len(program.shared)), form, dict[str, str]()
        self.spare_names = self.dice.sample(AWKWARD_NAMES, len(AWKWARD_NAMES))
        drawn = [block for block in program.blocks if block.language == "networks" and form.language != "ST"]
        pieces = program.types + [variable.declaration() for variable in program.shared] + \
            [block_text(block) for block in program.blocks if block not in drawn] + [program.configuration]
        if "blocks shuffled" in form.changes:
            self.dice.shuffle(pieces)
        names = self.dice.sample(["a.st", "b.st", "z.st"], 3) if "files shuffled" in form.changes else ["program.st"]
        files = {name: "\n".join([f"{{dialect {program.dialect}}}", *pieces[place::len(names)], ""])
                 for place, name in enumerate(names)}
        for number, block in enumerate(drawn):
            files[f"drawn{number}.xml"] = Drawing(form.language, form.changes, self.dice).project(block)
        self.files = {name: self.renamed(text) for name, text in files.items()}

    def new_name(self, match: re.Match[str]) -> str:
        if match[0] not in self.names:
            is_awkward = self.spare_names and self.dice.random() < 0.4
            self.names[match[0]] = self.spare_names.pop() if is_awkward else \
                f"{self.dice.choice(['a', 'Zz', 'q_', 'v_'])}{len(self.names)}x"
        return self.names[match[0]].swapcase() if self.dice.random() < 0.1 else self.names[match[0]]

    def renamed(self, text: str) -> str:
        return NAME.sub(self.new_name, text) if "renamed" in self.form.changes else text
