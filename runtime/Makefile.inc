# The runtime that every controller links. Each function has a section of its own, so that a
# program carries only what it calls.
pkglib_LIBRARIES = libplcc.a
libplcc_a_CPPFLAGS = $(AM_CPPFLAGS) -I$(srcdir)/runtime
libplcc_a_CFLAGS = $(AM_CFLAGS) -O2 -ffunction-sections -fdata-sections

libplcc_a_SOURCES = \
    runtime/core/controller.c \
    runtime/core/controller.h \
    runtime/core/data.c \
    runtime/core/data.h \
    runtime/core/fault.c \
    runtime/core/fault.h \
    runtime/core/personality.h \
    runtime/core/port.h \
    runtime/core/retained.c \
    runtime/core/retained.h \
    runtime/core/scheduler.c \
    runtime/core/scheduler.h \
    runtime/core/slice.c \
    runtime/core/sweep.c \
    runtime/host/assertion.c \
    runtime/host/csv.c \
    runtime/host/csv.h \
    runtime/host/file.c \
    runtime/host/harness.c \
    runtime/host/history.c \
    runtime/host/history.h \
    runtime/host/inputs.c \
    runtime/host/inputs.h \
    runtime/host/machine.c \
    runtime/host/machine.h \
    runtime/host/modbus_file.h \
    runtime/host/modbus_map.h \
    runtime/host/modbus_reply.h \
    runtime/host/modbus_request.h \
    runtime/host/modbus_server.h \
    runtime/host/no_driver.c \
    runtime/host/options.c \
    runtime/host/options.h \
    runtime/host/pac_trial.c \
    runtime/host/points.c \
    runtime/host/profile.c \
    runtime/host/progress.c \
    runtime/host/progress.h \
    runtime/host/retain.c \
    runtime/host/retain.h \
    runtime/host/retain_file.c \
    runtime/host/retain_file.h \
    runtime/host/run.c \
    runtime/host/socket.h \
    runtime/host/spool.c \
    runtime/host/spool.h \
    runtime/host/support.c \
    runtime/host/support.h \
    runtime/host/thread.c \
    runtime/host/thread.h \
    runtime/host/trace.c \
    runtime/host/trace.h \
    runtime/host/trial.c \
    runtime/host/trial.h \
    runtime/host/unicode.c \
    runtime/host/unicode.h \
    runtime/host/value.h \
    runtime/host/value_read.c \
    runtime/host/value_write.c \
    runtime/host/variable.c \
    runtime/host/variable.h \
    runtime/host/vcd.c \
    runtime/host/vcd.h \
    runtime/host/watch.c \
    runtime/host/watch.h \
    runtime/library/convert.c \
    runtime/library/format_integer.c \
    runtime/library/format_real.c \
    runtime/library/format_time.c \
    runtime/library/image.c \
    runtime/library/literal.h \
    runtime/library/logix_alarms.c \
    runtime/library/logix_blocks.c \
    runtime/library/logix_control.h \
    runtime/library/logix_data.c \
    runtime/library/logix_file.c \
    runtime/library/logix_math.c \
    runtime/library/logix_members.h \
    runtime/library/logix_pid.c \
    runtime/library/logix_select.c \
    runtime/library/logix_sequencer.c \
    runtime/library/logix_shift.c \
    runtime/library/logix_signal.c \
    runtime/library/logix_text.c \
    runtime/library/logix_timer.c \
    runtime/library/memory.c \
    runtime/library/pac_bits.c \
    runtime/library/pac_move.c \
    runtime/library/pac_process.c \
    runtime/library/pac_table.c \
    runtime/library/process.c \
    runtime/library/real.c \
    runtime/library/text.c \
    runtime/logix/clock.c \
    runtime/logix/faults.c \
    runtime/logix/message.c \
    runtime/logix/modules.c \
    runtime/logix/motion.c \
    runtime/logix/period.c \
    runtime/logix/personality.c \
    runtime/logix/requests.c \
    runtime/logix/serial.c \
    runtime/logix/state.h \
    runtime/logix/system.c \
    runtime/logix/tasks.c \
    runtime/pac/bus.c \
    runtime/pac/channels.c \
    runtime/pac/commreq.c \
    runtime/pac/faults.c \
    runtime/pac/faults.h \
    runtime/pac/interrupts.c \
    runtime/pac/locators.c \
    runtime/pac/memory.c \
    runtime/pac/options.h \
    runtime/pac/personality.c \
    runtime/pac/programs.c \
    runtime/pac/rack.h \
    runtime/pac/scan.c \
    runtime/pac/service_clock.c \
    runtime/pac/service_exchange.c \
    runtime/pac/service_faults.c \
    runtime/pac/service_storage.c \
    runtime/pac/services.c \
    runtime/pac/services.h \
    runtime/pac/state.h \
    runtime/pac/sweep.c \
    runtime/port/aside.c \
    runtime/port/hosted.h \
    runtime/port/posix.c \
    runtime/port/simulated_rack.c \
    runtime/port/simulated_rack.h \
    runtime/port/virtual.c

