#include "common/lowering/verdict.h"

slb_result slbi_loss_bit(slbi_loss loss)
{
    static const uint16_t bits[SLBI_LOSS_COUNT] = {
        [SLBI_LOSS_OPERATION] = SLB_LOST_OPERATION,     [SLBI_LOSS_FACTOR] = SLB_LOST_FACTOR,
        [SLBI_LOSS_TARGETS] = SLB_LOST_TARGETS,         [SLBI_LOSS_BLENDING] = SLB_LOST_BLENDING,
        [SLBI_LOSS_DESTINATION] = SLB_LOST_DESTINATION, [SLBI_LOSS_PROGRAM] = SLB_LOST_PROGRAM,
        [SLBI_LOSS_SAMPLES] = SLB_INEXACT_SAMPLES,      [SLBI_LOSS_COVERAGE] = SLB_INEXACT_COVERAGE,
        [SLBI_LOSS_PRECISION] = SLB_INEXACT_PRECISION,  [SLBI_LOSS_DRIVER] = SLB_INEXACT_DRIVER,
        [SLBI_LOSS_SETTING] = SLB_LOST_SETTING,         [SLBI_LOSS_IMAGE] = SLB_LOST_IMAGE,
    };
    return bits[loss];
}

void slbi_verdict_add(slbi_verdict *verdict, slbi_loss loss, slbi_cause cause)
{
    if (!(verdict->result & slbi_loss_bit(loss)))
        verdict->causes[loss] = cause;
    verdict->result |= slbi_loss_bit(loss);
}

void slbi_verdict_blame(slbi_verdict *verdict, slbi_loss loss, slbi_obstacle obstacle)
{
    slbi_verdict_add(verdict, loss, (slbi_cause){slbi_because(obstacle), SLB_COMMAND_BLEND_OP, 0});
}

void slbi_verdict_blame_driver(slbi_verdict *verdict, slbi_loss loss, slbi_quirk_set quirks)
{
    if (quirks)
        slbi_verdict_add(verdict, loss,
                         (slbi_cause){slbi_because_of(quirks), SLB_COMMAND_BLEND_OP, 0});
}
