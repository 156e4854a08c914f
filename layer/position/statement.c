// NOLINTBEGIN(misc-no-recursion): the grammar nests, and layer_descend limits the depth
#include "layer/position/reader.h"

enum {
    MOST_TURNS = 256
};

static void read_scoped(layer_reader *reader)
{
    const size_t variable_count = reader->variable_count;
    layer_read_statement(reader);
    reader->variable_count = variable_count;
}

static void read_block(layer_reader *reader)
{
    const size_t variable_count = reader->variable_count;
    while (!layer_accept(reader, "}"))
        layer_read_statement(reader);
    reader->variable_count = variable_count;
}

static void read_if(layer_reader *reader)
{
    layer_builder *builder = &reader->builder;
    const layer_term_id running = reader->running;
    const unsigned jumps = reader->frame.jumps;
    layer_expect(reader, "(");
    const layer_term_id condition = layer_truth_of(reader, layer_read_expression(reader));
    layer_expect(reader, ")");
    reader->running = layer_both(builder, running, condition);
    read_scoped(reader);
    const layer_term_id after_first = reader->running;
    reader->running = layer_both(builder, running, layer_not(builder, condition));
    if (layer_accept(reader, "else"))
        read_scoped(reader);
    reader->running = reader->frame.jumps == jumps
                          ? running
                          : layer_either(builder, after_first, reader->running);
}

/*
 * Runs one iteration of a loop, starting at its condition. Returns false once the body can no
 * longer run.
 */
static bool run_turn(layer_reader *reader, bool has_step)
{
    layer_builder *builder = &reader->builder;
    layer_frame *frame = &reader->frame;
    const layer_term_id goes_on = layer_sees(reader, ";")
                                      ? LAYER_TERM_ONE
                                      : layer_truth_of(reader, layer_read_expression(reader));
    const layer_term_id leaves = layer_both(builder, reader->running, layer_not(builder, goes_on));
    frame->broken = layer_either(builder, frame->broken, leaves);
    frame->continued = LAYER_TERM_ZERO;
    reader->running = layer_both(builder, reader->running, goes_on);
    const bool runs = reader->running != LAYER_TERM_ZERO;
    if (has_step)
        layer_expect(reader, ";");
    const slbi_glsl_token *step = reader->at;
    layer_skip_brackets(reader, "(", ")");
    read_scoped(reader);
    if (!runs)
        return false;
    reader->running = layer_either(builder, reader->running, frame->continued);
    reader->at = step;
    if (!layer_sees(reader, ")"))
        layer_read_expression(reader);
    return true;
}

static void read_loop(layer_reader *reader, bool has_step)
{
    const layer_frame outer = reader->frame;
    const layer_term_id running = reader->running;
    const size_t variable_count = reader->variable_count;
    layer_expect(reader, "(");
    if (has_step)
        layer_read_statement(reader);
    const slbi_glsl_token *condition = reader->at;
    reader->frame.broken = LAYER_TERM_ZERO;
    for (int turn = 0; run_turn(reader, has_step); turn++) {
        if (turn == MOST_TURNS)
            layer_give_up(&reader->builder);
        reader->at = condition;
    }
    reader->running = reader->frame.returns == outer.returns ? running : reader->frame.broken;
    reader->frame.broken = outer.broken;
    reader->frame.continued = outer.continued;
    reader->variable_count = variable_count;
}

static void read_for(layer_reader *reader)
{
    read_loop(reader, true);
}

static void read_while(layer_reader *reader)
{
    read_loop(reader, false);
}

static void stop_running(layer_reader *reader)
{
    reader->running = LAYER_TERM_ZERO;
    reader->frame.jumps++;
    layer_expect(reader, ";");
}

static void jump(layer_reader *reader, layer_term_id *taken)
{
    *taken = layer_either(&reader->builder, *taken, reader->running);
    stop_running(reader);
}

static void read_break(layer_reader *reader)
{
    jump(reader, &reader->frame.broken);
}

static void read_continue(layer_reader *reader)
{
    jump(reader, &reader->frame.continued);
}

static void read_return(layer_reader *reader)
{
    layer_frame *frame = &reader->frame;
    if (!layer_sees(reader, ";")) {
        layer_value value = layer_read_expression(reader);
        if (frame->result_type.kind != LAYER_OPAQUE)
            value = layer_convert(&reader->builder, value, frame->result_type);
        frame->result = frame->has_result
                            ? layer_choose(&reader->builder, reader->running, value, frame->result)
                            : value;
        frame->has_result = true;
    }
    frame->returns++;
    stop_running(reader);
}

static void refuse(layer_reader *reader)
{
    layer_give_up(&reader->builder);
}

static void read_simple(layer_reader *reader)
{
    if (layer_sees_declaration(reader)) {
        layer_read_variables(reader, layer_read_type(reader), false);
        return;
    }
    if (!layer_sees(reader, ";"))
        layer_read_expression(reader);
    layer_expect(reader, ";");
}

void layer_read_statement(layer_reader *reader)
{
    static const struct {
        const char *start;
        void (*read)(layer_reader *reader);
    } statements[] = {
        {"{", read_block},       {"if", read_if},       {"for", read_for},
        {"while", read_while},   {"break", read_break}, {"continue", read_continue},
        {"return", read_return}, {"do", refuse},        {"switch", refuse},
    };
    size_t i = 0;
    while (i < SLBI_COUNT(statements) && !layer_accept(reader, statements[i].start))
        i++;
    layer_descend(reader);
    (i < SLBI_COUNT(statements) ? statements[i].read : read_simple)(reader);
    reader->depth--;
}
// NOLINTEND(misc-no-recursion)
