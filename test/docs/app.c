/*
 * Runs the manual's blocks of C, which extract.awk names after their page and heading. Each
 * function gives its blocks what their text takes for granted, and then checks what they did.
 */
#include "guide.setting-up.1.inc"

#define EXPECT(condition) expect(condition, #condition, __func__)
#define EXPECT_PIXEL(x, y, color) expect_pixel(x, y, color, __func__)

enum {
    SIDE = 256
};

typedef struct rgb {
    int r, g, b;
} rgb;

/* The source is (204, 102, 51). The results follow from the formulas of the specifications. */
static const rgb BACKGROUND = {102, 153, 204};
static const rgb OVERLAY = {163, 133, 173};
static const rgb OVERLAY_ON_ITSELF = {235, 82, 20};
static const rgb OVERLAY_TWICE = {218, 109, 124};
static const rgb OVERLAY_AT_75_PERCENT = {148, 138, 181};
static const rgb OVERLAY_AT_30_PERCENT = {120, 147, 195};
static const rgb OVER_AT_25_PERCENT = {128, 140, 166};
static const rgb ADDED_AT_25_PERCENT = {153, 179, 217};

static const char vertex_text[] =
    "attribute vec2 pixel; void main() { gl_Position = vec4(pixel / 128.0 - 1.0, 0.0, 1.0); }";
static const char fragment_text[] = "void main() { gl_FragColor = vec4(0.8, 0.4, 0.2, 1.0); }";
static const char translucent_text[] = "void main() { gl_FragColor = vec4(0.8, 0.4, 0.2, 0.25); }";

/* Three squares, as triangle strips. */
static const GLfloat squares[][8] = {
    {0, 0, 64, 0, 0, 64, 64, 64},
    {32, 32, 96, 32, 32, 96, 96, 96},
    {128, 0, 192, 0, 128, 64, 192, 64},
};

static int failures;

static void expect(bool holds, const char *condition, const char *test)
{
    if (!holds)
        fprintf(stderr, "%s: expected %s\n", test, condition);
    failures += !holds;
}

static void expect_color(const GLubyte *got, rgb wanted, const char *test)
{
    char text[80];
    snprintf(text, sizeof text, "%d %d %d, but got %d %d %d", wanted.r, wanted.g, wanted.b, got[0],
             got[1], got[2]);
    expect(abs(got[0] - wanted.r) <= 2 && abs(got[1] - wanted.g) <= 2 &&
               abs(got[2] - wanted.b) <= 2,
           text, test);
}

static void expect_pixel(int x, int y, rgb wanted, const char *test)
{
    GLubyte got[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, got);
    expect_color(got, wanted, test);
}

static GLuint compile_and_link(const char *vertex, const char *fragment)
{
    const GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        const GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, i ? &fragment : &vertex, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glBindAttribLocation(program, 0, "pixel");
    glLinkProgram(program);
    return program;
}

static GLuint make_texture(GLubyte alpha)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 (GLubyte[]){204, 102, 51, alpha});
    return texture;
}

static slb_tracker *make_tracker(void)
{
#include "guide.setting-up.2.inc"
    if (!tracker)
        exit(EXIT_FAILURE);
    return tracker;
}

static GLuint make_program(slb_tracker *tracker, const slb_state *state)
{
    const slb_sources sources = {.vertex = vertex_text, .fragment = fragment_text};
    slb_sources *wrapped = slb_wrap_program(tracker, &sources, state, 1, NULL);
    const GLuint program = wrapped ? compile_and_link(wrapped->vertex, wrapped->fragment) : 0;
    free(wrapped);
    return program;
}

static slb_state overlay_state(void)
{
    slb_state state = {0};
    slb_state_parse(&state, "Blend One One BlendOp Overlay", NULL);
    return state;
}

static void readme_applies_a_state(void)
{
#include "readme.two-examples.1.inc"
    EXPECT_PIXEL(8, 8, OVER_AT_25_PERCENT);
    slb_tracker_destroy(tracker);
}

static void readme_draws_an_image(void)
{
    const GLuint texture = make_texture(255);
#include "readme.two-examples.2.inc"
    EXPECT_PIXEL(8, 8, OVERLAY_AT_75_PERCENT);
    slb_tracker_destroy(tracker);
}

static void images_draws_and_explains(void)
{
    const GLuint texture = make_texture(255);
#include "images.images.1.inc"
    EXPECT_PIXEL(8, 8, OVERLAY_AT_75_PERCENT);
    image.place.width = 0;
    slb_draw_images(tracker, &image, 1);
#include "images.when-the-result-is-not-0.1.inc"
    EXPECT(strcmp(loss.reason, "because its place is empty") == 0);
    slb_tracker_destroy(tracker);
}

static void guide_applies_a_state(void)
{
    slb_tracker *tracker = make_tracker();
    slb_error error;
#include "guide.a-blend-state.1.inc"
    EXPECT(result == 0);
    EXPECT_PIXEL(8, 8, OVER_AT_25_PERCENT);
    slb_tracker_destroy(tracker);
}

