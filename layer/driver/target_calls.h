/*
 * The calls that may change the draw framebuffer, its storage or its pixels. The rows are as in
 * entry_points.h, and a test compares them with Khronos's gl.xml.
 */
#ifndef LAYER_TARGET_CALLS_H
#define LAYER_TARGET_CALLS_H

// clang-format off
/* These may write to the target's pixels, or make earlier writes visible. */
#define LAYER_CONTENT_CHANGES(ROW) \
    CORE(ROW, void, glAccum, (GLenum op, GLfloat value), (op, value), ) \
    CORE(ROW, void, glApplyFramebufferAttachmentCMAAINTEL, (void), (), ) \
    AND3(ROW, ANGLE, EXT, NV, void, glBlitFramebuffer, (GLint x0, GLint y0, GLint x1, GLint y1, GLint to_x0, GLint to_y0, GLint to_x1, GLint to_y1, GLbitfield mask, GLenum filter), (x0, y0, x1, y1, to_x0, to_y0, to_x1, to_y1, mask, filter), ) \
    CORE(ROW, void, glBlendBarrierNV, (void), (), ) \
    CORE(ROW, void, glBlitNamedFramebuffer, (GLuint from, GLuint to, GLint x0, GLint y0, GLint x1, GLint y1, GLint to_x0, GLint to_y0, GLint to_x1, GLint to_y1, GLbitfield mask, GLenum filter), (from, to, x0, y0, x1, y1, to_x0, to_y0, to_x1, to_y1, mask, filter), ) \
    CORE(ROW, void, glClearBufferfi, (GLenum buffer, GLint index, GLfloat depth, GLint stencil), (buffer, index, depth, stencil), ) \
    CORE(ROW, void, glClearBufferfv, (GLenum buffer, GLint index, const GLfloat *value), (buffer, index, value), ) \
    CORE(ROW, void, glClearBufferiv, (GLenum buffer, GLint index, const GLint *value), (buffer, index, value), ) \
    CORE(ROW, void, glClearBufferuiv, (GLenum buffer, GLint index, const GLuint *value), (buffer, index, value), ) \
    CORE(ROW, void, glClearNamedFramebufferfi, (GLuint framebuffer, GLenum buffer, GLint index, GLfloat depth, GLint stencil), (framebuffer, buffer, index, depth, stencil), ) \
    CORE(ROW, void, glClearNamedFramebufferfv, (GLuint framebuffer, GLenum buffer, GLint index, const GLfloat *value), (framebuffer, buffer, index, value), ) \
    CORE(ROW, void, glClearNamedFramebufferiv, (GLuint framebuffer, GLenum buffer, GLint index, const GLint *value), (framebuffer, buffer, index, value), ) \
    CORE(ROW, void, glClearNamedFramebufferuiv, (GLuint framebuffer, GLenum buffer, GLint index, const GLuint *value), (framebuffer, buffer, index, value), ) \
    EXT(ROW, void, glClearTexImage, (GLuint texture, GLint level, GLenum format, GLenum type, const void *data), (texture, level, format, type, data), ) \
    EXT(ROW, void, glClearTexSubImage, (GLuint texture, GLint level, GLint x, GLint y, GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *data), (texture, level, x, y, z, width, height, depth, format, type, data), ) \
    AND3(ROW, EXT, NV, OES, void, glCopyImageSubData, (GLuint from, GLenum from_kind, GLint from_level, GLint x, GLint y, GLint z, GLuint to, GLenum to_kind, GLint to_level, GLint to_x, GLint to_y, GLint to_z, GLsizei width, GLsizei height, GLsizei depth), (from, from_kind, from_level, x, y, z, to, to_kind, to_level, to_x, to_y, to_z, width, height, depth), ) \
    CORE(ROW, void, glCopyMultiTexSubImage1DEXT, (GLenum unit, GLenum target, GLint level, GLint to_x, GLint x, GLint y, GLsizei width), (unit, target, level, to_x, x, y, width), ) \
    CORE(ROW, void, glCopyMultiTexSubImage2DEXT, (GLenum unit, GLenum target, GLint level, GLint to_x, GLint to_y, GLint x, GLint y, GLsizei width, GLsizei height), (unit, target, level, to_x, to_y, x, y, width, height), ) \
    CORE(ROW, void, glCopyMultiTexSubImage3DEXT, (GLenum unit, GLenum target, GLint level, GLint to_x, GLint to_y, GLint to_z, GLint x, GLint y, GLsizei width, GLsizei height), (unit, target, level, to_x, to_y, to_z, x, y, width, height), ) \
    EXT(ROW, void, glCopyTexSubImage1D, (GLenum target, GLint level, GLint to_x, GLint x, GLint y, GLsizei width), (target, level, to_x, x, y, width), ) \
    EXT(ROW, void, glCopyTexSubImage2D, (GLenum target, GLint level, GLint to_x, GLint to_y, GLint x, GLint y, GLsizei width, GLsizei height), (target, level, to_x, to_y, x, y, width, height), ) \
    EXT_OES(ROW, void, glCopyTexSubImage3D, (GLenum target, GLint level, GLint to_x, GLint to_y, GLint to_z, GLint x, GLint y, GLsizei width, GLsizei height), (target, level, to_x, to_y, to_z, x, y, width, height), ) \
    CORE(ROW, void, glCopyTextureLevelsAPPLE, (GLuint destinationTexture, GLuint sourceTexture, GLint sourceBaseLevel, GLsizei sourceLevelCount), (destinationTexture, sourceTexture, sourceBaseLevel, sourceLevelCount), ) \
    CORE(ROW, void, glCopyTextureSubImage1D, (GLuint texture, GLint level, GLint to_x, GLint x, GLint y, GLsizei width), (texture, level, to_x, x, y, width), ) \
    CORE(ROW, void, glCopyTextureSubImage1DEXT, (GLuint texture, GLenum target, GLint level, GLint to_x, GLint x, GLint y, GLsizei width), (texture, target, level, to_x, x, y, width), ) \
    CORE(ROW, void, glCopyTextureSubImage2D, (GLuint texture, GLint level, GLint to_x, GLint to_y, GLint x, GLint y, GLsizei width, GLsizei height), (texture, level, to_x, to_y, x, y, width, height), ) \
    CORE(ROW, void, glCopyTextureSubImage2DEXT, (GLuint texture, GLenum target, GLint level, GLint to_x, GLint to_y, GLint x, GLint y, GLsizei width, GLsizei height), (texture, target, level, to_x, to_y, x, y, width, height), ) \
    CORE(ROW, void, glCopyTextureSubImage3D, (GLuint texture, GLint level, GLint to_x, GLint to_y, GLint to_z, GLint x, GLint y, GLsizei width, GLsizei height), (texture, level, to_x, to_y, to_z, x, y, width, height), ) \
    CORE(ROW, void, glCopyTextureSubImage3DEXT, (GLuint texture, GLenum target, GLint level, GLint to_x, GLint to_y, GLint to_z, GLint x, GLint y, GLsizei width, GLsizei height), (texture, target, level, to_x, to_y, to_z, x, y, width, height), ) \
    CORE(ROW, void, glDiscardFramebufferEXT, (GLenum target, GLsizei count, const GLenum *points), (target, count, points), ) \
    CORE(ROW, void, glEndTilingQCOM, (GLbitfield kept), (kept), ) \
    CORE(ROW, void, glInvalidateFramebuffer, (GLenum target, GLsizei count, const GLenum *points), (target, count, points), ) \
    CORE(ROW, void, glInvalidateNamedFramebufferData, (GLuint framebuffer, GLsizei count, const GLenum *points), (framebuffer, count, points), ) \
    CORE(ROW, void, glInvalidateNamedFramebufferSubData, (GLuint framebuffer, GLsizei count, const GLenum *points, GLint x, GLint y, GLsizei width, GLsizei height), (framebuffer, count, points, x, y, width, height), ) \
    CORE(ROW, void, glInvalidateSubFramebuffer, (GLenum target, GLsizei count, const GLenum *points, GLint x, GLint y, GLsizei width, GLsizei height), (target, count, points, x, y, width, height), ) \
    CORE(ROW, void, glInvalidateTexImage, (GLuint texture, GLint level), (texture, level), ) \
    CORE(ROW, void, glInvalidateTexSubImage, (GLuint texture, GLint level, GLint x, GLint y, GLint z, GLsizei width, GLsizei height, GLsizei depth), (texture, level, x, y, z, width, height, depth), ) \
    EXT(ROW, void, glMemoryBarrier, (GLbitfield barriers), (barriers), ) \
    CORE(ROW, void, glMemoryBarrierByRegion, (GLbitfield barriers), (barriers), ) \
    CORE(ROW, void, glMultiTexSubImage1DEXT, (GLenum unit, GLenum target, GLint level, GLint x, GLsizei width, GLenum format, GLenum type, const void *pixels), (unit, target, level, x, width, format, type, pixels), ) \
    CORE(ROW, void, glMultiTexSubImage2DEXT, (GLenum unit, GLenum target, GLint level, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels), (unit, target, level, x, y, width, height, format, type, pixels), ) \
    CORE(ROW, void, glMultiTexSubImage3DEXT, (GLenum unit, GLenum target, GLint level, GLint x, GLint y, GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels), (unit, target, level, x, y, z, width, height, depth, format, type, pixels), ) \
    CORE(ROW, void, glResolveMultisampleFramebufferAPPLE, (void), (), ) \
    CORE(ROW, void, glStartTilingQCOM, (GLuint x, GLuint y, GLuint width, GLuint height, GLbitfield kept), (x, y, width, height, kept), ) \
    EXT(ROW, void, glTexSubImage1D, (GLenum target, GLint level, GLint x, GLsizei width, GLenum format, GLenum type, const void *pixels), (target, level, x, width, format, type, pixels), ) \
    EXT(ROW, void, glTexSubImage2D, (GLenum target, GLint level, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels), (target, level, x, y, width, height, format, type, pixels), ) \
    EXT_OES(ROW, void, glTexSubImage3D, (GLenum target, GLint level, GLint x, GLint y, GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels), (target, level, x, y, z, width, height, depth, format, type, pixels), ) \
    AND1(ROW, NV, void, glTextureBarrier, (void), (), ) \
    CORE(ROW, void, glTextureSubImage1D, (GLuint texture, GLint level, GLint x, GLsizei width, GLenum format, GLenum type, const void *pixels), (texture, level, x, width, format, type, pixels), ) \
    CORE(ROW, void, glTextureSubImage1DEXT, (GLuint texture, GLenum target, GLint level, GLint x, GLsizei width, GLenum format, GLenum type, const void *pixels), (texture, target, level, x, width, format, type, pixels), ) \
    CORE(ROW, void, glTextureSubImage2D, (GLuint texture, GLint level, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels), (texture, level, x, y, width, height, format, type, pixels), ) \
    CORE(ROW, void, glTextureSubImage2DEXT, (GLuint texture, GLenum target, GLint level, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels), (texture, target, level, x, y, width, height, format, type, pixels), ) \
    CORE(ROW, void, glTextureSubImage3D, (GLuint texture, GLint level, GLint x, GLint y, GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels), (texture, level, x, y, z, width, height, depth, format, type, pixels), ) \
    CORE(ROW, void, glTextureSubImage3DEXT, (GLuint texture, GLenum target, GLint level, GLint x, GLint y, GLint z, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type, const void *pixels), (texture, target, level, x, y, z, width, height, depth, format, type, pixels), ) \
    CORE(ROW, void, glWaitSemaphoreEXT, (GLuint semaphore, GLuint numBufferBarriers, const GLuint *buffers, GLuint numTextureBarriers, const GLuint *textures, const GLenum *srcLayouts), (semaphore, numBufferBarriers, buffers, numTextureBarriers, textures, srcLayouts), )

