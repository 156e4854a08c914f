#!/bin/sh
# Runs each argument as the command of a test program, and goes on after one that fails.
# A choice of tests may leave a program nothing to run, which is its status 3, but not all of them.
# Each test starts a driver anew, and huge pages spare it most of its page faults.
export GLIBC_TUNABLES=glibc.malloc.hugetlb=1
result=3
for command; do
    sh -c "$command"
    case $? in
    0) [ $result = 1 ] || result=0 ;;
    3) ;;
    *) result=1 ;;
    esac
done
exit $result
