#include "layer/driver/messages.h"

#include <errno.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "layer/settings.h"

typedef struct line {
    char text[512];
} line;

static struct {
    atomic_bool has_told;
    atomic_ulong shaders, draws, copies;
} totals;

bool layer_setting(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value && strcmp(value, "0") != 0;
}

uint32_t layer_hash(uint32_t hash, const char *text)
{
    for (; *text; text++)
        hash = (hash ^ (uint8_t)*text) * UINT32_C(16777619);
    return hash;
}

/* A driver's strings and a shader's words must not become a terminal's control codes. */
static line compose(const char *format, va_list arguments)
{
    line made = {"slblend: "};
    const size_t start = strlen(made.text);
    vsnprintf(made.text + start, sizeof made.text - start - 1, format, arguments);
    char *at = made.text;
    for (; *at; at++)
        if (*at < ' ' || *at > '~')
            *at = '?';
    *at = '\n';
    return made;
}

/* If nobody reads standard error any more, SIGPIPE would end the application. */
static void send(const line *message)
{
    const int saved_errno = errno;
    sigset_t pipe_signal;
    sigset_t before;
    sigemptyset(&pipe_signal);
    sigaddset(&pipe_signal, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &pipe_signal, &before);
    if (write(STDERR_FILENO, message->text, strlen(message->text)) < 0 && errno == EPIPE)
        sigtimedwait(&pipe_signal, NULL, &(struct timespec){0});
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = saved_errno;
}

/* Returns whether the message is new. Once the table is full, no message counts as new. */
static bool is_news(const line *message)
{
    static _Atomic uint32_t said[128];
    const uint32_t hash = layer_hash(LAYER_HASH_START, message->text) | 1;
    for (size_t i = 0; i < SLBI_COUNT(said); i++) {
        uint32_t there = 0;
        if (atomic_compare_exchange_strong(&said[i], &there, hash) || there == hash)
            return there == 0;
    }
    return false;
}

void layer_say_once(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const line message = compose(format, arguments);
    va_end(arguments);
    if (is_news(&message))
        send(&message);
}

void layer_tell(const char *format, ...)
{
    if (!layer_setting(LAYER_VERBOSE))
        return;
    va_list arguments;
    va_start(arguments, format);
    const line message = compose(format, arguments);
    va_end(arguments);
    totals.has_told = true;
    send(&message);
}

void layer_count(unsigned shaders, unsigned draws, uint64_t copies)
{
    totals.shaders += shaders;
    totals.draws += draws;
    totals.copies += (unsigned long)copies;
}

/* Shells and other children that never met GL stay silent. */
__attribute__((destructor)) static void tell_totals(void)
{
    if (totals.has_told)
        layer_tell("shaders rewritten: %lu, draws served: %lu, copies made: %lu", totals.shaders,
                   totals.draws, totals.copies);
}
