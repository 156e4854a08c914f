# Windows: MinGW builds the library through CMake, and Wine runs it. test/test.mk includes this.

MINGW := x86_64-w64-mingw32
PORTS := $(BUILD)/ports

.PHONY: test-ports port-packages

port-packages:
	@sh tools/setup.sh gcc-mingw-w64-x86-64-win32 cmake wine wine64 xvfb xauth libgl1 libgl1-mesa-dri

$(PORTS)/dll/operations.exe: IS_SHARED = ON
$(PORTS)/static/operations.exe: IS_SHARED = OFF
$(PORTS)/%/operations.exe: port-packages
	@CC=$(MINGW)-gcc cmake -S test/ports -B $(@D) --log-level=WARNING -DBUILD_SHARED_LIBS=$(IS_SHARED) -DCMAKE_RULE_MESSAGES=OFF \
		-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_FLAGS='-O1 $(WARNINGS) -Werror'
	+@cmake --build $(@D)

test-ports: $(PORTS)/dll/operations.exe $(PORTS)/static/operations.exe ## a Windows DLL and static library, drawing under Wine
	@xvfb-run --auto-servernum sh test/ports/run.sh $(MINGW) $(abspath $(PORTS))
