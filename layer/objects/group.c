#include "layer/objects/group.h"

#include <stdlib.h>

#include "common/base/array.h"
#include "layer/driver/messages.h"

layer_group *layer_group_join(layer_group *group)
{
    if (!group) {
        group = calloc(1, sizeof *group);
        if (!group)
            return NULL;
        pthread_mutexattr_t attributes;
        pthread_mutexattr_init(&attributes);
        pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_RECURSIVE);
        pthread_mutex_init(&group->lock, &attributes);
        pthread_mutexattr_destroy(&attributes);
    }
    group->contexts++;
    return group;
}

static void release(const layer_record *record)
{
    free(record->text);
    layer_vertex_stage_free(record->vertex);
}

void layer_group_leave(layer_group *group)
{
    if (--group->contexts > 0)
        return;
    for (size_t i = 0; i < group->record_count; i++)
        release(&group->records[i]);
    free(group->records);
    layer_table_clear(&group->failures, free);
    layer_table_clear(&group->images, layer_image_release);
    layer_table_clear(&group->lists, layer_list_release);
    free(group->owners.entries);
    free(group->orphans);
    layer_buffers_release(&group->buffers);
    pthread_mutex_destroy(&group->lock);
    free(group);
}

static uint64_t name_of(const void *item)
{
    return ((const layer_record *)item)->name;
}

static size_t place_of(const layer_group *group, GLuint name)
{
    return slbi_array_place(group->records, group->record_count, sizeof *group->records, name_of,
                            name);
}

static layer_record *find(const layer_group *group, GLuint name)
{
    const size_t place = place_of(group, name);
    return place < group->record_count && group->records[place].name == name
               ? &group->records[place]
               : NULL;
}

layer_record layer_group_find(layer_group *group, GLuint name)
{
    layer_record copy = {0};
    if (group->revision == 0)
        return copy;
    pthread_mutex_lock(&group->lock);
    const layer_record *found = find(group, name);
    copy = found ? *found : copy;
    pthread_mutex_unlock(&group->lock);
    return copy;
}

/* A deleted object lives on while it is attached or in use, so only GL can tell which are gone. */
static void sweep(layer_group *group)
{
    size_t kept = 0;
    for (size_t i = 0; i < group->record_count; i++) {
        const layer_record record = group->records[i];
        if (record.traits.ops &&
            (DRIVER(glIsProgram)(record.name) || DRIVER(glIsShader)(record.name)))
            group->records[kept++] = record;
        else
            release(&record);
    }
    group->record_count = kept;
}

static layer_record *insert(layer_group *group, GLuint name)
{
    if ((group->record_count & (group->record_count - 1)) == 0)
        sweep(group);
    layer_record *records = slbi_array_grow(group->records, group->record_count, sizeof *records);
    if (!records) {
        layer_say_once("there is no memory to note a shader's qualifiers");
        return NULL;
    }
    group->records = records;
    const size_t place = place_of(group, name);
    memmove(&records[place + 1], &records[place],
            (group->record_count++ - place) * sizeof *records);
    records[place] = (layer_record){.name = name};
    return &records[place];
}

void layer_group_store(layer_group *group, const layer_record *record)
{
    pthread_mutex_lock(&group->lock);
    layer_record *place = find(group, record->name);
    if (!place && record->traits.ops)
        place = insert(group, record->name);
    if (place && place->vertex == record->vertex)
        place->vertex = NULL;
    release(place ? place : record);
    if (place) {
        *place = *record;
        group->revision++;
    }
    pthread_mutex_unlock(&group->lock);
}
