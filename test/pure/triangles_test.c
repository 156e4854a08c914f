/* Rounds of triangles, against the samples that each one covers. */
#include "common/order/order.h"
#include "test/support/support.h"

enum {
    SIDE = 24,
    MOST = 200
};

static slbi_corner corner_at(unsigned x, unsigned y)
{
    return (slbi_corner){(float)x, (float)y, 0.01F, .identity = (uint64_t)x << 32 | y};
}

static slbi_piece piece_of(const slbi_triangle *triangle)
{
    slbi_box box = {UINT16_MAX, UINT16_MAX, 0, 0};
    for (const slbi_corner *at = triangle->corners; at < triangle->corners + 3; at++) {
        const uint16_t x = (uint16_t)at->x;
        const uint16_t y = (uint16_t)at->y;
        box = (slbi_box){x < box.left ? x : box.left, y < box.bottom ? y : box.bottom,
                         x < box.right ? box.right : x + 1, y < box.top ? box.top : y + 1};
    }
    return (slbi_piece){box, .needs_sync = true};
}

/* Returns the last round. */
static uint32_t order_all(slbi_piece *pieces, const slbi_triangle *triangles, uint32_t count)
{
    uint32_t *order = allocate(count * sizeof *order);
    void *scratch = allocate(slbi_order_scratch_size(count));
    for (uint32_t i = 0; i < count; i++)
        pieces[i] = piece_of(&triangles[i]);
    slbi_order_triangles(pieces, triangles, count, order, scratch);
    const uint32_t last = slbi_round_of(&pieces[order[count - 1]]);
    free(scratch);
    free(order);
    return last;
}

static bool covers(const slbi_triangle *triangle, double x, double y)
{
    int sides = 0;
    for (int i = 0; i < 3; i++) {
        const slbi_corner *a = &triangle->corners[i];
        const slbi_corner *b = &triangle->corners[(i + 1) % 3];
        const double area = (b->x - a->x) * (y - a->y) - (b->y - a->y) * (x - a->x);
        sides += (area > 0) - (area < 0);
    }
    return abs(sides) == 3;
}

START_TEST(triangles_on_one_sample_keep_their_order_in_separate_rounds)
{
    uint64_t seed = (uint64_t)_i;
    const bool by_centres = _i % 2;
    const int density = by_centres ? 1 : 3;
    slbi_triangle triangles[MOST];
    slbi_piece pieces[MOST];
    for (int i = 0; i < MOST; i++) {
        const unsigned size = 2 + random_below(&seed, i % 8 ? 4 : SIDE - 2);
        const unsigned x = random_below(&seed, SIDE - size + 1);
        const unsigned y = random_below(&seed, SIDE - size + 1);
        triangles[i].covers_centres = by_centres;
        for (int k = 0; k < 3; k++) {
            const unsigned across = random_below(&seed, size);
            triangles[i].corners[k] = corner_at(x + across, y + random_below(&seed, size));
        }
    }
    order_all(pieces, triangles, MOST);
    for (int sample = 0; sample < density * density * SIDE * SIDE; sample++) {
        const div_t place = div(sample, density * SIDE);
        uint32_t round = 0;
        for (int i = 0; i < MOST; i++) {
            if (!covers(&triangles[i], (place.rem + 0.50013) / density,
                        (place.quot + 0.50007) / density))
                continue;
            if (slbi_round_of(&pieces[i]) <= round)
                ck_abort_msg("triangle %d cannot see one beneath it", i);
            round = slbi_round_of(&pieces[i]);
        }
    }
}
END_TEST

START_TEST(a_sheared_mesh_takes_one_round)
{
    enum {
        CELLS = 60,
        TRIANGLES = 2 * CELLS * CELLS
    };
    static slbi_triangle triangles[TRIANGLES];
    static slbi_piece pieces[TRIANGLES];
    for (unsigned i = 0; i < TRIANGLES; i++) {
        for (unsigned k = 0; k < 3; k++) {
            const unsigned column = i / 2 % CELLS + (k + i % 2) % 2;
            const unsigned row = i / 2 / CELLS + (k + i % 2) / 2;
            triangles[i].corners[k] = corner_at(7 * column + 3 * row, 2 * column + 6 * row);
        }
    }
    ck_assert_uint_eq(order_all(pieces, triangles, TRIANGLES), 1);
}
END_TEST

START_TEST(triangles_are_not_apart_if_their_slack_could_close_the_gap)
{
    const slb_rect both = {1, 1, 19, 19};
    const slbi_triangle left = {.corners = {corner_at(0, 0), corner_at(20, 0), corner_at(0, 20)}};
    slbi_triangle right = {.corners = {corner_at(21, 1), corner_at(1, 21), corner_at(21, 21)}};
    ck_assert(slbi_triangles_are_apart(&left, &right, both));
    right.corners[0].slack = 1.1F;
    ck_assert(!slbi_triangles_are_apart(&left, &right, both));
}
END_TEST

START_TEST(triangles_that_overlap_between_centres_are_apart_only_with_one_sample_a_pixel)
{
    const slb_rect both = {19, 0, 1, 2};
    slbi_triangle tip = {.corners = {corner_at(0, 0), corner_at(20, 0), corner_at(0, 8)}};
    slbi_triangle block = {.corners = {corner_at(19, 0), corner_at(30, 0), corner_at(19, 30)}};
    ck_assert(!slbi_triangles_are_apart(&tip, &block, both));
    tip.covers_centres = block.covers_centres = true;
    ck_assert(slbi_triangles_are_apart(&tip, &block, both));
}
END_TEST

Suite *triangles_suite(void)
{
    Suite *suite = suite_create("triangles");
    TCase *tests = add_case(suite, "triangles");
    tcase_add_loop_test(tests, triangles_on_one_sample_keep_their_order_in_separate_rounds, 0, 8);
    tcase_add_test(tests, a_sheared_mesh_takes_one_round);
    tcase_add_test(tests, triangles_are_not_apart_if_their_slack_could_close_the_gap);
    tcase_add_test(tests,
                   triangles_that_overlap_between_centres_are_apart_only_with_one_sample_a_pixel);
    return suite;
}
