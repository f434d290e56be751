// Text in the encodings that strings and users' files have, to and from UTF-8.
#ifndef PLCC_HOST_UNICODE_H
#define PLCC_HOST_UNICODE_H

#include "host/support.h"

#define PLC_BAD_CHARACTER 0xFFFFFFFFu

// Takes the first character from text that is not empty. A bad byte gives PLC_BAD_CHARACTER.
uint32_t plc_take_character(PlcStr *utf8);

void plc_append_narrow(PlcBuffer *utf8, PlcStr windows_1252);
void plc_append_wide(PlcBuffer *utf8, PlcWstr utf16); // half a pair becomes U+FFFD

// Appends the text of a file in UTF-8, UTF-16 or, failing those, Windows-1252, with no byte-order
// mark and with each line ended by a line feed alone. Returns whether it had to guess Windows-1252.
bool plc_decode_file(PlcBuffer *utf8, PlcStr bytes);

#endif
