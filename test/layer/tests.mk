# The layer's tests, its benchmark and the manual's picture. layer/layer.mk includes this.

CLIENTS := $(addprefix $(BUILD)/layer-,epoxy sdl android lookups random)
UNDER_LAYER = SLBLEND_TEST_BUILD=$(BUILD) $(BUILD)/slblend run --
RUN_LAYER_TESTS = $(UNDER_LAYER) $(BUILD)/slblend-layer-test
QT_PACKAGES := g++ qtbase5-dev xauth
MODULES := $(patsubst %,$(BUILD)/layer-module-%.so,osmesa angle system)

.PHONY: test-layer-mesa test-layer bench-layer layer-picture qt-packages test-layer-others test-layer-threads other-packages
bench: bench-layer

# Each client links one way to GL and no other.
$(CLIENTS) $(BUILD)/layer-host $(BUILD)/layer-bench: $(BUILD)/layer-%: $(call objects,test/layer/clients/%.c test/layer/clients/scene.c)
	$(LINK) $(if $(CLIENT_PACKAGES),$(call package_libs,$(CLIENT_PACKAGES))) -ldl
$(BUILD)/layer-epoxy: CLIENT_PACKAGES := epoxy
$(BUILD)/layer-sdl $(BUILD)/layer-targets: CLIENT_PACKAGES := sdl2
$(BUILD)/layer-sdl $(BUILD)/layer-targets: $(call objects,test/layer/clients/window.c)
$(BUILD)/layer-random $(BUILD)/layer-bench: CLIENT_PACKAGES := egl glesv2

# The spy is linked before GL, so the layer finds its functions first.
$(BUILD)/liblayer-spy.so: test/layer/clients/spy.c $(BUILD)/settings
	$(call say,CC $@)$(CC) -Wall -I. -D_GNU_SOURCE -fPIC -shared -Wl,-soname,$(@F) $< -o $@ -ldl
$(BUILD)/layer-counts $(BUILD)/layer-targets: $(BUILD)/layer-%: $(call objects,test/layer/clients/%.c test/layer/clients/scene.c) $(BUILD)/liblayer-spy.so
	$(LINK) $(BUILD)/liblayer-spy.so -Wl,-rpath,'$$ORIGIN' $(call package_libs,egl glesv2 $(CLIENT_PACKAGES)) -ldl

