"""plcc report: what the file holds, and what it does in Chromium."""
import html
import json
import os
import random
import re
import shutil
import unittest
from xml.etree import ElementTree

from support import ROOT, CommandTest

Box = tuple[int, int, int, int]

LADDER = """\
PROGRAM Main
  VAR Start, Stop, Motor, Lamp : BOOL; Delay : TON; END_VAR
  LADDER
    [NOCON(Start), NOCON(Motor)] NCCON(Stop) COIL(Motor);
    NOCON(Motor) Delay(PT := T#1s) COIL(Lamp);
    NOCON(Stop) COIL(Lamp);
  END_LADDER
END_PROGRAM
"""
RANDOM_RUNGS = 40
UNUSED = "FUNCTION Spare : INT\n  Spare := 1;\nEND_FUNCTION\n"
FAILING = """\
TEST '<i> runs on'
  SCAN(2); Main.Start := TRUE; SCAN(6);
  ASSERT(NOT Main.Motor);
END_TEST
"""
MARKUP = "</script><img src=x onerror=\"document.title='run'\"> &amp; <b>"
EXPORT = f"""\
<RSLogix5000Content TargetType="Controller"><Controller Name="Cell">
<Tags><Tag Name="Start" DataType="BOOL"/><Tag Name="Outputs" DataType="DINT"/>
<Tag Name="Motor" TagType="Alias" AliasFor="Outputs.3"/>
<Tag Name="Run" DataType="TIMER"><Data Format="Decorated"><Structure DataType="TIMER">
<DataValueMember Name="PRE" DataType="DINT" Value="2500"/><DataValueMember Name="ACC" DataType="DINT" Value="0"/>
</Structure></Data></Tag></Tags>
<Programs><Program Name="Line" MainRoutineName="Main"><Routines>
<Routine Name="Main" Type="RLL"><RLLContent>
<Rung Number="0"><Comment><![CDATA[{MARKUP}]]></Comment><Text>XIC(Start)[OTE(Motor),TON(Run,?,?)];</Text></Rung>
<Rung Number="1"><Text>JSR(Other,0);</Text></Rung>
</RLLContent></Routine>
<Routine Name="Other" Type="ST"><STContent>
<Line Number="0"><![CDATA[// {MARKUP}]]></Line>
<Line Number="1"><![CDATA[IF Run.DN THEN Start := 0; END_IF;]]></Line>
</STContent></Routine>
</Routines></Program></Programs>
<Tasks><Task Name="Sweep" Type="CONTINUOUS"><ScheduledPrograms><ScheduledProgram Name="Line"/></ScheduledPrograms>
</Task></Tasks></Controller></RSLogix5000Content>
"""
CHART = """\
PROGRAM Main
  VAR Go, Done, Valve : BOOL; END_VAR
  INITIAL_STEP Idle: END_STEP
  STEP Fill: Valve(N); END_STEP
  STEP Heat: END_STEP
  TRANSITION FROM Idle TO (Fill, Heat) := Go; END_TRANSITION
  TRANSITION FROM (Fill, Heat) TO Idle := Done; END_TRANSITION
END_PROGRAM
"""
# It uses the page as a reader would, and leaves what it saw in the page's place.
VISIT = """<script>
addEventListener("load", async () => {
  const seen = {};
  const shown = () => [...document.querySelectorAll("section")].filter(each => each.offsetHeight);
  const after = act => new Promise(done => { addEventListener("hashchange", done, {once: true}); act(); });
  const click = element => after(() => element.dispatchEvent(new MouseEvent("click", {bubbles: true})));
  const texts = selector => shown().flatMap(each => [...each.querySelectorAll(selector)]).map(e => e.textContent);
  await click([...document.querySelectorAll("nav a")].find(link => link.textContent == "LDMain"));
  seen.page = texts("h1, .comment");
  await click(document.querySelector("text.tag"));
  seen.clicked = texts("td:first-child, .hit");
  await click(document.querySelector("#results .writes a"));
  seen.writer = document.querySelector(":target code").textContent;
  const input = document.querySelector("input");
  await after(() => { input.value = "<IMG"; input.dispatchEvent(new Event("input")); });
  seen.typed = texts("h1, .hit");
  seen.injected = document.querySelectorAll("img, main b").length - document.querySelectorAll(".tree b").length;
  document.body.replaceChildren("SEEN" + JSON.stringify(seen));
});
</script>"""


