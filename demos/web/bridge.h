/* Where the page's C meets its JavaScript. */
#ifndef WEB_BRIDGE_H
#define WEB_BRIDGE_H

#include <slblend.h>

/* Emscripten lets JavaScript call a function that has this mark. */
#define FOR_PAGE __attribute__((used, visibility("default")))

/* bridge.js passes each of these on to the `view` of page.js. Any text may be NULL. */
void show_notice(bool is_error, unsigned line, unsigned column, const char *message);
void show_pass(const char *name);
void show_state(const char *commands);
void show_route(const char *route, bool is_emulated);
void show_call(const char *call);
void show_loss(const char *sentence);

/* page.js knows its tables of results, and its verdicts, by these numbers. */
typedef enum result_table {
    TABLE_PLAIN_OPERATIONS,
    TABLE_ADVANCED_OPERATIONS,
    TABLE_EXERCISES
} result_table;

typedef enum verdict {
    VERDICT_RIGHT,
    VERDICT_WRONG,
    VERDICT_LOST
} verdict;

/* The error is in 255ths. A row replaces the one of the same name. */
void show_result(result_table table, const char *name, const char *way, double error,
                 verdict outcome, const char *note);

/* The members of a device's profile. An answer of SLB_ANSWER_UNKNOWN is null. */
void show_text_fact(const char *key, const char *text, bool is_list);
void show_number_fact(const char *key, unsigned number);
void show_answer_fact(const char *key, slb_answer answer);

#endif
