# libslblend-layer.so. The Makefile includes this.

LAYER := $(BUILD)/libslblend-layer.so
LAYER_FLAGS = -I. -D_GNU_SOURCE -fPIC -fvisibility=hidden $(call package_flags,glesv2)

.PHONY: layer install-layer uninstall-layer
layer: $(LAYER) ## libslblend-layer.so alone

$(BUILD)/obj/layer/%.o: PART_FLAGS = $(WARNINGS) $(LAYER_FLAGS)

# These two files tell why they need these flags, whatever CFLAGS says.
$(call objects,layer/hooks/dlsym.c layer/driver/linker.c): $(BUILD)/obj/%.o: %.c $(BUILD)/settings
	@mkdir -p $(@D)
	$(call say,CC $<)$(CC) -std=c11 -Iinclude $(PART_FLAGS) $(CPPFLAGS) $(CFLAGS) \
		-O2 -foptimize-sibling-calls -fno-sanitize=all -MMD -MP -c $< -o $@

# It takes the place of the library's own, which would bring libepoxy into every application.
$(BUILD)/obj/layer/default_loader.o: common/caps/default_loader.c $(BUILD)/settings
	@mkdir -p $(@D)
	$(call say,CC $<)$(CC) -std=c11 -Iinclude $(PART_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(LAYER): $(call objects,$(wildcard layer/*/*.c) layer/default_loader.c) $(BUILD)/libslblend.a
	$(call say,LD $@)$(CC) $(CFLAGS) $(filter-out %.c,$(LDFLAGS)) -o $@ $^ -shared -pthread -ldl -lm \
		-Wl,-soname,$(@F),--exclude-libs,ALL,-Bsymbolic,--gc-sections,-z,nodelete

# An embedded build makes the layer only when asked, as the tests of real chips do.
ifneq ($(EMBEDDED),1)
all: $(LAYER)
install: install-layer
uninstall: uninstall-layer

# `slblend run` looks beside itself, and then here: so an installed tree may be moved.
LAYER_FROM_BINDIR = $(shell realpath -ms --relative-to='$(BINDIR)' '$(LIBDIR)')
$(BUILD)/layer-place: FORCE
	@mkdir -p $(@D)
	@echo '$(LAYER_FROM_BINDIR)' | cmp -s - $@ || echo '$(LAYER_FROM_BINDIR)' > $@
$(call objects,tools/commands/run.c): $(BUILD)/layer-place
$(call objects,tools/commands/run.c): TOOL_FLAGS += -DLAYER_FROM_BINDIR='"$(LAYER_FROM_BINDIR)"'

install-layer: $(LAYER)
	install -d '$(DESTDIR)$(LIBDIR)'
	install -m 755 $(LAYER) '$(DESTDIR)$(LIBDIR)'

uninstall-layer:
	rm -f '$(DESTDIR)$(LIBDIR)/$(notdir $(LAYER))'

include test/layer/tests.mk
endif
