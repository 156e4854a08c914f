/*
 * What releases have promised. This stops compiling if a size, a member's place, a value or a
 * signature changes, and stops linking if a symbol goes. Lines are added here, never changed.
 */
#include <slblend.h>

#define SIZE(type, bytes) _Static_assert(sizeof(type) == (bytes), #type)
#define MEMBER(type, name, offset, bytes)                                                          \
    _Static_assert(offsetof(type, name) == (offset) &&                                             \
                       sizeof(__typeof__(((type *)0)->name)) == (bytes),                           \
                   #type "." #name)
/* Only the library creates such a struct, so it may grow at its end. */
#define LEAST_SIZE(type, bytes) _Static_assert(sizeof(type) >= (bytes), #type)
#define VALUE(name, value) _Static_assert((name) == (value), #name)
#define FUNCTION(name, ...)                                                                        \
    _Static_assert(__builtin_types_compatible_p(__typeof__(name), __VA_ARGS__), #name);            \
    __typeof__(name) *const uses_##name = (name)

#ifdef __LP64__
SIZE(slb_error, 256);
MEMBER(slb_error, code, 0, 4);
MEMBER(slb_error, line, 4, 4);
MEMBER(slb_error, column, 8, 4);
MEMBER(slb_error, message, 12, 244);

MEMBER(slb_tracker_desc, trusts_caller, 52, 1);
MEMBER(slb_plan, target_routes, 18, 8);
SIZE(slb_kept_framebuffer, 664);
MEMBER(slb_kept_framebuffer, width, 0, 4);
MEMBER(slb_kept_framebuffer, height, 4, 4);
MEMBER(slb_kept_framebuffer, viewport, 8, 16);

SIZE(slb_color, 16);
MEMBER(slb_color, r, 0, 4);
MEMBER(slb_color, g, 4, 4);
MEMBER(slb_color, b, 8, 4);
MEMBER(slb_color, a, 12, 4);

SIZE(slb_blend, 24);
MEMBER(slb_blend, src_rgb, 0, 4);
MEMBER(slb_blend, dst_rgb, 4, 4);
MEMBER(slb_blend, src_alpha, 8, 4);
MEMBER(slb_blend, dst_alpha, 12, 4);
MEMBER(slb_blend, op_rgb, 16, 4);
MEMBER(slb_blend, op_alpha, 20, 4);

SIZE(slb_state, 64);
MEMBER(slb_state, internal, 0, 64);

LEAST_SIZE(slb_shader_info, 48);
MEMBER(slb_shader_info, name, 0, 8);
MEMBER(slb_shader_info, pass_count, 8, 8);
MEMBER(slb_shader_info, use_pass_count, 16, 8);
MEMBER(slb_shader_info, fallback, 24, 8);
MEMBER(slb_shader_info, use_passes, 32, 8);
MEMBER(slb_shader_info, fallback_line, 40, 4);

SIZE(slb_use_pass, 16);
MEMBER(slb_use_pass, name, 0, 8);
MEMBER(slb_use_pass, subshader, 8, 4);
MEMBER(slb_use_pass, line, 12, 4);

SIZE(slb_item, 32);
MEMBER(slb_item, state, 0, 8);
MEMBER(slb_item, program, 8, 4);
MEMBER(slb_item, bounds, 12, 16);

SIZE(slb_box, 16);
MEMBER(slb_box, x, 0, 4);
MEMBER(slb_box, y, 4, 4);
MEMBER(slb_box, width, 8, 4);
MEMBER(slb_box, height, 12, 4);

SIZE(slb_image, 112);
MEMBER(slb_image, texture, 0, 4);
MEMBER(slb_image, place, 4, 16);
MEMBER(slb_image, op, 20, 4);
MEMBER(slb_image, transparency, 24, 4);
MEMBER(slb_image, straight_alpha, 28, 1);
MEMBER(slb_image, opaque_destination, 29, 1);
MEMBER(slb_image, gamma_space, 30, 1);
MEMBER(slb_image, flip_x, 31, 1);
MEMBER(slb_image, flip_y, 32, 1);
MEMBER(slb_image, swap_red_and_blue, 33, 1);
MEMBER(slb_image, ignore_alpha, 34, 1);
MEMBER(slb_image, part, 36, 16);
MEMBER(slb_image, rotation, 52, 4);
MEMBER(slb_image, tint, 56, 16);
MEMBER(slb_image, state, 72, 8);

SIZE(slb_sources, 64);
MEMBER(slb_sources, vertex, 0, 8);
MEMBER(slb_sources, fragment, 8, 8);

LEAST_SIZE(slb_pass, 40);
MEMBER(slb_pass, name, 0, 8);
MEMBER(slb_pass, light_mode, 8, 8);
MEMBER(slb_pass, subshader, 16, 4);
MEMBER(slb_pass, line, 20, 4);
MEMBER(slb_pass, draw_buffers, 24, 4);
MEMBER(slb_pass, surface, 28, 1);
MEMBER(slb_pass, excluded_renderers, 32, 4);

SIZE(slb_value, 16);
MEMBER(slb_value, name, 0, 8);
MEMBER(slb_value, value, 8, 4);

SIZE(slb_place, 8);
MEMBER(slb_place, line, 0, 4);
MEMBER(slb_place, column, 4, 4);

SIZE(slb_facts, 128);
MEMBER(slb_facts, version, 0, 8);
MEMBER(slb_facts, vendor, 8, 8);
MEMBER(slb_facts, renderer, 16, 8);
MEMBER(slb_facts, extensions, 24, 8);
MEMBER(slb_facts, missing_functions, 32, 8);
MEMBER(slb_facts, max_draw_buffers, 40, 4);
MEMBER(slb_facts, max_dual_source_draw_buffers, 44, 4);
MEMBER(slb_facts, max_samples, 48, 4);
MEMBER(slb_facts, max_texture_units, 52, 4);
MEMBER(slb_facts, fragment_highp, 56, 1);
MEMBER(slb_facts, old_glsl_qualifier, 60, 4);

SIZE(slb_quirk, 32);
MEMBER(slb_quirk, driver, 0, 8);
MEMBER(slb_quirk, reason, 8, 8);
MEMBER(slb_quirk, source, 16, 8);
MEMBER(slb_quirk, features, 24, 8);

SIZE(slb_tracker_desc, 120);
MEMBER(slb_tracker_desc, get_proc, 0, 8);
MEMBER(slb_tracker_desc, get_proc_with_user, 8, 8);
MEMBER(slb_tracker_desc, user, 16, 8);
MEMBER(slb_tracker_desc, offline, 24, 8);
MEMBER(slb_tracker_desc, disable, 32, 8);
MEMBER(slb_tracker_desc, on_unsupported, 40, 4);
MEMBER(slb_tracker_desc, glsl_version, 44, 4);
MEMBER(slb_tracker_desc, texture_unit, 48, 4);

SIZE(slb_rect, 16);
MEMBER(slb_rect, x, 0, 4);
MEMBER(slb_rect, y, 4, 4);
MEMBER(slb_rect, width, 8, 4);
MEMBER(slb_rect, height, 12, 4);

SIZE(slb_framebuffer, 64);
MEMBER(slb_framebuffer, draw_buffers, 0, 4);
MEMBER(slb_framebuffer, format, 4, 4);
MEMBER(slb_framebuffer, samples, 8, 4);

SIZE(slb_plan, 32);
MEMBER(slb_plan, program_key, 0, 8);
MEMBER(slb_plan, route, 8, 4);
MEMBER(slb_plan, result, 12, 4);
MEMBER(slb_plan, emulated, 16, 1);
MEMBER(slb_plan, may_overlap, 17, 1);

SIZE(slb_loss, 384);
MEMBER(slb_loss, command, 0, 4);
MEMBER(slb_loss, target, 4, 4);
MEMBER(slb_loss, subject, 8, 120);
MEMBER(slb_loss, outcome, 128, 48);
MEMBER(slb_loss, reason, 176, 208);

SIZE(slb_support, 160);
MEMBER(slb_support, present, 0, 1);
MEMBER(slb_support, disabled, 1, 1);
MEMBER(slb_support, doubted, 2, 1);
MEMBER(slb_support, source, 3, 157);

SIZE(slb_snapshot, 512);
MEMBER(slb_snapshot, internal, 0, 512);

SIZE(slb_event, 120);
MEMBER(slb_event, function, 0, 8);
MEMBER(slb_event, types, 8, 8);
MEMBER(slb_event, arguments, 16, 80);
MEMBER(slb_event, bit, 96, 4);
MEMBER(slb_event, state, 104, 8);
MEMBER(slb_event, tracker, 112, 8);

SIZE(slb_counters, 32);
MEMBER(slb_counters, applies, 0, 8);
MEMBER(slb_counters, calls, 8, 8);
MEMBER(slb_counters, barriers, 16, 8);
MEMBER(slb_counters, copies, 24, 8);

SIZE(slb_pixel, 48);
MEMBER(slb_pixel, source, 0, 16);
MEMBER(slb_pixel, destination, 16, 16);
MEMBER(slb_pixel, second_source, 32, 16);
#endif

VALUE(SLB_OK, 0);
VALUE(SLB_ERROR_OUT_OF_MEMORY, 1);
VALUE(SLB_ERROR_INVALID_ARGUMENT, 2);
VALUE(SLB_ERROR_NO_CONTEXT, 3);
VALUE(SLB_ERROR_OLD_CONTEXT, 4);
VALUE(SLB_ERROR_UNKNOWN_FEATURE, 5);
VALUE(SLB_ERROR_OLD_GLSL, 6);
VALUE(SLB_ERROR_UNWRAPPABLE, 7);
VALUE(SLB_ERROR_STALE_SHADOW, 8);
VALUE(SLB_ERROR_NOT_A_SHADER, 9);
VALUE(SLB_ERROR_LIMIT, 10);
VALUE(SLB_ERROR_SYNTAX, 11);
VALUE(SLB_ERROR_UNCLOSED, 12);
VALUE(SLB_ERROR_UNKNOWN_COMMAND, 13);
VALUE(SLB_ERROR_UNKNOWN_WORD, 14);
VALUE(SLB_ERROR_MISSING_OPERAND, 15);
VALUE(SLB_ERROR_BAD_TARGET, 16);
VALUE(SLB_ERROR_BAD_MASK, 17);
VALUE(SLB_ERROR_PROPERTY_VALUE, 18);
VALUE(SLB_WARNING_OP_WITHOUT_BLEND, 19);
VALUE(SLB_WARNING_COMMAND_AFTER_PASS, 20);
VALUE(SLB_WARNING_UNDECLARED_PROPERTY, 21);
VALUE(SLB_WARNING_ADVANCED_SEPARATE, 22);
VALUE(SLB_WARNING_MISSPELT_COMMAND, 23);
VALUE(SLB_WARNING_TRAILING_TEXT, 24);
VALUE(SLB_ERROR_WRONG_FRAMEBUFFER, 25);
VALUE(SLB_ERROR_WRONG_PROGRAM, 26);

VALUE(SLB_FACTOR_ZERO, 0);
VALUE(SLB_FACTOR_ONE, 1);
VALUE(SLB_FACTOR_DST_COLOR, 2);
VALUE(SLB_FACTOR_SRC_COLOR, 3);
VALUE(SLB_FACTOR_ONE_MINUS_DST_COLOR, 4);
VALUE(SLB_FACTOR_SRC_ALPHA, 5);
VALUE(SLB_FACTOR_ONE_MINUS_SRC_COLOR, 6);
VALUE(SLB_FACTOR_DST_ALPHA, 7);
VALUE(SLB_FACTOR_ONE_MINUS_DST_ALPHA, 8);
VALUE(SLB_FACTOR_SRC_ALPHA_SATURATE, 9);
VALUE(SLB_FACTOR_ONE_MINUS_SRC_ALPHA, 10);
VALUE(SLB_FACTOR_CONSTANT_COLOR, 11);
VALUE(SLB_FACTOR_ONE_MINUS_CONSTANT_COLOR, 12);
VALUE(SLB_FACTOR_CONSTANT_ALPHA, 13);
VALUE(SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA, 14);
VALUE(SLB_FACTOR_SRC1_COLOR, 15);
VALUE(SLB_FACTOR_ONE_MINUS_SRC1_COLOR, 16);
VALUE(SLB_FACTOR_SRC1_ALPHA, 17);
VALUE(SLB_FACTOR_ONE_MINUS_SRC1_ALPHA, 18);

VALUE(SLB_OP_ADD, 0);
VALUE(SLB_OP_SUB, 1);
VALUE(SLB_OP_REV_SUB, 2);
VALUE(SLB_OP_MIN, 3);
VALUE(SLB_OP_MAX, 4);
VALUE(SLB_OP_LOGICAL_CLEAR, 5);
VALUE(SLB_OP_LOGICAL_SET, 6);
VALUE(SLB_OP_LOGICAL_COPY, 7);
VALUE(SLB_OP_LOGICAL_COPY_INVERTED, 8);
VALUE(SLB_OP_LOGICAL_NOOP, 9);
VALUE(SLB_OP_LOGICAL_INVERT, 10);
VALUE(SLB_OP_LOGICAL_AND, 11);
VALUE(SLB_OP_LOGICAL_NAND, 12);
VALUE(SLB_OP_LOGICAL_OR, 13);
VALUE(SLB_OP_LOGICAL_NOR, 14);
VALUE(SLB_OP_LOGICAL_XOR, 15);
VALUE(SLB_OP_LOGICAL_EQUIV, 16);
VALUE(SLB_OP_LOGICAL_AND_REVERSE, 17);
VALUE(SLB_OP_LOGICAL_AND_INVERTED, 18);
VALUE(SLB_OP_LOGICAL_OR_REVERSE, 19);
VALUE(SLB_OP_LOGICAL_OR_INVERTED, 20);
VALUE(SLB_OP_MULTIPLY, 21);
VALUE(SLB_OP_SCREEN, 22);
VALUE(SLB_OP_OVERLAY, 23);
VALUE(SLB_OP_DARKEN, 24);
VALUE(SLB_OP_LIGHTEN, 25);
VALUE(SLB_OP_COLOR_DODGE, 26);
VALUE(SLB_OP_COLOR_BURN, 27);
VALUE(SLB_OP_HARD_LIGHT, 28);
VALUE(SLB_OP_SOFT_LIGHT, 29);
VALUE(SLB_OP_DIFFERENCE, 30);
VALUE(SLB_OP_EXCLUSION, 31);
VALUE(SLB_OP_HSL_HUE, 32);
VALUE(SLB_OP_HSL_SATURATION, 33);
VALUE(SLB_OP_HSL_COLOR, 34);
VALUE(SLB_OP_HSL_LUMINOSITY, 35);
VALUE(SLB_OP_LINEAR_DODGE, 36);
VALUE(SLB_OP_LINEAR_BURN, 37);
VALUE(SLB_OP_VIVID_LIGHT, 38);
VALUE(SLB_OP_LINEAR_LIGHT, 39);
VALUE(SLB_OP_PIN_LIGHT, 40);
VALUE(SLB_OP_HARD_MIX, 41);
VALUE(SLB_OP_LINEAR_SUBTRACT, 42);
VALUE(SLB_OP_DIVIDE, 43);
VALUE(SLB_OP_DARKER_COLOR, 44);
VALUE(SLB_OP_LIGHTER_COLOR, 45);

VALUE(SLB_MASK_A, 1);
VALUE(SLB_MASK_B, 2);
VALUE(SLB_MASK_G, 4);
VALUE(SLB_MASK_R, 8);
VALUE(SLB_MASK_RGB, 14);
VALUE(SLB_MASK_RGBA, 15);

VALUE(SLB_COMMAND_BLEND, 0);
VALUE(SLB_COMMAND_BLEND_OP, 1);
VALUE(SLB_COMMAND_COLOR_MASK, 2);
VALUE(SLB_COMMAND_ALPHA_TO_MASK, 3);

VALUE(SLB_RENDERER_GLCORE, 1);
VALUE(SLB_RENDERER_GLES, 2);
VALUE(SLB_RENDERER_GLES3, 4);

VALUE(SLB_ANSWER_UNKNOWN, 0);
VALUE(SLB_ANSWER_YES, 1);
VALUE(SLB_ANSWER_NO, 2);

VALUE(SLB_FEATURE_PER_TARGET_MASK, 0);
VALUE(SLB_FEATURE_PER_TARGET_BLEND, 1);
VALUE(SLB_FEATURE_MIN_MAX, 2);
VALUE(SLB_FEATURE_LOGIC_OP, 3);
VALUE(SLB_FEATURE_ADVANCED_KHR, 4);
VALUE(SLB_FEATURE_ADVANCED_NV, 5);
VALUE(SLB_FEATURE_COHERENT_KHR, 6);
VALUE(SLB_FEATURE_COHERENT_NV, 7);
VALUE(SLB_FEATURE_FACTORS, 8);
VALUE(SLB_FEATURE_FETCH_EXT, 9);
VALUE(SLB_FEATURE_FETCH_ARM, 10);
VALUE(SLB_FEATURE_FETCH_NONCOHERENT, 11);
VALUE(SLB_FEATURE_COPY, 12);
VALUE(SLB_FEATURE_SATURATE_DST, 13);
VALUE(SLB_FEATURE_CONSTANT_COLOR, 14);
VALUE(SLB_FEATURE_DUAL_SOURCE, 15);
VALUE(SLB_FEATURE_FLOAT_BLEND, 16);
VALUE(SLB_FEATURE_FETCH_NV, 17);

VALUE(SLB_UNSUPPORTED_SKIP, 0);
VALUE(SLB_UNSUPPORTED_ADD, 1);
VALUE(SLB_UNSUPPORTED_EMULATE, 2);

VALUE(SLB_LOST_OPERATION, 1);
VALUE(SLB_LOST_FACTOR, 2);
VALUE(SLB_LOST_TARGETS, 4);
VALUE(SLB_LOST_BLENDING, 8);
VALUE(SLB_LOST_DESTINATION, 16);
VALUE(SLB_LOST_PROGRAM, 32);
VALUE(SLB_LOST_SETTING, 64);
VALUE(SLB_LOST_IMAGE, 128);
VALUE(SLB_LOST_ANY, 4095);
VALUE(SLB_INEXACT_SAMPLES, 4096);
VALUE(SLB_INEXACT_COVERAGE, 8192);
VALUE(SLB_INEXACT_PRECISION, 16384);
VALUE(SLB_INEXACT_DRIVER, 32768);
VALUE(SLB_INEXACT_ANY, 16773120);

VALUE(SLB_FORMAT_RGBA8, 0);
VALUE(SLB_FORMAT_RGB8, 1);
VALUE(SLB_FORMAT_RGB565, 2);
VALUE(SLB_FORMAT_RGBA4, 3);
VALUE(SLB_FORMAT_RGB5_A1, 4);
VALUE(SLB_FORMAT_RGB10_A2, 5);
VALUE(SLB_FORMAT_SRGB8_ALPHA8, 6);
VALUE(SLB_FORMAT_R11F_G11F_B10F, 7);
VALUE(SLB_FORMAT_RGBA16F, 8);
VALUE(SLB_FORMAT_RGBA32F, 9);

VALUE(SLB_ROUTE_BLEND, 0);
VALUE(SLB_ROUTE_LOGIC_OP, 1);
VALUE(SLB_ROUTE_ADVANCED_KHR, 2);
VALUE(SLB_ROUTE_ADVANCED_NV, 3);
VALUE(SLB_ROUTE_FACTORS, 4);
VALUE(SLB_ROUTE_FETCH_EXT, 5);
VALUE(SLB_ROUTE_FETCH_ARM, 6);
VALUE(SLB_ROUTE_FETCH_NONCOHERENT, 7);
VALUE(SLB_ROUTE_COPY, 8);
VALUE(SLB_ROUTE_FETCH_NV, 9);

// clang-format off
FUNCTION(slb_version, const char *(void));
FUNCTION(slb_code_name, const char *(slb_code));
FUNCTION(slb_factor_name, const char *(slb_factor));
FUNCTION(slb_op_name, const char *(slb_op));
FUNCTION(slb_state_parse, bool(slb_state *, const char *, slb_error *));
FUNCTION(slb_state_format, size_t(const slb_state *, char *, size_t));
FUNCTION(slb_state_set_blend, bool(slb_state *, int, const slb_blend *));
FUNCTION(slb_state_set_color_mask, bool(slb_state *, int, unsigned));
FUNCTION(slb_state_set_alpha_to_mask, void(slb_state *, bool));
FUNCTION(slb_state_set_constant, void(slb_state *, slb_color));
FUNCTION(slb_state_get_blend, bool(const slb_state *, int, slb_blend *));
FUNCTION(slb_state_get_color_mask, unsigned(const slb_state *, int));
FUNCTION(slb_state_get_alpha_to_mask, bool(const slb_state *));
FUNCTION(slb_state_get_constant, slb_color(const slb_state *));
FUNCTION(slb_state_equal, bool(const slb_state *, const slb_state *));
FUNCTION(slb_state_hash, uint64_t(const slb_state *));
FUNCTION(slb_state_sort_key, uint64_t(const slb_state *));
FUNCTION(slb_shader_parse, slb_shader *(const char *, size_t, slb_error *));
FUNCTION(slb_shader_parse_commands, slb_shader *(const char *, size_t, slb_error *));
FUNCTION(slb_shader_destroy, void(slb_shader *));
FUNCTION(slb_shader_get_info, const slb_shader_info *(const slb_shader *));
FUNCTION(slb_shader_get_pass, const slb_pass *(const slb_shader *, size_t));
FUNCTION(slb_shader_find_pass, const slb_pass *(const slb_shader *, const char *));
FUNCTION(slb_shader_find_light_mode, const slb_pass *(const slb_shader *, const char *));
FUNCTION(slb_shader_declares, bool(const slb_shader *, const char *));
FUNCTION(slb_shader_uses, bool(const slb_shader *, const char *));
FUNCTION(slb_shader_parse_value, bool(const slb_shader *, const char *, const char *, float *, slb_error *));
FUNCTION(slb_shader_lint, size_t(const slb_shader *, const slb_value *, size_t, slb_error *, size_t));
FUNCTION(slb_pass_resolve, bool(const slb_pass *, const slb_value *, size_t, slb_state *, slb_error *));
FUNCTION(slb_pass_locate, slb_place(const slb_pass *, slb_command, int));
FUNCTION(slb_text_decode, char *(const char *, size_t, size_t *, slb_error *));
FUNCTION(slb_feature_name, const char *(slb_feature));
FUNCTION(slb_tracker_create, slb_tracker *(const slb_tracker_desc *, slb_error *));
FUNCTION(slb_tracker_destroy, void(slb_tracker *));
FUNCTION(slb_tracker_abandon, void(slb_tracker *));
FUNCTION(slb_apply, slb_result(slb_tracker *, const slb_state *));
FUNCTION(slb_invalidate, void(slb_tracker *));
FUNCTION(slb_wrap_fragment, char *(slb_tracker *, const slb_state *, const char *, slb_error *));
FUNCTION(slb_prepare_draw, slb_result(slb_tracker *, unsigned, const slb_rect *));
FUNCTION(slb_tracker_open_masks, void(slb_tracker *));
FUNCTION(slb_tracker_set_framebuffer, bool(slb_tracker *, const slb_framebuffer *));
FUNCTION(slb_route_name, const char *(slb_route));
FUNCTION(slb_tracker_plan, slb_plan(const slb_tracker *, const slb_state *));
FUNCTION(slb_tracker_explain, bool(const slb_tracker *, const slb_state *, slb_result, slb_loss *));
FUNCTION(slb_facts_probe, slb_facts *(const slb_tracker_desc *, slb_error *));
FUNCTION(slb_tracker_get_support, slb_support(const slb_tracker *, slb_feature));
FUNCTION(slb_tracker_get_quirk, const slb_quirk *(const slb_tracker *, size_t));
FUNCTION(slb_tracker_capture, bool(slb_tracker *, slb_snapshot *));
FUNCTION(slb_tracker_restore, bool(slb_tracker *, const slb_snapshot *));
FUNCTION(slb_tracker_audit, bool(const slb_tracker *, slb_error *));
FUNCTION(slb_tracker_set_listener, void(slb_tracker *, slb_listener *, void *));
FUNCTION(slb_event_format, size_t(const slb_event *, char *, size_t));
FUNCTION(slb_tracker_get_counters, const slb_counters *(const slb_tracker *));
FUNCTION(slb_pixel_blend, slb_color(const slb_pixel *, const slb_state *, int, slb_format));
FUNCTION(slb_state_set_straight_alpha, void(slb_state *, bool));
FUNCTION(slb_state_get_straight_alpha, bool(const slb_state *));
FUNCTION(slb_tracker_read_framebuffer, bool(slb_tracker *));
FUNCTION(slb_wrap_program, slb_sources *(slb_tracker *, const slb_sources *, const slb_state *, size_t, slb_error *));
FUNCTION(slb_draw_batch, slb_result(slb_tracker *, const slb_item *, size_t, void (*)(void *, const uint32_t *, size_t), void *));
FUNCTION(slb_state_set_opaque_destination, void(slb_state *, bool));
FUNCTION(slb_state_get_opaque_destination, bool(const slb_state *));
FUNCTION(slb_state_set_gamma_space, void(slb_state *, bool));
FUNCTION(slb_state_get_gamma_space, bool(const slb_state *));
FUNCTION(slb_tracker_read_program, bool(slb_tracker *, unsigned));
FUNCTION(slb_tracker_keep_framebuffer, bool(const slb_tracker *, slb_kept_framebuffer *));
FUNCTION(slb_tracker_use_framebuffer, bool(slb_tracker *, const slb_kept_framebuffer *));
FUNCTION(slb_draw_images, slb_result(slb_tracker *, const slb_image *, size_t));
// clang-format on

int main(void)
{
    return uses_slb_version()[0] != SLB_VERSION[0];
}
