/* The command over many files and over large ones, beside grep. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "test/bench/bench.h"
#include "tools/unity/project.h"

typedef struct job {
    char **arguments;
    const char
        *output; /* a file, since grep stops at the first match when it writes to /dev/null */
    double peak_bytes;
} job;

static void run_job(void *user)
{
    job *work = user;
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        dup2(open(work->output, O_WRONLY | O_CREAT | O_TRUNC, 0644), STDOUT_FILENO);
        dup2(STDOUT_FILENO, STDERR_FILENO);
        execvp(work->arguments[0], work->arguments);
        _exit(127);
    }
    int status;
    struct rusage usage;
    wait4(child, &status, 0, &usage);
    work->peak_bytes = (double)usage.ru_maxrss * 1024;
    if (!WIFEXITED(status) || WEXITSTATUS(status) > 1) {
        fprintf(stderr, "%s failed: see %s\n", work->arguments[0], work->output);
        exit(EXIT_FAILURE);
    }
}

static FILE *create(const char *folder, int number, const char *ending)
{
    char *path = format_text("%s/%d.%s", folder, number, ending);
    FILE *file = checked(fopen(path, "w"));
    free(path);
    return file;
}

static void write_shader(FILE *file, int properties, int passes, int lines)
{
    fputs("// Generated.\nShader \"Bench\" {\n    Properties {\n", file);
    for (int i = 0; i < properties; i++)
        fprintf(file, "        [HideInInspector] _Value%d (\"A value\", Range(0, 10)) = 1.0\n", i);
    fputs("    }\n    SubShader {\n        Tags { \"Queue\" = \"Transparent\" }\n", file);
    for (int pass = 0; pass < passes; pass++) {
        fputs(
            "        Pass {\n            Blend [_Value0] OneMinusSrcAlpha\n            ZWrite "
            "Off\n            CGPROGRAM\n",
            file);
        for (int i = 0; i < lines; i++)
            fputs(i % 8
                      ? "            color.rgb = lerp(color.rgb, tex2D(_MainTex, i.uv).rgb, 0.5);\n"
                      : "            UNITY_APPLY_FOG(i.fogCoord, color);\n",
                  file);
        fputs("            ENDCG\n        }\n", file);
    }
    fputs("    }\n    Fallback \"Diffuse\"\n}\n", file);
    fclose(file);
}

static void write_project(const char *folder)
{
    mkdir(folder, 0755);
    for (int i = 0; i < 3000; i++) {
        write_shader(create(folder, i, "shader"), 2 + i % 30, 1 + i % 3,
                     i % 50 ? 20 + i % 100 : 4000);
        FILE *meta = create(folder, i, "shader.meta");
        fprintf(meta, "guid: %032x\n", i);
        fclose(meta);
        if (i % 2)
            continue;
        FILE *file = create(folder, i, "mat");
        fprintf(file,
                "Material:\n  m_Shader: {fileID: 4800000, guid: %032x, type: 3}\n  "
                "m_SavedProperties:\n    m_Floats:\n",
                i);
        for (int j = 0; j < 150; j++)
            fprintf(file, "    - _Value%d: 5\n", j);
        fclose(file);
    }
}

static double size_of(const char *path)
{
    struct stat status = {0};
    stat(path, &status);
    return (double)status.st_size;
}

static void race_grep(char *command, const char *output, const char *folder)
{
    project all = {0};
    project_add(&all, folder);
    char **grep = allocate((all.shaders.count + 4) * sizeof *grep);
    char **parse = allocate((all.shaders.count + 4) * sizeof *parse);
    memcpy(grep, (char *[]){"grep", "-ci", "blend"}, 3 * sizeof *grep);
    memcpy(parse, (char *[]){command, "parse", "--"}, 3 * sizeof *parse);
    double bytes = 0;
    for (size_t i = 0; i < all.shaders.count; i++) {
        grep[3 + i] = parse[3 + i] = all.shaders.items[i].path;
        bytes += size_of(all.shaders.items[i].path);
    }
    job jobs[] = {{grep, output},
                  {parse, output},
                  {(char *[]){command, "check", "--profile", "es2", (char *)folder, NULL}, output}};
    contender contenders[] = {{"grep -ci blend", run_job, &jobs[0]},
                              {"slblend parse", run_job, &jobs[1]},
                              {"slblend check", run_job, &jobs[2]}};
    race(contenders, COUNT(contenders), 7);
    printf("%zu shaders of %.0f MB in all, and for check %zu materials\n", all.shaders.count,
           bytes / 1e6, all.materials.count);
    for (size_t i = 0; i < COUNT(contenders); i++)
        printf("  %-20s %7.3f s %6.1f MB\n", contenders[i].name, contenders[i].seconds,
               jobs[i].peak_bytes / 1e6);
    print_verdict("parse over grep", contenders[1].seconds / contenders[0].seconds, 3);
    free(grep);
    free(parse);
    project_release(&all);
}

/* What the process takes with an empty shader is left out of its memory. */
static void race_large_file(char *command, const char *output, const char *build, int properties,
                            int lines)
{
    char *paths[] = {format_text("%s/0.shader", build), format_text("%s/1.shader", build)};
    write_shader(create(build, 0, "shader"), 1, 1, 0);
    write_shader(create(build, 1, "shader"), properties, 20, lines);
    job jobs[] = {{(char *[]){command, "parse", paths[0], NULL}, output},
                  {(char *[]){command, "parse", paths[1], NULL}, output}};
    contender contenders[] = {{"", run_job, &jobs[0]}, {"", run_job, &jobs[1]}};
    race(contenders, COUNT(contenders), 5);
    printf("One file of %.1f MB with %d properties: %.3f s\n", size_of(paths[1]) / 1e6, properties,
           contenders[1].seconds);
    print_verdict("memory over the file's size",
                  (jobs[1].peak_bytes - jobs[0].peak_bytes) / size_of(paths[1]), 3);
    for (size_t i = 0; i < COUNT(paths); i++) {
        remove(paths[i]);
        free(paths[i]);
    }
}

void bench_reader(const char *build, const char *shaders)
{
    char *command = format_text("%s/slblend", build);
    char *output = format_text("%s/bench-output", build);
    char *generated = format_text("%s/bench-project", build);
    race_large_file(command, output, build, 10, 30000);
    race_large_file(command, output, build, 40000, 10);
    if (!shaders)
        write_project(generated);
    race_grep(command, output, shaders ? shaders : generated);
    free(command);
    free(output);
    free(generated);
}
