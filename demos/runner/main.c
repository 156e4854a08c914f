/* slblend-demo: the command line. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "demos/runner/events.h"
#include "demos/runner/frame.h"
#include "demos/runner/gfx/screenshot.h"
#include "tools/device/profile.h"

enum {
    EXIT_USAGE = 2,
    GO_ON = -1,
    MOST_SIDE = 8192
};

static const char help[] =
    "Usage: slblend-demo [OPTION]... [FILE.shader]\n"
    "Shows what blend states do. With a file or -e, it previews each pass's state.\n"
    "\n"
    "  -e COMMANDS                     ShaderLab commands to preview; repeatable\n"
    "  --set NAME=VALUE                a property's value, as 5 or SrcAlpha; repeatable\n"
    "  --material FILE.mat             a material's values; alone, it finds its shader\n"
    "  --profile NAME|FILE             imitate a device; `slblend profiles` lists them\n"
    "  --source FILE                   your own picture to blend\n"
    "  --destination FILE              your own picture to blend into\n"
    "  --scene NAME                    the scene to show\n"
    "  --list                          print the scenes\n"
    "  --screenshot FILE               write one fixed frame as .png, .jpg or .bmp\n"
    "  --size WIDTHxHEIGHT             of the window or the screenshot\n"
    "  --api gl|gles                   the API to open\n"
    "  --unsupported skip|add|emulate  what becomes of a lacking operation (emulate)\n"
    "  --help, --version\n"
    "\n"
    "Examples:\n"
    "  slblend-demo -e 'Blend One One BlendOp Overlay' --destination photo.jpg\n"
    "  slblend-demo --profile raspberry-pi-4 --scene operations --screenshot pi.png\n"
    "\n"
    "In the window, ? lists the keys.\n";

typedef struct request {
    context_api api;
    const char *screenshot, *source, *destination;
    int width, height; /* 0 for the scene's own */
} request;

/* No control character but the line end reaches the terminal. */
static void print_line(const char *prefix, const char *text)
{
    fputs(prefix, stderr);
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        const bool is_c1 = at[0] == 0xC2 && at[1] >= 0x80 && at[1] < 0xA0;
        at += is_c1;
        fputc(is_c1 || (*at < ' ' && *at != '\n') || *at == 0x7F ? '?' : *at, stderr);
    }
    fputc('\n', stderr);
}

static int complain(const char *problem, const char *word)
{
    char line[512];
    snprintf(line, sizeof line, "%s '%s'; try --help", problem, word);
    print_line("slblend-demo: ", line);
    return EXIT_USAGE;
}

static int take_policy(app *demo, const char *name)
{
    for (demo->policy = 0; (int)demo->policy < POLICY_COUNT; demo->policy++)
        if (SDL_strcmp(name, policy_words[demo->policy]) == 0)
            return GO_ON;
    return complain("--unsupported takes skip, add or emulate, not", name);
}

static int take_size(request *wanted, const char *text)
{
    char *end;
    const long width = strtol(text, &end, 10);
    const long height = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
    if (*end || width < LEAST_WIDTH || height < LEAST_HEIGHT || width > MOST_SIDE ||
        height > MOST_SIDE)
        return complain("--size takes WIDTHxHEIGHT, from 480x320 to 8192x8192, not", text);
    wanted->width = (int)width;
    wanted->height = (int)height;
    return GO_ON;
}

static int take_input(document *own, int letter, const char *text)
{
    if (letter == 's' && (!SDL_strchr(text, '=') || *text == '='))
        return complain("--set takes NAME=VALUE, not", text);
    if (letter == 's' && own->assignment_count < COUNT(own->assignments))
        own->assignments[own->assignment_count++] = text;
    else if (letter == 'e' && own->command_count < COUNT(own->commands))
        own->commands[own->command_count++] = text;
    else if (letter == 1 && !own->shader.path[0])
        SDL_strlcpy(own->shader.path, text, sizeof own->shader.path);
    else if (letter == 'm')
        SDL_strlcpy(own->material.path, text, sizeof own->material.path);
    else
        return complain(letter == 1 ? "it shows one file at a time, so not also"
                                    : "there are too many options, from",
                        text);
    return GO_ON;
}

