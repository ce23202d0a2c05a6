// SPDX-License-Identifier: MIT
#include "check/names.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <ctype.h>
#include <pthread.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

enum { WORDS_SIZE = 520, SLOWEST_MHZ = 5, FASTEST_MHZ = 1000 };

/* Patterns see a name as lower-case words with a space on each side: " h sync n ". */
#define ANY "^( [a-z0-9]+)* "
#define PIXEL "^ ((vga|lcd|pix|pixel|px|p|video|vid|disp|display|colou?r|rgb|data|dat) ?)?"
#define STAGE "( (n|r|q|d|w|s|ff|buf|dly|[0-9]+))* $"
#define VALUE                                                                                      \
    "( ?(data|dat|val|value|bits?|bus|ch|channel|"                                                 \
    "colou?r|video|vid|pixel|pix|level|out|sig))?" STAGE
#define SYNC(letter, word) "(" letter " ?s|" word " ?(sy|syn|sync|synch|snc)|sync ?" word ")[nb]?"
#define HSYNC SYNC("h", "(h|hor|horz|horiz|horizontal|line)")
#define VSYNC SYNC("v", "(v|ver|vert|vertical|frame)")

typedef struct {
    tv_role role;
    const char *pattern;
} rule;

/* The first rule that fits decides, and its place is the rank. */
static const rule input_rules[] = {
    {TV_ROLE_RESET, "^ (n ?)?(rst|reset) ?[nbl]? $"},
    {TV_ROLE_RESET, " (sys|cpu|hw|pix|vga|btn|n|a|s|na|h|p|i)?(rst|reset)(n|b|l|ni|x|in)? "},
    {TV_ROLE_GO, " (en|ena|enable|enabled|ce|cen|cke|clken|locked|lock|run|stb|strobe|tick) "},
    {TV_ROLE_CLOCK, "(pix|px|dot|vid| p).*(clk|clock)|(clk|clock) ?(pix|px|dot|vid|25 )"},
    {TV_ROLE_CLOCK, "^ (sys ?)?(clk|clock) $"},
    {TV_ROLE_CLOCK, "clk|clock| (ck|osc|xtal|mhz) "},
    {TV_ROLE_BUTTON, " (btn[a-z]?|buttons?|but|keys?|pb|n?clrn?|clear|n?resn?|por|init) "},
};

static const rule output_rules[] = {
    {TV_ROLE_BYSTANDER, " (led[a-z]?|hex|seg|debug|dbg|req|request|fetch|next|addr|address|x|y|"
                        "[hv]?(count|counter|cnt|pos)|s[xy]|row|col|column|start|end|tick|stb|"
                        "strobe|audio|uart|[a-z]?ram|sdram|bl|backlight|pwm|oe|[a-z]?clk|clock) "},
    {TV_ROLE_HSYNC, PIXEL HSYNC "( n)? $"},
    {TV_ROLE_VSYNC, PIXEL VSYNC "( n)? $"},
    {TV_ROLE_HSYNC, ANY "n?" HSYNC "( b| pulse)?" STAGE},
    {TV_ROLE_HSYNC, "^ hync $"}, // as the Tang Nano's LCD pins are spelt
    {TV_ROLE_VSYNC, ANY "n?" VSYNC "( b| pulse)?" STAGE},
    {TV_ROLE_BYSTANDER, " (h|v|hor|horiz|ver|vert|line|frame|c?sync|[hv](blank|active|b|de)) "},
    {TV_ROLE_DE, PIXEL "(de|den|dena|vde|data ?en|data ?enable)" STAGE},
    {TV_ROLE_BLANK, ANY "n?(vga)?(blank|blanking|blnk)( ?[nbl])?" STAGE},
    {TV_ROLE_ACTIVE, PIXEL "(on|en|ena|enable|valid|active|visible|draw|drawing|display|area)"
                           "( ?(area|video|region|on|en|zone))?" STAGE},
    {TV_ROLE_ACTIVE, ANY "(de|active|visible)" STAGE},
    {TV_ROLE_RED, PIXEL "(r|red)" VALUE},
    {TV_ROLE_GREEN, PIXEL "(g|grn|gre|green)" VALUE},
    {TV_ROLE_BLUE, PIXEL "(b|blu|blue)" VALUE},
    {TV_ROLE_PACKED, PIXEL "(rgb|bgr|rrggbb|bbggrr)" VALUE},
    {TV_ROLE_PACKED, PIXEL "(colou?rs?|pixels?|pix|px|video|vid)" VALUE},
    {TV_ROLE_GREY, ANY "(gr[ae]y|luma|lum|mono|intensity|white|bw|dot)" VALUE},
    {TV_ROLE_PACKED, ANY "(rgb|bgr|colou?r|pixel|video)" VALUE},
    {TV_ROLE_RED, ANY "(r|red)( ?data)?( [0-9]+)? $"},
    {TV_ROLE_GREEN, ANY "(g|grn|green)( ?data)?( [0-9]+)? $"},
    {TV_ROLE_BLUE, ANY "(b|blu|blue)( ?data)?( [0-9]+)? $"},
};

