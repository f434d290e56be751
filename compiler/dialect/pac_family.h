// What PACSystems keeps from the Series 90-70.
#ifndef PLCC_DIALECT_PAC_FAMILY_H
#define PLCC_DIALECT_PAC_FAMILY_H

#include "dialect/dialect.h"

// Parts of an Area.
#define POINTS(count) .is_discrete = true, .most = (count), .step = 256
#define STATUS .is_discrete = true, .most = 128, .least = 128, .step = 128

// clang-format off
#define FAMILY_NICKNAMES \
    {"#FST_SCN", "S", 1}, {"#T_10MS", "S", 3}, {"#T_100MS", "S", 4}, \
    {"#T_SEC", "S", 5}, {"#T_MIN", "S", 6}, {"#ALW_ON", "S", 7}, \
    {"#ALW_OFF", "S", 8}, {"#SY_FULL", "S", 9}, {"#IO_FULL", "S", 10}, \
    {"#OVR_PRE", "S", 11}, {"#FRC_PRE", "S", 12}, {"#PRG_CHK", "S", 13}, \
    {"#PLC_BAT", "S", 14}, {"#PB_SUM", "SA", 1}, {"#OV_SWP", "SA", 2}, \
    {"#APL_FLT", "SA", 3}, {"#CFG_MM", "SA", 9}, {"#HRD_CPU", "SA", 10}, \
    {"#LOW_BAT", "SA", 11}, {"#LOS_RCK", "SA", 12}, {"#LOS_IOC", "SA", 13}, \
    {"#LOS_IOM", "SA", 14}, {"#LOS_SIO", "SA", 15}, {"#ADD_RCK", "SA", 17}, \
    {"#ADD_IOC", "SA", 18}, {"#ADD_IOM", "SA", 19}, {"#ADD_SIO", "SA", 20}, \
    {"#IOC_FLT", "SA", 22}, {"#IOM_FLT", "SA", 23}, {"#HRD_SIO", "SA", 27}, \
    {"#SFT_IOC", "SA", 29}, {"#SFT_SIO", "SA", 31}, {"#SBUS_ER", "SA", 32}, \
    {"#WIND_ER", "SB", 1}, {"#NO_PROG", "SB", 9}, {"#BAD_RAM", "SB", 10}, \
    {"#BAD_PWD", "SB", 11}, {"#NUL_CFG", "SB", 12}, {"#SFT_CPU", "SB", 13}, \
    {"#STOR_ER", "SB", 14}, {"#MAX_IOC", "SB", 16}, {"#SBUS_FL", "SB", 17}, \
    {"#ANY_FLT", "SC", 9}, {"#SY_FLT", "SC", 10}, {"#IO_FLT", "SC", 11}, \
    {"#SY_PRES", "SC", 12}, {"#IO_PRES", "SC", 13}, {"#HRD_FLT", "SC", 14}, \
    {"#SFT_FLT", "SC", 15}

// Part of a Dialect.
#define FAMILY_RULES \
    .syntax = SYNTAX_REFERENCES | SYNTAX_BLOCKS | SYNTAX_SPELLINGS, \
    .rank = {[OP_NEGATE] = 10, [OP_NOT] = 10, [OP_POWER] = 9, COMMON_RANKS}, \
    .string_length = 254, \
    .watchdog_ms = 200, \
    .strict_types = true, \
    .narrow_arithmetic = true, \
    .plain_subscripts = true, \
    .rising_ranges = true, \
    .faults_continue = true, \
    .checks_all_divisors = true, \
    .retains_by_default = true, \
    .private_members = true, \
    .outputs_last_first = true, \
    .eno_name = "Y0", \
    .main_block = "_MAIN", \
    .input = PASS_VALUE, \
    .output = PASS_RESULT, \
    .in_out = PASS_REFERENCE, \
    .constant_in_out = PASS_CONSTANT_REFERENCE
// clang-format on

#endif
