libcompiler_a_SOURCES += \
    compiler/optimise/anchor.c \
    compiler/optimise/forward.c \
    compiler/optimise/inline.c \
    compiler/optimise/latch.c \
    compiler/optimise/optimise.h \
    compiler/optimise/outline.c \
    compiler/optimise/outline.h \
    compiler/optimise/profile.c \
    compiler/optimise/recheck.c \
    compiler/optimise/roll.c \
    compiler/optimise/shape.c \
    compiler/optimise/shape.h \
    compiler/optimise/split.c \
    compiler/optimise/sweeps.c \
    compiler/optimise/text.c