# A program loads libmodbus when it is asked to serve, so none is linked against it.
if HAVE_MODBUS
libplcc_a_CPPFLAGS += $(MODBUS_CFLAGS:-I%=-isystem %)
libplcc_a_SOURCES += \
	runtime/host/modbus_map.c runtime/host/modbus_reply.c runtime/host/modbus_request.c \
	runtime/host/modbus_file.c runtime/host/modbus_server.c runtime/host/socket.c
else
libplcc_a_SOURCES += runtime/host/no_modbus.c
endif

plccincludedir = $(includedir)/plcc
plccinclude_HEADERS = \
    runtime/include/plcc/bits.h \
    runtime/include/plcc/blocks.h \
    runtime/include/plcc/convert.h \
    runtime/include/plcc/cpu.h \
    runtime/include/plcc/driver.h \
    runtime/include/plcc/format.h \
    runtime/include/plcc/generated.h \
    runtime/include/plcc/image.h \
    runtime/include/plcc/integer.h \
    runtime/include/plcc/logix.h \
    runtime/include/plcc/logix_array.h \
    runtime/include/plcc/logix_blocks.h \
    runtime/include/plcc/logix_cpu.h \
    runtime/include/plcc/logix_data.h \
    runtime/include/plcc/logix_device.h \
    runtime/include/plcc/logix_layout.def \
    runtime/include/plcc/logix_layout.h \
    runtime/include/plcc/logix_layout_alarms.def \
    runtime/include/plcc/logix_layout_basic.def \
    runtime/include/plcc/logix_layout_blocks.def \
    runtime/include/plcc/logix_layout_channels.def \
    runtime/include/plcc/logix_layout_motion.def \
    runtime/include/plcc/logix_layout_process.def \
    runtime/include/plcc/logix_math.h \
    runtime/include/plcc/logix_process.h \
    runtime/include/plcc/logix_system.def \
    runtime/include/plcc/logix_system.h \
    runtime/include/plcc/logix_text.h \
    runtime/include/plcc/logix_timer.h \
    runtime/include/plcc/memory.h \
    runtime/include/plcc/pac.h \
    runtime/include/plcc/pac_advanced.h \
    runtime/include/plcc/pac_bits.h \
    runtime/include/plcc/pac_control.h \
    runtime/include/plcc/pac_convert.h \
    runtime/include/plcc/pac_cpu.h \
    runtime/include/plcc/pac_data.h \
    runtime/include/plcc/pac_math.h \
    runtime/include/plcc/pac_move.h \
    runtime/include/plcc/pac_process.h \
    runtime/include/plcc/pac_relational.h \
    runtime/include/plcc/pac_table.h \
    runtime/include/plcc/pac_timer.h \
    runtime/include/plcc/process.h \
    runtime/include/plcc/program.h \
    runtime/include/plcc/real.h \
    runtime/include/plcc/runtime.h \
    runtime/include/plcc/s90.h \
    runtime/include/plcc/s90_bits.h \
    runtime/include/plcc/s90_data.h \
    runtime/include/plcc/s90_math.h \
    runtime/include/plcc/s90_timer.h \
    runtime/include/plcc/select.h \
    runtime/include/plcc/test.h \
    runtime/include/plcc/text.h \
    runtime/include/plcc/types.h

# Only firmware compiles this port: see samples/bare-metal.
EXTRA_DIST += runtime/port/cortex_m.c runtime/port/cortex_m.h