/* For these, Mesa runs a variant of the fragment shader in which a copy or a fetch reads wrong. */
#define LAYER_PIXEL_DRAWS(ROW) \
    CORE(ROW, void, glDrawPixels, (GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels), (width, height, format, type, pixels), ) \
    CORE(ROW, void, glCopyPixels, (GLint x, GLint y, GLsizei width, GLsizei height, GLenum type), (x, y, width, height, type), ) \
    CORE(ROW, void, glBitmap, (GLsizei width, GLsizei height, GLfloat x, GLfloat y, GLfloat step_x, GLfloat step_y, const GLubyte *bits), (width, height, x, y, step_x, step_y, bits), )

/* After these, draws may go to other storage. A window may have a new size after a clear. */
#define LAYER_TARGET_CHANGES(ROW) \
    EXT(ROW, void, glBindFramebuffer, (GLenum target, GLuint framebuffer), (target, framebuffer), ) \
    CORE(ROW, void, glClear, (GLbitfield mask), (mask), ) \
    CORE(ROW, void, glDrawBuffer, (GLenum buffer), (buffer), ) \
    AND4(ROW, ARB, ATI, EXT, NV, void, glDrawBuffers, (GLsizei count, const GLenum *buffers), (count, buffers), ) \
    CORE(ROW, void, glDrawBuffersIndexedEXT, (GLint count, const GLenum *location, const GLint *indices), (count, location, indices), ) \
    CORE(ROW, void, glFramebufferDrawBufferEXT, (GLuint framebuffer, GLenum mode), (framebuffer, mode), ) \
    CORE(ROW, void, glFramebufferDrawBuffersEXT, (GLuint framebuffer, GLsizei count, const GLenum *buffers), (framebuffer, count, buffers), ) \
    AND1(ROW, MESA, void, glFramebufferParameteri, (GLenum target, GLenum name, GLint value), (target, name, value), ) \
    CORE(ROW, void, glNamedFramebufferDrawBuffer, (GLuint framebuffer, GLenum buffer), (framebuffer, buffer), ) \
    CORE(ROW, void, glNamedFramebufferDrawBuffers, (GLuint framebuffer, GLsizei count, const GLenum *buffers), (framebuffer, count, buffers), ) \
    EXT(ROW, void, glNamedFramebufferParameteri, (GLuint framebuffer, GLenum name, GLint value), (framebuffer, name, value), )

