/*
 * Draws with Overlay inside SDL_Renderer, between draws of SDL's own. The left half is drawn into
 * the window, and the right half through a render target. Give a number of frames to make it end by
 * itself, and set SDL_RENDER_DRIVER to opengl or opengles2 to choose the back end.
 *
 *     cc sdl_renderer.c $(pkg-config --cflags --libs slblend sdl2)
 */
#include <SDL.h>
#include <SDL_opengles2.h>
#include <slblend.h>
#include <stdio.h>

enum {
    SIDE = 240
};

typedef struct scene {
    SDL_Renderer *renderer;
    slb_tracker *tracker;
    SDL_Texture *veil;
    slb_image image;
    slb_result result;
} scene;

/* One column of texels, each 0xAARRGGBB. */
static SDL_Texture *make_texture(SDL_Renderer *renderer, const Uint32 *texels, int count)
{
    SDL_Texture *texture =
        SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC, 1, count);
    SDL_UpdateTexture(texture, NULL, texels, sizeof *texels);
    SDL_SetTextureBlendMode(texture, SDL_BLENDMODE_BLEND);
    return texture;
}

/* SDL tells a texture's name in GL only by binding it. */
static unsigned name_in_gl(SDL_Texture *texture)
{
    void *address = SDL_GL_GetProcAddress("glGetIntegerv");
    PFNGLGETINTEGERVPROC get_integer;
    GLint name = 0;
    SDL_memcpy(&get_integer, &address, sizeof address);
    SDL_GL_BindTexture(texture, NULL, NULL);
    get_integer(GL_TEXTURE_BINDING_2D, &name);
    SDL_GL_UnbindTexture(texture);
    return (unsigned)name;
}

/* SDL counts rows from the top. So does GL in a render target, but not in the window. */
static void draw_image(scene *self, slb_image image)
{
    if (!SDL_GetRenderTarget(self->renderer)) {
        int height;
        SDL_GetRendererOutputSize(self->renderer, NULL, &height);
        image.place.y = (float)height - image.place.y - image.place.height;
        image.flip_y = true;
    }
    SDL_RenderFlush(self->renderer);
    self->result |= slb_draw_images(self->tracker, &image, 1);
}

static void draw_half(scene *self)
{
    SDL_SetRenderDrawColor(self->renderer, 102, 153, 204, 255);
    SDL_RenderClear(self->renderer);
    SDL_RenderCopy(self->renderer, self->veil, NULL, &(SDL_Rect){20, 0, 60, SIDE});
    draw_image(self, self->image);
    SDL_RenderCopy(self->renderer, self->veil, NULL, &(SDL_Rect){160, 0, 60, SIDE});
}

static void draw_frame(scene *self, SDL_Texture *target)
{
    SDL_SetRenderTarget(self->renderer, target);
    draw_half(self);
    SDL_SetRenderTarget(self->renderer, NULL);
    draw_half(self);
    SDL_RenderCopy(self->renderer, target, NULL, &(SDL_Rect){SIDE, 0, SIDE, SIDE});
}

/* For each half: Overlay on the veil, on the background, and under the veil. */
static void print_pixels(const scene *self, const char *back_end)
{
    const bool has_copied = slb_tracker_get_counters(self->tracker)->copies > 0;
    printf("%s %s, result %u:", back_end, has_copied ? "by copy" : "without a copy", self->result);
    for (int i = 0; i < 6; i++) {
        Uint8 rgb[4] = {0};
        SDL_RenderReadPixels(self->renderer, &(SDL_Rect){i / 3 * SIDE + 60 + i % 3 * 60, 40, 1, 1},
                             SDL_PIXELFORMAT_RGB24, rgb, sizeof rgb);
        printf(" %d %d %d%s", rgb[0], rgb[1], rgb[2], i < 5 ? "," : "\n");
    }
}

int main(int argc, char **argv)
{
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window *window = SDL_CreateWindow("slblend", 100, 100, 2 * SIDE, SIDE, 0);
    scene self = {.renderer = window ? SDL_CreateRenderer(window, -1, 0) : NULL};
    SDL_RendererInfo info;
    if (!self.renderer || SDL_GetRendererInfo(self.renderer, &info) != 0) {
        fprintf(stderr, "%s\n", SDL_GetError());
        return 1;
    }
    slb_error error;
    self.tracker =
        slb_tracker_create(&(slb_tracker_desc){.get_proc = SDL_GL_GetProcAddress,
                                               .on_unsupported = SLB_UNSUPPORTED_EMULATE},
                           &error);
    if (!self.tracker) {
        fprintf(stderr, "%s: %s\n", info.name, error.message);
        return 1;
    }

    SDL_Texture *target = SDL_CreateTexture(self.renderer, SDL_PIXELFORMAT_RGBA32,
                                            SDL_TEXTUREACCESS_TARGET, SIDE, SIDE);
    self.veil = make_texture(self.renderer, (Uint32[]){0x33FFFFFF}, 1);
    self.image = (slb_image){
        .texture = name_in_gl(make_texture(self.renderer, (Uint32[]){0xFFCC6633, 0x80000000}, 2)),
        .place = {40, 20, 160, 140},
        .op = SLB_OP_OVERLAY,
        .straight_alpha = true,
        .swap_red_and_blue = SDL_strcmp(info.name, "opengles2") == 0,
    };
    for (int left = argc > 1 ? SDL_atoi(argv[1]) : SDL_MAX_SINT32; left > 0 && !SDL_QuitRequested();
         left--) {
        draw_frame(&self, target);
        if (left == 1)
            print_pixels(&self, info.name);
        SDL_RenderPresent(self.renderer);
        SDL_Delay(16);
    }
    slb_tracker_destroy(self.tracker);
    SDL_DestroyRenderer(self.renderer);
    SDL_Quit();
    return self.result != 0;
}
