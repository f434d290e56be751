// A Modbus TCP request: where it ends, whether it is sound, and what it reads and writes.
#ifndef PLCC_HOST_MODBUS_REQUEST_H
#define PLCC_HOST_MODBUS_REQUEST_H

#include "host/modbus_map.h"

enum { PLC_MODBUS_HEADER = 7, PLC_MODBUS_LONGEST_FRAME = 260 };

typedef enum {
    PLC_MODBUS_SOUND,
    PLC_MODBUS_ILLEGAL_FUNCTION,
    PLC_MODBUS_ILLEGAL_ADDRESS,
    PLC_MODBUS_ILLEGAL_VALUE,
} PlcModbusException;

typedef struct {
    uint32_t first, count;
} PlcModbusRange;

typedef struct {
    PlcModbusTable table;
    PlcModbusRange read, written; // either may be empty
    const uint8_t *values;        // in the frame: packed bits, or big-endian words
    uint16_t kept;                // the bits of a register that a masked write leaves alone
} PlcModbusRequest;

// The length of the frame that starts with this header, or 0 if it is not Modbus.
size_t plc_modbus_frame_length(const uint8_t header[PLC_MODBUS_HEADER]);

// `frame` is whole, and must outlast the request.
PlcModbusException plc_modbus_parse(const PlcModbusMap *map, const uint8_t *frame,
                                    PlcModbusRequest *request);

// Makes the request's writes in the image.
void plc_modbus_apply(const PlcModbusMap *map, const PlcModbusRequest *request);

// The high byte comes first.
static inline uint16_t plc_modbus_word(const uint8_t *at)
{
    return (uint16_t)(at[0] << 8 | at[1]);
}

#endif