/* A row's last argument describes the call, as initialisers for a layer_attachment. */
#define LAYER_ATTACHMENTS(ROW) \
    EXT(ROW, void, glFramebufferRenderbuffer, (GLenum target, GLenum point, GLenum kind, GLuint renderbuffer), (target, point, kind, renderbuffer), (.target = target, .point = point, .is_renderbuffer = true, .name = renderbuffer)) \
    ARB_EXT_OES(ROW, void, glFramebufferTexture, (GLenum target, GLenum point, GLuint texture, GLint level), (target, point, texture, level), (.target = target, .point = point, .name = texture)) \
    EXT(ROW, void, glFramebufferTexture1D, (GLenum target, GLenum point, GLenum kind, GLuint texture, GLint level), (target, point, kind, texture, level), (.target = target, .point = point, .name = texture)) \
    EXT(ROW, void, glFramebufferTexture2D, (GLenum target, GLenum point, GLenum kind, GLuint texture, GLint level), (target, point, kind, texture, level), (.target = target, .point = point, .name = texture)) \
    CORE(ROW, void, glFramebufferTexture2DDownsampleIMG, (GLenum target, GLenum point, GLenum kind, GLuint texture, GLint level, GLint xscale, GLint yscale), (target, point, kind, texture, level, xscale, yscale), (.target = target, .point = point, .name = texture)) \
    CORE(ROW, void, glFramebufferTexture2DMultisampleEXT, (GLenum target, GLenum point, GLenum kind, GLuint texture, GLint level, GLsizei samples), (target, point, kind, texture, level, samples), (.target = target, .point = point, .name = texture)) \
    CORE(ROW, void, glFramebufferTexture2DMultisampleIMG, (GLenum target, GLenum point, GLenum kind, GLuint texture, GLint level, GLsizei samples), (target, point, kind, texture, level, samples), (.target = target, .point = point, .name = texture)) \
    EXT_OES(ROW, void, glFramebufferTexture3D, (GLenum target, GLenum point, GLenum kind, GLuint texture, GLint level, GLint z), (target, point, kind, texture, level, z), (.target = target, .point = point, .name = texture)) \
    CORE(ROW, void, glFramebufferTextureFaceARB, (GLenum target, GLenum point, GLuint texture, GLint level, GLenum face), (target, point, texture, level, face), (.target = target, .point = point, .name = texture)) \
    CORE(ROW, void, glFramebufferTextureFaceEXT, (GLenum target, GLenum point, GLuint texture, GLint level, GLenum face), (target, point, texture, level, face), (.target = target, .point = point, .name = texture)) \
    AND2(ROW, ARB, EXT, void, glFramebufferTextureLayer, (GLenum target, GLenum point, GLuint texture, GLint level, GLint layer), (target, point, texture, level, layer), (.target = target, .point = point, .name = texture)) \
    CORE(ROW, void, glFramebufferTextureLayerDownsampleIMG, (GLenum target, GLenum point, GLuint texture, GLint level, GLint layer, GLint xscale, GLint yscale), (target, point, texture, level, layer, xscale, yscale), (.target = target, .point = point, .name = texture)) \
    CORE(ROW, void, glFramebufferTextureMultisampleMultiviewOVR, (GLenum target, GLenum point, GLuint texture, GLint level, GLsizei samples, GLint first, GLsizei views), (target, point, texture, level, samples, first, views), (.target = target, .point = point, .name = texture)) \
    CORE(ROW, void, glFramebufferTextureMultiviewOVR, (GLenum target, GLenum point, GLuint texture, GLint level, GLint first, GLsizei views), (target, point, texture, level, first, views), (.target = target, .point = point, .name = texture)) \
    EXT(ROW, void, glNamedFramebufferRenderbuffer, (GLuint framebuffer, GLenum point, GLenum kind, GLuint renderbuffer), (framebuffer, point, kind, renderbuffer), (.framebuffer = framebuffer, .point = point, .is_renderbuffer = true, .name = renderbuffer)) \
    EXT(ROW, void, glNamedFramebufferTexture, (GLuint framebuffer, GLenum point, GLuint texture, GLint level), (framebuffer, point, texture, level), (.framebuffer = framebuffer, .point = point, .name = texture)) \
    CORE(ROW, void, glNamedFramebufferTexture1DEXT, (GLuint framebuffer, GLenum point, GLenum kind, GLuint texture, GLint level), (framebuffer, point, kind, texture, level), (.framebuffer = framebuffer, .point = point, .name = texture)) \
    CORE(ROW, void, glNamedFramebufferTexture2DEXT, (GLuint framebuffer, GLenum point, GLenum kind, GLuint texture, GLint level), (framebuffer, point, kind, texture, level), (.framebuffer = framebuffer, .point = point, .name = texture)) \
    CORE(ROW, void, glNamedFramebufferTexture3DEXT, (GLuint framebuffer, GLenum point, GLenum kind, GLuint texture, GLint level, GLint z), (framebuffer, point, kind, texture, level, z), (.framebuffer = framebuffer, .point = point, .name = texture)) \
    CORE(ROW, void, glNamedFramebufferTextureFaceEXT, (GLuint framebuffer, GLenum point, GLuint texture, GLint level, GLenum face), (framebuffer, point, texture, level, face), (.framebuffer = framebuffer, .point = point, .name = texture)) \
    EXT(ROW, void, glNamedFramebufferTextureLayer, (GLuint framebuffer, GLenum point, GLuint texture, GLint level, GLint layer), (framebuffer, point, texture, level, layer), (.framebuffer = framebuffer, .point = point, .name = texture))

