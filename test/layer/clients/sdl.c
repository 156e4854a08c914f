/* A client that links only SDL2, which opens EGL or GLX itself. */
#include "test/layer/clients/window.h"

int main(void)
{
    return draw_in_window(draw_scene);
}
