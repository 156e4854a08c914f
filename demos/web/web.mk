# The page, and the tests in a browser. The Makefile includes this.

WEB := build/web
# It makes the files below with Emscripten, by the Makefile's own rules.
WEB_MAKE = $(MAKE) EMBEDDED=1 BUILD=$(WEB) CC=emcc AR=emar CFLAGS=-Os LDFLAGS= FOR_WEB=1
WEB_SIZES := $(patsubst %,$(WEB)/size/%.wasm,NOTHING APPLYING EMULATING)

.PHONY: web test-web bench-web

web: ## build/web/slblend.html: a page that works from disk, and checks the device that opens it
	@sh tools/setup.sh emscripten
	+@$(WEB_MAKE) $(WEB)/slblend.html
	@echo "Open $(abspath $(WEB)/slblend.html) in a browser."

test-web: $(BUILD)/slblend ## pixels on WebGL 1 and 2, and the page, in Chromium
	@sh tools/setup.sh emscripten chromium fonts-dejavu-core
	+@$(WEB_MAKE) $(WEB)/slblend.html $(WEB)/rig.html
	SLBLEND_TEST_BUILD=$(BUILD) timeout 900 node --test --test-reporter=spec test/web/*.test.mjs

bench-web: ## the time and the queries of a frame in Chromium, and what slblend adds to a wasm
	@sh tools/setup.sh emscripten chromium
	+@$(WEB_MAKE) $(WEB)/rig.html $(WEB_SIZES)
	node test/web/bench.mjs $(WEB_SIZES) $(WEB_SIZES:.wasm=.js)

ifdef FOR_WEB
# Debian's Emscripten keeps its modules where only Debian's own Node.js looks.
export NODE_PATH := $(NODE_PATH):/usr/share/nodejs

# The parts of `slblend verify` that draw and judge, without those that print.
WEB_VERIFY := $(filter-out $(addprefix tools/verify/,font.c image.c picture.c report.c),$(wildcard tools/verify/*.c)) \
	tools/io/diagnose.c tools/io/memory.c tools/device/fact_table.c
WEB_PAGE := $(wildcard demos/web/*.c) demos/runner/gfx/form.c demos/runner/scenes/art.c
WEB_RIG := $(wildcard test/web/*.c)
$(call objects,$(WEB_VERIFY) $(WEB_PAGE) $(WEB_RIG)): PART_FLAGS = $(WARNINGS) -I. -Idemos/web/include -D_GNU_SOURCE

WEB_LINK = $(LINK) --no-entry -sMAX_WEBGL_VERSION=2 -sENVIRONMENT=web -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH \
	-sSINGLE_FILE -sMODULARIZE -sEXPORT_NAME=createModule

$(WEB)/module.js: $(call objects,$(WEB_PAGE) $(WEB_VERIFY)) $(WEB)/libslblend.a demos/web/bridge.js
	$(WEB_LINK) --js-library demos/web/bridge.js -sEXPORTED_RUNTIME_METHODS=GL,UTF8ToString \
		-sEXPORTED_FUNCTIONS=_malloc,_free,_slb_op_name,_slb_text_decode

# Each file takes the place of the comment in page.html that names it.
$(WEB)/slblend.html: demos/web/page.html demos/web/page.css demos/web/page.js $(WEB)/module.js
	@sed $(foreach file,$(filter-out $<,$^),-e '\,^/\* $(notdir $(file)) \*/$$,{r $(file)' -e 'd;}') $< > $@

$(WEB)/rig.js: $(call objects,$(WEB_RIG) $(WEB_VERIFY)) $(WEB)/libslblend.a
	$(WEB_LINK) -O1 -sEXPORTED_RUNTIME_METHODS=GL,ccall \
		-sEXPORTED_FUNCTIONS=_slb_op_name,_slb_tracker_read_framebuffer,_slb_tracker_destroy,_slb_invalidate

$(WEB)/rig.html: test/web/rig.html $(WEB)/rig.js
	@cp $< $@

$(WEB)/size/%.wasm: test/embedded/size.c $(WEB)/libslblend.a
	@mkdir -p $(@D)
	$(call say,LD $@)$(CC) $(CFLAGS) -Iinclude -D$* $^ -sMAX_WEBGL_VERSION=2 -sENVIRONMENT=web -o $(@:.wasm=.js)
endif
