/* The colours that a shader would hand over for a piece of art. The web page shares this. */
#ifndef DEMO_FORM_H
#define DEMO_FORM_H

#include "demos/runner/gfx/geometry.h"

/* A straight colour at a place from 0 to 1 each way. `aspect` is the width over the height. */
typedef slb_color art_function(point at, float aspect);

/* What a fragment shader would make of the artwork's alpha, to suit a blend state. */
typedef enum alpha_form {
    FORM_STRAIGHT,
    FORM_PREMULTIPLIED,
    FORM_ON_WHITE,
    FORM_ON_GREY
} alpha_form;

/* The form in which a shader written for this state would hand its colour over. */
alpha_form form_for(const slb_state *state, bool is_users_picture);

slb_color in_form(slb_color straight, alpha_form form);

#endif
