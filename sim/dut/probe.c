// SPDX-License-Identifier: MIT
// Translates a probe, such as "{rgb[3:2],dim}" for red, into C++.
#include "base/memory.h"
#include "dut/ports.h"
#include "monitor/sample.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *next;
    const tv_ports *ports;
    tv_buffer code; // the bits read so far, the last of them lowest
    unsigned width;
    tv_error *error;
    tv_list *members, *bytes; // that are read, the bytes as "member, lowest bit"
} parser;

static void skip_spaces(parser *in) {
    in->next += strspn(in->next, " \t");
}

static bool accept(parser *in, char wanted) {
    skip_spaces(in);
    if (*in->next != wanted)
        return false;
    in->next++;
    return true;
}

static bool malformed(parser *in) {
    return tv_fail(in->error, "expected a port, a slice such as rgb[7:4], or a list such as {a,b}");
}

static bool parse_index(parser *in, unsigned long *index) {
    skip_spaces(in);
    if (!isdigit((unsigned char)*in->next))
        return false;
    char *end = NULL;
    *index = strtoul(in->next, &end, 10);
    in->next = end;
    return true;
}

static bool parse_range(parser *in, unsigned long *high, unsigned long *low) {
    if (!parse_index(in, high))
        return false;
    *low = *high;
    return (!accept(in, ':') || parse_index(in, low)) && accept(in, ']');
}

size_t tv_path_length(const char *text) {
    size_t length = strcspn(text, " \t[]{},:=");
    while (text[length] == '[') {
        const size_t end = length + 1 + strspn(text + length + 1, "0123456789");
        if (text[end] != ']' || text[end + 1] != '.')
            break;
        length = end + 1 + strcspn(text + end + 1, " \t[]{},:=");
    }
    return length;
}

const char *tv_probe_next_name(const char *text) {
    return text + strspn(text, " \t{},~!");
}

static const tv_port_info *parse_name(parser *in) {
    skip_spaces(in);
    const int length = (int)tv_path_length(in->next);
    if (length == 0) {
        malformed(in);
        return NULL;
    }
    char *name = tv_format("%.*s", length, in->next);
    const tv_port_info *port = tv_ports_find(in->ports, name, in->error);
    free(name);
    in->next += length;
    return port;
}

static bool accept_inversion(parser *in) {
    return accept(in, '~') || accept(in, '!');
}

static bool parse_slice(parser *in, bool inverted) {
    inverted ^= accept_inversion(in);
    const tv_port_info *port = parse_name(in);
    if (!port)
        return false;
    unsigned long high = port->high;
    unsigned long low = port->low;
    if (accept(in, '[')) {
        if (!parse_range(in, &high, &low))
            return malformed(in);
        high = tv_port_index(port, high);
        low = tv_port_index(port, low);
    }
    if (high < low || high > port->high || low < port->low)
        return tv_fail(in->error, "the bits of %s are [%lu:%lu]", port->name,
                       tv_port_index(port, port->high), tv_port_index(port, port->low));

    const unsigned width = (unsigned)(high - low + 1);
    if (in->width + width > 32)
        return tv_fail(in->error, "more than 32 bits");
    const int stem = (int)strcspn(port->member, "["); // an array of pins is declared once, whole
    char *declared = tv_format("%.*s%s", stem, port->member, port->member[stem] ? "[4]" : "");
    tv_list_add_once(in->members, declared);
    free(declared);
    for (unsigned long bit = low - port->low; bit <= high - port->low; bit++) {
        char *byte = tv_format("%s, %lu", port->member, bit / 8 * 8);
        tv_list_add_once(in->bytes, byte);
        free(byte);
    }
    tv_buffer joined = {0};
    tv_buffer_printf(&joined, "(%s << %u | (%suint64_t((top)->%s) >> %lu & 0x%llXULL))",
                     in->width ? in->code.data : "0ULL", width, inverted ? "~" : "", port->member,
                     low - port->low, (1ULL << width) - 1);
    tv_buffer_free(&in->code);
    in->code = joined;
    in->width += width;
    return true;
}

static bool parse_pin(parser *in) {
    const bool inverted = accept_inversion(in);
    const bool is_list = accept(in, '{');
    do {
        if (!parse_slice(in, inverted))
            return false;
    } while (is_list && accept(in, ','));
    return ((!is_list || accept(in, '}')) && accept(in, '\0')) || malformed(in);
}