def positions(drawing: str) -> dict[str, list[tuple[int, int]]]:
    """Where each text of an SVG is."""
    found: dict[str, list[tuple[int, int]]] = {}
    for element in ElementTree.fromstring(drawing).iter():
        if element.text and "x" in element.attrib:
            found.setdefault(element.text, []).append((int(element.attrib["x"]), int(element.attrib["y"])))
    return found


def wires(drawing: str) -> list[Box]:
    """The level and upright stretches of wire in an SVG."""
    found = []
    for path in re.findall(r'<path d="([^"]*)"', drawing):
        x = y = 0
        for verb, first, second in re.findall(r"([MHVh])(-?\d+)(?: (\d+))?", path):
            a, b = {"M": (int(first), int(second or 0)), "H": (int(first), y), "V": (x, int(first)),
                    "h": (x + int(first), y)}[verb]
            if verb != "M":
                found.append((min(x, a), min(y, b), max(x, a), max(y, b)))
            x, y = a, b
    return found


def powered(drawing: str, closed: set[str]) -> set[str]:
    """The coils that the drawing would light if it were built of wire."""
    at = {name: (x, y + 15) for name, [(x, y), *_] in positions(drawing).items()}
    dead = wires(drawing) + [(x - 7, y, x + 7, y) for name, (x, y) in at.items() if name in closed]
    live = [(0, 0, 0, 10 ** 6)]
    for left, top, right, bottom in live:
        touched = [each for each in dead
                   if each[0] <= right and left <= each[2] and each[1] <= bottom and top <= each[3]]
        dead = [each for each in dead if each not in touched]
        live += touched
    return {name for name, (x, y) in at.items() if name[0] == "Q" and any(each[2:] == (x - 12, y) for each in live)}


def random_series(rng: random.Random, names: list[str], depth: int) -> tuple[str, str]:
    """Contacts and branches, as ladder text and as a Python expression over `closed`."""
    texts, conditions = [], ["True"]
    for _ in range(rng.randint(0, 3)):
        if depth and rng.random() < 0.4:
            legs = [random_series(rng, names, depth - 1) for _ in range(rng.randint(2, 3))]
            texts.append("[" + ", ".join(text for text, _ in legs) + "]")
            conditions.append("(" + " or ".join(condition for _, condition in legs) + ")")
        else:
            names.append(f"I{len(names)}" + "x" * rng.randint(0, 12))
            texts.append(f"XIC({names[-1]})")
            conditions.append(f"'{names[-1]}' in closed")
    return " ".join(texts), " and ".join(conditions)


def plain(markup: str) -> str:
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


