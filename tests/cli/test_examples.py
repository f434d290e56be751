"""The fenced examples of README.md and docs/. What follows the three backticks says how each is tried:

    st            a whole program, which must build and run
    sh            commands, which must succeed in a folder that has a new project and the samples
    console       the same after a `$ `, each followed by lines that it must print
    make          a Makefile for that project
    json          must parse
    text          output, a synopsis or a drawing: not tried
    LANG in=NAME  a part, or an output, which the setting of that name in example_settings.py completes
    LANG norun    not tried

Any other fence fails. Those of docs/rules.md are tried by test_rules.py.
"""
import json
import os
import re
import shlex
import shutil
from pathlib import Path

from example_settings import HOLE, SETTINGS
from support import PLCC, ROOT, CommandTest

FENCE = re.compile(r"^ *(```|~~~)(.*)\n((?:.*\n)*?) *\1$", re.M)
PAGES = [ROOT / "README.md", *sorted(set(ROOT.glob("docs/*.md")) - {ROOT / "docs/rules.md"})]
OPTIONAL_TOOLS = "ccache", "distcc", "genhtml", "mbpoll"
MODBUS_PORT = "5020"


class Examples(CommandTest):
    def setUp(self):
        super().setUp()
        (self.folder / "bin").mkdir()
        (self.folder / "bin/plcc").symlink_to(PLCC)
        self.environment |= {"PATH": f"{self.folder / 'bin'}{os.pathsep}{os.environ['PATH']}",
                             "CCACHE_DIR": str(self.folder / "ccache"), "DISTCC_DIR": str(self.folder),
                             "DISTCC_HOSTS": "localhost"}
        self.port = None

    def test_every_example(self):
        scratch, settings = self.folder, set()
        for page in PAGES:
            text = page.read_text(encoding="utf-8")
            for fence in FENCE.finditer(text):
                line = text.count("\n", 0, fence.start()) + 1
                self.folder = scratch / f"{page.stem}-{line}"
                self.folder.mkdir()
                settings.update(re.findall(r" in=(\S+)", fence[2]))
                with self.subTest(f"{page.name}:{line}"):
                    self.try_example(fence[2].split(), fence[3])
        self.assertEqual(settings, set(SETTINGS))

    def test_every_link_leads_somewhere(self):
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
            text = re.sub(r"`.*?`", "", FENCE.sub("", page.read_text(encoding="utf-8")))
            for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
                target = page.parent / path if path else page
                with self.subTest(f"{page.name}: {path}#{anchor}"):
                    self.assertTrue(target.exists())
                    if anchor:
                        headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
                        self.assertIn(anchor, [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
                                               for heading in headings])

    def try_example(self, marks, example):
        match marks:
            case ["st"]:
                self.write("example.st", example)
                self.plcc("run", "example.st", "-O0", "--scans=3")
            case ["sh"]:
                self.lay_out_projects()
                for command in example.replace("\\\n", "").splitlines():
                    self.run_command(command)
            case ["console"]:
                self.lay_out_projects()
                self.run_session(example)
            case ["make"]:
                self.lay_out_projects()
                self.write("Makefile", example)
                self.call("make", "-j2")
                self.call("make", "-q")
                self.call("./controller", "--scans=1")
            case ["json"]:
                json.loads(example)
            case ["text"]:
                self.assertNotRegex(example, r"(?m)^(END_[A-Z_]+$|(\$ )?plcc \w+ [a-z])", "this can be run")
            case [language, mark] if mark.startswith("in="):
                self.try_in_setting(language, SETTINGS[mark.removeprefix("in=")], example)
            case [_, "norun"]:
                pass
            case _:
                self.fail(f"mark this fence as the top of {Path(__file__).name} says")

    def try_in_setting(self, language, setting, example):
        for name, text in setting.files.items():
            self.write(name, text.replace(HOLE, example))
        if language == "console":
            self.run_session(example, setting.status)
        elif language == "text" and HOLE not in "".join(setting.files.values()):
            self.run_session(f"$ {setting.command}\n{example}", setting.status)
        else:
            self.assertIn(HOLE, "".join(setting.files.values()))
            self.call("sh", "-c", setting.command, status=setting.status)

    def lay_out_projects(self):
        """Under each name that the pages use."""
        self.plcc("init")
        (self.folder / "samples").symlink_to(ROOT / "samples")
        (self.folder / "project").symlink_to("src")
        (self.folder / "plc").symlink_to("samples/filler")
        (self.folder / "plc.xml").symlink_to("samples/conveyor/conveyor.xml")
        (self.folder / "plc.test.st").symlink_to("samples/conveyor/conveyor.test.st")

    def run_session(self, session, status=0):
        self.assertTrue(session.startswith("$ "))
        for step in re.split(r"^\$ ", session, flags=re.M)[1:]:
            command, _, shown = step.partition("\n")
            printed = self.call("sh", "-c", f"exec 2>&1; {command}", status=status).stdout
            for part in shown.split("...\n"):
                self.assertIn(part, printed)

    def run_command(self, command):
        with self.subTest(command):
            for tool in OPTIONAL_TOOLS:
                if tool in command and not shutil.which(tool):
                    self.skipTest(f"it needs {tool}")
            if f"--modbus {MODBUS_PORT}" in command:  # it serves the later examples, on a free port
                server = self.start(*shlex.split(command.replace(MODBUS_PORT, "0"), comments=True))
                self.port = re.search(r"127\.0\.0\.1:(\d+)", server.stderr.readline())[1]
                return
            if MODBUS_PORT in command:
                command = command.replace(MODBUS_PORT, self.port)
            self.call("sh", "-c", command)