void tv_probe_descend(const char *expression, const tv_ports *ports, tv_buffer *text) {
    tv_error none;
    parser in = {.next = expression, .ports = ports, .error = &none};
    while (*in.next) {
        const char *start = in.next;
        const tv_port_info *port = tv_probe_next_name(start) == start ? parse_name(&in) : NULL;
        in.next += in.next == start;
        tv_buffer_append(text, start, (size_t)(in.next - start));
        unsigned long left = 0;
        unsigned long right = 0;
        if (port && accept(&in, '[') && parse_range(&in, &left, &right))
            tv_buffer_printf(text, "[%lu:%lu]", tv_port_index(port, left),
                             tv_port_index(port, right));
    }
}

/* Repeats the bits until they fill the field, so that full scale stays full scale. */
static void append_field(const parser *in, tv_sample field, tv_buffer *code) {
    const unsigned field_width = (unsigned)__builtin_popcount(field);
    unsigned long long repeat = 0;
    unsigned width = 0;
    for (; width < field_width; width += in->width)
        repeat |= 1ULL << width;
    tv_buffer_printf(code, " | uint32_t(%s * %lluU >> %u) << %d", in->code.data, repeat,
                     width - field_width, __builtin_ctz(field));
}

/* Sets `is_plain` to whether each colour is a run of 8 bits, which needs only a shift. */
static bool translate(const tv_probe *probe, parser start, tv_buffer *code, bool *is_plain) {
    tv_error *error = start.error;
    const struct {
        const char *role, *text;
        tv_sample field;
    } pins[] = {
        {"hsync", probe->hsync, TV_PIN_HSYNC},
        {"vsync", probe->vsync, TV_PIN_VSYNC},
        {"enable", probe->enable, TV_PIN_ENABLE},
        {"data", probe->data, TV_PIN_DATA},
        {"red", probe->red, 0xFF0000},
        {"green", probe->green, 0x00FF00},
        {"blue", probe->blue, 0x0000FF},
    };
    tv_buffer_printf(code, "(0U");
    for (size_t i = 0; i < TV_COUNT(pins); i++) {
        if (!pins[i].text)
            continue;
        parser in = start;
        in.next = pins[i].text;
        bool valid = parse_pin(&in);
        if (valid && in.width > 1 && !(pins[i].field & TV_PIN_RGB))
            valid = tv_fail(error, "must be one bit, not %u", in.width);
        if (valid)
            append_field(&in, pins[i].field, code);
        *is_plain = *is_plain && (!(pins[i].field & TV_PIN_RGB) ||
                                  (in.width == 8 && !strchr(pins[i].text, ',')));
        tv_buffer_free(&in.code);
        if (!valid)
            return tv_fail_within(error, "%s '%s': ", pins[i].role, pins[i].text);
    }
    tv_buffer_printf(code, ")");
    return true;
}

static bool compile(const tv_probe *probe, const tv_ports *ports, tv_buffer *code, bool with_tables,
                    tv_error *error) {
    tv_list members = {0};
    tv_list bytes = {0};
    bool is_plain = true;
    const bool is_valid = translate(
        probe, (parser){.ports = ports, .error = error, .members = &members, .bytes = &bytes}, code,
        &is_plain);
    if (is_valid && with_tables && !is_plain) {
        tv_buffer_printf(code, "\n#define TV_PIN_PORTS(X)");
        for (size_t i = 0; i < members.count; i++)
            tv_buffer_printf(code, " X(%s)", members.items[i]);
        tv_buffer_printf(code, "\n#define TV_PIN_BYTES(X)");
        for (size_t i = 0; i < bytes.count; i++)
            tv_buffer_printf(code, " X(%zu, %s)", i, bytes.items[i]);
    }
    tv_list_free(&bytes);
    tv_list_free(&members);
    return is_valid;
}

bool tv_probe_compile(const tv_probe *probe, const tv_ports *ports, tv_buffer *code,
                      tv_error *error) {
    return compile(probe, ports, code, false, error);
}

bool tv_probe_define(const tv_probe *probe, const tv_ports *ports, bool with_tables,
                     tv_buffer *code, tv_error *error) {
    tv_buffer_printf(code, "#define TV_SAMPLE(top) ");
    return compile(probe, ports, code, with_tables, error);
}
