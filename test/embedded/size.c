/* The program that `make size` weighs, with and without slblend. It is linked, not run. */
#include <slblend.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
#ifndef WITHOUT_SLBLEND
    slb_state state;
    slb_state_parse(&state, argv[1], NULL);
    slb_tracker *tracker =
        slb_tracker_create(&(slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE}, NULL);
    free(slb_wrap_fragment(tracker, &state, argv[2], NULL));
    slb_apply(tracker, &state);
    slb_prepare_draw(tracker, 1, NULL);
    slb_tracker_destroy(tracker);
#endif
    return argc;
}
