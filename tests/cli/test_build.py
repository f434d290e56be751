"""Building: the C compiler, the output, the cache, and interruptions."""
import os
import shutil
import signal
import stat
import unittest
from pathlib import Path

from support import MAIN, PLCC, ROOT, TWICE, CommandTest, compares_programs

WATCH = ("--scans", "3", "--watch", "Main.Doubled", "--last")


class BuildTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.write_project()
        self.cc = self.environment.get("CC", "cc")

    def doubled(self, program):
        return self.call(self.folder / program, *WATCH).stdout.split(",")[-1].strip()

    def install(self):
        shutil.copytree(ROOT / "runtime/include", self.folder / "a place/include")
        self.write("a place/lib/plcc/libplcc.a", Path(PLCC).with_name("libplcc.a").read_bytes())
        self.write("a place/bin/plcc", Path(PLCC).read_bytes()).chmod(0o755)
        return self.folder / "a place/bin/plcc"

    def spy_on_cc(self):
        self.environment["CC"] = self.write_script(".spy", f'echo "$@" >>.calls; exec {self.cc} "$@"')

    def calls(self):
        """The C compiler's command lines since this was last asked."""
        log = self.folder / ".calls"
        lines = log.read_text().splitlines() if log.exists() else []
        log.unlink(missing_ok=True)
        return [line.split() for line in lines]

    def compiled(self):
        return sorted(Path(word).name for call in self.calls() for word in call if word.endswith(".c"))


class Output(BuildTest):
    def test_build_is_the_default_command(self):
        done = self.plcc("src", "-o", "program")
        self.assertEqual(done.stdout + done.stderr, "")
        self.assertEqual(self.doubled("program"), "6")
        self.assertEqual(self.names(), ["program", "src"])

    def test_check_and_emit_need_no_c_compiler(self):
        self.plcc("check", "src", CC="no-such-cc", PATH="")
        self.plcc("emit", "src", "-o", "out", CC="no-such-cc", PATH="")
        self.refuses("build src -o program", "cannot run 'no-such-cc'", CC="no-such-cc")

    def test_scan_time_is_the_default_of_the_built_program(self):
        self.plcc("build", "src", "-O0", "-o", "program", "--scan-time", "T#100ms")
        run = ("./program", "--for", "1s", "--watch", "Main.Count", "--last")
        self.assertEqual(self.call(*run).stdout, "scan,Main.Count\n10,10\n")
        self.assertEqual(self.call(*run, "--scan-time", "250ms").stdout, "scan,Main.Count\n4,4\n")

    def test_a_library_is_an_archive_with_no_main(self):
        self.write("extra.c", "int extra(void) { return 1; }\n")
        self.plcc("build", "--library", "src/twice.st", "extra.c", "-o", "blocks.a")
        self.assertIn("Twice.o", self.call("ar", "t", "blocks.a").stdout.split())
        symbols = self.call("nm", "blocks.a").stdout.split()
        self.assertIn("extra", symbols)
        self.assertNotIn("main", symbols)

    def test_a_failed_build_leaves_the_old_output(self):
        self.write("program", "old")
        self.refuses("build src -o program", "the C compiler failed on the generated", CFLAGS="--no-such-flag")
        self.refuses("build src -O0 -o program", "could not link", LDFLAGS="-lno-such-library")
        self.refuses("build src -o program", "was ended by a signal", CC=self.write_script(".dies", "kill -9 $$"))
        self.refuses("build src -o program", "CFLAGS is not a list of words", CFLAGS="'open")
        self.assertEqual(self.read("program"), "old")
        self.assertEqual(list(self.cache.glob("*/work/*")), [])

    def test_no_source_is_overwritten(self):
        self.refuses("build src/twice.st -o src/main.st", "is the name of a source")
        self.refuses("build src -o program -MF src/main.st", "is the name of a source")
        self.refuses("test src --junit src/main.st", "is the name of a source")
        self.assertEqual(self.read("src/main.st"), MAIN)

    def test_an_output_that_cannot_be_written_is_refused_before_compiling(self):
        self.refuses("build src -o src", "cannot write 'src': Is a directory", CC="false")
        self.refuses("build src -o no/program", "cannot write 'no/program': No such file", CC="false")

    def test_a_pipe_as_the_output_stays_a_pipe(self):
        os.mkfifo(self.folder / "pipe")
        reader = self.start("sh", "-c", "wc -c <pipe")
        self.plcc("build", "src", "-O0", "-o", "pipe")
        self.assertTrue(stat.S_ISFIFO((self.folder / "pipe").stat().st_mode))
        self.assertGreater(int(reader.communicate()[0]), 1000)

    @compares_programs
    def test_two_builds_from_nothing_give_the_same_bytes(self):
        for name in "one", "two":
            self.plcc("build", "src", "-g", "-o", name, CC="cc", PLCC_CACHE_DIR=f".{name}")
        self.assertEqual((self.folder / "one").read_bytes(), (self.folder / "two").read_bytes())


