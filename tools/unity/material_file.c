/*
 * Finds the materials among a file's documents. Each is read by itself, since Unity's %TAG line
 * serves only the first document, and since a scene is large and mostly of no interest.
 */
#include <stdlib.h>
#include <string.h>

#include "tools/io/file.h"
#include "tools/unity/material.h"

/* The text need not be terminated. */
typedef struct scanner {
    const char *start, *at, *end;
    const char *counted; /* the line ends before this make up `line` */
    unsigned line;
} scanner;

static bool is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

/* The next line that begins with `prefix`, or the end of the text. */
static const char *find_line(const scanner *in, const char *prefix)
{
    for (const char *at = in->at;
         (at = memmem(at, (size_t)(in->end - at), prefix, strlen(prefix))) != NULL; at++)
        if (at == in->start || is_line_end(at[-1]))
            return at;
    return in->end;
}

/* The line before a document is `--- !u!21 &FILE_ID`. False for the stub of another file's object.
 */
static bool read_header(const scanner *in, const char *document, int64_t *file_id)
{
    const char *end = document;
    while (end > in->start && (is_line_end(end[-1]) || end[-1] == ' '))
        end--;
    const char *start = end;
    while (start > in->start && !is_line_end(start[-1]))
        start--;
    const char *anchor = memchr(start, '&', (size_t)(end - start));
    *file_id = anchor ? strtoll(anchor + 1, NULL, 10) : 0;
    return !anchor || !memmem(anchor, (size_t)(end - anchor), "stripped", strlen("stripped"));
}

static void visit_document(scanner *in, const char *start, material_visitor *visit, void *user)
{
    for (; in->counted < start; in->counted++)
        in->line += in->counted[0] == '\n' || (in->counted[0] == '\r' && in->counted[1] != '\n');
    int64_t file_id;
    if (!read_header(in, start, &file_id))
        return;
    material found = {.line = in->line};
    slb_error undecodable;
    diagnostic problem;
    char *text = slb_text_decode(start, (size_t)(in->at - start), NULL, &undecodable);
    if (!text)
        problem = diagnostic_from(&undecodable, SEVERITY_ERROR);
    const bool sound = text && material_read_document(&found, text, in->line, &problem);
    free(text);
    found.file_id = file_id;
    visit(user, &found, sound ? NULL : &problem);
}

/* Returns whether there was any. */
static bool visit_documents(const char *text, size_t length, material_visitor *visit, void *user)
{
    scanner in = {.start = text, .at = text, .end = text + length, .counted = text, .line = 1};
    bool any = false;
    for (const char *start; (start = find_line(&in, "Material:")) < in.end; any = true) {
        in.at = start;
        in.at = find_line(&in, "---");
        visit_document(&in, start, visit, user);
    }
    return any;
}

/* A binary asset begins with a big-endian size, or with zeros in its place. */
static bool begins_binary(const char *bytes, size_t size)
{
    return size >= 2 && bytes[0] == 0 &&
           (bytes[1] == 0 || (size >= 10 && bytes[8] == 0 && bytes[9] == 0));
}

static bool visit_bytes(const char *bytes, size_t size, material_visitor *visit, void *user,
                        diagnostic *error)
{
    size_t length;
    slb_error problem;
    char *text = slb_text_decode(bytes, size, &length, &problem);
    if (!text) {
        *error = diagnostic_from(&problem, SEVERITY_ERROR);
        return false;
    }
    while (length > 0 && (text[length - 1] == '\0' || text[length - 1] == '\x1A'))
        length--;
    bool visited = false;
    if (strlen(text) < length || begins_binary(bytes, size))
        diagnose(error, "binary-material",
                 "the material is binary; in Unity, set Project Settings > Editor > "
                 "Asset Serialization to Force Text, and save it again");
    else if (is_lfs_pointer(text, length))
        fail_lfs_pointer(error, "bad-material");
    else
        visited = visit_documents(text, length, visit, user) ||
                  diagnose(error, "bad-material",
                           "this is no Unity material: it has no 'Material:' document");
    free(text);
    return visited;
}

bool material_file_visit(const char *path, material_visitor *visit, void *user, diagnostic *error)
{
    file_buffer file = {0};
    const bool visited =
        file_read(path, &file, error) && visit_bytes(file.bytes, file.size, visit, user, error);
    free(file.bytes);
    return visited;
}

/* Unity writes UTF-8, which is searched in place. UTF-16 comes only from other editors. */
static bool visit_host(const char *path, file_view file, material_visitor *visit, void *user,
                       diagnostic *error)
{
    if (begins_binary(file.bytes, file.size))
        return diagnose(error, "binary-asset",
                        "the file is binary, so its materials cannot be read");
    if (is_lfs_pointer(file.bytes, file.size))
        return fail_lfs_pointer(error, "lfs-pointer");
    if (!memchr(file.bytes, 0, file.size < 4 ? file.size : 4)) {
        visit_documents(file.bytes, file.size, visit, user);
        return true;
    }
    listing wide;
    if (!file_read_text(path, &wide, error))
        return false;
    visit_documents(wide.text, wide.length, visit, user);
    free(wide.text);
    return true;
}

bool material_host_visit(const char *path, material_visitor *visit, void *user, diagnostic *error)
{
    file_view file;
    if (!file_map(path, &file, error))
        return false;
    const bool visited = visit_host(path, file, visit, user, error);
    file_unmap(file);
    return visited;
}

typedef struct first_material {
    material *out;
    diagnostic *error;
    bool is_taken, is_sound;
} first_material;

static void take_first(void *user, material *found, const diagnostic *problem)
{
    first_material *first = user;
    if (first->is_taken || problem)
        material_release(found);
    if (first->is_taken)
        return;
    first->is_taken = true;
    first->is_sound = !problem;
    *first->out = *found;
    if (problem)
        *first->error = *problem;
}

bool material_parse(material *out, const char *bytes, size_t size, diagnostic *error)
{
    *out = (material){0};
    first_material first = {.out = out, .error = error};
    if (visit_bytes(bytes, size, take_first, &first, error) && !first.is_taken)
        diagnose(error, "bad-material", "the material is only a stub of one in another file");
    return first.is_sound;
}

bool material_load(material *out, const char *path, diagnostic *error)
{
    *out = (material){0};
    file_buffer file = {0};
    const bool loaded =
        file_read(path, &file, error) && material_parse(out, file.bytes, file.size, error);
    free(file.bytes);
    return loaded;
}