/* Words that say where a port goes, not what it is. */
static const char noise[] = " i o in out io input output vga lcd tft hdmi dvi sdl dac pad pin port "
                            "reg wire sig signal ";

static bool starts_word(const char *name, const char *at) {
    if (at == name)
        return true;
    const unsigned char before = (unsigned char)at[-1];
    const unsigned char here = (unsigned char)*at;
    return !isalnum(before) || !isdigit(before) != !isdigit(here) ||
           (islower(before) && isupper(here));
}

/* "oVGA_HSync2" becomes " hsync 2 ". */
static void split_words(const char *name, char words[WORDS_SIZE]) {
    words[0] = '\0';
    for (const char *at = name; *at;) {
        char word[WORDS_SIZE] = " ";
        if (!isalnum((unsigned char)*at)) {
            at++;
            continue;
        }
        do
            tv_append(word, sizeof word, "%c", tolower((unsigned char)*at++));
        while (isalnum((unsigned char)*at) && !starts_word(name, at));
        tv_append(word, sizeof word, " ");
        if (!strstr(noise, word))
            tv_append(words, WORDS_SIZE, "%.*s", (int)strlen(word) - 1, word);
    }
    tv_append(words, WORDS_SIZE, " ");
}

void tv_name_words(const char *name, tv_list *words) {
    char line[WORDS_SIZE];
    split_words(name, line);
    for (char *rest = line, *word = NULL; (word = strtok_r(rest, " ", &rest));)
        tv_list_add(words, "%s", word);
}

/* Each pattern is a literal, so its address finds it again once compiled. */
static struct {
    const char *pattern;
    regex_t compiled;
} known[TV_COUNT(input_rules) + TV_COUNT(output_rules) + 32];
static pthread_mutex_t known_lock = PTHREAD_MUTEX_INITIALIZER;

__attribute__((destructor)) static void forget_patterns(void) {
    pthread_mutex_lock(&known_lock);
    for (size_t i = 0; i < TV_COUNT(known) && known[i].pattern; i++)
        regfree(&known[i].compiled);
    memset(known, 0, sizeof known);
    pthread_mutex_unlock(&known_lock);
}

static bool fits(const char *words, const char *pattern) {
    pthread_mutex_lock(&known_lock);
    size_t i = 0;
    while (known[i].pattern && known[i].pattern != pattern)
        i++;
    if (!known[i].pattern && regcomp(&known[i].compiled, pattern, REG_EXTENDED | REG_NOSUB) != 0)
        abort();
    known[i].pattern = pattern;
    const bool fit = regexec(&known[i].compiled, words, 0, NULL, 0) == 0;
    pthread_mutex_unlock(&known_lock);
    return fit;
}

/* As in LCD_D, vga_out and HDMI_TX_D. */
static bool is_display_bus(const char *name, const char *words) {
    if (strcasestr(name, "hdmi"))
        return fits(words, "^ tx (d|data) $");
    return (strcasestr(name, "lcd") || strcasestr(name, "vga")) &&
           fits(words, "^( (d|db|dat|data|col))? $");
}

