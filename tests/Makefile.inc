EXTRA_DIST += tests/cases tests/cli tests/coverage tests/cross tests/disputed.tsv tests/fuzz tests/random tests/run-all tests/run-cases

check_PROGRAMS += tests/unit/base
TESTS += tests/unit/base
tests_unit_base_SOURCES = tests/unit/base.c
tests_unit_base_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_unit_base_LDADD = libcompiler.a $(CHECK_LIBS)

check_PROGRAMS += tests/unit/xml
TESTS += tests/unit/xml
tests_unit_xml_SOURCES = tests/unit/xml.c
tests_unit_xml_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_unit_xml_LDADD = libcompiler.a $(XML_LIBS) $(CHECK_LIBS) -lm

# In place of automake's harness, so that every kind of test counts in one closing line.
RUN_TESTS = $(PYTHON) $(srcdir)/tests/run-all
TEST_CACHE = PLCC_CACHE_DIR='$(abs_builddir)/test-cache'
check-TESTS: $(TESTS) plcc$(EXEEXT) libplcc.a
	$(AM_V_at)CC='$(CC)' $(TEST_CACHE) $(RUN_TESTS) ./plcc $(TESTS)

# An installed plcc must find its own runtime.
installcheck-local:
	CC='$(CC)' $(TEST_CACHE) '$(DESTDIR)$(bindir)/plcc' test $(srcdir)/samples/conveyor

clean-local:
	rm -rf test-cache big-endian cortex-m

# The runtime.
RUNTIME_TEST_CFLAGS = $(AM_CFLAGS) -I$(srcdir)/runtime $(CHECK_CFLAGS)
RUNTIME_TEST_LIBS = libplcc.a $(CHECK_LIBS) -lm

check_PROGRAMS += tests/unit/library
TESTS += tests/unit/library
tests_unit_library_SOURCES = tests/unit/library.c tests/unit/controller.h
tests_unit_library_CFLAGS = $(RUNTIME_TEST_CFLAGS)
tests_unit_library_LDADD = $(RUNTIME_TEST_LIBS)

check_PROGRAMS += tests/unit/scheduler
TESTS += tests/unit/scheduler
tests_unit_scheduler_SOURCES = tests/unit/scheduler.c tests/unit/controller.h
tests_unit_scheduler_CFLAGS = $(RUNTIME_TEST_CFLAGS)
tests_unit_scheduler_LDADD = $(RUNTIME_TEST_LIBS)

check_PROGRAMS += tests/unit/retention
TESTS += tests/unit/retention
tests_unit_retention_SOURCES = tests/unit/retention.c tests/unit/controller.h
tests_unit_retention_CFLAGS = $(RUNTIME_TEST_CFLAGS)
tests_unit_retention_LDADD = $(RUNTIME_TEST_LIBS)

if HAVE_MODBUS
check_PROGRAMS += tests/unit/modbus
TESTS += tests/unit/modbus
tests_unit_modbus_SOURCES = tests/unit/modbus.c tests/unit/controller.h
tests_unit_modbus_CFLAGS = $(RUNTIME_TEST_CFLAGS)
tests_unit_modbus_LDADD = $(RUNTIME_TEST_LIBS)
endif

check_PROGRAMS += tests/unit/text
TESTS += tests/unit/text
tests_unit_text_SOURCES = tests/unit/text.c
tests_unit_text_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_unit_text_LDADD = libcompiler.a $(CHECK_LIBS) -lm

check_PROGRAMS += tests/unit/text_pac
TESTS += tests/unit/text_pac
tests_unit_text_pac_SOURCES = tests/unit/text_pac.c tests/unit/reading.h
tests_unit_text_pac_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_unit_text_pac_LDADD = libcompiler.a $(CHECK_LIBS) -lm

check_PROGRAMS += tests/unit/text_extended
TESTS += tests/unit/text_extended
tests_unit_text_extended_SOURCES = tests/unit/text_extended.c tests/unit/reading.h
tests_unit_text_extended_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_unit_text_extended_LDADD = libcompiler.a $(CHECK_LIBS) -lm

check_PROGRAMS += tests/unit/text_logix
TESTS += tests/unit/text_logix
tests_unit_text_logix_SOURCES = tests/unit/text_logix.c tests/unit/reading.h
tests_unit_text_logix_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_unit_text_logix_LDADD = libcompiler.a $(CHECK_LIBS) -lm

check_PROGRAMS += tests/unit/pac_library
TESTS += tests/unit/pac_library
tests_unit_pac_library_SOURCES = tests/unit/pac_library.c tests/unit/controller.h
tests_unit_pac_library_CFLAGS = $(RUNTIME_TEST_CFLAGS)
tests_unit_pac_library_LDADD = $(RUNTIME_TEST_LIBS)

EXTRA_DIST += tests/instructions
noinst_PROGRAMS = tests/tools/rows
tests_tools_rows_SOURCES = tests/tools/rows.c
tests_tools_rows_LDADD = libcompiler.a
