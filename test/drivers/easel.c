#include "test/drivers/easel.h"

easel easel_open(int row, slb_tracker_desc desc)
{
    easel stand = {0};
    ck_assert(open_row(&stand.context, &rows[row], NULL));
    easel_use_tracker(&stand, desc);
    ck_assert(easel_use_board(&stand, (board_desc){.width = 16, .height = 16}));
    return stand;
}

void easel_use_tracker(easel *stand, slb_tracker_desc desc)
{
    slb_error error;
    slb_tracker_destroy(stand->tracker);
    stand->tracker = slb_tracker_create(&desc, &error);
    ck_assert_msg(stand->tracker, "%s", error.message);
}

bool easel_use_board(easel *stand, board_desc desc)
{
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    board_close(&stand->target);
    if (!board_open(&stand->target, desc)) {
        stand->target = (board){0};
        return false;
    }
    clear_to(stand->tracker, steel);
    return true;
}

void easel_close(easel *stand)
{
    slb_tracker_destroy(stand->tracker);
    board_close(&stand->target);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    headless_close(&stand->context);
}

GLuint texture_of_format(GLenum internal, int width, int height, const void *rgba)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)internal, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 rgba);
    return texture;
}

GLuint texture_of(int width, int height, const void *rgba)
{
    return texture_of_format(GL_RGBA, width, height, rgba);
}

GLuint plain_texture(int red, int green, int blue, int alpha)
{
    return texture_of(1, 1, (uint8_t[]){red, green, blue, alpha});
}

slb_color color_of_bytes(int red, int green, int blue, int alpha)
{
    return (slb_color){(float)red / 255, (float)green / 255, (float)blue / 255, (float)alpha / 255};
}

void draw_images(const easel *stand, const slb_image *images, size_t count)
{
    const slb_result result =
        slb_draw_images(stand->tracker, images, count) & ~(unsigned)SLB_INEXACT_PRECISION;
    slb_loss loss = {0};
    slb_tracker_explain(stand->tracker, NULL, result & (0 - result), &loss);
    ck_assert_msg(result == 0, "%#x: %s %s %s", result, loss.subject, loss.outcome, loss.reason);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
}