LAYER_TEST_OBJECTS = $(call objects,$(wildcard test/layer/*.c layer/position/*.c) test/direct/direct.c test/support/runner.c test/support/support.c test/programs/shell.c) \
		$(BUILD)/libtools.a $(BUILD)/libslblend.a
LAYER_TEST_LIBS = $(call package_libs,check egl glesv2 $(TOOL_PACKAGES)) $(LIB_LIBS) -pthread
$(BUILD)/slblend-layer-test: $(LAYER_TEST_OBJECTS)
	$(LINK) $(LAYER_TEST_LIBS)

layer-test-build: $(BUILD)/slblend-layer-test $(BUILD)/slblend $(BUILD)/slblend-demo $(LAYER) $(CLIENTS) $(BUILD)/layer-counts $(BUILD)/layer-targets
	@sh test/layer/folders.sh

test-layer-mesa: layer-test-build ## the layer on all of Mesa's set-ups
	$(RUN_LAYER_TESTS) mesa

qt-packages:
	@sh tools/setup.sh $(QT_PACKAGES)

# Qt's headers are found only once they are installed, so the shell asks for them.
$(BUILD)/layer-qt: test/layer/clients/qt.cpp $(BUILD)/settings | qt-packages
	$(call say,CXX $<)$(CXX) -std=c++17 -Wall -fPIC $(CFLAGS) $< -o $@ $$($(PKG_CONFIG) --cflags --libs Qt5Gui)

test-layer: $(BUILD)/slblend-layer-test $(BUILD)/slblend $(LAYER) $(BUILD)/layer-qt $(ANGLE)/libEGL.so.1 ## the layer under Qt and on ANGLE, which it installs
	@sh test/run_each.sh '$(RUN_LAYER_TESTS) qt' 'LD_LIBRARY_PATH=$(abspath $(ANGLE)) $(RUN_LAYER_TESTS) angle'

other-packages:
	@sh tools/setup.sh apitrace khronos-api libosmesa6-dev

# They are always optimised, so that they make a tail call.
$(MODULES): $(BUILD)/layer-module-%.so: test/layer/clients/module.c $(BUILD)/settings | other-packages
	$(call say,CC $@)$(CC) -Wall -O2 -fPIC -shared $< -o $@ $(MODULE_FLAGS)
$(BUILD)/layer-module-osmesa.so: MODULE_FLAGS = -DWITH_OSMESA -lOSMesa
$(BUILD)/layer-module-system.so: MODULE_FLAGS = $(call package_libs,egl glesv2)
$(BUILD)/layer-module-angle.so: MODULE_FLAGS = -L$(ANGLE) -lEGL -lGLESv2 -Wl,-rpath,$(abspath $(ANGLE))
$(BUILD)/layer-module-angle.so: $(ANGLE)/libEGL.so.1

test-layer: test-layer-others
test-layer-others: $(BUILD)/slblend-layer-test $(BUILD)/slblend $(LAYER) $(BUILD)/layer-epoxy $(BUILD)/layer-host $(MODULES)
	sh test/layer/registry.sh $(LAYER)
	$(UNDER_LAYER) $< others

# Only the layer is instrumented. The tests bring the sanitizer's library, and Mesa is not judged.
THREADS := $(BUILD)/threads
$(THREADS)/libslblend-layer.so: FORCE
	+@$(MAKE) layer BUILD=$(@D) CFLAGS='-O0 -g -fsanitize=thread'
$(THREADS)/slblend-layer-test: $(LAYER_TEST_OBJECTS)
	@mkdir -p $(@D)
	$(LINK) -fsanitize=thread $(LAYER_TEST_LIBS)

test-layer-threads: $(THREADS)/slblend-layer-test $(THREADS)/libslblend-layer.so ## the layer's threaded tests under ThreadSanitizer
	CK_RUN_CASE=threads TSAN_OPTIONS='halt_on_error=1 ignore_noninstrumented_modules=1 log_path=stdout' \
		LD_PRELOAD=$(abspath $(THREADS)/libslblend-layer.so) $< mesa

# It waits for the other benchmark's build, which would disturb its times.
bench-layer: $(BUILD)/layer-bench $(BUILD)/layer-counts $(BUILD)/layer-qt $(BUILD)/slblend $(LAYER) | $(BUILD)/slblend-bench
	$(UNDER_LAYER) $<
	MESA_EXTENSION_OVERRIDE='-GL_KHR_blend_equation_advanced -GL_KHR_blend_equation_advanced_coherent -GL_ANDROID_extension_pack_es31a' \
		$(UNDER_LAYER) $<
	GALLIUM_DRIVER=softpipe LIBGL_ALWAYS_SOFTWARE=1 $(UNDER_LAYER) $(BUILD)/layer-counts
	xvfb-run -a sh test/layer/bench_page.sh $(BUILD)

ON_SOFTPIPE = LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=softpipe QT_QPA_PLATFORM=xcb xvfb-run -a
layer-picture: $(BUILD)/layer-qt $(BUILD)/slblend $(LAYER) ## redraw docs/layer.png
	! $(ON_SOFTPIPE) $< $(BUILD)/qt-without.png
	$(ON_SOFTPIPE) $(BUILD)/slblend run -- $< $(BUILD)/qt-with.png
	$(ON_SOFTPIPE) $< --picture docs/layer.png $(BUILD)/qt-without.png $(BUILD)/qt-with.png