class Report(CommandTest):
    def report(self, *inputs: str, status: int = 0) -> str:
        self.plcc("report", *inputs, "-o", "report.html", status=status)
        return self.read("report.html").partition("<main>")[2]

    def drawings(self, *inputs: str, status: int = 0) -> list[str]:
        return re.findall(r"<svg.*?</svg>", self.report(*inputs, status=status))

    def test_a_branch_is_drawn_below_and_a_coil_at_the_right(self) -> None:
        self.write("main.st", LADDER)
        drawings = self.drawings("main.st")
        self.assertEqual(len(drawings), 3)
        at = positions(drawings[0])
        [start], [stop], [contact, coil] = at["Start"], at["Stop"], sorted(at["Motor"])
        self.assertTrue(start[0] == contact[0] < stop[0] < 200 < 700 < coil[0], at)
        self.assertTrue(start[1] == stop[1] == coil[1] < contact[1], at)

    def test_the_wires_of_a_drawing_conduct_as_its_rung_does(self) -> None:
        rng = random.Random(1)
        names: list[str] = []
        rungs = [[random_series(rng, names, depth) for depth in (2, 1, 1)] for _ in range(RANDOM_RUNGS)]
        text = "".join(f"{both[0]} [{first[0]} OTE(Q1), {second[0]} OTE(Q2)];\n" for both, first, second in rungs)
        self.write("main.st", f"{{dialect logix}} PROGRAM Main VAR {', '.join(names)}, Q1, Q2 : BOOL; END_VAR\n"
                   f"LADDER {text} END_LADDER END_PROGRAM")
        for drawing, (both, first, second) in zip(self.drawings("main.st", "-w"), rungs, strict=True):
            for _ in range(8):
                closed = {name for name in names if rng.random() < 0.7}
                lit = {coil for coil, leg in (("Q1", first), ("Q2", second))
                       if eval(f"{both[1]} and {leg[1]}", {"closed": closed})}
                self.assertEqual(powered(drawing, closed), lit, (both[0], first[0], second[0]))

    def test_a_wire_meets_the_pin_that_it_feeds(self) -> None:
        case = ROOT / "tests/cases/machine-edition/boxes"
        drawings = self.drawings(str(case / "program.st"), str(case / "program.txt"))
        counter = next(drawing for drawing in drawings if "UPCTR" in drawing)
        [(x, y)] = positions(counter)["R"]
        self.assertTrue(any(wire[1] == wire[3] == y - 4 and wire[0] < wire[2] == x - 15 for wire in wires(counter)))

    def test_a_finding_is_on_its_rung(self) -> None:
        self.write("main.st", LADDER)
        page = self.report("main.st")
        self.assertRegex(page, r'"number">3</span>.*<rect class="warning".*\n<div class="finding.*multiple-coil')
        self.assertEqual(page.count('<rect class="warning"'), 1)
        self.assertNotIn("finding warning", self.report("main.st", "-Wno-multiple-coil"))

    def test_the_cross_reference_and_the_call_tree(self) -> None:
        self.write("line.L5X", EXPORT)
        page = self.report("line.L5X")
        self.assertRegex(page,
                         r'<td>Start</td>.*"writes"><a[^>]*>Line/Other, line 1<.*"reads"><a[^>]*>Line/Main, rung 0<')
        self.assertRegex(page, r'(?s)class="tree".*>Line/Main</a><ul><li><a[^>]*>Line/Other<')
        self.assertIn("TON Timer Run Preset 2500 Accum 0", plain(page))
        self.assertIn("Outputs.3 alias Motor global BOOL Line/Main, rung 0", plain(page))

    def test_fbd_has_the_turns_of_the_solve_order(self) -> None:
        sample = str(ROOT / "samples/tank-level/tank-level.xml")
        order = self.plcc("dump", "--order", sample).stdout
        turns = re.findall(r'class="turn middle"[^>]*>(\d+)<', self.report(sample))
        self.assertGreater(len(turns), 3)
        self.assertCountEqual(turns, re.findall(r"^ +(\d+)\. (?:block|write)", order, re.M))

    def test_a_chart_has_its_sequences_side_by_side(self) -> None:
        self.write("main.st", CHART)
        at = positions(self.drawings("main.st")[0])
        [idle, jump], [fill], [heat] = sorted(at["Idle"], key=lambda each: each[1]), at["Fill"], at["Heat"]
        self.assertTrue(idle[1] < at["Go"][0][1] < fill[1] == heat[1] < at["Done"][0][1] < jump[1], at)
        self.assertTrue(idle[0] == fill[0] < at["Valve"][0][0] < heat[0], at)

    def program_of(self, case: str) -> list[str]:
        return [str(file) for file in (ROOT / "tests/cases" / case).iterdir()
                if not file.name.endswith(".test.st")]

    def test_the_branches_of_plcopen_are_drawn_as_they_are_wired(self) -> None:
        at = {name: each for name, [each] in
              positions(self.drawings(*self.program_of("diagram/parallel-branches"))[0]).items()}
        self.assertTrue(at["A"][0] < at["B"][0] == at["E"][0] < at["C"][0] == at["D"][0] < at["Nested"][0], at)
        self.assertTrue(at["A"][1] == at["C"][1] == at["Nested"][1] < at["D"][1] < at["E"][1], at)

    def test_the_declarations_of_an_export_are_listed(self) -> None:
        page = plain(self.report(*self.program_of("plcopen/data-types"))).replace(" ", "")
        for line in "Grid:ARRAY[1..2,0..Last]OFINT;", "TYPEMode:(Off,Manual,Auto)", "TYPETrim:INT(-5..5)":
            self.assertIn(line, page)
        page = plain(self.report(*self.program_of("l5x/inferred-tags")))
        for text in "Fill First Opens Rack:1:I.Opens Of Rack:1:O.Tank", "Fill tags VAR_INPUT EnableIn", "Sheet 1":
            self.assertIn(text, page)

    def test_the_program_of_every_case_is_drawn_in_sound_svg(self) -> None:
        for suite in "diagram", "l5x", "plcopen", "producers", "logix-instructions", "extended":
            for case in (ROOT / "tests/cases" / suite).iterdir():
                with self.subTest(f"{suite}/{case.name}"):
                    status = int(case.name.startswith("reject-"))
                    for drawing in self.drawings(*self.program_of(f"{suite}/{case.name}"), status=status):
                        self.assertTrue(all(x >= 0 and y >= 0 for at in positions(drawing).values() for x, y in at))

    def test_a_program_with_errors_is_drawn(self) -> None:
        self.write("main.st", LADDER.replace("NCCON(Stop)", "NCCON(Stpo)"))
        drawings = self.drawings("main.st", status=1)
        self.assertEqual(['<rect class="error"' in drawing for drawing in drawings], [True, False, False])

    def test_coverage_is_on_the_rungs_and_a_failed_test_has_a_chart(self) -> None:
        self.write("main.st", LADDER.replace("NOCON(Stop) COIL(Lamp)", "NOCON(Motor) COIL(Start)") + UNUSED)
        self.write("main.test.st", FAILING)
        page = self.report(".", status=1)
        self.assertEqual(re.findall(r'class="(?:rung|line) (\w+)"', page), ["ran", "partly", "ran", "missed"])
        self.assertEqual(re.findall(r'class="gap middle"[^>]*>([^<]*)', page), ["never on"])
        self.assertIn("All 3 of 4 5 of 6", plain(page))
        self.assertIn("<b>failed</b> &lt;i&gt; runs on", page)
        at = positions(re.findall(r'<svg class="timing".*?</svg>', page)[0])
        self.assertEqual([text for text in at if text.isdigit()], ["0", "2", "3", "8"])
        motor, third = at["Main.Motor"][0][1] - 13, at["3"][0][0] - 4
        self.assertIn(f'<rect class="high" x="{third}" y="{motor}"', page)

    def test_a_mock_stands_in_for_a_block_that_the_project_lacks(self) -> None:
        self.write("main.st", "PROGRAM Main VAR Axis : Drive; END_VAR Axis(); END_PROGRAM")
        self.write("main.test.st", "MOCK FUNCTION_BLOCK Drive END_FUNCTION_BLOCK TEST 'runs' SCAN(); "
                   "ASSERT(CPU_RUNNING()); END_TEST")
        self.assertIn("passed runs main.test.st, line 1", plain(self.report(".")))

    def test_a_rung_too_large_to_draw_is_named(self) -> None:
        self.write("main.st", LADDER.replace("NOCON(Stop) COIL", "[" + "," * 7000 + "] COIL"))
        page = self.report("main.st")
        self.assertEqual((page.count("<svg"), page.count("too large to draw")), (2, 1))

    def test_it_is_reproducible_and_overwrites_no_source(self) -> None:
        self.write("line.L5X", EXPORT)
        self.assertEqual(self.report("line.L5X"), self.report("line.L5X"))
        self.refuses("report line.L5X -o line.L5X", "is the name of a source")
        self.refuses("report line.L5X", "-o is missing")

    @unittest.skipUnless(shutil.which("chromium"), "it needs chromium")
    def test_in_chromium_links_and_search_work_and_markup_stays_text(self) -> None:
        self.write("line.L5X", EXPORT)
        self.report("line.L5X")
        page = self.write("visited.html", self.read("report.html") + VISIT)
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
                 "--disable-background-networking", "--disable-component-update", "--virtual-time-budget=5000",
                 f"--user-data-dir={self.folder / 'profile'}"] + ["--no-sandbox"] * (os.geteuid() == 0)
        dump = self.call("chromium", *flags, "--dump-dom", page.as_uri()).stdout
        self.assertEqual(json.loads(html.unescape(dump.partition("<body>SEEN")[2].partition("</body>")[0])), {
            "page": ["Line/Main", MARKUP],
            "clicked": ["Start", "Line/Main, rung 0", "Line/Other, line 1", "Controller tags"],
            "writer": "IF Run.DN THEN Start := 0; END_IF;",
            "typed": ["Search: <IMG", "Line/Main, rung 0", "Line/Other, line 0"],
            "injected": 0,
        })