class Compilers(BuildTest):
    def test_levels_and_flags_reach_the_compiler(self):
        self.spy_on_cc()
        for arguments, level in (["test"], "-O0"), (["run", "--scans=1"], "-O2"), (["test", "-O3", "-g"], "-O3"):
            self.plcc(*arguments, "src", CFLAGS="-DONE '-DTWO=2'", LDFLAGS="-L.")
            *compiles, link = self.calls()
            self.assertLessEqual({level, "-std=c11", "-ffp-contract=off", "-DONE", "-DTWO=2"}, set(compiles[0]))
            self.assertEqual("-g" in compiles[0], "-g" in arguments)
            self.assertLessEqual({"-DONE", "-L."}, set(link))

    def test_gcc_clang_and_tcc(self):
        for cc in filter(shutil.which, ["gcc", "clang", "tcc"]):
            with self.subTest(cc):
                done = self.plcc("test", ROOT / "samples/batch-mixer", "-g", CC=cc)
                self.assertEqual(done.stderr, "")
                self.assertTrue(done.stdout.endswith(" passed, 0 failed\n"))

    def test_a_c_input_is_linked_and_follows_its_headers(self):
        self.write("src/Hello.C", '#include <plcc/types.h>\n#include <stdio.h>\n#include "word.h"\n'
                                  "__attribute__((constructor)) static void hello(void) { int new = puts(WORD); }\n")
        for word in "one", "two":
            self.write("src/word.h", f'#define WORD "{word}"\n')
            self.assertEqual(self.plcc("run", "src", "-O0", "--scans", "1").stdout, f"{word}\n")

    def test_a_mistake_in_a_c_input_is_the_programs(self):
        self.write("src/bad.c", "int bad(void) { return; ; ) }\n")
        self.refuses("build src -O0 -o program", "the C compiler failed on 'src/bad.c'", status=1)

    def test_a_crash_in_a_c_input_is_a_status(self):
        self.write("src/bad.c", "#include <stdlib.h>\n__attribute__((constructor)) static void f(void) { abort(); }\n")
        self.refuses("run src -O0 --scans 1", "the program was ended by a signal", status=3)

    def test_an_installation_that_has_moved_finds_its_runtime(self):
        self.install()
        os.symlink("a place/bin/plcc", self.folder / "plcc")
        self.call("./plcc", "test", "src")
        self.call("./plcc", "emit", "src", "-o", "out")
        self.assertIn("a\\ place/lib/plcc/libplcc.a", self.read("out/plcc.mk"))


