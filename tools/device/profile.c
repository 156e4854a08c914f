#include "tools/device/profile.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "tools/device/builtin_profiles.h"
#include "tools/device/fact_table.h"
#include "tools/io/file.h"
#include "tools/io/memory.h"

enum {
    LARGEST_LIMIT = 65536
};

static const char *const expectations[] = {
    [FACT_TEXT] = "a string",
    [FACT_NAMES] = "an array of names",
    [FACT_COUNT] = "a whole number from 0 to 65536",
    [FACT_FLAG] = "true or false",
    [FACT_ANSWER] = "true, false or null",
};

static json_t *names_to_json(const char *names)
{
    json_t *array = json_array();
    char *copy = checked(strdup(names));
    char *rest;
    for (const char *name = strtok_r(copy, " ", &rest); name; name = strtok_r(NULL, " ", &rest))
        json_array_append_new(array, json_text(name));
    free(copy);
    return array;
}

static json_t *fact_to_json(fact_kind kind, const void *member)
{
    switch (kind) {
    case FACT_TEXT:
        return json_text(*(const char *const *)member);
    case FACT_NAMES:
        return names_to_json(*(const char *const *)member);
    case FACT_COUNT:
        return json_integer(*(const unsigned *)member);
    case FACT_FLAG:
        return json_boolean(*(const bool *)member);
    default:
        return *(const slb_answer *)member == SLB_ANSWER_UNKNOWN
                   ? json_null()
                   : json_boolean(*(const slb_answer *)member == SLB_ANSWER_YES);
    }
}

json_t *profile_to_json(const slb_facts *facts)
{
    json_t *profile = json_pack("{si}", "schema", FACT_SCHEMA);
    for (const fact_row *fact = fact_table; fact->key; fact++)
        json_object_set_new(profile, fact->key,
                            fact_to_json(fact->kind, (const char *)facts + fact->offset));
    return profile;
}

/*
 * Tools that rewrite JSON may turn 8 into 8.0. Returns -1 for anything but a whole number in range.
 */
static long count_from_json(const json_t *value)
{
    const double number = json_is_number(value) ? json_number_value(value) : -1;
    return number >= 0 && number <= LARGEST_LIMIT && number == (double)(long)number ? (long)number
                                                                                    : -1;
}

static bool names_from_json(const json_t *array, char **strings)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        const char *name = json_string_value(json_array_get(array, i));
        if (!name || strpbrk(name, " ,"))
            return false;
        *strings = stpcpy(stpcpy(*strings, i > 0 ? " " : ""), name);
    }
    ++*strings;
    return json_is_array(array);
}

/* Text goes to `*strings`, which moves on. */
static bool fact_from_json(fact_kind kind, const json_t *value, void *member, char **strings)
{
    switch (kind) {
    case FACT_TEXT:
        *(const char **)member = *strings;
        *strings = stpcpy(*strings, json_is_string(value) ? json_string_value(value) : "") + 1;
        return json_is_string(value);
    case FACT_NAMES:
        *(const char **)member = *strings;
        return names_from_json(value, strings);
    case FACT_COUNT:
        *(unsigned *)member = (unsigned)count_from_json(value);
        return count_from_json(value) >= 0;
    case FACT_FLAG:
        *(bool *)member = json_is_true(value);
        return json_is_boolean(value);
    default:
        if (json_is_boolean(value))
            *(slb_answer *)member = json_is_true(value) ? SLB_ANSWER_YES : SLB_ANSWER_NO;
        return json_is_boolean(value) || json_is_null(value);
    }
}

static bool fail_field(diagnostic *error, const json_t *profile, const char *key,
                       const char *expected)
{
    return diagnose(
        error, "bad-profile", "the field \"%s\" %s %s; `slblend caps --json` writes profiles", key,
        json_object_get(profile, key) ? "must be" : "is missing: it should be", expected);
}

