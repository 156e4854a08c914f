/* The rounds of crowded frames, against a search of every pair. */
#include "common/order/tree.h"
#include "test/support/crowds.h"
#include "test/support/support.h"

static bool overlap(slbi_box a, slbi_box b)
{
    return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

static slbi_box box_of(slb_rect rect)
{
    return (slbi_box){(uint16_t)rect.x, (uint16_t)rect.y, (uint16_t)(rect.x + rect.width),
                      (uint16_t)(rect.y + rect.height)};
}

/* Some pieces are empty, and some need no copy. Release the result with free. */
static slbi_piece *ordered_crowd(crowd kind, uint32_t count)
{
    uint64_t seed = 1;
    slbi_piece *pieces = allocate(count * sizeof *pieces);
    for (uint32_t i = 0; i < count; i++) {
        const slbi_box box = box_of(place_in_crowd(kind, i, count, &seed));
        pieces[i] = (slbi_piece){.box = i % 97 ? box : (slbi_box){0},
                                 .group = random_below(&seed, 3),
                                 .needs_sync = i % 97 && i % 5};
    }
    uint32_t *order = allocate(count * sizeof *order);
    void *scratch = allocate(slbi_order_scratch_size(count));
    slbi_order(pieces, count, order, scratch);
    free(scratch);
    free(order);
    return pieces;
}

static void assert_earliest_round(const slbi_piece *pieces, uint32_t later)
{
    uint32_t beneath = 0;
    for (const slbi_piece *earlier = pieces; earlier < pieces + later; earlier++) {
        if (!overlap(earlier->box, pieces[later].box))
            continue;
        if (earlier->rank > pieces[later].rank)
            ck_abort_msg("piece %u comes before one that it covers", later);
        beneath = slbi_round_of(earlier) > beneath ? slbi_round_of(earlier) : beneath;
    }
    ck_assert_uint_eq(slbi_round_of(&pieces[later]), beneath + pieces[later].needs_sync);
}

START_TEST(each_piece_of_a_crowd_takes_the_earliest_round_that_it_can)
{
    const uint32_t count = 5000;
    slbi_piece *pieces = ordered_crowd((crowd)_i, count);
    for (uint32_t i = 0; i < count; i++)
        assert_earliest_round(pieces, i);
    free(pieces);
}
END_TEST

/* A search of every pair would take many minutes here. */
START_TEST(a_huge_crowd_is_ordered)
{
    const uint32_t count = 500000;
    slbi_piece *pieces = ordered_crowd((crowd)_i, count);
    assert_earliest_round(pieces, count - 1);
    free(pieces);
}
END_TEST

START_TEST(the_tree_finds_the_highest_box_of_any_size_and_place)
{
    uint64_t seed = (uint64_t)_i;
    const uint32_t count = 1 + (uint32_t)(_i * _i);
    slbi_piece *pieces = allocate(count * sizeof *pieces);
    for (uint32_t i = 0; i < count; i++) {
        int numbers[4];
        for (size_t n = 0; n < COUNT(numbers); n++)
            numbers[n] = (int)random_below(&seed, 1U << random_below(&seed, 16));
        pieces[i].box = box_of((slb_rect){numbers[0], numbers[1], numbers[2] + 1, numbers[3] + 1});
        pieces[i].rank = 1 + random_below(&seed, 1000);
    }
    void *memory = allocate(slbi_tree_size(count));
    slbi_tree tree = slbi_tree_start(pieces, count, memory);
    for (uint32_t i = 0; i < count; i++) {
        uint64_t highest = 0;
        for (const slbi_piece *earlier = pieces; earlier < pieces + i; earlier++)
            if (overlap(earlier->box, pieces[i].box) && earlier->rank > highest)
                highest = earlier->rank;
        ck_assert_uint_eq(slbi_tree_highest(&tree, pieces[i].box, 0), highest);
        slbi_tree_add(&tree, i, pieces[i].box, pieces[i].rank);
    }
    free(memory);
    free(pieces);
}
END_TEST

Suite *order_suite(void)
{
    Suite *suite = suite_create("order");
    TCase *tests = add_case(suite, "order");
    tcase_add_loop_test(tests, each_piece_of_a_crowd_takes_the_earliest_round_that_it_can, 0,
                        CROWD_COUNT);
    tcase_add_loop_test(tests, a_huge_crowd_is_ordered, 0, CROWD_COUNT);
    tcase_add_loop_test(tests, the_tree_finds_the_highest_box_of_any_size_and_place, 0, 24);
    return suite;
}