/* A row's last argument describes the call, as initialisers for a layer_allocation. */
#define NAMED(object) .is_named = true, .name = (object)
#define SIZED         .size = {width, height}
#define LAYER_ALLOCATIONS(ROW) \
    CORE(ROW, void, glCopyMultiTexImage1DEXT, (GLenum unit, GLenum target, GLint level, GLenum storage, GLint x, GLint y, GLsizei width, GLint border), (unit, target, level, storage, x, y, width, border), (.target = target, .unit = unit, .level = level, .size = {width, 1})) \
    CORE(ROW, void, glCopyMultiTexImage2DEXT, (GLenum unit, GLenum target, GLint level, GLenum storage, GLint x, GLint y, GLsizei width, GLsizei height, GLint border), (unit, target, level, storage, x, y, width, height, border), (.target = target, .unit = unit, .level = level, SIZED)) \
    EXT(ROW, void, glCopyTexImage1D, (GLenum target, GLint level, GLenum storage, GLint x, GLint y, GLsizei width, GLint border), (target, level, storage, x, y, width, border), (.target = target, .level = level, .size = {width, 1})) \
    EXT(ROW, void, glCopyTexImage2D, (GLenum target, GLint level, GLenum storage, GLint x, GLint y, GLsizei width, GLsizei height, GLint border), (target, level, storage, x, y, width, height, border), (.target = target, .level = level, SIZED)) \
    CORE(ROW, void, glCopyTextureImage1DEXT, (GLuint texture, GLenum target, GLint level, GLenum storage, GLint x, GLint y, GLsizei width, GLint border), (texture, target, level, storage, x, y, width, border), (NAMED(texture), .target = target, .level = level, .size = {width, 1})) \
    CORE(ROW, void, glCopyTextureImage2DEXT, (GLuint texture, GLenum target, GLint level, GLenum storage, GLint x, GLint y, GLsizei width, GLsizei height, GLint border), (texture, target, level, storage, x, y, width, height, border), (NAMED(texture), .target = target, .level = level, SIZED)) \
    CORE(ROW, void, glEGLImageTargetRenderbufferStorageOES, (GLenum target, void *image), (target, image), (.target = GL_RENDERBUFFER)) \
    CORE(ROW, void, glEGLImageTargetTexStorageEXT, (GLenum target, void *image, const GLint *attributes), (target, image, attributes), (.target = target)) \
    CORE(ROW, void, glEGLImageTargetTexture2DOES, (GLenum target, void *image), (target, image), (.target = target)) \
    CORE(ROW, void, glEGLImageTargetTextureStorageEXT, (GLuint texture, void *image, const GLint *attributes), (texture, image, attributes), (NAMED(texture))) \
    EXT(ROW, void, glGenerateMipmap, (GLenum target), (target), (.target = target, .is_mipmapped = true)) \
    CORE(ROW, void, glGenerateMultiTexMipmapEXT, (GLenum unit, GLenum target), (unit, target), (.target = target, .unit = unit, .is_mipmapped = true)) \
    CORE(ROW, void, glGenerateTextureMipmap, (GLuint texture), (texture), (NAMED(texture), .is_mipmapped = true)) \
    CORE(ROW, void, glGenerateTextureMipmapEXT, (GLuint texture, GLenum target), (texture, target), (NAMED(texture), .target = target, .is_mipmapped = true)) \
    CORE(ROW, void, glMultiTexImage1DEXT, (GLenum unit, GLenum target, GLint level, GLint storage, GLsizei width, GLint border, GLenum format, GLenum type, const void *pixels), (unit, target, level, storage, width, border, format, type, pixels), (.target = target, .unit = unit, .level = level, .size = {width, 1})) \
    CORE(ROW, void, glMultiTexImage2DEXT, (GLenum unit, GLenum target, GLint level, GLint storage, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels), (unit, target, level, storage, width, height, border, format, type, pixels), (.target = target, .unit = unit, .level = level, SIZED)) \
    CORE(ROW, void, glMultiTexImage3DEXT, (GLenum unit, GLenum target, GLint level, GLint storage, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels), (unit, target, level, storage, width, height, depth, border, format, type, pixels), (.target = target, .unit = unit, .level = level, SIZED)) \
    EXT(ROW, void, glNamedRenderbufferStorage, (GLuint renderbuffer, GLenum storage, GLsizei width, GLsizei height), (renderbuffer, storage, width, height), (.target = GL_RENDERBUFFER, NAMED(renderbuffer), SIZED)) \
    EXT(ROW, void, glNamedRenderbufferStorageMultisample, (GLuint renderbuffer, GLsizei samples, GLenum storage, GLsizei width, GLsizei height), (renderbuffer, samples, storage, width, height), (.target = GL_RENDERBUFFER, NAMED(renderbuffer), SIZED)) \
    CORE(ROW, void, glNamedRenderbufferStorageMultisampleAdvancedAMD, (GLuint renderbuffer, GLsizei samples, GLsizei stored, GLenum storage, GLsizei width, GLsizei height), (renderbuffer, samples, stored, storage, width, height), (.target = GL_RENDERBUFFER, NAMED(renderbuffer), SIZED)) \
    CORE(ROW, void, glNamedRenderbufferStorageMultisampleCoverageEXT, (GLuint renderbuffer, GLsizei covered, GLsizei samples, GLenum storage, GLsizei width, GLsizei height), (renderbuffer, covered, samples, storage, width, height), (.target = GL_RENDERBUFFER, NAMED(renderbuffer), SIZED)) \
    EXT(ROW, void, glRenderbufferStorage, (GLenum target, GLenum storage, GLsizei width, GLsizei height), (target, storage, width, height), (.target = GL_RENDERBUFFER)) \
    AND5(ROW, ANGLE, APPLE, EXT, IMG, NV, void, glRenderbufferStorageMultisample, (GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height), (target, samples, storage, width, height), (.target = GL_RENDERBUFFER)) \
    CORE(ROW, void, glRenderbufferStorageMultisampleAdvancedAMD, (GLenum target, GLsizei samples, GLsizei stored, GLenum storage, GLsizei width, GLsizei height), (target, samples, stored, storage, width, height), (.target = GL_RENDERBUFFER)) \
    CORE(ROW, void, glRenderbufferStorageMultisampleCoverageNV, (GLenum target, GLsizei covered, GLsizei samples, GLenum storage, GLsizei width, GLsizei height), (target, covered, samples, storage, width, height), (.target = GL_RENDERBUFFER)) \
    CORE(ROW, void, glTexImage1D, (GLenum target, GLint level, GLint storage, GLsizei width, GLint border, GLenum format, GLenum type, const void *pixels), (target, level, storage, width, border, format, type, pixels), (.target = target, .level = level, .size = {width, 1})) \
    CORE(ROW, void, glTexImage2D, (GLenum target, GLint level, GLint storage, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels), (target, level, storage, width, height, border, format, type, pixels), (.target = target, .level = level, SIZED)) \
    CORE(ROW, void, glTexImage2DMultisample, (GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLboolean is_fixed), (target, samples, storage, width, height, is_fixed), (.target = target, SIZED)) \
    CORE(ROW, void, glTexImage2DMultisampleCoverageNV, (GLenum target, GLsizei covered, GLsizei samples, GLint storage, GLsizei width, GLsizei height, GLboolean is_fixed), (target, covered, samples, storage, width, height, is_fixed), (.target = target, SIZED)) \
    EXT_OES(ROW, void, glTexImage3D, (GLenum target, GLint level, GLint storage, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels), (target, level, storage, width, height, depth, border, format, type, pixels), (.target = target, .level = level, SIZED)) \
    CORE(ROW, void, glTexImage3DMultisample, (GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed), (target, samples, storage, width, height, depth, is_fixed), (.target = target, SIZED)) \
    CORE(ROW, void, glTexImage3DMultisampleCoverageNV, (GLenum target, GLsizei covered, GLsizei samples, GLint storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed), (target, covered, samples, storage, width, height, depth, is_fixed), (.target = target, SIZED)) \
    EXT(ROW, void, glTexStorage1D, (GLenum target, GLsizei levels, GLenum storage, GLsizei width), (target, levels, storage, width), (.target = target, .is_mipmapped = levels > 1, .size = {width, 1})) \
    EXT(ROW, void, glTexStorage2D, (GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLsizei height), (target, levels, storage, width, height), (.target = target, .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTexStorage2DMultisample, (GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLboolean is_fixed), (target, samples, storage, width, height, is_fixed), (.target = target, SIZED)) \
    EXT(ROW, void, glTexStorage3D, (GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, GLsizei depth), (target, levels, storage, width, height, depth), (.target = target, .is_mipmapped = levels > 1, SIZED)) \
    OES(ROW, void, glTexStorage3DMultisample, (GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed), (target, samples, storage, width, height, depth, is_fixed), (.target = target, SIZED)) \
    CORE(ROW, void, glTexStorageAttribs2DEXT, (GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, const GLint *attributes), (target, levels, storage, width, height, attributes), (.target = target, .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTexStorageAttribs3DEXT, (GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, const GLint *attributes), (target, levels, storage, width, height, depth, attributes), (.target = target, .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTexStorageMem1DEXT, (GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLuint memory, GLuint64 offset), (target, levels, storage, width, memory, offset), (.target = target, .is_mipmapped = levels > 1, .size = {width, 1})) \
    CORE(ROW, void, glTexStorageMem2DEXT, (GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, GLuint memory, GLuint64 offset), (target, levels, storage, width, height, memory, offset), (.target = target, .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTexStorageMem2DMultisampleEXT, (GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLboolean is_fixed, GLuint memory, GLuint64 offset), (target, samples, storage, width, height, is_fixed, memory, offset), (.target = target, SIZED)) \
    CORE(ROW, void, glTexStorageMem3DEXT, (GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, GLuint memory, GLuint64 offset), (target, levels, storage, width, height, depth, memory, offset), (.target = target, .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTexStorageMem3DMultisampleEXT, (GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed, GLuint memory, GLuint64 offset), (target, samples, storage, width, height, depth, is_fixed, memory, offset), (.target = target, SIZED)) \
    CORE(ROW, void, glTextureImage1DEXT, (GLuint texture, GLenum target, GLint level, GLint storage, GLsizei width, GLint border, GLenum format, GLenum type, const void *pixels), (texture, target, level, storage, width, border, format, type, pixels), (NAMED(texture), .target = target, .level = level, .size = {width, 1})) \
    CORE(ROW, void, glTextureImage2DEXT, (GLuint texture, GLenum target, GLint level, GLint storage, GLsizei width, GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels), (texture, target, level, storage, width, height, border, format, type, pixels), (NAMED(texture), .target = target, .level = level, SIZED)) \
    CORE(ROW, void, glTextureImage2DMultisampleCoverageNV, (GLuint texture, GLenum target, GLsizei covered, GLsizei samples, GLint storage, GLsizei width, GLsizei height, GLboolean is_fixed), (texture, target, covered, samples, storage, width, height, is_fixed), (NAMED(texture), .target = target, SIZED)) \
    CORE(ROW, void, glTextureImage2DMultisampleNV, (GLuint texture, GLenum target, GLsizei samples, GLint storage, GLsizei width, GLsizei height, GLboolean is_fixed), (texture, target, samples, storage, width, height, is_fixed), (NAMED(texture), .target = target, SIZED)) \
    CORE(ROW, void, glTextureImage3DEXT, (GLuint texture, GLenum target, GLint level, GLint storage, GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels), (texture, target, level, storage, width, height, depth, border, format, type, pixels), (NAMED(texture), .target = target, .level = level, SIZED)) \
    CORE(ROW, void, glTextureImage3DMultisampleCoverageNV, (GLuint texture, GLenum target, GLsizei covered, GLsizei samples, GLint storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed), (texture, target, covered, samples, storage, width, height, depth, is_fixed), (NAMED(texture), .target = target, SIZED)) \
    CORE(ROW, void, glTextureImage3DMultisampleNV, (GLuint texture, GLenum target, GLsizei samples, GLint storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed), (texture, target, samples, storage, width, height, depth, is_fixed), (NAMED(texture), .target = target, SIZED)) \
    CORE(ROW, void, glTextureStorage1D, (GLuint texture, GLsizei levels, GLenum storage, GLsizei width), (texture, levels, storage, width), (NAMED(texture), .is_mipmapped = levels > 1, .size = {width, 1})) \
    CORE(ROW, void, glTextureStorage1DEXT, (GLuint texture, GLenum target, GLsizei levels, GLenum storage, GLsizei width), (texture, target, levels, storage, width), (NAMED(texture), .target = target, .is_mipmapped = levels > 1, .size = {width, 1})) \
    CORE(ROW, void, glTextureStorage2D, (GLuint texture, GLsizei levels, GLenum storage, GLsizei width, GLsizei height), (texture, levels, storage, width, height), (NAMED(texture), .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTextureStorage2DEXT, (GLuint texture, GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLsizei height), (texture, target, levels, storage, width, height), (NAMED(texture), .target = target, .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTextureStorage2DMultisample, (GLuint texture, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLboolean is_fixed), (texture, samples, storage, width, height, is_fixed), (NAMED(texture), SIZED)) \
    CORE(ROW, void, glTextureStorage2DMultisampleEXT, (GLuint texture, GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLboolean is_fixed), (texture, target, samples, storage, width, height, is_fixed), (NAMED(texture), .target = target, SIZED)) \
    CORE(ROW, void, glTextureStorage3D, (GLuint texture, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, GLsizei depth), (texture, levels, storage, width, height, depth), (NAMED(texture), .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTextureStorage3DEXT, (GLuint texture, GLenum target, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, GLsizei depth), (texture, target, levels, storage, width, height, depth), (NAMED(texture), .target = target, .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTextureStorage3DMultisample, (GLuint texture, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed), (texture, samples, storage, width, height, depth, is_fixed), (NAMED(texture), SIZED)) \
    CORE(ROW, void, glTextureStorage3DMultisampleEXT, (GLuint texture, GLenum target, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed), (texture, target, samples, storage, width, height, depth, is_fixed), (NAMED(texture), .target = target, SIZED)) \
    CORE(ROW, void, glTextureStorageMem1DEXT, (GLuint texture, GLsizei levels, GLenum storage, GLsizei width, GLuint memory, GLuint64 offset), (texture, levels, storage, width, memory, offset), (NAMED(texture), .is_mipmapped = levels > 1, .size = {width, 1})) \
    CORE(ROW, void, glTextureStorageMem2DEXT, (GLuint texture, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, GLuint memory, GLuint64 offset), (texture, levels, storage, width, height, memory, offset), (NAMED(texture), .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTextureStorageMem2DMultisampleEXT, (GLuint texture, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLboolean is_fixed, GLuint memory, GLuint64 offset), (texture, samples, storage, width, height, is_fixed, memory, offset), (NAMED(texture), SIZED)) \
    CORE(ROW, void, glTextureStorageMem3DEXT, (GLuint texture, GLsizei levels, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, GLuint memory, GLuint64 offset), (texture, levels, storage, width, height, depth, memory, offset), (NAMED(texture), .is_mipmapped = levels > 1, SIZED)) \
    CORE(ROW, void, glTextureStorageMem3DMultisampleEXT, (GLuint texture, GLsizei samples, GLenum storage, GLsizei width, GLsizei height, GLsizei depth, GLboolean is_fixed, GLuint memory, GLuint64 offset), (texture, samples, storage, width, height, depth, is_fixed, memory, offset), (NAMED(texture), SIZED))
// clang-format on

#endif
