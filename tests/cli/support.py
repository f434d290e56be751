"""What the command-line tests share. $PLCC names the plcc under test."""
import os
import shlex
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent
PLCC = str(Path(os.environ.get("PLCC", ROOT / "build/plcc")).resolve())
SECONDS_A_COMMAND = 120

compares_programs = unittest.skipIf("PLCC_SANITIZED" in os.environ, "ASan puts a program's build folder into it")

Done = subprocess.CompletedProcess[str]

# A small project.
MAIN = """\
PROGRAM Main
  VAR Count : DINT; Doubled : DINT; END_VAR
  Count := Count + 1;
  Doubled := Twice(Count);
END_PROGRAM
"""
TWICE = """\
FUNCTION Twice : DINT
  VAR_INPUT N : DINT; END_VAR
  Twice := N * 2;
END_FUNCTION
"""
TEST = """\
TEST 'it doubles the count'
  SCAN(3);
  ASSERT_EQ(Main.Doubled, 6);
END_TEST
"""


class CommandTest(unittest.TestCase):
    """Each test has an empty folder, in which its commands run and from which its paths start."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="plcc-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.cache = self.folder / ".cache"
        self.environment = {name: value for name, value in os.environ.items()
                            if name not in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL")}
        self.environment["PLCC_CACHE_DIR"] = str(self.cache)

    def write(self, name: str, contents: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def names(self, folder: str = ".") -> list[str]:
        return sorted(path.name for path in (self.folder / folder).iterdir() if path != self.cache)

    def write_project(self, folder: str = "src") -> None:
        for name, text in ("main.st", MAIN), ("twice.st", TWICE), ("main.test.st", TEST):
            self.write(f"{folder}/{name}", text)

    def write_script(self, name: str, text: str) -> str:
        """Returns its path, quoted as CC needs it."""
        path = self.write(name, f"#!/bin/sh\n{text}\n")
        path.chmod(0o755)
        return shlex.quote(str(path))

    def call(self, *command: str | Path, status: int | None = 0, **environment: str) -> Done:
        """Runs a command, and fails the test unless it exits with `status`. None allows any."""
        done = subprocess.run(command, cwd=self.folder, env=self.environment | environment,
                              stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", errors="replace",
                              timeout=SECONDS_A_COMMAND)
        self.assertNotIn("internal error", done.stderr)
        if status is not None:
            self.assertEqual(done.returncode, status, f"{command}\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
        return done

    def plcc(self, *arguments: str | Path, status: int | None = 0, **environment: str) -> Done:
        return self.call(PLCC, *arguments, status=status, **environment)

    def refuses(self, arguments: str, message: str, status: int = 2, **environment: str) -> None:
        self.assertIn(message, self.plcc(*shlex.split(arguments), status=status, **environment).stderr)

    def start(self, *command: str | Path, **environment: str) -> subprocess.Popen[str]:
        """Starts a command, which is killed if it outlasts the test."""
        process = subprocess.Popen(command, cwd=self.folder, env=self.environment | environment,
                                   stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                   encoding="utf-8", errors="replace")
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def wait_until(self, condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + SECONDS_A_COMMAND
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never happened")
            time.sleep(0.01)
