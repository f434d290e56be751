// How a compiled program describes itself to the runtime: its tasks, data and types.
#ifndef PLCC_PROGRAM_H
#define PLCC_PROGRAM_H

#include <plcc/cpu.h>

// From one sweep to the next, unless a task or the user says otherwise.
#define PLC_USUAL_SCAN_TIME (10 * PLC_MILLISECOND)

typedef enum {
    PLC_BOOL,
    PLC_SINT,
    PLC_INT,
    PLC_DINT,
    PLC_LINT,
    PLC_USINT,
    PLC_UINT,
    PLC_UDINT,
    PLC_ULINT,
    PLC_BYTE,
    PLC_WORD,
    PLC_DWORD,
    PLC_LWORD,
    PLC_REAL,
    PLC_LREAL,
    PLC_TIME,
    PLC_LTIME,
    PLC_TOD,
    PLC_DATE,
    PLC_DT,
    PLC_LTOD,
    PLC_LDATE,
    PLC_LDT,
    PLC_CHAR,
    PLC_WCHAR,
    PLC_STRING,
    PLC_WSTRING,
    PLC_ENUM,
    PLC_ARRAY,
    PLC_STRUCT, // an instance of a block too
} PlcKind;

typedef struct PlcType PlcType;

enum {
    PLC_RETAIN = 1 << 0, // it and all inside outlive a power cycle, but for PLC_NON_RETAIN
    PLC_NON_RETAIN = 1 << 1,
    PLC_CONSTANT = 1 << 2,   // never written from outside, and never retained
    PLC_HIDDEN = 1 << 3,     // state that no source names, such as an edge's memory
    PLC_ALIAS = 1 << 4,      // a second name for data that is listed elsewhere
    PLC_LOCATED = 1 << 5,    // it is in the image, at `image_offset`
    PLC_BIT = 1 << 6,        // with PLC_LOCATED: a BOOL that is bit `bit` of that byte
    PLC_CONFIGURED = 1 << 7, // the uint32_t at `offset` is its place in the image, in bits
    // With PLC_LOCATED: a number or array in a discrete area of PACSystems. Each of its bits is a
    // point, so its offsets and image sizes count eightfold, except for BOOLs.
    PLC_SPREAD = 1 << 8,
};

typedef struct {
    const char *name;
    const PlcType *type;
    uint32_t offset;       // in its owner's C struct
    uint32_t image_offset; // in its owner, where that is in the image
    uint16_t flags;
    uint8_t bit;
} PlcMember;

typedef struct {
    const char *name;
    int64_t value;
} PlcEnumerator;

// In the image, a TIME or TOD is 32 bits of milliseconds, a DATE or DT 32 bits of seconds, a BOOL
// the low bit of a byte, and a string its characters and a zero.
struct PlcType {
    const char *name; // NULL for an array
    PlcKind kind;
    uint32_t size, image_size;
    uint32_t count;         // of elements, members or enumerators; a string's capacity
    int32_t low;            // an array's first subscript
    bool continues;         // an array's element is its next dimension: A[1, 2], not A[1][2]
    const PlcType *element; // an array's; the integer type that holds an enumeration
    const PlcMember *members;
    const PlcEnumerator *enumerators;
};

// By kind, for the kinds before PLC_STRING.
extern const PlcType plc_elementary[PLC_STRING];

// A value to compare and to show. Integers and bit strings of any kinds compare by value;
// otherwise both sides are of one kind.
typedef struct {
    PlcKind kind;
    const PlcType *enumeration;
    uint64_t bits; // all but reals and strings; signed kinds are sign-extended
    double real;
    PlcStr str;
    PlcWstr wstr;
} PlcValue;

// A global, a program instance or an address. Its name may have dots: GVL.Start, %IX0.7.
// Each address that the program uses is listed, with its size letter and no leading zeros.
typedef struct {
    PlcMember member; // with no `offset`
    void *data;       // NULL when it is PLC_LOCATED
} PlcSymbol;

// What makes an interrupt of PACSystems due, besides its interval.
typedef enum {
    PLC_ON_NOTHING,
    PLC_ON_RISE, // of the device at `point`
    PLC_ON_FALL,
    PLC_ON_HIGH_ALARM, // of the analog `point`
    PLC_ON_LOW_ALARM,
    PLC_ON_MODULE, // whose index is `point`
    PLC_ON_SWEEP,  // an ordered program
    PLC_ON_PERIOD, // every `point` microcycles
} PlcTriggerKind;

typedef struct {
    const char *name;
    void (*run)(void);
    PlcTime interval;     // 0 unless it is periodic
    bool (*single)(void); // it runs on each rise of this, and periodically only while it is FALSE
    uint32_t priority;    // 0 goes first; a tie goes by the order of the tasks
    PlcTime delay;        // of a timed interrupt, before its first interval
    PlcTriggerKind trigger;
    uint32_t point;  // an offset in the image
    uint32_t block;  // the same for interrupts that run the same block alone; else 0
    bool is_program; // of the Series 90-70, as opposed to an interrupt block
} PlcTask;

typedef struct {
    uint16_t group, code;
} PlcFaultRule;

typedef struct {
    // Gives every variable, and the whole image, its initial value.
    void (*initialise)(void);
    void (*sweep)(void); // NULL when all logic is in tasks
    const PlcTask *tasks;
    size_t task_count;
    PlcTime watchdog;
    PlcFaultRule faults[PLC_FAULT_KINDS];
    // The image is the inputs, then the outputs, then memory; the field has the first two.
    uint32_t input_size, output_size, image_size;
    const PlcSymbol *symbols; // ends in one with no name
    // What its family of controllers adds to the core; NULL for IEC 61131-3.
    const struct PlcPersonality *personality;
    const struct PlcPac *pac; // NULL unless it runs on a PACSystems CPU
} PlcProgram;

// The command line of a built program. Returns the exit status.
int plc_run_main(const PlcProgram *program, int argc, char **argv);

// The same, with the duration that stands for --scan-time when that is not given.
int plc_run_main_with(const PlcProgram *program, const char *default_scan_time, int argc,
                      char **argv);

#endif
