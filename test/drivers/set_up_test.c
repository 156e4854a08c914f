/* Each set-up has what its row states, so that no other test passes by leaving its work out. */
#include "test/drivers/board.h"

START_TEST(slblend_finds_every_feature_of_the_row)
{
    rig bench = rig_open(_i, emulating);
    for (slb_feature feature = 0; slb_feature_name(feature); feature++)
        ck_assert_msg(slb_tracker_get_support(bench.tracker, feature).present ||
                          !row_has(bench.row, feature),
                      "%s is missing", slb_feature_name(feature));
    ck_assert_uint_ge(program_newest_glsl(), bench.row->glsl_version);
    rig_close(&bench);
}
END_TEST

static unsigned count_boards(int samples)
{
    unsigned count = 0;
    for (size_t i = 0; i < board_format_count; i++) {
        board target;
        if (board_open(&target, (board_desc){&board_formats[i], .samples = samples})) {
            count++;
            board_close(&target);
        }
    }
    return count;
}

static bool has_canvas(rig *bench, slb_framebuffer framebuffer)
{
    return rig_use_canvas(bench, (canvas_desc){.framebuffer = framebuffer});
}

START_TEST(every_target_of_the_row_can_be_opened)
{
    rig bench = rig_open(_i, emulating);
    const driver_row *row = bench.row;
    unsigned canvases = 0;
    for (slb_format format = SLB_FORMAT_RGBA8; format <= SLB_FORMAT_RGBA32F; format++)
        canvases += has_canvas(&bench, (slb_framebuffer){.format = format});
    ck_assert_uint_ge(canvases, row->canvases);
    ck_assert(has_canvas(&bench, (slb_framebuffer){.draw_buffers = row->draw_buffers}));
    ck_assert(!row->multisampled_boards || has_canvas(&bench, (slb_framebuffer){.samples = 4}));
    ck_assert_uint_ge(count_boards(0), row->boards);
    ck_assert_uint_ge(count_boards(4), row->multisampled_boards);
    slb_tracker_set_framebuffer(bench.tracker, NULL);
    rig_close(&bench);
}
END_TEST

void add_set_up_tests(TCase *tests, int row)
{
    add_row_test(tests, slblend_finds_every_feature_of_the_row, row);
    add_row_test(tests, every_target_of_the_row_can_be_opened, row);
}
