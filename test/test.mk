# Tests, benchmarks and fuzzing. The Makefile includes this.

LAYERS := pure model drivers programs
TEST_PACKAGES := check pixman-1 $(TOOL_PACKAGES) $(DEMO_PACKAGES)
TEST_SOURCES := test/main.c $(wildcard $(patsubst %,test/%/*.c,support $(LAYERS)))
TEST_FLAGS = -I. -D_GNU_SOURCE $(call package_flags,$(TEST_PACKAGES))
RUN_TESTS = SLBLEND_TEST_BUILD=$(BUILD) $(BUILD)/slblend-test

.PHONY: test test-wide test-build layer-test-build $(LAYERS:%=test-%) test-angle test-embedded test-interface test-install test-docs size bench fuzz format lint

$(BUILD)/obj/test/%.o: PART_FLAGS = -Wall $(TEST_FLAGS)

# The allocator is wrapped so that tests can count its calls and make them fail.
$(BUILD)/slblend-test: $(call objects,$(TEST_SOURCES) $(TOOL_SOURCES) $(DEMO_SOURCES)) $(BUILD)/libslblend.a
	$(LINK) -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc $(call package_libs,$(TEST_PACKAGES)) $(LIB_LIBS) -pthread

test: MATRIX := narrow
test-wide: MATRIX := wide
test: ## every test, on a few set-ups; or one part on all: test-pure, -model, -drivers, -programs
test-wide: ## the set-ups that `make test` leaves out
# The slowest parts come first, so that the quick ones fill the cores at the end.
test test-wide: test-build
	@TEST_MATRIX=$(MATRIX) sh test/run_each.sh '$(RUN_LAYER_TESTS) mesa' '$(RUN_TESTS) programs drivers model pure'
test-build: $(BUILD)/slblend-test $(BUILD)/locale $(BUILD)/slblend $(BUILD)/slblend-demo examples layer-test-build

$(LAYERS:%=test-%): test-%: $(BUILD)/slblend-test
	$(RUN_TESTS) $*
test-pure: $(BUILD)/locale
test-programs: $(BUILD)/slblend $(BUILD)/slblend-demo examples

# A locale whose decimal point is a comma. Without localedef, its test is skipped.
$(BUILD)/locale:
	@mkdir -p $@
	-@localedef -i de_DE -f ISO-8859-1 $@/de_DE

ANGLE ?= build/angle
$(ANGLE)/libEGL.so.1:
	sh test/drivers/get_angle.sh $(ANGLE)

test-angle: $(BUILD)/slblend-test $(ANGLE)/libEGL.so.1 ## the driver tests on ANGLE, which it gets through npm
	LD_LIBRARY_PATH=$(abspath $(ANGLE)) $(RUN_TESTS) angle

# The embedded build, cross-compiled for each of these into a folder of its own.
CROSS := arm-linux-gnueabihf aarch64-linux-gnu
build/%/cross/libslblend.a: FORCE
	+@$(MAKE) lib EMBEDDED=1 BUILD=$(@D) CC=$*-gcc AR=$*-ar CFLAGS=-Os

test-embedded: $(CROSS:%=build/%/cross/libslblend.a) ## the embedded build on ARMv7 and AArch64, under qemu-user
	@for target in $(CROSS); do \
		$$target-gcc -std=c11 -Os -static -I. -Iinclude test/embedded/assertions.c test/model/gl_model*.c \
			build/$$target/cross/libslblend.a -lm -o build/$$target/assertions && \
		printf '%s: ' $$target && qemu-$${target%%-*} build/$$target/assertions || exit; done

size: build/arm-linux-gnueabihf/cross/libslblend.a ## what slblend adds to an ARMv7 program
	@sh test/embedded/size.sh arm-linux-gnueabihf $<

$(BUILD)/slblend-bench: $(call objects,$(wildcard test/bench/*.c) test/drivers/spy.c $(TOOL_SOURCES)) $(BUILD)/libslblend.a
	$(LINK) $(call package_libs,$(TOOL_PACKAGES)) $(LIB_LIBS) -pthread

bench: $(BUILD)/slblend-bench $(BUILD)/slblend ## measure speed; SHADERS=folder reads your own files
	$(BUILD)/slblend-bench $(BUILD) $(if $(SHADERS),'$(SHADERS)')

FUZZERS := $(notdir $(basename $(wildcard test/fuzz/*.c)))
FUZZ_SECONDS ?= 600
$(BUILD)/fuzz-%: $(call objects,test/fuzz/%.c $(TOOL_SOURCES)) $(BUILD)/libslblend.a
	$(LINK) -fsanitize=fuzzer $(call package_libs,$(TOOL_PACKAGES)) $(LIB_LIBS) -pthread
.PRECIOUS: $(BUILD)/fuzz-% $(BUILD)/obj/%.o

run-fuzz-%: $(BUILD)/fuzz-%
	@mkdir -p $(BUILD)/corpus/$*
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=16384 -timeout=5 -verbosity=0 -print_final_stats=1 \
		-dict=test/fuzz/words.dict -artifact_prefix=$(BUILD)/$*- $(BUILD)/corpus/$* test/data

fuzz: ## run each libFuzzer target for FUZZ_SECONDS (600); needs clang and libclang-rt-dev
	+@$(MAKE) BUILD=build/fuzz CC=clang $(FUZZERS:%=run-fuzz-%) \
		CFLAGS='-O1 -g -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all'

test-interface: $(BUILD)/libslblend.so ## fail if the library has broken a released interface
	$(CC) -std=c11 -Iinclude test/install/interface.c -o $(BUILD)/interface -L$(BUILD) -lslblend
	LD_LIBRARY_PATH=$(BUILD) $(BUILD)/interface
	@sh test/install/exports.sh $<

test-install: dist ## install from the archive and from a clone, and use that, through CMake too
	@sh tools/setup.sh cmake g++ git groff-base
	@sh test/install/install.sh $(abspath $(BUILD)/slblend-$(VERSION).tar.gz)

# test/docs/app.c includes the manual's blocks of code. lint has its own set, since CI runs both at once.
MANUAL := README.md $(wildcard docs/*.md)
$(BUILD)/manual/blocks $(BUILD)/lint/blocks: test/docs/extract.awk $(MANUAL)
	@rm -rf $@ && mkdir -p $@
	@awk -v folder=$@ -f $^

test-docs: $(BUILD)/manual/blocks ## compile and run the manual's code, and follow its links
	@awk -f test/docs/links.awk $(MANUAL)
	+@$(MAKE) -s install-lib PREFIX=$(abspath $(BUILD)/manual/prefix)
	@sh test/docs/run.sh $(abspath $(BUILD)/manual)

include test/chips/chips.mk
include test/ports/ports.mk

C_FILES = $(shell find include common gl es layer tools demos test -name '*.[ch]')

format: ## rewrite the C files with clang-format
	clang-format -i $(C_FILES)

lint: $(DEMO_SHADERS) $(KERNEL_HEADERS) $(BUILD)/lint/blocks ## clang-format's check and clang-tidy, on all code
	@clang-format --dry-run -Werror $(C_FILES)
	@printf '%s\n' $(filter %.c,$(C_FILES)) | xargs -P "$$(nproc)" -I{} \
		clang-tidy --quiet {} -- -std=c11 -Iinclude -I$(BUILD) -I$(BUILD)/lint/blocks -DSLB_WITH_EPOXY -fno-caret-diagnostics $(TEST_FLAGS) $(CHIP_FLAGS)
