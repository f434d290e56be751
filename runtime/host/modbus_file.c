// The Modbus Application Protocol Specification V1.1b, sections 6.14 and 6.15. A record is numbered
// from 0 on the wire, as a register is, so record r of file f is %W(10000 (f - 1) + r + 1).
#include "host/modbus_file.h"

#include <plcc/image.h>

#include <string.h>

enum { READ_FILE = 20, WRITE_FILE = 21, REFERENCE_TYPE = 6, RECORDS = 10000 };

// Offsets in a frame, and the size of what names each section.
enum { FUNCTION = PLC_MODBUS_HEADER, BYTE_COUNT, SECTIONS, SECTION_HEAD = 7 };

typedef struct {
    uint32_t file, record, count;
} Section;

static Section section_at(const uint8_t *at)
{
    return (Section){plc_modbus_word(at + 1), plc_modbus_word(at + 3), plc_modbus_word(at + 5)};
}

static size_t first_word(Section section)
{
    return (size_t)(section.file - 1) * RECORDS + section.record;
}

bool plc_modbus_is_of_file(const PlcModbusMap *map, const uint8_t *frame)
{
    return map->has_files && (frame[FUNCTION] == READ_FILE || frame[FUNCTION] == WRITE_FILE);
}

PlcModbusException plc_modbus_check_file(const PlcModbusMap *map, const uint8_t *frame)
{
    size_t length = plc_modbus_frame_length(frame), at = SECTIONS, reply = SECTIONS;
    bool writes = frame[FUNCTION] == WRITE_FILE, is_inside = true;
    if (length < SECTIONS + SECTION_HEAD || frame[BYTE_COUNT] != length - SECTIONS)
        return PLC_MODBUS_ILLEGAL_VALUE;
    while (at + SECTION_HEAD <= length) {
        Section section = section_at(frame + at);
        if (section.count == 0)
            return PLC_MODBUS_ILLEGAL_VALUE;
        is_inside &= frame[at] == REFERENCE_TYPE && section.file > 0 && section.record < RECORDS &&
                     first_word(section) + section.count <= map->file_word_count;
        at += SECTION_HEAD + (writes ? 2 * section.count : 0);
        reply += 2 + 2 * section.count;
    }
    if (at != length || reply > PLC_MODBUS_LONGEST_FRAME)
        return PLC_MODBUS_ILLEGAL_VALUE;
    return is_inside ? PLC_MODBUS_SOUND : PLC_MODBUS_ILLEGAL_ADDRESS;
}

// The reply to a write is the request.
static void write_sections(const PlcModbusMap *map, const uint8_t *at, const uint8_t *end)
{
    while (at < end) {
        Section section = section_at(at);
        at += SECTION_HEAD;
        for (size_t i = 0; i < section.count; i++, at += 2)
            plc_store_u16(map->file_words + 2 * (first_word(section) + i), plc_modbus_word(at));
    }
}

// Returns the length of the reply's sections.
static size_t read_sections(const PlcModbusMap *map, const uint8_t *at, const uint8_t *end,
                            uint8_t *reply)
{
    size_t length = 0;
    for (; at < end; at += SECTION_HEAD) {
        Section section = section_at(at);
        reply[length++] = (uint8_t)(1 + 2 * section.count);
        reply[length++] = REFERENCE_TYPE;
        for (size_t i = 0; i < 2 * (size_t)section.count; i++)
            reply[length++] = map->file_words[2 * first_word(section) + (i ^ 1)];
    }
    return length;
}

void plc_modbus_serve_file(const PlcModbusMap *map, uint8_t frame[PLC_MODBUS_LONGEST_FRAME])
{
    enum { LENGTH_LOW_BYTE = 5 };
    const uint8_t *end = frame + plc_modbus_frame_length(frame);
    if (frame[FUNCTION] == WRITE_FILE) {
        write_sections(map, frame + SECTIONS, end);
        return;
    }
    uint8_t reply[PLC_MODBUS_LONGEST_FRAME];
    size_t length = read_sections(map, frame + SECTIONS, end, reply);
    memcpy(frame + SECTIONS, reply, length);
    frame[BYTE_COUNT] = (uint8_t)length;
    frame[LENGTH_LOW_BYTE] = (uint8_t)(SECTIONS + length - (LENGTH_LOW_BYTE + 1));
}