class Cache(BuildTest):
    def entries(self):
        return list(self.cache.glob("*/entries/*"))

    def test_an_edit_compiles_one_block_and_no_edit_runs_no_tool(self):
        self.spy_on_cc()
        self.plcc("test", "src")
        self.assertLessEqual({"Main.c", "Twice.c"}, set(self.compiled()))
        self.plcc("test", "src")
        self.assertEqual(self.calls(), [])
        self.write("src/twice.st", TWICE.replace("* 2", "* 3"))
        self.assertIn("0 passed, 1 failed", self.plcc("test", "src", status=1).stdout)
        self.assertEqual(self.compiled(), ["Twice.c"])

    def write_blocks(self, count, factor):
        """Each has a copy of Twice and a text of its own, under the same names in C."""
        text = "".join(f'FUNCTION B{n} : DINT VAR_INPUT X : DINT; END_VAR VAR W : WSTRING := "{"w" * n}"; END_VAR\n'
                       f"B{n} := Twice(X) * {factor if n == 7 else 1} + LEN(W); END_FUNCTION\n" for n in range(count))
        self.write("src/main.st", text + "PROGRAM Main VAR Doubled : DINT; END_VAR Doubled := "
                   + " + ".join(f"B{n}(1)" for n in range(count)) + "; END_PROGRAM\n")

    def test_small_blocks_are_compiled_in_batches_that_keep_their_names_apart(self):
        for compiler in filter(shutil.which, ("gcc", "clang", "tcc")):
            self.environment.update(CC=compiler, CFLAGS="-Wall -Werror")
            self.write_blocks(20, factor=1)
            self.plcc("build", "src", "-O1", "-o", "first")
            self.assertEqual(self.doubled("first"), str(20 * 2 + sum(range(20))))

    def test_files_of_tests_are_batched_too(self):
        for n in range(5):
            self.write(f"src/t{n}.test.st", "VAR_GLOBAL " + "".join(f"G{k} : INT := {n}; " for k in range(150))
                       + f"END_VAR TEST 't{n}' RUN_UNTIL(Main.Count = {n + 1}, T#1s); ASSERT_EQ(G149, {n}); END_TEST")
        self.assertIn("6 passed, 0 failed", self.plcc("test", "-w", "-O1", "src").stdout)

    @compares_programs
    def test_a_build_after_an_edit_compiles_few_files_and_has_the_bytes_of_a_cold_one(self):
        self.environment["CC"] = "cc"
        for factor in 1, 3:
            self.write_blocks(60, factor)
            steps = self.plcc("build", "src", "-O0", "--stats", "-o", "warm").stderr
        self.assertRegex(steps, r"compile ([1-9]|1[0-2]) of 66 files")
        self.plcc("build", "src", "-O0", "-o", "cold", PLCC_CACHE_DIR=str(self.folder / ".other"))
        self.assertEqual((self.folder / "warm").read_bytes(), (self.folder / "cold").read_bytes())
        self.assertEqual(self.doubled("warm"), str(62 * 2 + sum(range(60))))

    def test_a_new_variable_of_a_large_program_describes_few_blocks_again(self):
        def write(extra):
            names = ", ".join(f"V{n}" for n in range(300))
            self.write("src/main.st", "".join(
                f"FUNCTION_BLOCK B{n} VAR {names}{extra if n == 7 else ''} : INT; T : TON; END_VAR V9 := {n};\n"
                "END_FUNCTION_BLOCK\n" for n in range(110)) + "PROGRAM Main VAR Doubled : DINT; "
                + "".join(f"I{n} : ARRAY[1..2] OF B{n}; " for n in range(110)) + "END_VAR I7[2](); END_PROGRAM\n")
            self.plcc("emit", "-w", "src/main.st", "-o", "out")
            return {path.name: path.read_text() for path in self.folder.glob("out/plcc-symbols?.c")}
        before, after = write(""), write(", Extra")
        self.assertEqual(len(after), 8)
        self.assertIn(sum(before[name] != after[name] for name in after), (1, 2))
        self.assertEqual(self.plcc("run", "-w", "-O0", "src/main.st", "--scans", "1", "--watch",
                                   "Main.I7[2].V9,Main.I7[1].Extra,Main.I9[1].T.Q").stdout.split()[1], "1,7,0,0")

    def test_another_plcc_compiles_again(self):
        self.spy_on_cc()
        moved = self.install()
        for second in 1, 2:
            os.utime(moved, (second, second))
            self.call(moved, "build", "--library", "src/twice.st", "-o", "blocks.a")
            self.assertIn("Twice.c", self.compiled())

    def test_an_edit_reaches_the_callers_that_inline_it(self):
        for factor in 2, 5:
            self.write("src/twice.st", TWICE.replace("* 2", f"* {factor}"))
            self.assertEqual(self.plcc("run", "src", *WATCH).stdout, f"scan,Main.Doubled\n3,{3 * factor}\n")

    @unittest.skipUnless(shutil.which("ccache"), "needs ccache")
    def test_ccache_finds_the_objects_of_an_earlier_build(self):
        self.write_project()
        tool = {"CC": "ccache gcc", "CFLAGS": "", "CCACHE_DIR": str(self.folder / ".ccache")}
        for cache in ".first", ".second":
            self.plcc("build", "src", "-O0", "-o", "plc", PLCC_CACHE_DIR=str(self.folder / cache), **tool)
        counts = dict(line.split() for line in self.call("ccache", "--print-stats", **tool).stdout.splitlines())
        self.assertGreater(int(counts["cache_miss"]), 0)
        self.assertEqual(int(counts["direct_cache_hit"]) + int(counts["preprocessed_cache_hit"]),
                         int(counts["cache_miss"]))

    def test_another_compiler_or_flag_compiles_again(self):
        self.spy_on_cc()
        self.write("extra.h", "")
        for change in [
            lambda: None,
            lambda: self.environment.update(CFLAGS="-include extra.h"),
            lambda: self.write("extra.h", "// changed\n"),
            lambda: self.write(".spy", self.read(".spy") + "# upgraded\n"),
        ]:
            change()
            self.plcc("build", "--library", "src/twice.st", "-o", "blocks.a")
            self.assertIn("Twice.c", self.compiled())

    def test_entries_that_a_power_cut_emptied_are_built_again(self):
        self.plcc("test", "src")
        for entry in self.entries():
            entry.write_bytes(b"")
        self.plcc("test", "src")
        self.assertTrue(all(entry.stat().st_size for entry in self.entries()))

    def test_entries_that_a_power_cut_shortened_are_built_again(self):
        self.plcc("test", "src")
        for entry in self.entries():
            os.truncate(entry, entry.stat().st_size // 2)
        self.plcc("test", "src")

    def test_a_file_that_the_compiler_cut_in_silence_is_neither_delivered_nor_kept(self):
        for number, pattern in enumerate(["*/Main.o", "*/program"]):
            cc = self.write_script(f".cut{number}", 'cc "$@" || exit\nfor word; do [ "$last" = -o ] && out=$word; '
                                   f'last=$word; done\ncase $out in {pattern}) [ -e .full ] && truncate -s -9 "$out";; '
                                   "esac\nexit 0")
            self.write(".full", "")
            self.plcc("build", "src", "-O0", "-o", "program", CC=cc, status=2)
            self.assertNotIn("program", self.names())
            (self.folder / ".full").unlink()
            self.plcc("run", "src", "-O0", "--scans", "1", CC=cc)

    def test_a_killed_build_leaves_no_output_and_spoils_no_later_one(self):
        cc = self.write_script(".killer", 'cc "$@" || exit\nif rm .armed 2>/dev/null; then kill -9 $PPID; fi')
        self.write(".armed", "")
        self.plcc("build", "src", "-O0", "-j1", "-o", "program", CC=cc, status=-signal.SIGKILL)
        self.assertEqual(self.names(), [".killer", "src"])
        self.plcc("test", "src", "-O0", CC=cc)

    def test_what_was_used_longest_ago_goes_first(self):
        self.spy_on_cc()
        self.plcc("build", "--library", "src/twice.st", "-o", "blocks.a")
        fresh = self.entries()
        old = self.write(str(fresh[0].with_name("0" * 32)), bytes(3 << 19))
        abandoned = self.write(str(fresh[0].parent.parent / "work/plcc-killed/Main.c"), "").parent
        for path in old, abandoned:
            os.utime(path, (1, 1))
        (fresh[0].parent.parent / "size").unlink()
        self.plcc("build", "--library", "src/twice.st", "-O0", "-o", "blocks.a", PLCC_CACHE_MB="2")
        self.assertEqual([path.exists() for path in (old, abandoned, *fresh)], [False, False] + [True] * len(fresh))

    def test_builds_share_a_cache_that_each_of_them_empties(self):
        self.plcc("test", "src")
        builds = [self.start(PLCC, "build", "src", "-O0", "-o", f"p{n}", "--scan-time", f"{n + 1}ms", PLCC_CACHE_MB="0")
                  for n in range(6)]
        for number, build in enumerate(builds):
            self.assertEqual((build.communicate(), build.returncode), (("", ""), 0))
            self.assertEqual(self.doubled(f"p{number}"), "6")
        self.assertEqual(self.entries(), [])

    def test_a_cache_that_others_can_write_is_not_used(self):
        self.plcc("build", "--library", "src/twice.st", "-o", "blocks.a")
        [root] = self.cache.iterdir()
        self.assertEqual(root.stat().st_mode & 0o077, 0)
        root.chmod(0o777)
        before = self.entries()
        self.assertIn("another user can write to it", self.plcc("test", "src").stderr)
        self.assertEqual(self.entries(), before)

    def test_with_nowhere_for_a_cache_it_still_builds(self):
        (self.folder / "tmp").mkdir()
        done = self.plcc("test", "src", PLCC_CACHE_DIR="", XDG_CACHE_HOME="", HOME="", TMPDIR="tmp")
        self.assertEqual((done.stderr, self.names("tmp")), ("", []))


class Signals(BuildTest):
    def test_an_interrupted_build_stops_its_compilers_and_leaves_nothing(self):
        build = self.start(PLCC, "build", "src", "-o", "program",
                           CC=self.write_script(".slow", ": >.started; exec sleep 600"))
        self.wait_until((self.folder / ".started").exists)
        build.send_signal(signal.SIGTERM)
        self.assertEqual((build.communicate()[1], build.returncode), ("plcc: error: interrupted\n", 2))
        self.assertEqual(self.names(), [".slow", ".started", "src"])
        self.assertEqual(list(self.cache.glob("*/*/*")), [])

    def start_controller(self):
        run = self.start(PLCC, "run", "src", "-O0", "--watch", "Main.Count")
        self.assertEqual(run.stdout.readline(), "scan,Main.Count\n")
        return run

    def test_a_signal_stops_a_running_controller_in_order(self):
        run = self.start_controller()
        run.send_signal(signal.SIGTERM)
        run.communicate()
        self.assertEqual(run.returncode, 0)

    @unittest.skipUnless(os.uname().sysname == "Linux", "only Linux tells a process that its parent has died")
    def test_no_controller_outlives_a_killed_plcc(self):
        run = self.start_controller()
        run.kill()
        self.assertRegex(run.communicate(timeout=60)[0], r"^(\d+,\d+\n)*$")

    def test_init_on_a_full_disk_leaves_no_file(self):
        self.call("sh", "-c", 'ulimit -f 0; exec "$0" init new', PLCC, status=2)
        self.assertEqual([path for path in (self.folder / "new").rglob("*") if path.is_file()], [])

    def test_a_limit_on_file_size_is_an_error(self):
        self.plcc("build", "src", "-O0", "-o", "program")
        (self.folder / "program").unlink()
        done = self.call("sh", "-c", 'ulimit -f 8; exec "$0" build src -O0 -o program', PLCC, status=2)
        self.assertIn("cannot write 'program': File too large", done.stderr)
        self.assertEqual(self.names(), ["src"])
