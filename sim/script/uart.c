// SPDX-License-Identifier: MIT
// The steps `uart`, `listen` and `expect uart`.
#include "input/uart.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "script/lines.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_QUOTED = 40, QUIET_BYTES = 2 };

typedef struct {
    tv_pins pin;
    uint32_t baud;
    tv_uart_format format;
} port;

typedef struct ear {
    tv_uart_listener listener;
    struct ear *next;
} ear;

typedef struct {
    ear *ears;
} uarts;

static void release(void *state) {
    for (ear *next, *at = ((uarts *)state)->ears; at; at = next) {
        next = at->next;
        tv_buffer_free(&at->listener.bytes);
        free(at);
    }
}

static uarts *uarts_of(tv_script *script) {
    static const char key;
    return tv_script_state(script, &key, sizeof(uarts), release);
}

static bool take_format(tv_words *words, tv_uart_format *format) {
    *format = (tv_uart_format){.data_bits = 8, .parity = 'N', .stop_bits = 1};
    if (!tv_words_at_number(words))
        return true;
    for (const char *parity = "NEO"; *parity; parity++)
        for (uint8_t data_bits = 5; data_bits <= 8; data_bits++)
            for (uint8_t stop_bits = 1; stop_bits <= 2; stop_bits++) {
                const char name[] = {(char)('0' + data_bits), *parity, (char)('0' + stop_bits), 0};
                *format = (tv_uart_format){0, data_bits, stop_bits, *parity};
                if (tv_words_take(words, name))
                    return true;
            }
    return tv_words_expected(words, "a format such as 8N1, 7E1 or 8O2");
}

static bool take_port(tv_script *script, tv_words *words, bool is_driven, port *port) {
    if (!(is_driven ? tv_script_take_line(script, words, &port->pin)
                    : tv_script_take_pin(script, words, false, &port->pin)) ||
        !tv_words_number(words, "a baud rate", 50, 100000000, &port->baud) ||
        !take_format(words, &port->format))
        return false;
    if (script->pass < TV_PREPARING)
        return true;
    port->format.bit_ps = tv_script_second_ps(script) / port->baud;
    return tv_script_check_rate(script, "this baud rate", port->baud, words->error);
}

static bool take_bytes(tv_words *words, const port *port, tv_buffer *bytes) {
    if (!tv_words_text(words, bytes))
        return false;
    for (size_t i = 0; i < bytes->size; i++)
        if ((uint8_t)bytes->data[i] >> port->format.data_bits)
            return tv_fail(words->error, "the byte \\x%02X does not fit in %u data bits",
                           (uint8_t)bytes->data[i], port->format.data_bits);
    return true;
}

bool tv_script_do_uart(tv_script *script, tv_words *words) {
    port port = {0};
    tv_buffer bytes = {0};
    const bool taken = take_port(script, words, true, &port) && take_bytes(words, &port, &bytes);
    if (taken && script->pass == TV_PLAYING) {
        tv_timeline *timeline = &script->engine->timeline;
        // A receiver that has seen the line low needs a byte's time to get over it.
        const bool was_low = !tv_pins_get(&port.pin);
        tv_pins_set(&port.pin, 1);
        tv_script_wait_until(script, timeline->now_ps +
                                         (uint64_t)(was_low ? tv_uart_byte_ps(&port.format) : 0));
        if (tv_engine_now(script->engine) == 0)
            tv_script_wait_until(script, timeline->now_ps + (uint64_t)port.format.bit_ps);
        tv_uart_send(timeline, &port.pin, &port.format, &bytes);
        tv_script_wait(script, 1);
    }
    tv_buffer_free(&bytes);
    return taken;
}

static tv_uart_listener *listener_of(tv_script *script, const port *port) {
    uarts *all = uarts_of(script);
    for (ear *at = all->ears; at; at = at->next) {
        const tv_uart_format *format = &at->listener.format;
        if (tv_pins_are_same(&at->listener.pin, &port->pin) &&
            format->bit_ps == port->format.bit_ps && format->parity == port->format.parity &&
            format->data_bits == port->format.data_bits)
            return &at->listener;
    }
    ear *added = tv_alloc(1, sizeof *added);
    *added = (ear){{.pin = port->pin, .format = port->format}, all->ears};
    all->ears = added;
    tv_uart_listen(&added->listener, &script->engine->timeline);
    return &added->listener;
}

void tv_script_forget_uarts(tv_script *script, const tv_pins *pin) {
    for (ear *at = uarts_of(script)->ears; at; at = at->next) {
        if (pin && !tv_pins_are_same(&at->listener.pin, pin))
            continue;
        tv_uart_forget(&at->listener);
        if (!pin)
            tv_uart_restart(&at->listener);
    }
}

bool tv_script_do_listen(tv_script *script, tv_words *words) {
    port port = {0};
    if (!take_port(script, words, false, &port))
        return false;
    if (script->pass == TV_PREPARING)
        listener_of(script, &port);
    return true;
}

static size_t bytes_alike(const tv_buffer *one, const tv_buffer *other) {
    size_t count = 0;
    while (count < one->size && count < other->size && one->data[count] == other->data[count])
        count++;
    return count;
}

static bool has_gone_wrong(const tv_uart_listener *listener, const tv_buffer *wanted) {
    return listener->framing_errors || listener->parity_errors ||
           bytes_alike(&listener->bytes, wanted) < listener->bytes.size;
}