tv_meaning tv_name_meaning(const char *name, bool is_input) {
    char words[WORDS_SIZE];
    split_words(name, words);
    const rule *rules = is_input ? input_rules : output_rules;
    const size_t count = is_input ? TV_COUNT(input_rules) : TV_COUNT(output_rules);
    tv_meaning meaning = {.index = -1};
    while (meaning.rank < count && !fits(words, rules[meaning.rank].pattern))
        meaning.rank++;
    if (meaning.rank < count)
        meaning.role = rules[meaning.rank].role;
    if (!is_input && is_display_bus(name, words)) {
        meaning.role = TV_ROLE_PACKED;
        meaning.rank = (unsigned)count;
    } else if (!is_input && strcasestr(name, "lcd") && fits(words, "^ sync $")) {
        meaning.role = TV_ROLE_VSYNC; // beside LCD_HYNC
    }
    if (meaning.role == TV_ROLE_CLOCK && (strcasestr(name, "vga") || strcasestr(name, "lcd")))
        meaning.rank = 0;

    meaning.active_low =
        fits(words, " (n|ni|no|b|l|bar|low) | na?(rst|res|blank)|(rst|reset|blank)(n|ni|b|l|x) ");
    meaning.blue_first = fits(words, "bgr|bbggrr");
    const char *digits = strpbrk(words, "0123456789");
    if (digits && strspn(digits, "0123456789") == 1)
        meaning.index = *digits - '0';
    return meaning;
}

/* Takes clk_50mhz, CLOCK2_50, clk_25_175 and clk74m25; not clk2 or clk_5x. */
double tv_name_mhz(const char *name) {
    char words[WORDS_SIZE];
    split_words(name, words);
    const char *clock = strstr(words, " cl");
    if (!clock || !strpbrk(clock, "0123456789"))
        clock = words;
    for (const char *at = strpbrk(clock, "0123456789"); at; at = strpbrk(at, "0123456789")) {
        char *end = NULL;
        double mhz = (double)strtoul(at, &end, 10);
        at = end;
        const bool has_unit = strncmp(at, " mhz ", 5) == 0 || strncmp(at, " m ", 3) == 0;
        if (!has_unit && (mhz < SLOWEST_MHZ || fits(at, "^ (x|k|khz|hz|ns) ")))
            continue;
        const char *fraction = fits(at, "^ [mp] ") ? at + 3 : at + 1;
        double unit = 1;
        for (; isdigit((unsigned char)*fraction); fraction++) {
            unit /= 10;
            mhz += unit * (*fraction - '0');
        }
        return mhz <= FASTEST_MHZ && (clock != words || has_unit || fits(words, "^ [a-z]*cl")) ? mhz
                                                                                               : 0;
    }
    return 0;
}

double tv_name_multiple(const char *name) {
    char words[WORDS_SIZE];
    split_words(name, words);
    return fits(words, "x 10 | 10 x ") ? 10 : fits(words, "x 5 | 5 x ") ? 5 : 1;
}

bool tv_name_is_bursty(const char *name) {
    char words[WORDS_SIZE];
    split_words(name, words);
    return fits(
        words, " (ps 2|kb|kbd|key|keyboard|mouse|spi|sclk|sd|i 2|2 [cs]|jtag|uart|usb|bclk|lrclk)");
}

bool tv_name_rests_high(const char *name) {
    char words[WORDS_SIZE];
    split_words(name, words);
    return fits(words,
                " (n|ni|bar|n(btn|key|cs|ss)|(btn|key|cs|ss)n|ps 2|kbd? (clk|dat|data)|sda|scl) |"
                "^ key( [0-9])? $|(^| uart| ser| serial| rs| 232| usb| ftdi) (rxd?|txd)( [0-9])? $|"
                "^ (uart|serial|uartrx) $");
}

bool tv_name_is_connector(const char *name) {
    char words[WORDS_SIZE];
    split_words(name, words);
    return fits(words, "pmod|^ (p [0-9] [ab]|j[a-e]|jxadc|gpio|gp|gn|uo|uio)( [0-9]+)* $");
}

bool tv_name_is_of_panel(const char *name) {
    return strcasestr(name, "lcd") || strcasestr(name, "tft") || strcasestr(name, "panel");
}

bool tv_name_is_of_transmitter(const char *name) {
    return strcasestr(name, "hdmi") || strcasestr(name, "dvi");
}
