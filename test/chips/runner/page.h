/* A page of text, drawn as an unmodified program would draw it under the layer. */
#ifndef TEST_CHIPS_PAGE_H
#define TEST_CHIPS_PAGE_H

/* Reports the jobs and waits of the page in Multiply. */
void page_check(void);

#endif