static bool facts_from_json(const json_t *profile, slb_facts *facts, diagnostic *error)
{
    const long schema = count_from_json(json_object_get(profile, "schema"));
    if (schema > FACT_SCHEMA)
        return diagnose(
            error, "bad-profile",
            "the field \"schema\" is %ld, from a newer slblend; this one reads schema %d", schema,
            FACT_SCHEMA);
    if (schema != FACT_SCHEMA)
        return fail_field(error, profile, "schema", "1");
    char *strings = (char *)(facts + 1);
    for (const fact_row *fact = fact_table; fact->key; fact++)
        if (!fact_from_json(fact->kind, json_object_get(profile, fact->key),
                            (char *)facts + fact->offset, &strings))
            return fail_field(error, profile, fact->key, expectations[fact->kind]);
    return true;
}

/* Only the library knows which versions and functions it can work with. */
static bool is_usable(const slb_facts *facts, diagnostic *error)
{
    slb_facts version_only = {.version = facts->version};
    const slb_facts *const trials[] = {&version_only, facts};
    const char *const keys[] = {"version", "missing_functions"};
    for (size_t i = 0; i < COUNT(trials); i++) {
        slb_error problem = {0};
        slb_tracker_destroy(
            slb_tracker_create(&(slb_tracker_desc){.offline = trials[i]}, &problem));
        if (problem.code != SLB_OK && problem.code != SLB_ERROR_UNKNOWN_FEATURE)
            return diagnose(error, "bad-profile", "in the field \"%s\": %s", keys[i],
                            problem.message);
    }
    return true;
}

/* Rewords those of jansson's messages that name its own flags. */
static const char *describe(const json_error_t *problem)
{
    const enum json_error_code code = json_error_code(problem);
    if (code == json_error_null_character || code == json_error_null_byte_in_key)
        return "a string holds \\u0000, which no driver's text can";
    return problem->text;
}

slb_facts *profile_parse(const char *text, size_t length, diagnostic *error)
{
    json_error_t problem;
    json_t *profile = json_loadb(text, length, JSON_REJECT_DUPLICATES, &problem);
    if (!profile) {
        diagnose(error, "bad-profile", "the profile is not valid JSON: %s", describe(&problem));
        if (problem.line > 0)
            error->place = (slb_place){(unsigned)problem.line,
                                       problem.column > 0 ? (unsigned)problem.column : 1};
        return NULL;
    }
    /* No string, with its terminator, is longer than the JSON that it came from. */
    slb_facts *facts = allocate(sizeof *facts + length + 1);
    if (!facts_from_json(profile, facts, error) || !is_usable(facts, error)) {
        free(facts);
        facts = NULL;
    }
    json_decref(profile);
    return facts;
}

static void diagnose_unknown(const char *name, diagnostic *error)
{
    const char *meant = builtin_profile_resembling(name);
    if (meant)
        diagnose(error, "unknown-profile", "no such file or built-in profile; did you mean '%s'?",
                 meant);
    else
        diagnose(error, "unknown-profile",
                 "no such file or built-in profile; the built-in ones are " BUILTIN_PROFILE_NAMES
                 ", and the chips and boards that `slblend profiles` lists");
}

slb_facts *profile_load(const char *name_or_path, diagnostic *error)
{
    struct stat status;
    const bool exists = stat(name_or_path, &status) == 0;
    const named_facts *builtin = builtin_profile_find(name_or_path);
    /*
     * A saved profile may have the name of a built-in board. The file wins, since it came from the
     * real device.
     */
    const bool is_saved_chip =
        builtin && builtin_profile_mesa(builtin) && exists && !S_ISDIR(status.st_mode);
    if (builtin && !is_saved_chip)
        return memcpy(allocate(sizeof builtin->facts), &builtin->facts, sizeof builtin->facts);
    if (!exists && strcmp(name_or_path, "-") != 0) {
        diagnose_unknown(name_or_path, error);
        return NULL;
    }
    listing file;
    if (!file_read_text(name_or_path, &file, error))
        return NULL;
    slb_facts *facts = profile_parse(file.text, file.length, error);
    free(file.text);
    return facts;
}
