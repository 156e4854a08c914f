/* Formats a listener's event as a line of text. */
#include "common/report/gl_names.h"

size_t slb_event_format(const slb_event *event, char *buffer, size_t size)
{
    slbi_writer writer = slbi_writer_on(buffer, size);
    slb_loss loss;
    if (event->function) {
        slbi_writef(&writer, "%s(", event->function);
        for (size_t i = 0; event->types[i]; i++) {
            slbi_write(&writer, i > 0 ? ", " : "");
            slbi_write_gl_value(&writer, event->types[i], event->arguments[i]);
        }
        slbi_write(&writer, ")");
    } else if (slb_tracker_explain(event->tracker, event->state, event->bit, &loss)) {
        slbi_writef(&writer, "%s %s %s", loss.subject, loss.outcome, loss.reason);
    }
    return writer.length;
}
