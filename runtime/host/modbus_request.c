// Checks requests by the Modbus Application Protocol Specification V1.1b, section 6. libmodbus
// makes the replies, but is shown only sound requests: after an unsound one it sleeps and discards
// input, and it trusts a request to be as long as its counts say.
#include "host/modbus_request.h"

enum {
    READ_COILS = 1,
    READ_DISCRETE_INPUTS = 2,
    READ_HOLDING_REGISTERS = 3,
    READ_INPUT_REGISTERS = 4,
    WRITE_COIL = 5,
    WRITE_REGISTER = 6,
    WRITE_COILS = 15,
    WRITE_REGISTERS = 16,
    MASK_REGISTER = 22,
    WRITE_AND_READ_REGISTERS = 23,
};

enum { MOST_BITS_READ = 2000, MOST_BITS_WRITTEN = 1968, MOST_WORDS_READ = 125 };

// What follows the function code.
typedef struct {
    const uint8_t *at;
    size_t length;
} Data;

size_t plc_modbus_frame_length(const uint8_t header[PLC_MODBUS_HEADER])
{
    // The length counts from the header's last byte.
    size_t length = PLC_MODBUS_HEADER - 1 + (size_t)plc_modbus_word(header + 4);
    bool sound = plc_modbus_word(header + 2) == 0 && length > PLC_MODBUS_HEADER &&
                 length <= PLC_MODBUS_LONGEST_FRAME;
    return sound ? length : 0;
}

static bool holds_bits(PlcModbusTable table)
{
    return table == PLC_COILS || table == PLC_DISCRETE_INPUTS;
}

static bool take_range(Data *data, uint32_t most, PlcModbusRange *range)
{
    if (data->length < 4)
        return false;
    *range = (PlcModbusRange){plc_modbus_word(data->at), plc_modbus_word(data->at + 2)};
    *data = (Data){data->at + 4, data->length - 4};
    return range->count >= 1 && range->count <= most;
}

static bool parse_read(Data data, PlcModbusRequest *request)
{
    uint32_t most = holds_bits(request->table) ? MOST_BITS_READ : MOST_WORDS_READ;
    return take_range(&data, most, &request->read) && data.length == 0;
}

// The address, and `words` words of which the last is the value.
static bool parse_single_write(Data data, size_t words, PlcModbusRequest *request)
{
    if (data.length != 2 + 2 * words)
        return false;
    request->written = (PlcModbusRange){plc_modbus_word(data.at), 1};
    request->values = data.at + 2 * words;
    request->kept = words > 1 ? plc_modbus_word(data.at + 2) : 0;
    uint16_t value = plc_modbus_word(request->values);
    return !holds_bits(request->table) || value == 0 || value == 0xFF00;
}

// The length of a frame is what limits a write of registers.
static bool parse_multiple_write(Data data, PlcModbusRequest *request)
{
    if (!take_range(&data, MOST_BITS_WRITTEN, &request->written))
        return false;
    size_t count = request->written.count;
    size_t size = holds_bits(request->table) ? (count + 7) / 8 : 2 * count;
    request->values = data.at + 1;
    return data.length == 1 + size && data.at[0] == size;
}

static PlcModbusException parse_function(int function, Data data, PlcModbusRequest *request)
{
    bool sound;
    bool of_coils = function == READ_COILS || function == WRITE_COIL || function == WRITE_COILS;
    request->table = of_coils                           ? PLC_COILS
                     : function == READ_DISCRETE_INPUTS ? PLC_DISCRETE_INPUTS
                     : function == READ_INPUT_REGISTERS ? PLC_INPUT_REGISTERS
                                                        : PLC_HOLDING_REGISTERS;
    switch (function) {
    case READ_COILS:
    case READ_DISCRETE_INPUTS:
    case READ_HOLDING_REGISTERS:
    case READ_INPUT_REGISTERS:
        sound = parse_read(data, request);
        break;
    case WRITE_COIL:
    case WRITE_REGISTER:
        sound = parse_single_write(data, 1, request);
        break;
    case MASK_REGISTER:
        sound = parse_single_write(data, 2, request);
        break;
    case WRITE_COILS:
    case WRITE_REGISTERS:
        sound = parse_multiple_write(data, request);
        break;
    case WRITE_AND_READ_REGISTERS:
        sound = take_range(&data, MOST_WORDS_READ, &request->read) &&
                parse_multiple_write(data, request);
        break;
    default:
        return PLC_MODBUS_ILLEGAL_FUNCTION;
    }
    return sound ? PLC_MODBUS_SOUND : PLC_MODBUS_ILLEGAL_VALUE;
}

static PlcModbusCell written_cell(const PlcModbusMap *map, const PlcModbusRequest *request,
                                  uint32_t index)
{
    return map->cells[map->cell_at[request->table][request->written.first + index]];
}

// A block may span gaps. But a write that could change nothing is a mistake, such as an address
// that is off by one.
static bool reaches_a_variable(const PlcModbusMap *map, const PlcModbusRequest *request)
{
    for (uint32_t i = 0; i < request->written.count; i++)
        if (!written_cell(map, request, i).constant)
            return true;
    return false;
}

PlcModbusException plc_modbus_parse(const PlcModbusMap *map, const uint8_t *frame,
                                    PlcModbusRequest *request)
{
    Data data = {frame + PLC_MODBUS_HEADER + 1,
                 plc_modbus_frame_length(frame) - PLC_MODBUS_HEADER - 1};
    *request = (PlcModbusRequest){0};
    PlcModbusException exception = parse_function(frame[PLC_MODBUS_HEADER], data, request);
    if (exception)
        return exception;
    uint32_t size = map->size[request->table];
    if (request->read.first + request->read.count > size ||
        request->written.first + request->written.count > size ||
        (request->written.count > 0 && !reaches_a_variable(map, request)))
        return PLC_MODBUS_ILLEGAL_ADDRESS;
    return PLC_MODBUS_SOUND;
}

void plc_modbus_apply(const PlcModbusMap *map, const PlcModbusRequest *request)
{
    for (uint32_t i = 0; i < request->written.count; i++) {
        uint16_t value = holds_bits(request->table) ? request->values[i / 8] >> i % 8 & 1
                                                    : plc_modbus_word(request->values + 2 * i);
        plc_modbus_cell_write(written_cell(map, request, i), request->kept,
                              value & (uint16_t)~request->kept);
    }
}
