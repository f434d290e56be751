"""Past a limit of docs/limits.md, every reader refuses and names it; and so it does for a cycle."""
import os

import formats
from formats import edition, l5x, l5x_rung, ladder, plcopen, st
from support import CommandTest

FAR = 20000
AT = '<position x="0" y="0"/>'


def each(count, text):
    """`text` for each number, which stands for its @; a # stands for the next."""
    return "".join(text.replace("@", f"{n:05}").replace("#", f"{n + 1:05}") + "\n" for n in range(count))


def wire(source):
    return f'<connectionPointIn><connection refLocalId="{source}"/></connectionPointIn>'


class Limits(CommandTest):
    def check(self, files, status):
        return self.plcc("check", "-w", *(self.write(name, text) for name, text in files.items()), status=status).stderr

    def refuses_all(self, rows):
        for number, (files, message) in enumerate(rows):
            with self.subTest(number=number, message=message):
                self.assertIn(message, self.check(files, 1))

    def test_both_sides_of_the_limits_of_a_body_in_every_reader(self):
        for reader in st, formats.export, formats.plcopen_st, formats.twincat, formats.l5x_st:
            with self.subTest(reader.__name__):
                self.check(reader("IF a THEN " * 99 + "n := n" + " + n" * 1999 + ";" + "END_IF;" * 99), 0)
                self.refuses_all([
                    (reader("n := n" + " + n" * 2001 + ";"), "more than 2000 levels"),
                    (reader("n := " + "(" * FAR + "n" + ")" * FAR + ";"), "at most 2000 levels"),
                    (reader("IF a THEN " * 101 + ";" + "END_IF;" * 101), "more than 100 deep"),
                    (reader("x" * 201 + " := 1;"), "200 characters"),
                ])

    def test_the_limits_of_rungs_lists_and_xml(self):
        self.refuses_all([
            (st("LD a\n" + "AND( a\n" * 61 + ")\n" * 61), "more than 60 deep"),
            (ladder("[NOCON(%I1)," * 101 + "NOCON(%I1)" + "]" * 101 + " COIL(%Q1);"), "more than 100 deep"),
            (ladder("NOCON(%I1) " * 20001 + "COIL(%Q1);"), "more than 20000 elements"),
            (l5x_rung("[XIC(a)," * 101 + "XIC(a)" + "]" * 101 + "OTE(a);"), "more than 100 deep"),
            (l5x(tags=f'<Tag Name="{"x" * 201}" DataType="DINT"/>'), "more than 200 characters"),
            (edition("NOCON a; " * 1001 + "COIL a;"), "1000 columns"),
            (edition("R+;" * 10001 + "NOCON a; COIL a;"), "10000 rows"),
            (edition("NOCON a; COIL a;", "x,INT,,16777217,\n"), "up to 16777216"),
            (plcopen("<x>" * 1001 + "</x>" * 1001), "more than 1000 deep"),
            *((plcopen("<ST " + each(count, f'{name}@="u"') + "/>"), "more than 1000 attributes")
              for count in (1001, 99999) for name in ("a", "xmlns:a")),
        ])

    def test_the_limits_of_data(self):
        doubled = "TYPE " + each(27, "T@ : STRUCT m, k : T#; END_STRUCT;") + "T00027 : SINT := 1; END_TYPE"
        self.refuses_all([
            (st(variables="x : " + "ARRAY[0..0] OF " * 101 + "INT;"), "more than 100 deep"),
            (st(variables="x : ARRAY[1..99999, 1..99999, 1..99999, 1..99999] OF LINT;"), "more than 1024 MB"),
            (l5x(tags=each(6, '<Tag Name="x@" DataType="DINT" Dimensions="50000000"/>')), "more than 1024 MB"),
            (st(variables="x AT %MW0 : ARRAY[1..200000000] OF INT;"), "more than 256 MB"),
            (st(variables="x : STRING[65536];"), "65535 characters"),
            (st("n := ADR(x);", "x : T00000;", doubled), "at most 100000 members"),
            (st(before="VAR_GLOBAL CONSTANT " + each(40, "C@ : STRING := CONCAT(C#, C#);")
                + "C00040 : STRING := 'a'; END_VAR"), "more than 5000 terms"),
        ])

    def test_what_is_spelt_out_at_each_use_has_a_limit(self):
        table = f"TYPE Table : ARRAY[1..2000] OF INT := [{', '.join(['1'] * 2000)}]; END_TYPE"
        self.check(st(variables=each(20, "x@ : Table;"), before=table), 0)
        self.assertRegex(self.check(st(variables=each(600, "x@ : Table;"), before=table), 1),
                         r"p.st:5\d\d:1: error: here the program passes 1000000 steps")

    def test_both_sides_of_the_limit_of_using(self):
        link = "NAMESPACE N@ FUNCTION F@ : INT F@ := 1; END_FUNCTION END_NAMESPACE USING N@;"
        self.check(st("n := F00000();", before=each(200, link)), 0)
        self.refuses_all([(st(before=each(201, link)), "more than 200 namespaces")])

    def test_a_chain_of_declarations_is_too_long_in_either_order(self):
        structure, block = "TYPE T%05d : STRUCT z : INT; END_STRUCT END_TYPE", "FUNCTION_BLOCK T%05d END_FUNCTION_BLOCK"
        for link, last in [("TYPE T@ : STRUCT m : T#; END_STRUCT END_TYPE", structure),
                           ("TYPE T@ : ARRAY[0..0] OF T#; END_TYPE", structure),
                           ("TYPE T@ EXTENDS T# : STRUCT m@ : INT; END_STRUCT END_TYPE", structure),
                           ("FUNCTION_BLOCK T@ VAR m : T#; END_VAR END_FUNCTION_BLOCK", block),
                           ("FUNCTION_BLOCK T@ EXTENDS T# END_FUNCTION_BLOCK", block)]:
            mirrored = link.translate(str.maketrans("@#", "#@"))
            with self.subTest(link):
                self.check(st(before=each(490, mirrored) + last % 0), 0)
                self.refuses_all([(st(before=each(1100, link) + last % 1100), " 500 "),
                                  (st(before=each(510, mirrored) + last % 0), " 500 ")])

    def test_a_file_that_is_too_large_is_refused(self):
        self.write("p.st", st(variables="END_VAR VAR RETAIN r : INT;")["p.st"])
        os.truncate(self.write("large.st", ""), (1 << 30) + 1)
        self.refuses("check large.st", "larger than 512 MB")
        for option in "--inputs", "--retain":
            self.refuses(f"run -w -O0 p.st --scans 1 {option} large.st", "larger than 1 GB")

    def test_a_cycle_is_a_plain_error(self):
        own = "is needed in its own declaration"
        member = '<DataType Name="T"><Members><Member Name="m" DataType="T"/></Members></DataType>'
        self.refuses_all([
            (st(before="TYPE T : ARRAY[0..1] OF U; U : STRUCT m : T; END_STRUCT END_TYPE"), own),
            (st(variables="x : ARRAY[0..SIZEOF(x)] OF INT;"), own),
            (st(before="VAR_GLOBAL CONSTANT p : INT := q; q : INT := p; END_VAR"), own),
            (st(before="FUNCTION_BLOCK B EXTENDS B END_FUNCTION_BLOCK"), own),
            *((st("x(); y();", "x : B; y : H;", f"FUNCTION_BLOCK B VAR m : {held}; END_VAR END_FUNCTION_BLOCK "
                  "FUNCTION_BLOCK H EXTENDS B END_FUNCTION_BLOCK"), own) for held in ("H", "ARRAY[0..1] OF H")),
            (st(before="INTERFACE B EXTENDS D END_INTERFACE INTERFACE D EXTENDS B END_INTERFACE"), own),
            (l5x(types=member, tags='<Tag Name="x" DataType="T"/>'), own),
            (l5x_rung("MOV(x,n);", '<Tag Name="x" TagType="Alias" AliasFor="y"/>'
                      '<Tag Name="y" TagType="Alias" AliasFor="x.0"/>'), own),
            (plcopen(f'<FBD><connector name="c" localId="1">{AT}{wire(2)}</connector>'
                     f'<continuation name="c" localId="2">{AT}</continuation>'
                     f'<outVariable localId="3">{AT}{wire(2)}<expression>a</expression></outVariable></FBD>'),
             "is fed only by itself"),
        ])

    def test_an_export_of_codesys_is_refused_beside_the_source_of_a_controller(self):
        self.refuses_all([(reader(variables="x AT %IX0.0 : BOOL;") | {"main.st": f"{{dialect {dialect}}}"},
                           f"the dialect cannot be {dialect}")
                          for reader in (formats.export, formats.twincat) for dialect in ("pac", "s90", "logix")])

    def test_no_reader_of_xml_expands_an_entity(self):
        entities = '<!DOCTYPE x [<!ENTITY e00030 "a">' + each(30, '<!ENTITY e@ "&e#;&e#;">') + "]>\n"
        self.refuses_all([({name: entities + text for name, text in reader(name="&e00000;").items()}, "DOCTYPE")
                          for reader in (plcopen, l5x, formats.twincat)])