/* Returns an exit status, or GO_ON. */
static int take_option(app *demo, request *wanted, int letter, const char *argument)
{
    switch (letter) {
    case 'h':
        fputs(help, stdout);
        return EXIT_SUCCESS;
    case 'v':
        printf("slblend-demo %s\n", slb_version());
        return EXIT_SUCCESS;
    case 'l':
        for (size_t i = 0; i < SCENE_COUNT; i++)
            printf("%-13s %s\n", scenes[i].name,
                   scenes[i].title ? scenes[i].title : "Every scene on one page");
        return EXIT_SUCCESS;
    case 'c':
        demo->shown = scene_named(argument);
        return demo->shown ? GO_ON : complain("--list names the scenes, and none is", argument);
    case 'a':
        wanted->api = SDL_strcmp(argument, "gl") == 0 ? CONTEXT_GL : CONTEXT_GLES;
        return wanted->api == CONTEXT_GL || SDL_strcmp(argument, "gles") == 0
                   ? GO_ON
                   : complain("--api takes gl or gles, not", argument);
    case 'u':
        return take_policy(demo, argument);
    case 'o':
        wanted->screenshot = argument;
        return screenshot_knows_format(argument)
                   ? GO_ON
                   : complain("--screenshot writes .png, .jpg or .bmp, not", argument);
    case 'z':
        return take_size(wanted, argument);
    case 'p':
        demo->profile.name = argument;
        return GO_ON;
    case 'S':
    case 'D':
        *(letter == 'S' ? &wanted->source : &wanted->destination) = argument;
        return GO_ON;
    default:
        return take_input(&demo->own, letter, argument);
    }
}

static int read_arguments(app *demo, request *wanted, int argc, char **argv)
{
    static const struct option options[] = {
        {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, 'v'},
        {"list", no_argument, NULL, 'l'},
        {"scene", required_argument, NULL, 'c'},
        {"api", required_argument, NULL, 'a'},
        {"unsupported", required_argument, NULL, 'u'},
        {"set", required_argument, NULL, 's'},
        {"screenshot", required_argument, NULL, 'o'},
        {"size", required_argument, NULL, 'z'},
        {"material", required_argument, NULL, 'm'},
        {"profile", required_argument, NULL, 'p'},
        {"source", required_argument, NULL, 'S'},
        {"destination", required_argument, NULL, 'D'},
        {0},
    };
    int status = GO_ON;
    for (int at = 1, letter;
         status == GO_ON && (letter = getopt_long(argc, argv, "-:he:", options, NULL)) != -1;
         at = optind)
        status =
            letter == '?' || letter == ':'
                ? complain(letter == '?' ? "unknown option" : "a value is missing after", argv[at])
                : take_option(demo, wanted, letter, optarg);
    for (; status == GO_ON && optind < argc; optind++)
        status = take_input(&demo->own, 1, argv[optind]);
    return status;
}

static bool load_profile(app *demo)
{
    diagnostic problem;
    demo->profile.facts = profile_load(demo->profile.name, &problem);
    demo->pretence = PRETENCE_OF_PROFILE;
    if (!demo->profile.facts)
        diagnostic_print(demo->profile.name, &problem, NULL);
    return demo->profile.facts != NULL;
}

static bool show(app *demo, const request *wanted)
{
    if (!demo->shown)
        demo->shown = document_exists(&demo->own) ? &preview_scene : &scenes[0];
    const int width = wanted->width ? wanted->width : (int)demo->shown->size.x;
    const int height = wanted->height ? wanted->height : (int)demo->shown->size.y;
    if ((wanted->source && !app_load_picture(&demo->kept.source, wanted->source)) ||
        (wanted->destination && !app_load_picture(&demo->kept.destination, wanted->destination)) ||
        !app_open(demo, wanted->api, wanted->screenshot != NULL))
        return false;
    if (wanted->width && !wanted->screenshot)
        SDL_SetWindowSize(demo->window.window, width, height);
    if (!wanted->screenshot)
        return app_run(demo);
    /* The second frame's count of calls is the steady one. */
    for (int frame = 0; frame < 2; frame++)
        if (!app_draw(demo, width, height, 1))
            return false;
    return screenshot_save(wanted->screenshot, width, height);
}

int main(int argc, char **argv)
{
    static app demo = {.policy = SLB_UNSUPPORTED_EMULATE};
    request wanted = {0};
    const int status = read_arguments(&demo, &wanted, argc, argv);
    if (status != GO_ON)
        return status;

    /* A file with a mistake opens in the window, where it can be watched while it is mended. */
    const bool sound = !document_exists(&demo.own) || document_read(&demo.own);
    if (demo.own.notice[0])
        print_line("", demo.own.notice);
    if (!sound && (wanted.screenshot || !document_is_present(&demo.own)))
        return EXIT_FAILURE;
    if (demo.profile.name && !load_profile(&demo))
        return EXIT_FAILURE;

    const bool shown = show(&demo, &wanted);
    if (!shown)
        print_line("slblend-demo: ", SDL_GetError());
    app_close(&demo);
    return shown ? EXIT_SUCCESS : EXIT_FAILURE;
}
