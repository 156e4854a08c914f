#include "common/order/tree.h"

#include "common/order/box.h"

enum {
    EDGES = 4,
    /* Each split halves the spread of one edge, which has 16 bits. */
    DEEPEST = EDGES * 16
};

/* Node 0 is the root. A leaf stands for all the pieces that have one and the same box. */
typedef struct slbi_tree_node {
    uint64_t top;
    slbi_box reach;
    uint32_t parent;
    uint32_t children; /* the first of two, which lie side by side; 0 in a leaf */
} node;

typedef struct member {
    uint16_t edges[EDGES];
    uint32_t index;
} member;

/* The members below a node that is still to be split. */
typedef struct share {
    member *first, *end;
    uint32_t node;
} share;

typedef struct cut {
    unsigned edge, middle;
    uint32_t merit; /* 0 where all the boxes are the same */
} cut;

size_t slbi_tree_size(uint32_t count)
{
    return count * (2 * sizeof(node) + sizeof(uint32_t) + sizeof(member));
}

/*
 * An edge's spread is measured against the shortest box along its axis, since that tells how many
 * boxes could lie side by side. So long thin bars are sorted into their rows first.
 */
static cut best_cut(share part)
{
    member low = *part.first;
    member high = low;
    unsigned shortest[2] = {UINT16_MAX, UINT16_MAX};
    for (const member *at = part.first; at < part.end; at++) {
        for (unsigned axis = 0; axis < 2; axis++) {
            const unsigned length = (unsigned)(at->edges[axis + 2] - at->edges[axis]);
            shortest[axis] = length < shortest[axis] ? length : shortest[axis];
        }
        for (unsigned edge = 0; edge < EDGES; edge++) {
            low.edges[edge] = at->edges[edge] < low.edges[edge] ? at->edges[edge] : low.edges[edge];
            high.edges[edge] =
                at->edges[edge] > high.edges[edge] ? at->edges[edge] : high.edges[edge];
        }
    }
    cut best = {0};
    for (unsigned edge = 0; edge < EDGES; edge++) {
        const uint32_t spread = (uint32_t)(high.edges[edge] - low.edges[edge]);
        const uint32_t merit = spread * (shortest[1 - edge % 2] + 1);
        if (merit > best.merit)
            best = (cut){edge, low.edges[edge] + spread / 2, merit};
    }
    return best;
}

/*
 * Moves the members whose edge is at most `by.middle` to the front. Returns the first of the rest.
 */
static member *divide(share part, cut by)
{
    member *others = part.first;
    for (member *at = part.first; at < part.end; at++) {
        const bool is_low = at->edges[by.edge] <= by.middle;
        const member moved = *at;
        *at = *others;
        *others = moved;
        others += is_low;
    }
    return others;
}

slbi_tree slbi_tree_start(const slbi_piece *pieces, uint32_t count, void *memory)
{
    node *nodes = memory;
    uint32_t *leaf_of = (uint32_t *)(nodes + 2 * (size_t)count);
    member *members = (member *)(leaf_of + count);
    for (uint32_t i = 0; i < count; i++) {
        const slbi_box box = pieces[i].box;
        members[i] = (member){{box.left, box.bottom, box.right, box.top}, i};
    }
    const slbi_box nowhere = {UINT16_MAX, UINT16_MAX, 0, 0};
    nodes[0] = (node){.reach = nowhere};
    uint32_t used = 1;
    share waiting[DEEPEST + 1] = {{members, members + count, 0}};
    for (size_t depth = 1; depth > 0;) {
        const share part = waiting[--depth];
        const cut by = best_cut(part);
        if (by.merit == 0) {
            for (const member *at = part.first; at < part.end; at++)
                leaf_of[at->index] = part.node;
            continue;
        }
        member *others = divide(part, by);
        nodes[part.node].children = used;
        nodes[used] = nodes[used + 1] = (node){.reach = nowhere, .parent = part.node};
        waiting[depth++] = (share){part.first, others, used++};
        waiting[depth++] = (share){others, part.end, used++};
    }
    return (slbi_tree){nodes, leaf_of};
}

uint64_t slbi_tree_highest(const slbi_tree *tree, slbi_box box, uint64_t least)
{
    const node *waiting[DEEPEST + 1];
    waiting[0] = tree->nodes;
    for (size_t depth = slbi_boxes_overlap(tree->nodes->reach, box); depth > 0;) {
        const node *here = waiting[--depth];
        if (here->top <= least)
            continue;
        if (!here->children) {
            least = here->top;
            continue;
        }
        /* The child with the higher rank is searched first, since it often rules out the other. */
        const node *pair = &tree->nodes[here->children];
        const bool is_first_higher = pair[0].top > pair[1].top;
        waiting[depth] = &pair[is_first_higher];
        depth += slbi_boxes_overlap(waiting[depth]->reach, box);
        waiting[depth] = &pair[!is_first_higher];
        depth += slbi_boxes_overlap(waiting[depth]->reach, box);
    }
    return least;
}

void slbi_tree_add(slbi_tree *tree, uint32_t index, slbi_box box, uint64_t rank)
{
    /* The root is its own parent, so the climb ends there at the latest. */
    for (node *at = &tree->nodes[tree->leaf_of[index]];
         at->top < rank || !slbi_box_encloses(at->reach, box); at = &tree->nodes[at->parent]) {
        at->top = rank > at->top ? rank : at->top;
        at->reach = slbi_boxes_joined(at->reach, box);
    }
}
