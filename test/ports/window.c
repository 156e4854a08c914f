/* A window and its context, through WGL alone. */
#include "test/ports/window.h"

#ifdef _WIN32

#include <windows.h>

bool window_open(int side)
{
    const PIXELFORMATDESCRIPTOR format = {.nSize = sizeof format,
                                          .nVersion = 1,
                                          .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL |
                                                     PFD_DOUBLEBUFFER,
                                          .cColorBits = 32,
                                          .cAlphaBits = 8};
    const HDC device = GetDC(CreateWindowA("STATIC", "slblend", WS_POPUP | WS_VISIBLE, 0, 0, side,
                                           side, NULL, NULL, NULL, NULL));
    return SetPixelFormat(device, ChoosePixelFormat(device, &format), &format) &&
           wglMakeCurrent(device, wglCreateContext(device));
}

void (*window_function(const char *name))(void)
{
    return (void (*)(void))wglGetProcAddress(name);
}

#endif
