// A program, and so the instructions that it calls, with boundary values in its variables. In one
// of calls.py, the variable Chosen says which call has power, C12_IN is an operand of call 12, and
// C12_IN_guard lies next to that, since ASan sees no overrun inside the image. A case counts as one
// call, with every variable for an operand.
#include "target.h"

#include "host/machine.h"

#include <float.h>
#include <math.h>
#include <string.h>

extern const PlcProgram plcc_program;

enum { MOST_CALLS = 4096, MOST_ELEMENTS = 8, GUARD = 90 };
enum { ZERO, MINUS_ONE, GREATEST, LEAST, ONE, EDGES = ONE + 6, SMALL = 80, POWERS = 128 };

typedef struct {
    PlcPlace *operands, *guards;
    size_t operand_count, guard_count;
} Call;

static Call calls[MOST_CALLS];
static size_t call_count = 1;
static PlcPlace chosen;
static PlcMachine machine;

static void add_operands(Call *call, PlcPlace place)
{
    const PlcType *type = place.type;
    if (type->kind == PLC_ARRAY) {
        uint32_t most = type->element->kind == PLC_WORD ? 64 : MOST_ELEMENTS; // a parameter block
        for (uint32_t i = 0; i < type->count && i < most; i++)
            add_operands(call, plc_element_place(place, i));
    } else if (type->kind == PLC_STRUCT) {
        for (uint32_t i = 0; i < type->count; i++)
            if (!(type->members[i].flags & (PLC_HIDDEN | PLC_CONSTANT)))
                add_operands(call, plc_member_place(place, &type->members[i]));
    } else {
        PLC_PUSH(call->operands, call->operand_count, place);
    }
}

static void find_calls(void)
{
    for (const PlcSymbol *symbol = plcc_program.symbols; symbol->member.name; symbol++)
        if (strcmp(symbol->member.name, "Chosen") == 0)
            chosen = plc_symbol_place(symbol);
    for (const PlcSymbol *symbol = plcc_program.symbols; symbol->member.name; symbol++) {
        const char *name = symbol->member.name;
        size_t number = chosen.type ? strtoul(name + 1, NULL, 10) : 0;
        if (symbol->member.flags & (PLC_HIDDEN | PLC_CONSTANT) ||
            (chosen.type && (name[0] != 'C' || number == 0)))
            continue;
        Call *call = &calls[number];
        call_count = number < call_count ? call_count : number + 1;
        if (chosen.type && strstr(name, "_guard"))
            PLC_PUSH(call->guards, call->guard_count, plc_symbol_place(symbol));
        else
            add_operands(call, plc_symbol_place(symbol));
    }
}

// The edges, then small numbers, then every power of two with its neighbours, and their negatives.
static uint64_t boundary_bits(const PlcType *type, uint8_t which, uint8_t how)
{
    bool is_unsigned = type->kind >= PLC_USINT && type->kind <= PLC_LWORD;
    uint64_t least = is_unsigned ? 0 : UINT64_C(1) << (type->size * 8 - 1) % 64;
    uint64_t edges[] = {
        [ZERO] = 0, [MINUS_ONE] = UINT64_MAX, [GREATEST] = least - 1, [LEAST] = least};
    if (which < POWERS)
        return which < ONE ? edges[which] : which < SMALL ? which - ONE + 1 : how;
    uint64_t bits = (UINT64_C(1) << which % 64) + (how & 3) - 1;
    return how & 4 ? 0 - bits : bits;
}

static void set(PlcPlace place, uint8_t which, uint8_t how)
{
    static const double reals[] = {0,   -1,      DBL_MAX, -FLT_MAX, 1,       NAN, INFINITY,
                                   0.5, FLT_MAX, 1e19,    3e9,      FLT_MIN, 2,   100};
    static const char text[] =
        "-9223372036854775808.5E+38 T#1d2h D#9999-12-31-23:59:59.9 16#FF TRUE";
    static const uint16_t wide[sizeof text] = u"-9223372036854775808.5E+38 T#1d \xD83D\xDE00\xD83D";
    uint64_t bits = boundary_bits(place.type, which, how);
    double real = reals[which % (sizeof reals / sizeof *reals)];
    size_t start = how % sizeof text, length = bits % (sizeof text - start);
    length = length < place.type->count && which != GREATEST ? length : place.type->count;
    length = length < sizeof text - start ? length : sizeof text - start;
    plc_place_write(place, (PlcValue){place.type->kind,
                                      .bits = place.type->kind == PLC_BOOL ? bits & 1 : bits,
                                      .real = how & 4 ? -real : real, .str = {text + start, length},
                                      .wstr = {wide + start, length}});
}

static void restart(void)
{
    plc_machine_close(&machine);
    machine = (PlcMachine){0};
    plc_machine_open(&machine, &plcc_program, 0);
}

// Call 0 is none, so that the others see their power fall.
static void sweep(size_t number, bool has_power)
{
    if (chosen.type)
        plc_place_write(chosen, (PlcValue){PLC_INT, .bits = has_power ? number : 0});
    plc_cpu_sweep(&machine.cpu, 1);
    for (size_t i = 0; i < calls[number].guard_count; i++) {
        if (plc_place_read(calls[number].guards[i], NULL).bits != GUARD) {
            fprintf(stderr, "call %zu has written beyond an operand\n", number);
            abort();
        }
    }
    if (!machine.cpu.running)
        restart();
}

// Each operand at each edge, while the others are all 0, 1, 2 or 3.
static void try_every_edge(size_t number)
{
    static const uint8_t others[] = {ZERO, ONE, ONE + 1, ONE + 2};
    const Call *call = &calls[number];
    for (size_t i = 0; i < call->operand_count * EDGES * sizeof others; i++) {
        for (size_t j = 0; j < call->operand_count; j++)
            set(call->operands[j], others[i % sizeof others], 0);
        set(call->operands[i / sizeof others / EDGES], i / sizeof others % EDGES, 0);
        sweep(number, false);
        sweep(number, true);
    }
}

// The empty input, with which libFuzzer starts, tries every edge. In any other, two bytes choose
// the call, and then each four an operand, its value, and whether a sweep follows.
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    bool is_first = !machine.cpu.program;
    restart();
    if (is_first)
        find_calls();
    for (size_t number = 1; is_first && size == 0 && number < call_count; number++)
        try_every_edge(number);
    size_t number = size < 2 ? 0 : (size_t)(bytes[0] | bytes[1] << 8) % call_count;
    const Call *call = &calls[number];
    for (size_t at = 2; at + 4 <= size && call->operand_count; at += 4) {
        const uint8_t *step = bytes + at;
        set(call->operands[(size_t)(step[0] | step[1] << 8) % call->operand_count], step[2],
            step[3]);
        if (step[3] >= 0xC0 || at + 8 > size)
            sweep(number, step[3] < 0xF0);
    }
    return 0;
}
