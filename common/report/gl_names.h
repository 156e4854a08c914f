#ifndef SLBI_GL_NAMES_H
#define SLBI_GL_NAMES_H

#include "common/base/writer.h"

/* Writes a value as GL's headers spell it. `type` is a letter of slb_event.types. */
void slbi_write_gl_value(slbi_writer *writer, char type, double value);

#endif
