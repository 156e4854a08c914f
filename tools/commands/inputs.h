/* What parse and trace share: each input in turn, with --material and --set applied. */
#ifndef TOOLS_INPUTS_H
#define TOOLS_INPUTS_H

#include "tools/commands/options.h"
#include "tools/unity/shader_file.h"

/* Gets every input, and may read `file->states` if it was `resolved`. False is a failure. */
typedef bool input_visitor(const shader_file *file, bool resolved, void *user);

exit_status visit_inputs(const options *chosen, input_visitor *visit, void *user);

/* Prints the file's name and the shader's, as a line. */
void print_file_title(const shader_file *file);
void print_pass_state(const shader_file *file, size_t index);
/* Prints why passes may be missing from the list. */
void print_unresolved(const shader_file *file);

/* The keys that parse and trace share. It takes ownership of `passes`. */
json_t *file_to_json(const shader_file *file, json_t *passes);

#endif
