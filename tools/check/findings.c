/* Prints a check's diagnostics, and keeps them for --json. */
#include <string.h>

#include "tools/check/checker.h"

void label_findings(const checker *check, size_t first, finding_source source)
{
    const material_site site = source.material;
    for (size_t i = first; i < json_array_size(check->file.diagnostics); i++)
        json_object_update_new(json_array_get(check->file.diagnostics, i),
                               json_pack("{so so so sb}", "file", json_text(source.path),
                                         "material", json_text(site.file ? site.file->path : NULL),
                                         "material_name",
                                         json_text(site.file ? site.values->name : NULL),
                                         "inferred", source.is_inferred));
}

void report_in_shader(checker *check, finding_source source, const diagnostic *found)
{
    const size_t first = json_array_size(check->file.diagnostics);
    shader_file_revisit(&check->file, source.path);
    shader_file_report(&check->file, found);
    label_findings(check, first, source);
}

void report_plainly(checker *check, finding_source source, const diagnostic *found)
{
    const size_t first = json_array_size(check->file.diagnostics);
    /* Binary materials come in hundreds, all with the same cure, so only the first is printed. */
    const bool is_binary = strcmp(found->id, "binary-material") == 0;
    if (!is_binary || !check->has_named_binary) {
        progress_erase(&check->meter);
        diagnostic_print(source.path, found, NULL);
    }
    check->has_named_binary |= is_binary;
    shader_file_record(&check->file, found);
    label_findings(check, first, source);
}