/* Shows the part around the first difference. */
static void quote(const tv_buffer *bytes, size_t alike, tv_buffer *text) {
    const size_t from = alike > MOST_QUOTED * 3 / 4 ? alike - MOST_QUOTED / 2 : 0;
    const size_t to = TV_MIN(bytes->size, from + MOST_QUOTED);
    tv_buffer_printf(text, "%s", from ? "..." : "");
    tv_words_spell(bytes, from, to, text);
    tv_buffer_printf(text, "%s", to < bytes->size ? "..." : "");
}

static void count_errors(size_t count, const char *kind, tv_buffer *text) {
    if (count)
        tv_buffer_printf(text, ", with %zu %s error%s", count, kind, tv_plural((int64_t)count));
}

/* A common rate that is near and is not the one asked for; or else two digits. */
static double plain_baud(double baud, uint32_t asked) {
    static const uint32_t common[] = {1200,  2400,   4800,   9600,   19200, 38400,
                                      57600, 115200, 230400, 460800, 921600};
    for (size_t i = 0; i < TV_COUNT(common); i++)
        if (common[i] != asked && fabs(baud / common[i] - 1) < 0.06)
            return common[i];
    const double unit = pow(10, floor(log10(baud)) - 1);
    return round(baud / unit) * unit;
}

/* A few pulses, each of several whole bits, may be those of bytes at the right rate. */
static void suggest_baud(const tv_uart_listener *listener, const port *port, tv_buffer *text) {
    const double bits = tv_uart_seen_bit_ps(listener) / port->format.bit_ps;
    const double whole =
        listener->framing_errors || listener->low_count > 3 ? 1 : fmax(1, round(bits));
    if (bits <= 0 || fabs(bits / whole - 1) < 0.03)
        return;
    tv_buffer_printf(text, "; its edges suggest about %.0f baud, not %u",
                     plain_baud(port->baud / bits, port->baud), port->baud);
}

static void report(tv_script *script, const port *port, const tv_uart_listener *listener,
                   const tv_buffer *wanted) {
    const size_t alike = bytes_alike(&listener->bytes, wanted);
    tv_buffer text = {0};
    tv_buffer_printf(&text, "%s sent ", port->pin.name);
    if (listener->bytes.size)
        quote(&listener->bytes, alike, &text);
    else
        tv_buffer_printf(&text, "nothing");
    tv_buffer_printf(&text, "%s, not ", has_gone_wrong(listener, wanted) ? "" : " in the time");
    quote(wanted, alike, &text);
    count_errors(listener->framing_errors, "framing", &text);
    count_errors(listener->parity_errors, "parity", &text);
    suggest_baud(listener, port, &text);
    if (!listener->level && !listener->in_byte)
        tv_buffer_printf(&text, "; the line is low, and should idle high");
    tv_script_fail(script, TV_FAULT_EXPECT, "%s", text.data);
    tv_buffer_free(&text);
}

/* After a wrong byte it hears the design out, so as to quote more than that byte. */
static void expect(tv_script *script, const port *port, const tv_buffer *wanted, uint64_t end_ps) {
    const tv_uart_listener *listener = listener_of(script, port);
    const tv_timeline *timeline = &script->engine->timeline;
    const uint64_t start_ps = timeline->now_ps;
    const uint64_t bit_ps = (uint64_t)port->format.bit_ps;
    while (listener->bytes.size < wanted->size && !has_gone_wrong(listener, wanted) &&
           timeline->now_ps < end_ps && !tv_engine_has_stopped(script->engine))
        tv_script_wait_until(script, TV_MIN(timeline->now_ps + bit_ps, end_ps));
    script->has_acted = script->has_acted || timeline->now_ps > start_ps; // so look at a new frame
    if (tv_engine_has_stopped(script->engine))
        return;
    if (listener->bytes.size == wanted->size && !has_gone_wrong(listener, wanted)) {
        tv_script_forget_uarts(script, &port->pin);
        return;
    }
    const size_t enough = listener->bytes.size + MOST_QUOTED;
    while (has_gone_wrong(listener, wanted) && listener->bytes.size < enough &&
           timeline->now_ps < end_ps && !tv_engine_has_stopped(script->engine)) {
        const double slowest_ps = fmax(port->format.bit_ps, tv_uart_seen_bit_ps(listener));
        if (listener->level &&
            (double)(timeline->now_ps - listener->edge_ps) > QUIET_BYTES * 10 * slowest_ps)
            break;
        tv_script_wait_until(script, timeline->now_ps + bit_ps);
    }
    report(script, port, listener, wanted);
}

bool tv_script_expect_uart(tv_script *script, tv_words *words) {
    port port = {0};
    tv_buffer wanted = {0};
    uint64_t limit = TV_NEVER;
    const bool taken = take_port(script, words, false, &port) &&
                       take_bytes(words, &port, &wanted) &&
                       tv_script_take_limit(script, words, &limit);
    if (taken && script->pass == TV_PREPARING)
        listener_of(script, &port);
    if (taken && script->pass == TV_PLAYING) {
        const double usual_ps =
            tv_script_second_ps(script) + 2 * (double)wanted.size * tv_uart_byte_ps(&port.format);
        expect(script, &port, &wanted,
               script->engine->timeline.now_ps +
                   (limit == TV_NEVER ? (uint64_t)usual_ps
                                      : limit * tv_engine_period_ps(script->engine)));
    }
    tv_buffer_free(&wanted);
    return taken;
}
