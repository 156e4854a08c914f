# `make help` lists the targets.

VERSION := $(shell sed -n 's/^.define SLB_VERSION "\(.*\)"/\1/p' include/slblend.h)
SONAME := libslblend.so.$(firstword $(subst ., ,$(VERSION)))

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
PKG_CONFIG ?= pkg-config
MAKEFLAGS += --no-print-directory

# A -j on the command line takes the place of this one.
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || echo 1)
endif

# A goal such as `setup` or `clean` changes what the next one finds, so goals run in turn unless
# all of them are files.
ifneq ($(and $(filter-out build/% $(addsuffix /%,$(BUILD)),$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS)),$(filter 0,$(MAKELEVEL))),)
.PHONY: $(MAKECMDGOALS) in-turn
$(MAKECMDGOALS): in-turn ; @:
in-turn: ; +@for goal in $(MAKECMDGOALS); do $(MAKE) $$goal || exit; done
else

ifeq ($(EMBEDDED),1)
BUILD ?= build/embedded
CFLAGS ?= -Os
EPOXY := 0
LIB_SOURCES := $(wildcard common/*/*.c es/*.c)
LIB_FLAGS := -DSLB_GLES_ONLY
LIBRARIES := $(BUILD)/libslblend.a
else
BUILD ?= build
CFLAGS ?= -O2 -g
ifndef EPOXY
EPOXY := $(shell $(PKG_CONFIG) --exists epoxy 2>/dev/null && echo 1)
endif
LIB_SOURCES := $(wildcard common/*/*.c es/*.c gl/*.c)
LIBRARIES := $(BUILD)/libslblend.a $(BUILD)/libslblend.so
endif

# Only a rule that runs asks for its packages, so the library builds without the others'.
package_flags = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(1) 2>/dev/null))
package_libs = $(or $(shell $(PKG_CONFIG) --libs $(1)),$(error run `make setup`, or install: $(1)))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

TOOL_PACKAGES := epoxy jansson yaml-0.1 libpng
DEMO_PACKAGES := epoxy sdl2 SDL2_ttf SDL2_image
TOOL_SOURCES := $(wildcard tools/*/*.c)
DEMO_SOURCES := $(filter-out %/main.c,$(wildcard demos/runner/*.c demos/runner/*/*.c))
DEMO_SHADERS := $(patsubst demos/shaders/%.shader,$(BUILD)/shaders/%.inc,$(wildcard demos/shaders/*))

WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes $(if $(filter 1,$(WERROR)),-Werror)
LIB_FLAGS += -I. -fPIC -fvisibility=hidden -ffunction-sections -fdata-sections
LIB_LIBS = -lm
ifeq ($(EPOXY),1)
LIB_FLAGS += -DSLB_WITH_EPOXY $(call package_flags,epoxy)
LIB_LIBS += $(call package_libs,epoxy) -ldl
endif
# The command loads its font libraries at run time, since a board may have none.
TOOL_FLAGS = -I. -D_GNU_SOURCE $(call package_flags,$(TOOL_PACKAGES) freetype2 fontconfig)
DEMO_FLAGS = -I. -I$(BUILD) -D_GNU_SOURCE $(call package_flags,$(DEMO_PACKAGES) $(TOOL_PACKAGES))
# Gives nothing, or stops the build if the package is installed but older than the version.
require_version = $(if $(shell $(PKG_CONFIG) --exists $(1) && ! $(PKG_CONFIG) --atleast-version=$(2) $(1) && echo old),\
	$(error $(1) $(2) or later is needed, but $(shell $(PKG_CONFIG) --modversion $(1)) is installed))
TOOL_FLAGS += $(call require_version,jansson,2.13)
DEMO_FLAGS += $(call require_version,sdl2,2.0.18) $(call require_version,SDL2_ttf,2.0.18)
# V=1 shows whole commands.
say = $(if $(V),,@echo $(1) && )
LINK = $(call say,LD $@)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $(filter %.a,$^)

.PHONY: all lib embedded examples run gallery setup install install-lib uninstall dist clean help FORCE
.DELETE_ON_ERROR:

all: lib $(if $(filter 1,$(EMBEDDED)),,$(BUILD)/slblend $(BUILD)/slblend-demo) ## the libraries and both programs

setup: ## install the packages that are missing
	@PKG_CONFIG='$(PKG_CONFIG)' sh tools/setup.sh

lib: $(LIBRARIES) ## the libraries alone

embedded: ## build/embedded/libslblend.a: GLES only, with nothing but libc and libm
	+@$(MAKE) lib EMBEDDED=1

# Rewritten when the compiler or its flags change, which rebuilds everything.
SETTINGS = $(subst ','\'',$(CC) $(AR) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(WARNINGS) $(EPOXY))
$(BUILD)/settings: FORCE
	@mkdir -p $(@D)
	@echo '$(SETTINGS)' | cmp -s - $@ || echo '$(SETTINGS)' > $@

$(BUILD)/obj/%.o: %.c $(BUILD)/settings
	@mkdir -p $(@D)
	$(call say,CC $<)$(CC) -std=c11 -Iinclude $(PART_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@
$(call objects,$(LIB_SOURCES)): PART_FLAGS = $(WARNINGS) $(LIB_FLAGS)
$(BUILD)/obj/tools/%.o: PART_FLAGS = $(WARNINGS) $(TOOL_FLAGS)
$(BUILD)/obj/demos/%.o: PART_FLAGS = $(WARNINGS) $(DEMO_FLAGS)
-include $(wildcard $(addprefix $(BUILD)/obj/,*/*.d */*/*.d */*/*/*.d))

$(BUILD)/libslblend.a: $(call objects,$(LIB_SOURCES))
	@rm -f $@
	$(call say,AR $@)$(AR) qcs $@ $^

$(BUILD)/libslblend.so: $(call objects,$(LIB_SOURCES))
	@echo '{ global: slb_*; local: *; };' > $(BUILD)/exports.map
	$(LINK) -shared -Wl,-soname,$(SONAME) -Wl,--version-script,$(BUILD)/exports.map $(LIB_LIBS)
	@ln -sf libslblend.so $(BUILD)/$(SONAME)

$(BUILD)/slblend: $(call objects,tools/main.c $(TOOL_SOURCES)) $(BUILD)/libslblend.a
	$(LINK) $(call package_libs,$(TOOL_PACKAGES)) $(LIB_LIBS) -pthread

# The demo reads materials and profiles as the command does, and takes only those parts of it.
$(BUILD)/libtools.a: $(call objects,$(TOOL_SOURCES))
	@rm -f $@
	$(call say,AR $@)$(AR) qcs $@ $^

$(BUILD)/slblend-demo: $(call objects,demos/runner/main.c $(DEMO_SOURCES)) $(BUILD)/libtools.a $(BUILD)/libslblend.a
	$(LINK) $(call package_libs,$(DEMO_PACKAGES) $(TOOL_PACKAGES)) $(LIB_LIBS) -pthread

# The demo carries its shaders as bytes, so that it runs from any folder.
$(BUILD)/shaders/%.inc: demos/shaders/%.shader
	@mkdir -p $(@D)
	@od -An -v -td1 $< | sed 's/[0-9][0-9]*/&,/g' > $@
$(call objects,demos/runner/scenes/glass.c): $(DEMO_SHADERS)

examples: $(BUILD)/egl-overlay $(BUILD)/sdl-renderer $(BUILD)/sdl-shader $(BUILD)/sprite-renderer ## the programs in demos/examples

$(BUILD)/embedded/libslblend.a: FORCE
	+@$(MAKE) lib EMBEDDED=1 BUILD=$(@D)

$(BUILD)/egl-overlay: $(call objects,demos/examples/egl_overlay.c) $(BUILD)/embedded/libslblend.a
	$(LINK) $(call package_libs,egl glesv2) -ldl -lm

$(BUILD)/sdl-renderer: $(call objects,demos/examples/sdl_renderer.c)
$(BUILD)/sdl-shader: $(call objects,demos/examples/sdl_shader.c)
$(BUILD)/sprite-renderer: $(call objects,demos/examples/sprite_renderer.c)
$(BUILD)/sdl-renderer $(BUILD)/sdl-shader $(BUILD)/sprite-renderer: $(BUILD)/libslblend.a
	$(LINK) $(call package_libs,sdl2 glesv2) $(LIB_LIBS)

run: $(BUILD)/slblend $(BUILD)/slblend-demo layer ## trace the glass shader, then show the demo
	-$(BUILD)/slblend trace --api gl demos/shaders/glass.shader
	$(BUILD)/slblend trace --api gles demos/shaders/glass.shader
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ]; then $(BUILD)/slblend-demo; else \
		$(BUILD)/slblend-demo --scene gallery --screenshot $(BUILD)/gallery.png && \
		echo "There is no display, so the gallery is in $(abspath $(BUILD)/gallery.png)"; fi

gallery: $(BUILD)/slblend-demo ## redraw docs/gallery.png
	$(BUILD)/slblend-demo --api gles --scene gallery --screenshot docs/gallery.png

# Where there is only the static library, its needs cannot wait for pkg-config --static.
PC_LINES = 'prefix=$(PREFIX)' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' '' 'Name: slblend' \
	'Description: ShaderLab blend commands on OpenGL and OpenGL ES' 'Version: $(VERSION)' \
	'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -lslblend$(if $(filter 1,$(EMBEDDED)), -lm)' \
	'Libs.private: $(strip $(LIB_LIBS))'

CMAKE_FOLDER = $(DESTDIR)$(LIBDIR)/cmake/slblend
CMAKE_FILES := slblend-config.cmake slblend-config-version.cmake
CMAKE_VALUES = s|@VERSION@|$(VERSION)|; s|@LIBDIR@|/$(LIBDIR)|; s|@INCLUDEDIR@|/$(INCLUDEDIR)|; \
	$(if $(filter 1,$(EMBEDDED)),s|@KIND@|STATIC|; s|@LIBRARY@|libslblend.a|,s|@KIND@|SHARED|; s|@LIBRARY@|$(SONAME)|)

install-lib: lib ## install the header, the libraries, slblend.pc and a package for CMake
	install -d '$(DESTDIR)$(INCLUDEDIR)' '$(DESTDIR)$(LIBDIR)/pkgconfig' '$(CMAKE_FOLDER)'
	install -m 644 include/slblend.h '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 $(BUILD)/libslblend.a '$(DESTDIR)$(LIBDIR)'
	@printf '%s\n' $(PC_LINES) > $(BUILD)/slblend.pc
	install -m 644 $(BUILD)/slblend.pc '$(DESTDIR)$(LIBDIR)/pkgconfig'
	@for file in $(CMAKE_FILES); do sed '$(CMAKE_VALUES)' tools/cmake/$$file.in > $(BUILD)/$$file; done
	install -m 644 $(CMAKE_FILES:%=$(BUILD)/%) '$(CMAKE_FOLDER)'
ifneq ($(EMBEDDED),1)
	install -m 755 $(BUILD)/libslblend.so '$(DESTDIR)$(LIBDIR)/libslblend.so.$(VERSION)'
	ln -sf libslblend.so.$(VERSION) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/libslblend.so'
	@if [ -z '$(DESTDIR)' ] && [ "$$(id -u)" = 0 ] && command -v ldconfig >/dev/null; then ldconfig; fi
endif

install: all install-lib ## install everything under PREFIX, inside DESTDIR
ifneq ($(EMBEDDED),1)
	install -d '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(MANDIR)/man1'
	install -m 755 $(BUILD)/slblend $(BUILD)/slblend-demo '$(DESTDIR)$(BINDIR)'
	install -m 644 docs/man/slblend.1 docs/man/slblend-demo.1 '$(DESTDIR)$(MANDIR)/man1'
endif

uninstall: ## remove what install put there
	rm -f '$(DESTDIR)$(INCLUDEDIR)/slblend.h' '$(DESTDIR)$(LIBDIR)/pkgconfig/slblend.pc' \
		$(foreach name,$(CMAKE_FILES),'$(CMAKE_FOLDER)/$(name)') \
		$(foreach name,libslblend.a libslblend.so $(SONAME) libslblend.so.$(VERSION),'$(DESTDIR)$(LIBDIR)/$(name)') \
		$(foreach name,slblend slblend-demo,'$(DESTDIR)$(BINDIR)/$(name)' '$(DESTDIR)$(MANDIR)/man1/$(name).1')

dist: ## build/slblend-VERSION.tar.gz
	@mkdir -p $(BUILD)
	tar --create --gzip --file $(BUILD)/slblend-$(VERSION).tar.gz --sort=name --owner=0 --group=0 \
		--numeric-owner --transform 's,^,slblend-$(VERSION)/,' \
		.ci .clang-format .clang-tidy .gitattributes .gitignore CMakeLists.txt Makefile README.md common demos docs es gl include layer test tools

clean: ## remove build/
	rm -rf build

help:
	@sed -n 's/^\([a-z-]*\):.* ## \(.*\)/\1:\2/p' $(filter-out %.d,$(MAKEFILE_LIST)) | awk -F: '{ printf "  %-20s", $$1; sub(/^[^:]*:/, ""); print }'

include test/test.mk
include layer/layer.mk
include demos/web/web.mk
endif
