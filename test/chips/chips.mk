# Mesa's drivers for real chips, on a stand-in for the kernel: see docs/chips.md.

ALL_CHIPS = $(shell sed -n 's/^ *{\.name = "\([a-z0-9]*\)".*/\1/p' $(sort $(wildcard test/chips/stand_in/*.c)))
# One chip for each of Mesa's drivers, and for panfrost one for each of its two compilers.
DEFAULT_CHIPS := mali400 vc4 v3d42 gc2000 t860 g52 a306 i945 rv370
CHOSEN_CHIPS = $(if $(filter all,$(CHIPS)),$(ALL_CHIPS),$(or $(CHIPS),$(DEFAULT_CHIPS)))
# The other chips have their facts checked all the same, so that no profile goes stale.
CHIP_LOGS = $(CHOSEN_CHIPS:%=build/chips/logs/%.checks) $(CHOSEN_CHIPS:%=build/chips/logs/%.page) \
	$(if $(CHIPS),,$(patsubst %,build/chips/logs/%.facts,$(filter-out $(DEFAULT_CHIPS),$(ALL_CHIPS))))

SYSROOT := build/chips/sysroot
KERNEL_HEADERS := build/chips/kernel/drm
CHIP_FLAGS = -isystem $(dir $(KERNEL_HEADERS)) $(call package_flags,libdrm)

.PHONY: test-chips chips chip-facts chips-native chips-arm64

test-chips: chips ## compile and draw on the drivers of real chips; CHIPS=name... or all
	+@$(MAKE) $(CHIP_LOGS)
	@awk -f test/chips/sum_up.awk $(CHIP_LOGS)

# A run that fails or hangs must not stop the others: its log tells.
build/chips/logs/%.checks: FORCE
	@mkdir -p $(@D)
	@timeout 600 test/chips/run.sh $* check > $@ 2>&1 || echo "exit status $$?" >> $@
build/chips/logs/%.page: FORCE
	@mkdir -p $(@D)
	@timeout 600 test/chips/run.sh $* page > $@ 2>&1 || echo "exit status $$?" >> $@
build/chips/logs/%.facts: FORCE
	@mkdir -p $(@D)
	@timeout 600 test/chips/run.sh $* check facts > $@ 2>&1 || echo "exit status $$?" >> $@

chip-facts: chips ## rewrite the chips' built-in profiles from what their drivers say
	sh test/chips/write_facts.sh $(ALL_CHIPS) > build/chips/chip_facts.c
	mv build/chips/chip_facts.c tools/device/chip_facts.c

chips: $(KERNEL_HEADERS) ## install and build all that test/chips/run.sh needs
	@sh tools/setup.sh gcc libc6-dev libegl-dev libgles-dev libegl-mesa0 libgl1-mesa-dri \
		qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	+@$(MAKE) chips-arm64 chips-native

# They suit every architecture, but Debian packages all of them only for cross-compiling.
$(KERNEL_HEADERS):
	@sh tools/setup.sh pkg-config libdrm-dev linux-libc-dev-arm64-cross
	@mkdir -p $(@D)
	@ln -sfn /usr/aarch64-linux-gnu/include/drm $@

$(SYSROOT)/complete: test/chips/get_sysroot.sh
	@sh $< $(SYSROOT)
	@touch $@

chips-native:
	+@$(MAKE) build/chips/native/runner layer EMBEDDED=1 BUILD=build/chips/native CFLAGS=-Os

chips-arm64: $(SYSROOT)/complete
	+@$(MAKE) build/chips/arm64/runner layer EMBEDDED=1 BUILD=build/chips/arm64 CFLAGS=-Os \
		CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar \
		LDFLAGS='-L$(SYSROOT)/usr/lib/aarch64-linux-gnu -Wl,-rpath-link,$(SYSROOT)/usr/lib/aarch64-linux-gnu'

# Without -Wpedantic, which forbids taking a function from dlsym.
$(BUILD)/obj/test/chips/%.o: PART_FLAGS = $(filter-out -Wpedantic,$(WARNINGS)) -I. -D_GNU_SOURCE -fPIC $(CHIP_FLAGS)
# The flags of the other tests name this machine's own headers, which a cross-compiler cannot use.
$(BUILD)/obj/test/direct/%.o: PART_FLAGS = -Wall -I. -D_GNU_SOURCE

$(BUILD)/libstand-in.so: $(call objects,$(wildcard test/chips/stand_in/*.c))
	$(LINK) -shared -Wl,-soname,$(@F) -ldl -pthread

RUNNER_SOURCES := $(wildcard test/chips/runner/*.c) test/direct/direct.c tools/device/chip_facts.c tools/device/fact_table.c \
	tools/io/memory.c
$(BUILD)/runner: $(call objects,$(RUNNER_SOURCES)) $(BUILD)/libslblend.a $(BUILD)/libstand-in.so
	$(LINK) -L$(BUILD) -lstand-in -lEGL -lGLESv2 -lm
