plcc_SOURCES = \
    compiler/driver/baseline.c compiler/driver/baseline.h \
    compiler/driver/batch.c compiler/driver/batch.h \
    compiler/driver/build.c compiler/driver/build.h \
    compiler/driver/cache.c compiler/driver/cache.h \
    compiler/driver/disk.c compiler/driver/disk.h \
    compiler/driver/documents.c compiler/driver/documents.h \
    compiler/driver/explain.c compiler/driver/explain.h \
    compiler/driver/init.c compiler/driver/init.h \
    compiler/driver/inputs.c compiler/driver/inputs.h \
    compiler/driver/junit.c compiler/driver/junit.h \
    compiler/driver/lcov.c compiler/driver/lcov.h \
    compiler/driver/main.c \
    compiler/driver/make.c compiler/driver/make.h \
    compiler/driver/messages.c compiler/driver/messages.h \
    compiler/driver/options.c compiler/driver/options.h \
    compiler/driver/pipeline.c compiler/driver/pipeline.h \
    compiler/driver/process.c compiler/driver/process.h \
    compiler/driver/report.c compiler/driver/report.h \
    compiler/driver/terminal.c compiler/driver/terminal.h \
    compiler/driver/stats.c compiler/driver/stats.h \
    compiler/driver/tests.c compiler/driver/tests.h \
    compiler/driver/toolchain.c compiler/driver/toolchain.h \
    compiler/driver/variant.c compiler/driver/variant.h \
    compiler/driver/warnings.c compiler/driver/warnings.h \
    compiler/driver/words.c compiler/driver/words.h

# The driver shares its tables of options, and its way to report an error, with the runtime's host.
plcc_CPPFLAGS = $(AM_CPPFLAGS) -I$(srcdir)/runtime \
    -DPLCC_SOURCE_FOLDER='"$(srcdir)"' -DPLCC_LIBRARY_FOLDER='"$(pkglibdir)"' \
    -DPLCC_INCLUDE_FOLDER='"$(includedir)"' -DPLCC_RUNTIME_LIBS='"$(RUNTIME_LIBS)"'

# Text that plcc holds: the pages of `plcc explain`, and the files of `plcc init`.
TEMPLATES = templates/github.yml templates/gitignore templates/gitlab.yml templates/iec.st \
    templates/logix.st templates/main.test.st templates/pac.st templates/project.mk templates/s90.st
EXTRA_DIST += $(TEMPLATES)
BUILT_SOURCES += rule_pages.def templates.def
CLEANFILES += rule_pages.def templates.def
AS_C_LINES = sed -e 's/[\\"?]/\\&/g' -e 's/.*/"&",/'

rule_pages.def: docs/rules.md
	$(AM_V_GEN)$(AS_C_LINES) $(srcdir)/docs/rules.md >$@.new && mv $@.new $@

templates.def: $(TEMPLATES)
	$(AM_V_GEN)for file in $(TEMPLATES); do \
	    printf '"\\f" "%s",\n' "$${file##*/}" && $(AS_C_LINES) $(srcdir)/$$file || exit 1; \
	done >$@.new && mv $@.new $@

# So that `make plcc` alone works too.
$(plcc_OBJECTS): | rule_pages.def templates.def
