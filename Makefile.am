# One make builds everything. Each folder lists its own files in a Makefile.inc.
AM_MAKEFLAGS = --no-print-directory

# The headers of libraries count as the system's, so that the warnings are about our own code.
AM_CPPFLAGS = -D_POSIX_C_SOURCE=200809L -D_DEFAULT_SOURCE \
    -I$(srcdir)/compiler -I$(srcdir)/runtime/include $(XML_CFLAGS:-I%=-isystem %)
AM_CFLAGS = -std=c11 -ffp-contract=off -pthread $(WARN_CFLAGS)

noinst_LIBRARIES = libcompiler.a
libcompiler_a_SOURCES =
nodist_libcompiler_a_SOURCES =
BUILT_SOURCES =
CLEANFILES =
check_PROGRAMS =
TESTS =
EXTRA_DIST = README.md setup .ci .clang-format .clang-tidy .flake8 docs samples \
    bench/README.md bench/compare bench/generate.py bench/growth bench/l5x bench/runtime \
    bench/runtime-probes bench/turnaround bench/workloads

bin_PROGRAMS = plcc
plcc_LDADD = libcompiler.a libplcc.a $(XML_LIBS) -lm

# What a controller links after libplcc.a.
RUNTIME_LIBS = -lm -pthread $(DL_LIBS)

include grammar/Makefile.inc
include compiler/base/Makefile.inc
include compiler/dialect/Makefile.inc
include compiler/syntax/Makefile.inc
include compiler/read/Makefile.inc
include compiler/check/Makefile.inc
include compiler/ir/Makefile.inc
include compiler/lower/Makefile.inc
include compiler/optimise/Makefile.inc
include compiler/analysis/Makefile.inc
include compiler/emit/Makefile.inc
include compiler/report/Makefile.inc
include compiler/driver/Makefile.inc
include runtime/Makefile.inc
include tests/Makefile.inc
include install/Makefile.inc

bench: all
	$(PYTHON) $(srcdir)/bench/compare ./plcc
	$(PYTHON) $(srcdir)/bench/growth ./plcc
	$(PYTHON) $(srcdir)/bench/turnaround ./plcc
	$(PYTHON) $(srcdir)/bench/l5x ./plcc

# clang-tidy over every C file, with the flags of the build.
tidy: $(BUILT_SOURCES)
	$(AM_V_at)find $(srcdir)/compiler $(srcdir)/runtime $(srcdir)/tests/unit -name '*.c' | sort | \
	    xargs -P "$$(getconf _NPROCESSORS_ONLN)" -I {} clang-tidy --quiet {} -- -std=c11 \
	    -fno-caret-diagnostics $(DEFS) $(DEFAULT_INCLUDES) $(plcc_CPPFLAGS) \
	    $(MODBUS_CFLAGS:-I%=-isystem %)

dist-hook:
	find $(distdir) -name __pycache__ -prune -exec rm -rf {} +

.PHONY: bench tidy