static void guide_reads_a_shader_file(void)
{
    slb_tracker *tracker = make_tracker();
    slb_error error;
#include "guide.a-shader-file.1.inc"
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_PIXEL(8, 8, ADDED_AT_25_PERCENT);
    slb_tracker_destroy(tracker);
}

static void guide_draws_an_image(void)
{
    slb_tracker *tracker = make_tracker();
    const GLuint texture = make_texture(102);
#include "guide.an-image-in-a-mode.1.inc"
    EXPECT(result == 0);
    EXPECT_PIXEL(40, 20, OVERLAY_AT_30_PERCENT);
    EXPECT_PIXEL(40, 19, BACKGROUND);
    slb_tracker_destroy(tracker);
}

#include "guide.a-batch.1.inc"

static void guide_wraps_draws_and_batches(void)
{
    slb_tracker *tracker = make_tracker();
    const slb_counters *counters = slb_tracker_get_counters(tracker);
    slb_error error;
#include "guide.your-own-shaders.1.inc"
#include "guide.your-own-shaders.2.inc"
    EXPECT_PIXEL(63, 63, OVERLAY);
    const uint64_t copies_of_one_draw = counters->copies;

    glClear(GL_COLOR_BUFFER_BIT);
#include "guide.a-batch.2.inc"
    EXPECT(result == 0);
    EXPECT(counters->copies == copies_of_one_draw + 2 * copies_of_one_draw);
    EXPECT_PIXEL(8, 8, OVERLAY);
    EXPECT_PIXEL(48, 48, OVERLAY_TWICE);
    EXPECT_PIXEL(160, 8, OVERLAY);
    slb_tracker_destroy(tracker);
}

static void library_builds_a_state(void)
{
    slb_tracker *tracker = make_tracker();
#include "library.states.1.inc"
    EXPECT(slb_apply(tracker, &state) == 0);
    glUseProgram(compile_and_link(vertex_text, fragment_text));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_PIXEL(8, 8, OVER_AT_25_PERCENT);
    slb_tracker_destroy(tracker);
}

static void library_explains_a_result(void)
{
    slb_tracker *tracker = slb_tracker_create(&(slb_tracker_desc){.disable = UINT64_MAX}, NULL);
    const slb_state state = overlay_state();
    const slb_result result = slb_apply(tracker, &state);
    char line[400] = "";
    FILE *log = tmpfile();
#include "library.results.1.inc"
    rewind(log);
    EXPECT(fgets(line, sizeof line, log) && SDL_strstr(line, "BlendOp Overlay is skipped with"));
    fclose(log);
    slb_tracker_destroy(tracker);
}

static void library_trusts_the_caller(void)
{
    const slb_state overlay = overlay_state();
    const slb_rect bounds = {0, 0, 64, 64};
    const GLuint framebuffer = 0;
    const int width = SIDE, height = SIDE;
#include "library.a-trusting-tracker.1.inc"
    const GLuint program = make_program(tracker, &overlay);
#include "library.a-trusting-tracker.2.inc"
    EXPECT(slb_tracker_audit(tracker, NULL));
    EXPECT_PIXEL(63, 63, OVERLAY);
    slb_tracker_destroy(tracker);
}

/* A host that holds a sprite back, binds its own program to draw it, and sets blending only once.
 */
static struct {
    GLuint program;
    GLfloat sprite[8];
    bool holds_a_sprite;
} host;

static void host_flush(void)
{
    if (!host.holds_a_sprite)
        return;
    glUseProgram(host.program);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, host.sprite);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glUseProgram(0);
    host.holds_a_sprite = false;
}

static void host_use_program(GLuint program)
{
    host_flush();
    host.program = program;
}

static void host_draw_sprite(int x, int y, int width, int height)
{
    host_flush();
    for (int corner = 0; corner < 4; corner++) {
        host.sprite[2 * corner] = (GLfloat)(corner & 1 ? x + width : x);
        host.sprite[2 * corner + 1] = (GLfloat)(SIDE - (corner & 2 ? y + height : y));
    }
    host.holds_a_sprite = true;
}

static void rlDrawRenderBatchActive(void)
{
    host_flush();
}

static void images_draws_inside_raylib(void)
{
    const slb_tracker_desc desc = {.on_unsupported = SLB_UNSUPPORTED_EMULATE};
    const slb_image image = {make_texture(255), {0, 0, SIDE, SIDE}, .op = SLB_OP_OVERLAY};
    host_use_program(compile_and_link(vertex_text, fragment_text));
    host_draw_sprite(0, 10, 20, 20);
#include "images.raylib.1.inc"
    EXPECT_PIXEL(10, SIDE - 20, OVERLAY_ON_ITSELF);
    EXPECT_PIXEL(8, 8, OVERLAY);
    slb_tracker_destroy(tracker);
}

