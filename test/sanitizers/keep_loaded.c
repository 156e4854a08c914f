/* Linked into sanitized programs: leaks.txt can name a driver only while it is still loaded. */
int dlclose(void *library)
{
    (void)library;
    return 0;
}
