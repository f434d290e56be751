libcompiler_a_SOURCES += \
    compiler/emit/constant.c \
    compiler/emit/declaration.c \
    compiler/emit/description.c \
    compiler/emit/effort.c \
    compiler/emit/emit.h \
    compiler/emit/emitter.h \
    compiler/emit/expr.c \
    compiler/emit/file.c \
    compiler/emit/files.h \
    compiler/emit/hardware.c \
    compiler/emit/header.c \
    compiler/emit/image.c \
    compiler/emit/listed.c \
    compiler/emit/names.c \
    compiler/emit/place.c \
    compiler/emit/program.c \
    compiler/emit/routine.c \
    compiler/emit/standard.c \
    compiler/emit/symbols.c

# The logic of Logix.
libcompiler_a_SOURCES += \
    compiler/emit/logix.c