static void library_draws_inside_another_renderer(void)
{
    slb_tracker *tracker = make_tracker();
    const slb_state overlay = overlay_state();
    const GLuint program = make_program(tracker, &overlay);
    const GLuint host_program = compile_and_link(vertex_text, translucent_text);
    const int x = 100, y = 10, width = 20, height = 20, target_height = SIDE;
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    host_use_program(host_program);
    host_draw_sprite(0, 10, 20, 20);
#include "library.inside-another-renderer.1.inc"
    host_draw_sprite(200, 10, 20, 20);
    host_flush();
    EXPECT_PIXEL(10, SIDE - 20, ADDED_AT_25_PERCENT);
    EXPECT_PIXEL(110, SIDE - 20, OVERLAY);
    EXPECT_PIXEL(210, SIDE - 20, ADDED_AT_25_PERCENT);
    slb_tracker_destroy(tracker);
}

/* Its top row is the source, and its bottom row is transparent, or else leaves Overlay neutral. */
static SDL_Texture *make_sdl_texture(SDL_Renderer *renderer, Uint32 format)
{
    const Uint32 argb[] = {0xFFCC6633, SDL_ISPIXELFORMAT_ALPHA(format) ? 0x00FFFFFF : 0xFF808080};
    Uint32 texels[2];
    SDL_ConvertPixels(1, 2, SDL_PIXELFORMAT_ARGB8888, argb, sizeof *argb, format, texels,
                      sizeof *texels);
    SDL_Texture *texture = SDL_CreateTexture(renderer, format, SDL_TEXTUREACCESS_STATIC, 1, 2);
    SDL_UpdateTexture(texture, NULL, texels, sizeof *texels);
    return texture;
}

static void guide_draws_inside_sdl_renderer(const char *back_end, Uint32 texture_format)
{
    SDL_GL_ResetAttributes();
    SDL_SetHint(SDL_HINT_RENDER_DRIVER, back_end);
    SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
    SDL_Window *window = SDL_CreateWindow("", 0, 0, SIDE, SIDE, 0);
    SDL_Renderer *renderer = SDL_CreateRenderer(window, -1, 0);
    slb_tracker *tracker = make_tracker();
    SDL_Texture *texture = make_sdl_texture(renderer, texture_format);
    SDL_SetRenderDrawColor(renderer, 102, 153, 204, 255);
    SDL_RenderClear(renderer);
    /* SDL leaves this clip rectangle in GL until its next draw. */
    SDL_RenderSetClipRect(renderer, &(SDL_Rect){0, 0, 4, 4});
    SDL_RenderFillRect(renderer, NULL);
    SDL_RenderSetClipRect(renderer, NULL);
#include "guide.inside-sdl-renderer.1.inc"
    EXPECT(SDL_strcmp(info.name, back_end) == 0);
    static const int rows[] = {19, 20, 139};
    for (int i = 0; i < 3; i++) {
        GLubyte got[4] = {0};
        SDL_RenderReadPixels(renderer, &(SDL_Rect){40, rows[i], 1, 1}, SDL_PIXELFORMAT_RGB24, got,
                             sizeof got);
        expect_color(got, rows[i] == 20 ? OVERLAY : BACKGROUND, SDL_GetPixelFormatName(format));
    }
    slb_tracker_destroy(tracker);
    SDL_DestroyRenderer(renderer);
    SDL_DestroyWindow(window);
}

/* The test finds a cleared window, with the squares and a translucent program ready to draw. */
static void run_in_new_context(void (*test)(void))
{
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
    SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
    SDL_Window *window = SDL_CreateWindow("", 0, 0, SIDE, SIDE, SDL_WINDOW_OPENGL);
    SDL_GLContext context = window ? SDL_GL_CreateContext(window) : NULL;
    if (!context) {
        fprintf(stderr, "There is no context: %s\n", SDL_GetError());
        exit(EXIT_FAILURE);
    }
    glClearColor(0.4F, 0.6F, 0.8F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, squares);
    glEnableVertexAttribArray(0);
    glUseProgram(compile_and_link(vertex_text, translucent_text));
    test();
    EXPECT(glGetError() == GL_NO_ERROR);
    SDL_GL_DeleteContext(context);
    SDL_DestroyWindow(window);
}

int main(void)
{
    static void (*const tests[])(void) = {
        readme_applies_a_state,    readme_draws_an_image,
        images_draws_and_explains, images_draws_inside_raylib,
        guide_applies_a_state,     guide_reads_a_shader_file,
        guide_draws_an_image,      guide_wraps_draws_and_batches,
        library_builds_a_state,    library_explains_a_result,
        library_trusts_the_caller, library_draws_inside_another_renderer,
    };
    static const Uint32 formats[] = {
        SDL_PIXELFORMAT_ARGB8888, SDL_PIXELFORMAT_ABGR8888, SDL_PIXELFORMAT_RGBA8888,
        SDL_PIXELFORMAT_RGB888,   SDL_PIXELFORMAT_BGR888,   SDL_PIXELFORMAT_RGB24,
    };
    SDL_Init(SDL_INIT_VIDEO);
    for (size_t i = 0; i < SDL_arraysize(tests); i++)
        run_in_new_context(tests[i]);
    for (size_t i = 0; i < SDL_arraysize(formats); i++) {
        guide_draws_inside_sdl_renderer("opengl", formats[i]);
        guide_draws_inside_sdl_renderer("opengles2", formats[i]);
    }
    SDL_Quit();
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
